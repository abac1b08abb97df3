"""Reads our own export whole, any other records as a table, or one file of them for each side."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from annotation.bitext.sentences import ROOT, SIDES, Sentence, Word
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.identifiers import same_identifier
from annotation.formats.common.metadata import metadata_of
from annotation.formats.common.trees import head_fault
from annotation.formats.common.wording import counted, quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Upload
from annotation.formats.jsonl.cells import cells_of, table_of
from annotation.formats.jsonl.records import Records, object_of, records_of
from annotation.formats.markup.inline import on_one_line
from annotation.formats.markup.sides import fixed_sides
from annotation.formats.rows import Row, Rows, links_in, read_rows
from annotation.formats.tables.header import read_header
from annotation.formats.tables.pairs import read_table

_OWN_KEYS = {f"{side}{part}" for side in SIDES for part in ("", "_tokens", "_language")}
_SIDES_OF_LINK = re.compile(r"(\d+)([-p])(\d+)")
_DEEPEST = 20
_TEXT_KEYS = ("text", "sentence", "segment", "content", "translation", "message")


def read(upload: Upload) -> Reading:
    records = records_of(upload.file)
    first = next(records(), (0, None))[1]
    if upload.target_file:
        if cells_of(first).keys().isdisjoint(_TEXT_KEYS):
            source, target = (_messages(object_of(file)) for file in upload.both_sides())
            if source.keys() & target.keys():
                return _read_messages(upload, source, target)
        return _read_two(upload, records, records_of(upload.target_file))
    if isinstance(first, dict) and first.keys() >= _OWN_KEYS:
        return _read_own(upload, records, first)
    table = table_of(upload.file.name, records)
    keys = next(table.rows())[1]
    is_lone = first == object_of(upload.file)
    if is_lone and not (upload.options.columns or read_header(keys, upload.options)):
        cause = "it is JSON, but holds no list of sentence pairs. If it holds one language"
        raise FormatError(upload.file.name, None, f"{cause}, give its translation as a second file")
    if len(keys) < 2:
        cause = "its records hold no two sentences. Give the translations as a second file"
        raise FormatError(upload.file.name, None, cause)
    return read_table(upload, table)


def _read_own(upload: Upload, records: Records, first: dict[str, Any]) -> Reading:
    name = upload.file.name
    source, target, is_swapped = fixed_sides(upload, *(str(first[f"{x}_language"]) for x in SIDES))
    upload = replace(
        upload, options=replace(upload.options, source_language=source, target_language=target)
    )

    def each() -> Iterator[Row]:
        for line, record in records():
            try:
                one, other = (_sentence(record, side) for side in SIDES[:: -1 if is_swapped else 1])
                links, ref = record.get("links") or "", str(record.get("id") or "")
                metadata = metadata_of(cells_of(record.get("metadata") or {}).items())
                links = _SIDES_OF_LINK.sub(r"\3\2\1" if is_swapped else r"\g<0>", links)
            except (AttributeError, KeyError, TypeError, ValueError):
                cause = "the record is not like the first, which is of Alignapp's own export"
                raise FormatError(name, line, cause) from None
            yield Row(line, one, other, ref, links, metadata)

    has_links = any(row.links for row in each())
    return read_rows(
        upload,
        Rows(each, has_links, True, read_links=links_in(upload, each) if has_links else None),
    )


def _sentence(record: dict[str, Any], side: str) -> Sentence:
    text, tokens = record[side], record[f"{side}_tokens"]
    words = tuple(map(_word, record.get(f"{side}_analysis") or ()))
    is_analysed = any(word != Word() for word in words)
    if not isinstance(tokens, list) or not all(isinstance(x, str) for x in (text, *tokens)):
        raise TypeError
    if is_analysed and (len(words) != len(tokens) or head_fault(words)):
        raise ValueError
    return Sentence(text, tuple(tokens), words if is_analysed else None)


def _word(given: dict[str, Any]) -> Word:
    head = int(given["head"])
    lemma, pos, tag, morph, dep = (str(given[x]) for x in ("lemma", "pos", "tag", "morph", "dep"))
    return Word(lemma, pos, tag, morph, None if head < 0 else head - 1 if head else ROOT, dep)


def _read_two(upload: Upload, sources: Records, targets: Records) -> Reading:
    files = upload.both_sides()
    keys = [_text_key(*both) for both in zip(files, (sources, targets), strict=True)]

    def each() -> Iterator[Row]:
        for left, right in zip_longest(sources(), targets()):
            if left is None or right is None:
                long, short = files[:: 1 if left else -1]
                cause = f"it has more records than {short.name}"
                raise FormatError(long.name, (left or right)[0], cause)
            source, target = cells_of(left[1]), cells_of(right[1])
            ref, other = source.pop("id", ""), target.get("id", "")
            if ref and other and not same_identifier(ref, other):
                cause = f"the id is {quoted(other)}, but {quoted(ref)} in {files[0].name}"
                raise FormatError(files[1].name, right[0], f"{cause}. The files are out of step")
            texts = source.pop(keys[0], ""), target.get(keys[1], "")
            yield Row(left[0], *texts, ref or other, metadata=metadata_of(source.items()))

    return read_rows(upload, Rows(each))


def _messages(catalogue: dict[str, Any], prefix: str = "") -> dict[str, str]:
    """The texts of a program's interface, by their keys: `menu.open`."""
    found: dict[str, str] = {}
    for key, value in catalogue.items():
        if isinstance(value, list):
            found |= _messages({key: {str(at): x for at, x in enumerate(value)}}, prefix)
        elif isinstance(value, str):
            found[prefix + key] = on_one_line(value)
        elif isinstance(value, dict) and prefix.count(".") < _DEEPEST:
            found |= _messages(value, f"{prefix}{key}.")
    return found


def _read_messages(upload: Upload, source: dict[str, str], target: dict[str, str]) -> Reading:
    shared = [key for key in source if key in target]
    if lone := len(source.keys() ^ target.keys()):
        upload.notes.append(f"Left out {counted(lone, 'key')} that one file lacks.")
    rows = [Row(number, source[key], target[key], key) for number, key in enumerate(shared, 1)]
    return read_rows(upload, Rows(lambda: iter(rows)))


def _text_key(file: TextFile, records: Records) -> str:
    cells = cells_of(next(records(), (0, {}))[1])
    worded = [key for key, cell in cells.items() if key != "id" and any(map(str.isalpha, cell))]
    named = [key for key in _TEXT_KEYS if key in cells]
    if not named and len(worded) != 1:
        cause = f"it is unclear which key holds the sentence. Call it {quoted(_TEXT_KEYS[0])}"
        raise FormatError(file.name, None, cause)
    return (named or worded)[0]
