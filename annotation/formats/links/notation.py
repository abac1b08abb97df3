"""Links written as `0-0 1p2`, in every spelling, and whether they count words from 0 or 1."""

import re
from collections import Counter
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import NamedTuple

from annotation.bitext.links import Link, LinkSet
from annotation.formats.common import limits
from annotation.formats.common.base import ReadOptions, Size
from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.slots import FoundLinks
from annotation.formats.common.wording import counted, quoted

_LINK = re.compile(r"([0-9]{1,6})([-–p?s:])([0-9]{1,6})(?:-?([sp]))?", re.IGNORECASE)

CHOOSE_BASE = Remedy(
    "index_base",
    "add --index-base 0 or --index-base 1",
    "choose whether the first word is number 0 or number 1",
)


class LinkLine(NamedTuple):
    """The links of one pair as written, with the size of that pair."""

    line: int
    text: str
    size: Size


class Numbering(NamedTuple):
    base: int
    swapped: bool


_NUMBERINGS = [Numbering(base, swapped) for swapped in (False, True) for base in (0, 1)]


def looks_like_links(text: str) -> bool:
    """Judged by the first item, so that a later typo is reported and not taken for text."""
    items = _items(text[:40])
    if items and ":" in items[0]:  # Alone, or before words, it is a verse or a time of day.
        return len(items) > 1 and all(":" in x and _LINK.fullmatch(x) for x in items[:2])
    return bool(items) and _LINK.fullmatch(items[0]) is not None


def has_only_colon_links(text: str) -> bool:
    return looks_like_links(text) and all(":" in x and _LINK.fullmatch(x) for x in text.split())


def as_possible(text: str) -> str:
    """The same links, each marked as only possible. What is no link is left to be refused."""
    found = ((item, _LINK.fullmatch(item)) for item in _items(text))
    return " ".join(f"{match[1]}p{match[3]}" if match else item for item, match in found)


def read_link_lines(
    file: str, lines: Callable[[], Iterable[LinkLine]], options: ReadOptions, notes: list[str]
) -> FoundLinks:
    """Check every line now, since only the whole file shows its numbering; then read lazily."""
    survey = _Survey(file, lines())
    base, swapped = survey.settle(options, notes)
    if survey.unannotated:
        notes.append(f"{counted(survey.unannotated, 'pair')} with no links will stay unannotated.")
    each = (
        LinkSet.of([_link(item, base, swapped) for item in items]) if items else None
        for items in (_items(line.text) for line in lines())
    )
    return FoundLinks(each, base if survey.first_linked else None)


def first_misfit(file: str, lines: Iterable[LinkLine], options: ReadOptions) -> int | None:
    """The first line whose links don't fit, under the numbering that suits the file best."""
    survey = _Survey(file, lines)
    misfit = survey.first_misfit.get(survey.best(options.index_base, options.swap_links))
    return misfit.line if misfit else None


def check_link_count(file: str, line: int, count: int) -> None:
    if count > limits.PAIR_LINKS:
        raise FormatError(file, line, f"the pair is over the limit of {limits.PAIR_LINKS:,} links")


def swap_advice(is_swapped: bool) -> tuple[str, Remedy]:
    """For a file whose links all fit the other way round."""
    if is_swapped:
        remedy = Remedy("swap_links", "leave out --swap-links", "do not swap the sides")
        return "Every link in this file fits as it is written", remedy
    remedy = Remedy(
        "swap_links",
        "add --swap-links if that is how it was written",
        "choose to swap the sides of the links if that is how it was written",
    )
    return "The sides look reversed, as every link in this file fits when swapped", remedy


def _items(text: str) -> list[str]:
    return text.replace(",", " ").replace(";", " ").split()


