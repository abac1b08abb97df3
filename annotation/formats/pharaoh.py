"""Links alone, one line a pair: `0-0 1p2`."""

from collections.abc import Iterable, Iterator

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common.flattening import FLAT_HOLDS, flatten
from annotation.formats.common.losses import cannot_hold
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format, LinksAlone
from annotation.formats.links.file import read_links_file, split_link_line
from annotation.formats.links.notation import has_only_colon_links, looks_like_links


def recognises(file: TextFile) -> bool:
    lines = [items for line in file.sample if (items := split_link_line(line)[1].split())]
    linked = sum(all(map(looks_like_links, items)) for items in lines)
    # Yawat has colons too, but only after a pair's number.
    return 2 * (linked + sum(map(has_only_colon_links, file.sample))) > len(lines)


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    return (f"{pair.links}\n" for pair in flatten(header, pairs, losses, with_text=False))


FORMAT = Format(
    name="pharaoh",
    title="Pharaoh links",
    extension=".align",
    media_type="text/plain; charset=utf-8",
    recognises=recognises,
    links_alone=LinksAlone(recognises, read_links_file),
    write=write,
    cannot_hold=cannot_hold(FLAT_HOLDS - {"tokens"}),
    needs_layer=True,
)
