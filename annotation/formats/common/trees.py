"""Checking a parse that comes from a file, so that code which climbs it always reaches a root."""

from collections.abc import Sequence
from typing import NamedTuple

from annotation.bitext.sentences import ROOT, Word


class HeadFault(NamedTuple):
    word: int
    cause: str


def head_fault(words: Sequence[Word]) -> HeadFault | None:
    reached_from: dict[int, int] = {}
    for start in range(len(words)):
        index = start
        while index not in reached_from:
            reached_from[index] = start
            head = words[index].head
            if head is None or head == ROOT:
                break
            if not 0 <= head < len(words):
                return HeadFault(index, f"the head points past the sentence's {len(words)} words")
            if reached_from.get(head) == start:
                return HeadFault(index, "the heads go round in a circle and reach no root")
            index = head
    return None