@lru_cache(maxsize=1 << 16)  # Millions of links are spelled in a few thousand ways.
def _link(item: str, base: int = 0, swapped: bool = False) -> Link:
    match = _LINK.fullmatch(item)
    if not match:
        raise ValueError(item)
    first, second = int(match[1]) - base, int(match[3]) - base
    sure = match[2] not in "pP?" and match[4] not in ("p", "P")
    return Link(second, first, sure) if swapped else Link(first, second, sure)


class _Survey:
    """How each way of numbering words fares over a whole file."""

    def __init__(self, file: str, lines: Iterable[LinkLine]) -> None:
        self.file = file
        self.first_linked: LinkLine | None = None
        self.unannotated = 0
        self.misfits: Counter[Numbering] = Counter()
        self.first_misfit: dict[Numbering, LinkLine] = {}
        for line in lines:
            self._add(line)

    def _add(self, line: LinkLine) -> None:
        items = _items(line.text)
        if not items:
            self.unannotated += 1
            return
        check_link_count(self.file, line.line, len(items))
        try:
            firsts, seconds, *_ = zip(*map(_link, items), strict=True)
        except ValueError as error:
            cause = f"{quoted(str(error))} is not a link. Links are written like 0-1, or 0p1"
            raise FormatError(self.file, line.line, f"{cause} for a possible one") from None
        self.first_linked = self.first_linked or line
        lowest, highest = min(min(firsts), min(seconds)), (max(firsts), max(seconds))
        for numbering in _NUMBERINGS:
            base, swapped = numbering
            source, target = highest[::-1] if swapped else highest
            if lowest < base or source - base >= line.size[0] or target - base >= line.size[1]:
                self.misfits[numbering] += 1
                self.first_misfit.setdefault(numbering, line)

    def best(self, base: int | None, swapped: bool) -> Numbering:
        bases = (0, 1) if base is None else (base,)
        return min((Numbering(one, swapped) for one in bases), key=self.misfits.__getitem__)

    def settle(self, options: ReadOptions, notes: list[str]) -> Numbering:
        numbering = self.best(options.index_base, options.swap_links)
        if self.misfits[numbering]:
            raise self._refusal(numbering, options)
        if options.index_base is None and self.first_linked:
            if not self.misfits[numbering._replace(base=1 - numbering.base)]:
                cause = (
                    "the links fit whether words are counted from 0 or from 1, "
                    "and nothing in the file shows which index base it uses"
                )
                raise FormatError(self.file, self.first_linked.line, cause, CHOOSE_BASE)
            notes.append(
                f"The links count words from {numbering.base} ({numbering.base}-based): "
                "they fit no other way."
            )
        return numbering

    def _refusal(self, numbering: Numbering, options: ReadOptions) -> FormatError:
        line = self.first_misfit[numbering]
        cause, remedy = _describe_misfit(line, numbering), None
        rebased = numbering._replace(base=1 - numbering.base)
        if not self.misfits[rebased]:
            cause += f". Every link in this file fits when words are counted from {rebased.base}"
            remedy = Remedy(
                "index_base",
                f"use --index-base {rebased.base} if that is how it was written",
                f"choose to count from {rebased.base} if that is how it was written",
            )
        elif not self.misfits[self.best(options.index_base, not numbering.swapped)]:
            advice, remedy = swap_advice(numbering.swapped)
            cause += f". {advice}"
        elif (others := self.misfits[numbering] - 1) > 0:
            cause += (
                f". The links do not fit on {counted(others, 'other line')} either: "
                "check that they are in step with the text, and made for the same tokens"
            )
        return FormatError(self.file, line.line, cause, remedy)


def _describe_misfit(line: LinkLine, numbering: Numbering) -> str:
    for item in _items(line.text):
        cell = _link(item, *numbering).cell
        for side, index, length in zip(("source", "target"), cell, line.size, strict=True):
            if index < 0:
                return f"link {item} has a 0, but words are counted from 1"
            if index >= length:
                return f"link {item} points past the {counted(length, f'{side} word')}"
    raise AssertionError("the survey found a misfit on this line")
