"""Checking that a file which holds both text and links is about the pairs of a stored corpus."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

from annotation.formats.common.base import Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import counted

T = TypeVar("T")


def matched(file: str, found: Iterable[tuple[int, Size, T]], sizes: Sequence[Size]) -> Iterator[T]:
    """Pass on each value, given with its line and its pair's size, if that is the corpus's size."""
    count = 0
    for count, (line, size, value) in enumerate(found, 1):
        if count > len(sizes):
            continue
        stored = sizes[count - 1]
        if size != tuple(stored):
            cause = (
                f"the pair has {size[0]} and {size[1]} tokens, but pair {count:,} of the corpus "
                f"has {stored[0]} and {stored[1]}. The links were made for other tokens"
            )
            if size == tuple(stored)[::-1]:
                cause += ", or for the other direction"
            raise FormatError(file, line, cause)
        yield value
    if count != len(sizes):
        cause = f"the file has {counted(count, 'pair')}, but the corpus has {len(sizes):,}"
        raise FormatError(file, None, cause)
