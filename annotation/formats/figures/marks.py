"""What both views draw with. Shapes carry all meaning, as papers are printed in grey."""

from typing import NamedTuple

from annotation.formats.figures.lettering import ems, escaped

LABEL_SIZE = 11
SOLID = 'fill="none" stroke="black" stroke-width="1.2"'
DASHED = f'{SOLID} stroke-dasharray="4 3"'


class Drawing(NamedTuple):
    width: float
    height: float
    elements: list[str]


def null_mark(x: float, y: float) -> str:
    """∅, drawn, because many fonts lack it."""
    ring = f'<circle cx="{x:.1f}" cy="{y:.1f}" r="4"/>'
    return f'<g class="null" {SOLID}>{ring}<path d="M{x - 5:.1f} {y + 5:.1f}l10 -10"/></g>'


def label_width(label: str) -> float:
    return LABEL_SIZE * ems(label) + 4


def label_mark(label: str, x: float, y: float) -> str:
    """Centred on the point, with a white outline that clears the lines behind it."""
    return (
        f'<text class="label" x="{x:.1f}" y="{y + LABEL_SIZE / 3:.1f}" text-anchor="middle" '
        f'font-size="{LABEL_SIZE}" font-style="italic" stroke="white" stroke-width="3" '
        f'paint-order="stroke">{escaped(label)}</text>'
    )
