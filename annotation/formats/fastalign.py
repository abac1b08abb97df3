"""`source ||| target` on each line, as fast_align reads it. A third field may hold links."""

import re
from collections.abc import Iterable, Iterator

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import SIDES
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.identifiers import split_identifier
from annotation.formats.common.losses import LossTally, cannot_hold
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format, Upload
from annotation.formats.links.notation import looks_like_links
from annotation.formats.rows import Row, Rows, read_rows

_BARS = "|||"
_BROKEN_BARS = "¦¦¦"
_SPACE = re.compile(r"\s")
_NOTHING = "∅"
_HOLDS = {"tokens", "spaces"}
_BROKEN = "||| in the text was written as ¦¦¦ ({})."
_UNDERSCORES = "Spaces inside tokens were written as underscores, to keep links in step ({})."
_FILLED = f"An empty side, which aligners refuse, was written as {_NOTHING} ({{}})."


def recognises(file: TextFile) -> bool:
    barred = sum(_BARS in line for line in file.sample)
    tabbed = sum("\t" in line for line in file.sample)
    return barred > 0 and (barred > tabbed or (barred == tabbed and ".tsv" not in file.name))


def read(upload: Upload) -> Reading:
    file = upload.file
    has_identifiers = all(_starts_with_identifier(line) for line in file.sample)

    def each() -> Iterator[Row]:
        for number, line in file.filled_lines():
            ref, line = split_identifier(line) if has_identifiers else ("", line)
            source, *rest = (field.strip(" \t") for field in line.split(_BARS))
            if not rest:
                raise FormatError(file.name, number, "there is no ||| between source and target")
            links = rest[1] if len(rest) > 1 else ""
            if len(rest) > 2 or (links and not looks_like_links(links)):
                cause = f"||| appears {len(rest)} times, so it is unclear where the source ends"
                raise FormatError(file.name, number, cause)
            yield Row(number, source, rest[0], ref, links)

    have_links = any(row.links for row in each())
    return read_rows(upload, Rows(each, have_links=have_links, one_a_line=True))


def _starts_with_identifier(line: str) -> bool:
    identifier, rest = split_identifier(line)
    return bool(identifier) and not rest.startswith(_BARS)


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    """Aligners split at any white space, and stop at an empty side."""
    tally = LossTally(_HOLDS, losses)
    for pair, _ in tally.each(header, pairs):
        sides = [[_SPACE.sub("_", x) or "_" for x in pair.side(side).tokens] for side in SIDES]
        source, target = (" ".join(tokens) or _NOTHING for tokens in sides)
        tally.add(_UNDERSCORES, sides != [list(pair.side(side).tokens) for side in SIDES])
        tally.add(_FILLED, not all(sides))
        tally.add(_BROKEN, _BARS in source or _BARS in target)
        yield f" {_BARS} ".join(x.replace(_BARS, _BROKEN_BARS) for x in (source, target)) + "\n"


FORMAT = Format(
    name="fastalign",
    title="Source ||| target",
    extension=".txt",
    media_type="text/plain; charset=utf-8",
    recognises=recognises,
    read=read,
    write=write,
    cannot_hold=cannot_hold({"tokens"}),
)
