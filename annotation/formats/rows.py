"""From the rows of a simple format to a Reading: tokens, links and notes, done once for all."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import repeat
from typing import NamedTuple

from annotation.bitext.links import LinkSet
from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from annotation.bitext.sentences import BiSentence, Metadata, Sentence, Side
from annotation.formats.common import limits
from annotation.formats.common.base import Reading, Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.slots import FoundLinks, Slot
from annotation.formats.common.wording import LineTally, counted
from annotation.formats.format import Upload
from annotation.formats.links.notation import LinkLine, read_link_lines

_SAMPLE_PAIRS = 500
_STOP_APART = re.compile(r" [.,。、](?: |$)")
_STOP_ATTACHED = re.compile(r"\w[.,](?: |$)|\w[。、]")


class Row(NamedTuple):
    line: int
    source: str | Sentence
    """A Sentence where the format gives the tokens."""
    target: str | Sentence
    ref: str = ""
    links: str = ""
    metadata: Metadata = ()

    @property
    def size(self) -> Size:
        """Its size when taken as tokenised."""
        return _length(self.source), _length(self.target)


@dataclass(frozen=True, slots=True)
class Rows:
    each: Callable[[], Iterator[Row]]
    """Reads the file afresh on each call."""
    have_links: bool = False
    tokenized: bool = False
    one_a_line: bool = False
    """Whether a links file could share the rows' line numbers."""
    read_links: Callable[[], FoundLinks] | None = None
    """For rows that have links in a notation of their own."""

    def link_lines(self) -> Iterator[LinkLine]:
        return (LinkLine(row.line, row.links, row.size) for row in self.each())

    def slots(self) -> Iterator[Slot]:
        for number, row in enumerate(self.each(), 1):
            yield Slot(row.line if self.one_a_line else number, row.ref, row.size)


def read_rows(upload: Upload, rows: Rows) -> Reading:
    options = upload.options
    has_links = rows.have_links or upload.links_file is not None
    tokenized = options.tokenized or rows.tokenized or has_links
    count, tokenized = _survey(upload, rows, tokenized)
    if has_links and not (options.tokenized or rows.tokenized):
        upload.notes.append("The text comes with links, so it was taken as tokenised.")
    links = _links(upload, rows)
    header = CorpusHeader(
        source_language=options.source_language,
        target_language=options.target_language,
        link_labels=links.labels,
        layers=(LayerRecord(options.layer),) if has_links else (),
        tokenizers=replace(options, tokenized=tokenized).tokenizers,
    )
    pairs = _pairs(upload, rows, links, tokenized)
    return Reading(
        upload.format,
        upload.file.encoding,
        header,
        upload.notes,
        count,
        pairs,
        index_base=links.index_base,
    )


def links_in(upload: Upload, each: Callable[[], Iterator[Row]]) -> Callable[[], FoundLinks]:
    """For rows whose links the reader itself wrote: from 0, and with the source first."""
    options = replace(upload.options, index_base=0, swap_links=False)

    def read() -> FoundLinks:
        found = read_link_lines(upload.file.name, Rows(each).link_lines, options, upload.notes)
        return FoundLinks(found.each)

    return read


def note_empty_sides(lines: LineTally, notes: list[str]) -> None:
    if lines.count:
        notes.append(f"Kept {counted(lines.count, 'pair')} with an empty side: {lines}.")


def check_length(file: str, line: int | None, tokens: int) -> None:
    if tokens > limits.SENTENCE_TOKENS:
        cause = f"the sentence is over the limit of {limits.SENTENCE_TOKENS:,} tokens"
        raise FormatError(file, line, f"{cause}. Split the text into sentences")


def _length(side: str | Sentence) -> int:
    if isinstance(side, Sentence):
        return len(side)
    pieces = side.split(" ")
    return len(pieces) - pieces.count("")


def _survey(upload: Upload, rows: Rows, tokenized: bool) -> tuple[int, bool]:
    """Count the pairs, and settle whether they are tokenised.

    The pass also finds a malformed line before anything is stored.
    """
    empty_sides = LineTally()
    count = apart = attached = 0
    for count, row in enumerate(rows.each(), 1):
        texts = [side for side in (row.source, row.target) if isinstance(side, str)]
        if not all(text.strip(" " if tokenized else None) for text in texts):
            empty_sides.add(row.line)
        if not tokenized and count <= _SAMPLE_PAIRS:
            apart += sum(len(_STOP_APART.findall(text)) for text in texts)
            attached += sum(len(_STOP_ATTACHED.findall(text)) for text in texts)
    if not count:
        raise FormatError(upload.file.name, None, "it holds no sentence pairs")
    note_empty_sides(empty_sides, upload.notes)
    if upload.options.prefers_spaces and not tokenized:
        tokenized = apart >= attached and apart > 0
        how = (
            "this text was split at spaces too"
            if tokenized
            else "this text did not, so it was split into words"
        )
        upload.notes.append(f"The corpus came tokenised, and {how}.")
    elif apart > 4 * attached + 1 and "spaces" not in upload.options.tokenizers:
        upload.notes.append(
            "The text looks tokenised already, as its punctuation stands apart. It was tokenised "
            "again, which may split some words: mark it as tokenised to keep its tokens."
        )
    return count, tokenized


def _links(upload: Upload, rows: Rows) -> FoundLinks:
    if upload.links_file:
        if rows.have_links:
            upload.notes.append(
                f"The links of {upload.links_file.name} were used, not those in {upload.file.name}."
            )
        assert upload.read_links_file, "read_corpus gives a links file its reader"
        return upload.read_links_file(rows.slots)
    if rows.read_links:
        return rows.read_links()
    if rows.have_links:
        return read_link_lines(upload.file.name, rows.link_lines, upload.options, upload.notes)
    return FoundLinks(repeat(None))


def _pairs(
    upload: Upload, rows: Rows, links: Iterator[LinkSet | None], tokenized: bool
) -> Iterator[PairRecord]:
    options = replace(upload.options, tokenized=tokenized)
    target_file = upload.target_file or upload.file

    def sentence(given: str | Sentence, side: Side, file: str, line: int) -> Sentence:
        found = options.tokenized_as(given, side) if isinstance(given, str) else given
        check_length(file, line, len(found.tokens))
        return found

    for row, linked in zip(rows.each(), links, strict=False):
        pair = BiSentence(
            sentence(row.source, "source", upload.file.name, row.line),
            sentence(row.target, "target", target_file.name, row.line),
            row.ref,
            row.metadata,
        )
        yield PairRecord(pair, {} if linked is None else {options.layer: AlignmentRecord(linked)})
