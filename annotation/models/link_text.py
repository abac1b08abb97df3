"""Reading the `links` column of LinkColumns in bulk, from its JSON text straight into arrays.

`json.loads` makes a list of each link, which for a team's million links takes over a second.
"""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.stacks import Booleans, Integers, LinkArrays

Bytes = NDArray[np.uint8]


def link_arrays(columns: Iterable[str]) -> LinkArrays:
    """Each column reads `[[0, 1], [1, 2, false, "label", "drawn", null]]`."""
    raw = "".join(columns).encode()
    if b"\\" in raw:  # Without these escapes, every quotation mark opens or closes a string.
        raw = raw.replace(b"\\\\", b"").replace(b'\\"', b"")
    text = np.frombuffer(raw + b"  ", np.uint8)
    opens = np.flatnonzero(text == ord("["))
    quotes = np.flatnonzero(text == ord('"'))
    opens = opens[np.searchsorted(quotes, opens) % 2 == 0]

    is_link = _is_digit(text[opens + 1])
    source, end = _numbers(text, opens[is_link] + 1)
    target, end = _numbers(text, _next_item(text, end))
    possible = (text[end] == ord(",")) & (text[_next_item(text, end)] == ord("f"))
    return LinkArrays(np.cumsum(~is_link)[is_link] - 1, source, target, ~possible)


def _is_digit(characters: Bytes) -> Booleans:
    return (characters >= ord("0")) & (characters <= ord("9"))


def _next_item(text: Bytes, comma: Integers) -> Integers:
    return comma + 1 + (text[comma + 1] == ord(" "))


def _numbers(text: Bytes, start: Integers) -> tuple[Integers, Integers]:
    """The number at each position, and the position after it."""
    value, end = text[start].astype(np.int64) - ord("0"), start + 1
    while (goes_on := _is_digit(characters := text[end])).any():
        value = np.where(goes_on, value * 10 + characters - ord("0"), value)
        end = end + goes_on
    return value, end
