"""Yawat: a .crp with three lines a pair (number, source, target), and its links in an .aln."""

from collections.abc import Iterable, Iterator
from itertools import islice

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.flattening import spaced
from annotation.formats.common.identifiers import looks_like_identifier
from annotation.formats.common.losses import RENUMBERED, LossTally, cannot_hold
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format, LinksAlone, Parts, Upload
from annotation.formats.links.numbering import Numberer
from annotation.formats.rows import Row, Rows, read_rows
from annotation.formats.yawat import links as yawat_links

_HOLDS = {"tokens", "ref", "links", "nulls", "labels", "null_labels"}
_TEXT, _LINKS = "corpus.crp", "corpus.aln"
_SAMPLE_PAIRS = 3


def recognises(file: TextFile) -> bool:
    return _is_text(file) or yawat_links.recognises(file)


def arrange(files: list[TextFile]) -> Parts | None:
    if len(files) == 2:
        for text, links in (files, files[::-1]):
            if yawat_links.recognises(links) and _is_text(text):
                return text, None, links
    return None


def read(upload: Upload) -> Reading:
    return read_rows(upload, Rows(lambda: _rows(upload.file), tokenized=True))


def write_files(
    header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]
) -> Iterator[tuple[str, str]]:
    yield from ((_TEXT, ""), (_LINKS, ""))
    tally, numberer = LossTally(_HOLDS, losses), Numberer(0)
    for pair, links in tally.each(header, pairs):
        number = numberer.number(pair.ref)
        tally.add(RENUMBERED, pair.ref and pair.ref != number)
        yield _TEXT, f"{number}\n{spaced(pair.source)}\n{spaced(pair.target)}\n"
        yield _LINKS, yawat_links.written(number, LinkSet() if links is None else links, tally)


def _is_text(file: TextFile) -> bool:
    if file.name.lower().removesuffix(".gz").endswith(".crp"):
        return True
    try:
        rows = list(islice(_rows(file), _SAMPLE_PAIRS))
    except FormatError:
        return False
    # Subtitles have the same shape, with their times where the source would be.
    sides = [str(side) for row in rows for side in (row.source, row.target)]
    return (
        len(rows) > 1
        and all(row.ref.isdecimal() for row in rows)
        and any(char.isalpha() for char in "".join(sides))
        and not any(" --> " in side for side in sides)
    )


def _rows(file: TextFile) -> Iterator[Row]:
    lines = ((number, line.strip(" \t")) for number, line in file.lines())
    for number, ref in lines:
        if not ref:
            continue
        if not looks_like_identifier(ref):
            cause = (
                f"{quoted(ref)} stands where a pair's number should. "
                "Each pair has three lines: its number, its source and its target"
            )
            raise FormatError(file.name, number, cause)
        sides = [text for _, text in islice(lines, 2)]
        if len(sides) < 2:
            raise FormatError(file.name, number, "the file ends before this pair's target")
        yield Row(number, sides[0], sides[1], ref)


FORMAT = Format(
    name="yawat",
    title="Yawat",
    extension=".zip",
    media_type="application/zip",
    recognises=recognises,
    arrange=arrange,
    read=read,
    links_alone=LinksAlone(yawat_links.recognises, yawat_links.read),
    write_files=write_files,
    cannot_hold=(
        *cannot_hold(_HOLDS),
        "groups in which not all words are linked to each other",
        "identifiers that are not rising numbers",
    ),
)
