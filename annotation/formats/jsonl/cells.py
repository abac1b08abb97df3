"""JSON records as the rows of a table, so that their keys are chosen as columns are."""

from collections.abc import Iterator
from typing import Any

import orjson

from annotation.bitext.sentences import Sentence
from annotation.formats.common.base import TableLayout
from annotation.formats.common.flattening import spaced
from annotation.formats.jsonl.records import Records
from annotation.formats.links.notation import looks_like_links
from annotation.formats.tables.quoting import trimmed
from annotation.formats.tables.table import NumberedRow, Table, check_width

# What is under these keys is named by its own keys alone: `translation.en` is `en`.
_WRAPPERS = ("translation", "translations", "row", "metadata", "meta")
_DEEPEST = 4


class Tokens(str):
    """A list of strings, with a space between each two."""


def table_of(file: str, records: Records) -> Table:
    tokenized: dict[str, bool] = {}
    for line, record in records():
        for key, cell in cells_of(record).items():
            tokenized[key] = tokenized.get(key, True) and (isinstance(cell, Tokens) or not cell)
        check_width(file, line, len(tokenized))
    keys = list(tokenized)

    def rows() -> Iterator[NumberedRow]:
        yield 0, keys
        for line, record in records():
            cells = cells_of(record)
            if any(row := [cells.get(key, "") for key in keys]):
                yield line, row

    lists = frozenset(at for at, key in enumerate(keys) if tokenized[key])
    return Table(rows, TableLayout(), has_keys=True, tokenized=lists)


def cells_of(record: Any, prefix: str = "", depth: int = 0) -> dict[str, str]:
    if isinstance(record, list):
        record = {f"item {number}": value for number, value in enumerate(record, 1)}
    elif not isinstance(record, dict):
        record = {"text": record}
    cells: dict[str, str] = {}
    for key, value in _by_language(record).items():
        if _are_sentences(value):
            cells[prefix + key] = _cell(value[0])
            cells |= {f"{prefix}{key} #{at}": _cell(x) for at, x in enumerate(value[1:], 2)}
        elif isinstance(value, dict) and depth < _DEEPEST:
            cells |= cells_of(value, prefix if key in _WRAPPERS else f"{prefix}{key} ", depth + 1)
        else:
            cells[prefix + key] = _cell(value)
    return cells


def _by_language(record: dict[str, Any]) -> dict[str, Any]:
    """Hugging Face gives a varying set of languages as two lists."""
    languages, texts = record.get("language"), record.get("translation")
    if len(record) == 2 and isinstance(languages, list) and isinstance(texts, list):
        return dict(zip(map(str, languages), texts, strict=False))
    return record


def _are_sentences(value: Any) -> bool:
    """As several references are. A token may hold a space too, but not every token does."""
    is_list = isinstance(value, list) and bool(value)
    return is_list and all(isinstance(item, str) and " " in item.strip() for item in value)


def _cell(value: Any) -> str:
    if value is None or value == []:
        return ""
    if isinstance(value, str):
        return trimmed(value.replace("\r", "\n"))
    if isinstance(value, list) and all(isinstance(item, str) for item in value):
        text = spaced(Sentence("", tuple(value)))
        return text if all(map(looks_like_links, value)) else Tokens(text)
    if isinstance(value, list) and all(map(_is_link, value)):
        return " ".join(f"{source}-{target}" for source, target in value)
    try:
        return orjson.dumps(value).decode()
    except orjson.JSONEncodeError:  # Nested deeper than anything is written.
        return "…"


def _is_link(item: Any) -> bool:
    return isinstance(item, list) and len(item) == 2 and all(type(x) is int for x in item)
