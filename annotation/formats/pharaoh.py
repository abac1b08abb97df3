"""Links alone, one line a pair: `0-0 1p2`."""

from collections.abc import Iterable, Iterator, Sequence

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.base import Size
from annotation.formats.decoding import TextFile
from annotation.formats.flattening import flatten
from annotation.formats.format import Format, Upload
from annotation.formats.link_notation import looks_like_links
from annotation.formats.links_file import Slot, read_links_file, split_link_line


def recognises(file: TextFile) -> bool:
    lines = [items for line in file.sample if (items := split_link_line(line)[1].split())]
    return 2 * sum(all(map(looks_like_links, items)) for items in lines) > len(lines)


def read_links(upload: Upload, sizes: Sequence[Size]) -> Iterator[LinkSet | None]:
    def slots() -> Iterator[Slot]:
        return (Slot(number, "", size) for number, size in enumerate(sizes, 1))

    return read_links_file(upload.file, slots, upload.options, upload.notes)


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    return (f"{pair.links}\n" for pair in flatten(header, pairs, losses, with_text=False))


FORMAT = Format(
    name="pharaoh",
    title="Pharaoh links",
    extension=".align",
    media_type="text/plain; charset=utf-8",
    recognises=recognises,
    read_links=read_links,
    write=write,
    needs_layer=True,
)
