"""How links are stored. No other module knows.

The `links` column is JSON: `[[0, 1], [1, 2, false, "label", "drawn", 0.9]]`. A link has the fields
of a `Link`, or only the first two if it is sure and carries nothing else.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, starmap
from typing import Any

import numpy as np
import orjson
from django.db import models
from numpy.typing import NDArray

from annotation.bitext.links import Link, LinkSet, NullLabel
from annotation.bitext.stacks import Booleans, Integers, LinkArrays

Bytes = NDArray[np.uint8]

_PLAIN = Link(0, 0)[2:]
_LABELLED = re.compile(r'e, ?"[^"]')  # After `true` or `false`.
_ENDINGS = np.array([f',true,"","",{count / 1000}],' for count in range(1001)], object)


def packed(links: LinkSet) -> list[tuple[Any, ...]]:
    # Most links are sure and carry nothing else, and a large layer has millions.
    return [link[:2] if link[2:] == _PLAIN else link for link in links.links]


def unpacked(
    links: list[Any],
    source_nulls: Iterable[int] = (),
    target_nulls: Iterable[int] = (),
    null_labels: list[Any] | None = None,
) -> LinkSet:
    labels = tuple(starmap(NullLabel, null_labels)) if null_labels else ()
    return LinkSet(tuple(starmap(Link, links)), tuple(source_nulls), tuple(target_nulls), labels)


def decode_rows(column: str) -> list[Sequence[Any]]:
    """Each link's first fields, as `Link` orders them. Quicker than making `Link`s."""
    return orjson.loads(column)


def decode_labels(links: str, null_labels: str | None) -> list[Sequence[Any]]:
    """From those two columns: the side and the word that each label is on, and the label."""
    rows = orjson.loads(links) if _LABELLED.search(links) else ()
    labelled = [("source", row[0], row[3]) for row in rows if len(row) > 3 and row[3]]
    return labelled + (orjson.loads(null_labels or "null") or [])


def encode_arrays(
    starts: NDArray, sources: NDArray, targets: NDArray, thousandths: NDArray
) -> Iterator[str]:
    """A column for each pair, from its sure links' ends and confidences. No object is made."""
    indexes = range(max(sources.max(initial=0), targets.max(initial=0)) + 1)
    openings = np.array([f"[{index}," for index in indexes], object)[sources]
    middles = np.array(list(map(str, indexes)), object)[targets]
    pieces = np.column_stack([openings, middles, _ENDINGS[thousandths]]).ravel().tolist()
    for start, end in pairwise((3 * starts).tolist()):
        yield f"[{''.join(pieces[start:end])[:-1]}]"


def decode_arrays(columns: Iterable[str]) -> LinkArrays:
    """Many columns at once. Parsing a team's million links as JSON takes over a second."""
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


class LinkColumns(models.Model):
    links = models.JSONField(default=list)
    source_nulls = models.JSONField(default=list)
    target_nulls = models.JSONField(default=list)
    null_labels = models.JSONField(null=True, blank=True, help_text="[side, word, label], if any.")

    class Meta:
        abstract = True

    @property
    def link_set(self) -> LinkSet:
        return unpacked(self.links, self.source_nulls, self.target_nulls, self.null_labels)

    @link_set.setter
    def link_set(self, value: LinkSet) -> None:
        self.links = packed(value)
        self.source_nulls = list(value.source_nulls)
        self.target_nulls = list(value.target_nulls)
        self.null_labels = list(value.null_labels) or None
