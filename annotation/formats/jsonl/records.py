"""The records of a JSON file: one a line, or the items of its one list."""

import re
from collections.abc import Callable, Iterator
from typing import Any

import orjson

from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import NUL_CAUSE, TextFile

Records = Callable[[], Iterator[tuple[int, Any]]]
"""Each with its line, or in a list its number from 1. Starts afresh on each call."""

_OPENING = re.compile(r'\s*(?:\[\s*)*(?:\{\s*"[^"\n]*"\s*:|\[\s*"[^\n]*"\s*[,\]])')
_LIST_KEYS = ("data", "rows")
_ESCAPED_NUL = re.compile(r"(?<!\\)(?:\\\\)*\\u0000")


def recognises(file: TextFile) -> bool:
    if re.search(r"\.(?:jsonl?|ndjson)(?:\.gz)?$", file.name.lower()):
        return any(line.lstrip()[:1] in ("{", "[") for line in file.sample[:3])
    first = file.sample[0] if file.sample else ""
    return (
        bool(_OPENING.match(file.start[:2000]))
        and "|||" not in first.rpartition('"')[2]
        and (first.rstrip()[-1:] in "{}[],")
    )


def records_of(file: TextFile) -> Records:
    if _is_by_line(file):
        return lambda: ((line, _parsed(file, text, line)) for line, text in file.filled_lines())
    items = _items(_parsed(file, file.whole(), 1))
    return lambda: enumerate(items, 1)


def object_of(file: TextFile) -> dict[str, Any]:
    """The one object that is the whole file, or else an empty one."""
    is_object = file.start.lstrip().startswith("{") and not _is_by_line(file)
    return dict(_parsed(file, file.whole(), 1)) if is_object else {}


def _is_by_line(file: TextFile) -> bool:
    return len(file.sample) > 1 and _is_json(file.sample[0])


def _is_json(text: str) -> bool:
    try:
        return isinstance(orjson.loads(text), dict | list)
    except orjson.JSONDecodeError:
        return False


def _parsed(file: TextFile, text: str, line: int) -> Any:
    if "\\u0000" in text and (nul := _ESCAPED_NUL.search(text)):
        raise FormatError(file.name, line + text.count("\n", 0, nul.start()), NUL_CAUSE)
    try:
        return orjson.loads(text)
    except orjson.JSONDecodeError as error:
        cause = f"the JSON is damaged or cut short ({error.msg})"
        raise FormatError(file.name, line + error.lineno - 1, cause) from None


def _items(whole: Any) -> list[Any]:
    if isinstance(whole, list):
        return whole
    if not isinstance(whole, dict) or _is_one_record(whole):
        return [whole]
    return _listed(whole) or _by_column(whole) or _by_key(whole) or [whole]


def _is_one_record(whole: dict[str, Any]) -> bool:
    """Its lists of tokens would pass for columns."""
    tokens = [value for key, value in whole.items() if key.endswith("tokens")]
    is_flat = any(isinstance(one, list) and list not in map(type, one) for one in tokens)
    return is_flat or "translation" in whole


def _listed(whole: dict[str, Any]) -> list[Any]:
    """The records under a key such as `data`, or under one for each split."""
    lists = {key: value for key, value in whole.items() if _holds_records(value)}
    if len(lists) > 1:
        lists = {key: lists[key] for key in _LIST_KEYS if key in lists} or lists
    if len(lists) != 1:
        items = ((key, item) for key, value in lists.items() for item in value)
        return [item | {"split": key} for key, item in items if isinstance(item, dict)]
    [records], names = lists.values(), whole.get("columns")
    if isinstance(names, list) and all(isinstance(one, list) for one in records):
        return [dict(zip(map(str, names), one, strict=False)) for one in records]
    return list(records)


def _holds_records(value: Any) -> bool:
    """Lists of numbers are links, and not records."""
    first = value[0] if isinstance(value, list) and value else None
    return isinstance(first, dict) or (isinstance(first, list) and str in map(type, first))


def _by_column(whole: dict[str, Any]) -> list[Any]:
    """A list for each column or, as pandas writes it, an object with the rows' numbers as keys."""
    columns = {
        key: list(value.values()) if isinstance(value, dict) else value
        for key, value in whole.items()
        if isinstance(value, list) or (isinstance(value, dict) and all(map(str.isdecimal, value)))
    }
    if len(columns) < 2 or len(set(map(len, columns.values()))) > 1:
        return []
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _by_key(whole: dict[str, Any]) -> list[Any]:
    """Records under their identifiers, or translations under their sentences."""
    if all(isinstance(value, dict) for value in whole.values()):
        return [{"id": key} | value for key, value in whole.items()]
    are_sentences = len(whole) > 2 and 2 * sum(" " in key for key in whole) > len(whole)
    if are_sentences and all(isinstance(value, str) for value in whole.values()):
        return [{"source": key, "target": value} for key, value in whole.items()]
    return []
