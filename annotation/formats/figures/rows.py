"""Two rows of words with lines between them. A long pair is wrapped where no link is cut."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate

from annotation.bitext.groups import groups_of
from annotation.bitext.links import Link, LinkSet
from annotation.formats.figures.lettering import FONT_SIZE, Words
from annotation.formats.figures.marks import (
    DASHED,
    LABEL_SIZE,
    SOLID,
    Drawing,
    label_mark,
    label_width,
    null_mark,
)

_WRAP_WIDTH = 900
"""Scaled to a text block 16 cm wide, the words are then set in 8 points."""
_STRETCH = 1.3
"""A pair that is only this much wider is better left whole."""
_WORD_GAP = 12
_WIDEST_GAP = 40
_ROW_HEIGHT = FONT_SIZE + 8
_BASELINE = FONT_SIZE + 1
_LINKS_HEIGHT = 64
_TALLEST_LINKS = 192
_FLATTEST_SLOPE = 1 / 6
_BAND_GAP = 32
_NULL_OFFSET = 7

Band = tuple[range, range]
"""The source words and the target words that stand together."""
_Label = tuple[str, list[tuple[float, float]]]
"""A label, and where it could go."""


def draw_rows(source: Words, target: Words, links: LinkSet) -> Drawing:
    elements: list[str] = []

    def width_of(band: Band) -> float:
        return max(_width(source, band[0]), _width(target, band[1]))

    # Links may force one band to be wide. Narrower ones beside it would gain nothing.
    room = max(_WRAP_WIDTH, *map(width_of, _bands(source, target, links, _WRAP_WIDTH)))
    whole = (range(len(source.tokens)), range(len(target.tokens)))
    is_short = width_of(whole) <= _STRETCH * room
    bands = [whole] if is_short else list(_bands(source, target, links, room))
    widths = list(map(width_of, bands))
    figure_width, y = max(widths), 0
    for (upper, lower), width in zip(bands, widths, strict=True):
        left = figure_width - width if source.is_right_to_left else 0
        source_xs, target_xs = (
            _middles(source, upper, left, width),
            _middles(target, lower, left, width),
        )
        shown = [link for link in links if link.source in upper]
        run = max((abs(source_xs[one.source] - target_xs[one.target]) for one in shown), default=0)
        top = y + _ROW_HEIGHT
        bottom = top + min(max(round(run * _FLATTEST_SLOPE), _LINKS_HEIGHT), _TALLEST_LINKS)
        elements += (source.text(i, source_xs[i], y + _BASELINE, "middle") for i in upper)
        elements += (target.text(j, target_xs[j], bottom + _BASELINE, "middle") for j in lower)
        elements += (
            f'<line class="{"sure" if link.sure else "possible"}" '
            f'x1="{source_xs[link.source]:.1f}" y1="{top}" '
            f'x2="{target_xs[link.target]:.1f}" y2="{bottom}" {SOLID if link.sure else DASHED}/>'
            for link in shown
        )
        places: list[_Label] = []
        for side, nulls, xs, level, way in (
            ("source", links.source_nulls, source_xs, top + _NULL_OFFSET, 1),
            ("target", links.target_nulls, target_xs, bottom - _NULL_OFFSET, -1),
        ):
            for word in filter(xs.__contains__, nulls):
                elements.append(null_mark(xs[word], level))
                heights = (level + way * step * (LABEL_SIZE + 2) for step in (1, 2, 3))
                places.append((links.null_label(side, word), [(xs[word], y) for y in heights]))
        for link in _one_for_each_label(shown):
            start, run = source_xs[link.source], target_xs[link.target] - source_xs[link.source]
            spots = [(start + t * run, top + t * (bottom - top)) for t in (0.5, 0.28, 0.72)]
            places.append((link.label, spots))
        elements += _labels(places)
        y = bottom + _ROW_HEIGHT + _BAND_GAP
    return Drawing(figure_width, y - _BAND_GAP, elements)


def _one_for_each_label(links: list[Link]) -> Iterator[Link]:
    """A group's label is written once."""
    by_cell = {link.cell: link for link in links if link.label}
    for group in groups_of(by_cell):
        yield from {by_cell[cell].label: by_cell[cell] for cell in reversed(group.cells)}.values()


def _labels(places: list[_Label]) -> Iterator[str]:
    """Each goes to the first of its spots that is free, or else to its first."""
    taken: list[tuple[float, float, float]] = []
    for label, spots in places:
        if not label:
            continue
        half = label_width(label) / 2
        free = (
            (x, y)
            for x, y in spots
            if all(abs(x - a) > half + other or abs(y - b) > LABEL_SIZE for a, b, other in taken)
        )
        x, y = next(free, spots[0])
        taken.append((x, y, half))
        yield label_mark(label, max(x, half), y)


def _width(words: Words, indexes: range) -> float:
    return sum(words.widths[index] + _WORD_GAP for index in indexes)


def _middles(words: Words, indexes: range, left: float, width: float) -> dict[int, float]:
    """The shorter row is spread out, which keeps its links upright."""
    spare = width - _width(words, indexes)
    gap = min(_WORD_GAP + spare / max(len(indexes), 1), _WIDEST_GAP)
    x = left + (spare - (gap - _WORD_GAP) * len(indexes)) / 2
    middles = {}
    for index in reversed(indexes) if words.is_right_to_left else indexes:
        middles[index] = x + (words.widths[index] + gap) / 2
        x += words.widths[index] + gap
    return middles


def _bands(source: Words, target: Words, links: LinkSet, room: float) -> Iterator[Band]:
    """Each is as long as fits, or failing that as short as its links allow."""
    sources, targets = len(source.tokens), len(target.tokens)
    # A cut before source word i must fall, in the target, from earliest[i] to latest[i].
    earliest, latest = [0] * (sources + 1), [targets] * (sources + 1)
    for link in links:
        earliest[link.source + 1] = max(earliest[link.source + 1], link.target + 1)
        latest[link.source] = min(latest[link.source], link.target)
    earliest = list(accumulate(earliest, max))
    latest = list(accumulate(reversed(latest), min))[::-1]

    i = j = 0
    while True:
        fit_i, fit_j = _furthest(source, i, room), _furthest(target, j, room)
        cuts = [
            (end, max(earliest[end], min(latest[end], fit_j)))
            for end in range(i, sources + 1)
            if earliest[end] <= latest[end]
        ]
        cuts = [cut for cut in cuts if cut != (i, j)] or [(sources, targets)]
        fitting = [cut for cut in cuts if cut[0] <= fit_i and cut[1] <= fit_j]
        next_i, next_j = fitting[-1] if fitting else cuts[0]
        yield range(i, next_i), range(j, next_j)
        i, j = next_i, next_j
        if (i, j) == (sources, targets):
            return


def _furthest(words: Words, start: int, room: float) -> int:
    """Where a row that begins at `start` is full. It takes one word, however long."""
    edges = list(accumulate(width + _WORD_GAP for width in words.widths[start:]))
    return start + min(max(bisect_right(edges, room), 1), len(edges))
