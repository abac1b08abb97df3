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
    matched = list(_matched(verses_of(files[0]), verses_of(files[1])))
    whole = [sides for sides in matched if all(map(_text, sides))]
    if not whole:
        cause = f"it has no verse in common with {files[1].name}. Check the books that \\id names"
        raise FormatError(files[0].name, None, cause)
    if lone := [
        _reference(sides)
        for sides in matched
        if any(map(_text, sides)) and not all(map(_text, sides))
    ]:
        named = ", ".join(lone[:_REFERENCES_NAMED]) + ", …" * (len(lone) > _REFERENCES_NAMED)
        upload.notes.append(f"Left out {counted(len(lone), 'verse')} that one side lacks: {named}.")
    is_aligned = any(word.translates for _, target in whole for x in target for word in x.words)
    if not is_aligned or upload.links_file:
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
    return f"{verses[0].book} {verses[0].chapter}:{first}{f'-{last}' * (last > first)}".strip()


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
