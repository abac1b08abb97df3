"""What both views draw with. Shapes carry all meaning, as papers are printed in grey."""

from typing import NamedTuple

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
