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
_ESCAPED_NUL = re.compile(r"(?<!\\)(?:\\\\)*\\u0000")


def recognises(file: TextFile) -> bool:
    if re.search(r"\.(?:jsonl?|ndjson)(?:\.gz)?$", file.name.lower()):
        return file.start.lstrip()[:1] in ("{", "[")
    first = file.sample[0] if file.sample else ""
    return (
        bool(_OPENING.match(file.start[:2000]))
        and "|||" not in first.rpartition('"')[2]
        and (first.rstrip()[-1:] in "{}[],")
    )


def records_of(file: TextFile) -> Records:
    if len(file.sample) > 1 and _is_json(file.sample[0]):
        return lambda: ((line, _parsed(file, text, line)) for line, text in file.filled_lines())
    items = _items(_parsed(file, file.whole(), 1))
    return lambda: enumerate(items, 1)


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
    """From a list, a list under a key such as `data`, a list for each column, or records by key."""
    if isinstance(whole, list):
        return whole
    if not isinstance(whole, dict) or "source_tokens" in whole or "translation" in whole:
        return [whole]
    lists = {key: value for key, value in whole.items() if isinstance(value, list) and value}
    if lists and all(isinstance(value[0], dict | list) for value in lists.values()):
        if len(lists) == 1:
            return next(iter(lists.values()))
        if all(isinstance(item, dict) for value in lists.values() for item in value):
            return [item | {"split": key} for key, value in lists.items() for item in value]
    if len(lists) > 1 and len(set(map(len, lists.values()))) == 1:
        return [dict(zip(lists, row, strict=True)) for row in zip(*lists.values(), strict=True)]
    if whole and all(isinstance(value, dict) for value in whole.values()):
        return [{"id": key} | value for key, value in whole.items()]
    return [whole]
