"""A grid with a row for each source word and a column for each target word."""

from math import cos, radians, sin

from annotation.bitext.links import LinkSet
from annotation.formats.figures.lettering import FONT_SIZE, Words
from annotation.formats.figures.marks import (
    DASHED,
    LABEL_SIZE,
    Drawing,
    label_mark,
    label_width,
    null_mark,
)

_CELL = 24
_INSET = 4
_LABEL_GAP = 6
_TURN = 60
_TO_BASELINE = 0.35 * FONT_SIZE
"""From the middle of a line of text."""


def draw_matrix(source: Words, target: Words, links: LinkSet) -> Drawing:
    """A right-to-left target mirrors the figure, so that its columns are read in their order."""
    rows, columns = len(source.tokens), len(target.tokens)
    # Nulls stand outside the grid: after the last column, and below the last row.
    left = max(source.widths, default=0) + _LABEL_GAP
    top = max(target.widths, default=0) * sin(radians(_TURN)) + FONT_SIZE
    reaches = (
        (column + 1) * _CELL + width * cos(radians(_TURN))
        for column, width in enumerate(target.widths)
    )
    width = left + max((columns + bool(links.source_nulls)) * _CELL, max(reaches, default=0))
    is_mirrored = target.is_right_to_left
    near, far, turn = ("right", "left", _TURN) if is_mirrored else ("left", "right", -_TURN)

    def x(column: float, shift: float = 0) -> float:
        distance = left + column * _CELL + shift
        return width - distance if is_mirrored else distance

    def y(row: float) -> float:
        return top + row * _CELL

    grid = [f"M{x(0):.1f} {y(row):.1f}H{x(columns):.1f}" for row in range(rows + 1)]
    grid += (f"M{x(column):.1f} {y(0):.1f}V{y(rows):.1f}" for column in range(columns + 1))
    elements = [f'<path d="{"".join(grid)}" fill="none" stroke="#bbb" stroke-width="0.6"/>']
    elements += (
        source.text(row, x(0, -_LABEL_GAP), y(row + 0.5) + _TO_BASELINE, far) for row in range(rows)
    )
    elements += (
        target.text(column, x(column + 0.5, _TO_BASELINE / 2), top - _LABEL_GAP, near, turn)
        for column in range(columns)
    )
    side = _CELL - 2 * _INSET
    for link in links:
        corner = f'x="{x(link.target + 0.5) - side / 2:.1f}" y="{y(link.source) + _INSET:.1f}"'
        look = 'class="sure"' if link.sure else f'class="possible" {DASHED}'
        elements.append(f'<rect {look} {corner} width="{side}" height="{side}"/>')
    elements += (null_mark(x(columns + 0.5), y(row + 0.5)) for row in links.source_nulls)
    elements += (null_mark(x(column + 0.5), y(rows + 0.5)) for column in links.target_nulls)

    # A cell has room for a number, and a key under the grid gives its label.
    labelled = [(link.label, link.target, link.source) for link in links if link.label]
    labelled += (
        (label, columns, word) if side == "source" else (label, word, rows)
        for side, word, label in links.null_labels
    )
    names = list(dict.fromkeys(label for label, *_ in labelled))
    elements += (
        label_mark(str(names.index(label) + 1), x(column + 0.75), y(row + 0.75))
        for label, column, row in labelled
    )
    height = y(rows + bool(links.target_nulls))
    for number, name in enumerate(names, 1):
        entry, height = f"{number} {name}", height + LABEL_SIZE + 6
        elements.append(label_mark(entry, label_width(entry) / 2, height - LABEL_SIZE / 2))
        width = max(width, label_width(entry))
    return Drawing(width, height, elements)
