"""Cut an aligned pair into fragments, along constituents and around crossings."""

from collections.abc import Iterable, Iterator
from itertools import product
from typing import NamedTuple

from annotation.bitext.groups import groups_of
from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.sentences import BiSentence, Sentence, Side
from memory.methods.analysis.constituents import Span, constituents
from memory.methods.fragments.descriptions import describe
from memory.methods.fragments.fragment import KEY_WORDS, Example, Fragment
from memory.methods.windows import is_ordinary, windows_of

# Phrases nest, so without a limit a very long sentence would be stored many times over.
LONGEST_PHRASE = 60
# With no tree, every run of up to this many words stands in for a constituent.
LONGEST_RUN = 3
# Read past each edge of a window, which may cut through a crossing.
MARGIN_TOKENS = 10
# A pair with more links than this teaches only its small groups: the work grows with their size.
MAX_LINKS, MAX_LINKS_OF_SMALL_GROUP = 2500, 25


class Box(NamedTuple):
    """A span of each side, half-open."""

    source_start: int
    source_stop: int
    target_start: int
    target_stop: int


def segment(pair: BiSentence, links: LinkSet, *, whole_sentence: bool = True) -> list[Example]:
    """Everything that the pair's sure links teach. No link leaves a fragment.

    Without `whole_sentence`, no fragment holds all the links, as when recombination is measured.
    """
    if is_ordinary(pair):
        return _segment(pair, links, whole_sentence)
    examples = []
    cores = windows_of(pair.source.tokens, pair.target.tokens, sorted(links.sure_cells))
    for core in cores:
        window = core.widened(MARGIN_TOKENS, pair)
        found = _segment(
            window.words_of(pair), window.links_of(links), whole_sentence and len(cores) == 1
        )
        examples += [
            Example(fragment, top + window.source.start, left + window.target.start)
            for fragment, top, left in found
            if top + window.source.start in core.source
        ]
    return examples


def _segment(pair: BiSentence, links: LinkSet, whole_sentence: bool) -> list[Example]:
    # Fragments hold bicliques only, so a group that lacks some of its links is completed.
    groups = groups_of(links.sure_cells)
    sizes = {group: len(group.source) * len(group.target) for group in groups}
    if sum(sizes.values()) > MAX_LINKS:
        groups = [group for group, size in sizes.items() if size <= MAX_LINKS_OF_SMALL_GROUP]
    cells = sorted(cell for group in groups for cell in product(group.source, group.target))
    if not cells:
        return []
    if guiding_side(pair) == "target":
        swapped = _boxes(pair.target, [(j, i) for i, j in cells])
        boxes = {Box(*box[2:], *box[:2]) for box in swapped}
    else:
        boxes = _boxes(pair.source, cells)
    if whole_sentence:
        boxes.add(Box(0, len(pair.source), 0, len(pair.target)))

    described = {detailed: describe(pair, detailed) for detailed in (False, True)}
    examples = []
    for top, bottom, left, right in sorted(boxes):
        inside = tuple((i - top, j - left) for i, j in cells if top <= i < bottom)
        if len(inside) == len(cells) and not whole_sentence:
            continue
        for detailed, (source, target) in described.items():
            # Long broad patterns would pile up under one key.
            if detailed or max(bottom - top, right - left) <= KEY_WORDS:
                fragment = Fragment(detailed, source[top:bottom], target[left:right], inside)
                examples.append(Example(fragment, top, left))
    return examples


def guiding_side(pair: BiSentence) -> Side:
    """The side whose phrases the fragments follow."""
    return "target" if pair.target.is_parsed and not pair.source.is_parsed else "source"


def _boxes(guide: Sentence, cells: list[Cell]) -> set[Box]:
    """The boxes to remember, where `guide` is the side that the cells name first."""
    blocks = _blocks(cells)
    boxes = set(blocks)
    for start, stop in phrases(guide):
        if box := _closed_box(start, stop, cells):
            # The phrase alone, then with whatever it crosses.
            crossed = [b for b in blocks if b.source_start < stop and start < b.source_stop]
            boxes.update(
                candidate
                for candidate in (box, _hull([box, *crossed]))
                if candidate.source_stop - candidate.source_start <= LONGEST_PHRASE
            )
    return boxes


def phrases(sentence: Sentence) -> Iterator[Span]:
    if sentence.is_parsed:
        yield from (span for span in constituents(sentence) if span[1] - span[0] <= LONGEST_PHRASE)
    else:
        for length in range(1, LONGEST_RUN + 1):
            yield from ((start, start + length) for start in range(len(sentence) - length + 1))


def _blocks(cells: Iterable[Cell]) -> list[Box]:
    """The smallest boxes that follow one another on both sides: each crossing is inside one."""
    blocks: list[Box] = []
    for i, j in sorted(cells):
        block = Box(i, i + 1, j, j + 1)
        while blocks and (
            blocks[-1].source_stop > block.source_start
            or blocks[-1].target_stop > block.target_start
        ):
            block = _hull([blocks.pop(), block])
        blocks.append(block)
    return blocks


def _closed_box(start: int, stop: int, cells: list[Cell]) -> Box | None:
    """The smallest box around a span that no link leaves, or None if the span has no link."""
    while targets := [j for i, j in cells if start <= i < stop]:
        left, right = min(targets), max(targets) + 1
        sources = [i for i, j in cells if left <= j < right]
        if start <= min(sources) and max(sources) < stop:
            return Box(start, stop, left, right)
        start, stop = min(start, *sources), max(stop, max(sources) + 1)
    return None


def _hull(boxes: Iterable[Box]) -> Box:
    tops, bottoms, lefts, rights = zip(*boxes, strict=True)
    return Box(min(tops), max(bottoms), min(lefts), max(rights))
