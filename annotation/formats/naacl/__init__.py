"""The format of the NAACL 2003 and ACL 2005 shared tasks: two files of text, and one of links."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats import text
from annotation.formats.common.base import Reading
from annotation.formats.common.flattening import spaced
from annotation.formats.common.losses import RENUMBERED, LossTally, cannot_hold
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format, LinksAlone, Parts, Upload
from annotation.formats.links.numbering import Numberer
from annotation.formats.naacl import links as naacl_links
from annotation.formats.rows import read_rows

_HOLDS = {"tokens", "ref", "links", "possible", "nulls", "confidences"}
_SOURCE, _TARGET, _LINKS = "source.txt", "target.txt", "links.wa"


def recognises(file: TextFile) -> bool:
    return text.is_tagged(file) or naacl_links.recognises(file)


def arrange(files: list[TextFile]) -> Parts | None:
    if len(files) != 3:
        return None
    links = [file for file in files if naacl_links.recognises(file)]
    sides = [file for file in files if file not in links]
    if len(links) == 1 and all(map(text.is_tagged, sides)):
        return sides[0], sides[1], links[0]
    return None


def read(upload: Upload) -> Reading:
    return read_rows(upload, replace(text.rows_of(upload), tokenized=True))


def write_files(
    header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]
) -> Iterator[tuple[str, str]]:
    yield from ((_SOURCE, ""), (_TARGET, ""))
    tally, numberer = LossTally(_HOLDS, losses), Numberer(1)
    for pair, links in tally.each(header, pairs):
        number = numberer.number(pair.ref)
        tally.add(RENUMBERED, pair.ref and pair.ref != number)
        yield _SOURCE, f"<s snum={number}> {spaced(pair.source)} </s>\n"
        yield _TARGET, f"<s snum={number}> {spaced(pair.target)} </s>\n"
        if links is not None and (lines := naacl_links.written(number, links)):
            yield _LINKS, lines


FORMAT = Format(
    name="naacl",
    title="NAACL shared task",
    extension=".zip",
    media_type="application/zip",
    recognises=recognises,
    arrange=arrange,
    read=read,
    links_alone=LinksAlone(naacl_links.recognises, naacl_links.read),
    write_files=write_files,
    cannot_hold=(*cannot_hold(_HOLDS), "identifiers that are not rising numbers"),
    two_files=True,
)
