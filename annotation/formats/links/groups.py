"""Links that a file gives as groups of words, checked against their pairs."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from annotation.bitext.links import Link, LinkSet, NullLabel
from annotation.formats.common import limits
from annotation.formats.common.base import ReadOptions, Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.slots import FoundLinks
from annotation.formats.common.wording import LineTally, counted, quoted
from annotation.formats.links.notation import check_link_count, swap_advice


class Group(NamedTuple):
    """Each source word is linked to each target word. With one side empty, the others are nulls."""

    text: str
    """As the file spells it."""
    sources: tuple[int, ...]
    targets: tuple[int, ...]
    sure: bool = True
    label: str = ""
    confidence: float | None = None

    def swapped(self) -> "Group":
        return self._replace(sources=self.targets, targets=self.sources)


Groups = list[tuple[int, Group]]
"""Those of one pair, each with its line."""


def read_groups(
    file: str,
    pairs: Callable[[], Iterable[tuple[Size, Groups]]],
    options: ReadOptions,
    notes: list[str],
) -> FoundLinks:
    """Check every pair now, so that a file that is out of step is refused whole; read lazily."""
    survey = _Survey(file, options.swap_links)
    for size, groups in pairs():
        survey.add(size, groups)
    survey.settle(notes)
    each = (_link_set(groups, options.swap_links) if groups else None for _, groups in pairs())
    return FoundLinks(each, labels=tuple(survey.labels))


def check_group_count(file: str, line: int, count: int) -> None:
    """Stops a pair from growing without end. Besides its links, any word may have a null."""
    check_link_count(file, line, count - 2 * limits.SENTENCE_TOKENS)


def _link_set(groups: Groups, swap: bool) -> LinkSet:
    links: list[Link] = []
    source_nulls: set[int] = set()
    target_nulls: set[int] = set()
    labels: list[NullLabel] = []
    for _, (_, sources, targets, sure, label, confidence) in groups:
        if sources and targets:
            links += [Link(i, j, sure, label, "", confidence) for i in sources for j in targets]
        else:
            source_nulls.update(sources)
            target_nulls.update(targets)
            labels += [NullLabel("source", word, label) for word in sources]
            labels += [NullLabel("target", word, label) for word in targets]
    if source_nulls or target_nulls:
        source_nulls.difference_update(link.source for link in links)
        target_nulls.difference_update(link.target for link in links)
    found = LinkSet.of(links, source_nulls, target_nulls, labels)
    return found.swapped() if swap else found


class _Survey:
    def __init__(self, file: str, swap: bool) -> None:
        self.file = file
        self.swap = swap
        self.labels: dict[str, None] = {}
        self.unannotated = self.misfits = 0
        self.first_misfit: tuple[Size, Groups] | None = None
        self.fits_otherwise = True
        self.linked_nulls = LineTally()

    def add(self, size: Size, groups: Groups) -> None:
        if not groups:
            self.unannotated += 1
            return
        count = 0
        linked: tuple[set[int], set[int]] = (set(), set())
        nulls = []
        for line, group in groups:
            if group.sources and group.targets:
                count += len(group.sources) * len(group.targets)
                linked[0].update(group.sources)
                linked[1].update(group.targets)
            else:
                nulls.append((line, group))
            if group.label:
                self._add_label(line, group.label)
        check_link_count(self.file, groups[-1][0], count)
        highest = [max(side, default=-1) for side in linked]
        for line, group in nulls:
            if linked[0].intersection(group.sources) or linked[1].intersection(group.targets):
                self.linked_nulls.add(line)
            highest = [max((highest[0], *group.sources)), max((highest[1], *group.targets))]
        source, target = highest[::-1] if self.swap else highest
        self.fits_otherwise &= target < size[0] and source < size[1]
        if source >= size[0] or target >= size[1]:
            self.misfits += 1
            self.first_misfit = self.first_misfit or (size, groups)

    def _add_label(self, line: int, label: str) -> None:
        self.labels[label] = None
        if len(self.labels) > limits.LINK_LABELS:
            cause = f"the file is over the limit of {limits.LINK_LABELS:,} different labels"
            raise FormatError(self.file, line, cause)

    def settle(self, notes: list[str]) -> None:
        if self.first_misfit:
            raise self._refusal(*self.first_misfit)
        if self.unannotated:
            notes.append(
                f"{counted(self.unannotated, 'pair')} with no links will stay unannotated."
            )
        if self.linked_nulls.count:
            what = "Words that are both linked and marked as not translated were kept linked"
            notes.append(f"{what}: {self.linked_nulls}.")

    def _refusal(self, size: Size, groups: Groups) -> FormatError:
        line, cause = next(
            (line, f"{quoted(group.text)} points past the {counted(length, f'{side} word')}")
            for line, written in groups
            for group in [written.swapped() if self.swap else written]
            for side, words, length in (
                ("source", group.sources, size[0]),
                ("target", group.targets, size[1]),
            )
            if max(words, default=-1) >= length
        )
        if self.fits_otherwise:
            advice, remedy = swap_advice(self.swap)
            return FormatError(self.file, line, f"{cause}. {advice}", remedy)
        if self.misfits == 1:
            cause += ". No other pair has such a link: mend this pair's links, or remove them"
        else:
            cause += (
                f". The links do not fit {counted(self.misfits - 1, 'other pair')} either: "
                "check that they are in step with the text, and made for the same tokens"
            )
        return FormatError(self.file, line, cause)
