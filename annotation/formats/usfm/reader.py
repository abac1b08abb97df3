"""Pairs the verses of two USFM files, and turns the target's `\\zaln` milestones into links."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

import regex

from annotation.bitext.highlighting import token_spans
from annotation.bitext.sentences import Sentence
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import counted
from annotation.formats.format import Upload
from annotation.formats.rows import Row, Rows, links_in, read_rows
from annotation.formats.usfm.verses import MarkedWord, Quotation, Verse, verses_of

Sides = tuple[list[Verse], list[Verse]]

_WORD = regex.compile(r"[\p{L}\p{M}\p{N}\u2060\u200d]+")
_REFERENCES_NAMED = 10


def read(upload: Upload) -> Reading:
    files = upload.both_sides()
    sources, targets = map(verses_of, files)
    _name_books(sources, targets)
    matched = list(_matched(sources, targets))
    whole = [sides for sides in matched if all(map(_text, sides))]
    partial = [sides for sides in matched if sum(bool(_text(side)) for side in sides) == 1]
    if not whole:
        cause = f"it has no verse in common with {files[1].name}. Check the books that \\id names"
        raise FormatError(files[0].name, None, cause)
    if partial:
        named = ", ".join(map(_reference, partial[:_REFERENCES_NAMED]))
        named += " and more" if len(partial) > _REFERENCES_NAMED else ""
        what = counted(len(partial), "verse")
        upload.notes.append(f"Left out {what} that one side lacks: {named}.")
    if _is_aligned(sources) and not _is_aligned(targets):
        upload.notes.append(
            f"The word links in {files[0].name} were not read. To have them, give the original "
            "first and that file as its translation."
        )
    if not _is_aligned(targets) or upload.links_file:
        plain = [Row(x[0][0].line, _text(x[0]), _text(x[1]), _reference(x)) for x in whole]
        return read_rows(upload, Rows(lambda: iter(plain)))

    unknown: list[Quotation] = []
    rows = [_linked_row(upload, sides, unknown) for sides in whole]
    if unknown:
        upload.notes.append(
            f"Left out {counted(len(unknown), 'link')} to words that {files[0].name} lacks, such "
            f"as “{unknown[0].word[:40]}”. Check that it is the edition that was aligned to."
        )

    def each() -> Iterator[Row]:
        return iter(rows)

    reading = read_rows(upload, Rows(each, True, True, read_links=links_in(upload, each)))
    reading.header = replace(reading.header, tokenizers=upload.options.tokenizers)
    return reading


def _name_books(sources: list[Verse], targets: list[Verse]) -> None:
    """An excerpt with no `\\id` is of the other side's book, if that has just one."""
    verses = [*sources, *targets]
    if len(books := {verse.book for verse in verses} - {""}) == 1:
        [book] = books
        for verse in verses:
            verse.book = book


def _is_aligned(verses: list[Verse]) -> bool:
    return any(word.translates for verse in verses for word in verse.words)


def _matched(sources: list[Verse], targets: list[Verse]) -> Iterator[Sides]:
    """A bridge on either side draws the other's verses into one pair."""
    chapters: dict[tuple[str, str], list[tuple[int, Verse]]] = defaultdict(list)
    for axis, verses in enumerate((sources, targets)):
        for verse in verses:
            chapters[verse.book, verse.chapter].append((axis, verse))
    for both in chapters.values():
        groups: list[Sides] = []
        last = -1
        for axis, verse in sorted(both, key=lambda one: one[1].first):
            if verse.first > last:
                groups.append(([], []))
            groups[-1][axis].append(verse)
            last = max(last, verse.last)
        yield from groups


def _text(verses: list[Verse]) -> str:
    return " ".join(filter(None, (verse.text.rstrip(" ") for verse in verses)))


def _reference(sides: Sides) -> str:
    verses = [*sides[0], *sides[1]]
    first, last = min(one.first for one in verses), max(one.last for one in verses)
    numbers = f"{first}-{last}" if last > first else str(first)
    return f"{verses[0].book} {verses[0].chapter}:{numbers}".lstrip(" :")


def _linked_row(upload: Upload, sides: Sides, unknown: list[Quotation]) -> Row:
    source = upload.options.tokenized_as(_text(sides[0]), "source")
    target = upload.options.tokenized_as(_text(sides[1]), "target")
    originals = list(_words(sides[0], source))
    cells = set()
    for verse, word, targets in _words(sides[1], target):
        for quotation in word.translates:
            # Occurrences count within the verses that the target's verse covers.
            same = [
                tokens
                for own, one, tokens in originals
                if own.first <= verse.last
                and verse.first <= own.last
                and _plain(own.text[one.start : one.end]) == _plain(quotation.word)
            ]
            place = int(quotation.occurrence) if quotation.occurrence.isdecimal() else 0
            if 0 < place <= len(same):
                cells |= {(i, j) for i in same[place - 1] for j in targets}
            else:
                unknown.append(quotation)
    links = " ".join(f"{i}-{j}" for i, j in sorted(cells))
    return Row(sides[0][0].line, source, target, _reference(sides), links)


def _words(
    verses: list[Verse], sentence: Sentence
) -> Iterator[tuple[Verse, MarkedWord, list[int]]]:
    """Each word with the tokens that it overlaps."""
    spans, offset = token_spans(sentence.text, sentence.tokens) or [], 0
    for verse in verses:
        for word in verse.words or [MarkedWord(*x.span(), ()) for x in _WORD.finditer(verse.text)]:
            start, end = offset + word.start, offset + word.end
            yield (
                verse,
                word,
                [at for at, span in enumerate(spans) if span[0] < end and start < span[1]],
            )
        offset += len(text) + 1 if (text := verse.text.rstrip(" ")) else 0


def _plain(word: str) -> str:
    return unicodedata.normalize("NFC", word.strip().replace("\u2060", "").replace("\u200d", ""))
