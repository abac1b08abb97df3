"""One pair as a figure for a paper: black on nothing, with its words as text."""

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import BiSentence
from annotation.errors import UserError
from annotation.formats.figures.lettering import FONT_FAMILY, FONT_SIZE, Words, escaped
from annotation.formats.figures.matrix import draw_matrix
from annotation.formats.figures.rows import draw_rows

VIEWS = {"rows": draw_rows, "matrix": draw_matrix}

_MARGIN = 8


def pair_as_svg(
    pair: BiSentence,
    links: LinkSet,
    source_language: str,
    target_language: str,
    view: str = "rows",
) -> str:
    if view not in VIEWS:
        raise UserError(f"A pair cannot be drawn as “{view}”. The views are: {', '.join(VIEWS)}.")
    source, target = Words.of(pair.source, source_language), Words.of(pair.target, target_language)
    drawing = VIEWS[view](source, target, links)
    width, height = (round(size) + 2 * _MARGIN for size in (drawing.width, drawing.height))
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="{-_MARGIN} {-_MARGIN} {width} {height}" '
        f'font-family="{FONT_FAMILY}" font-size="{FONT_SIZE}">',
        f"<title>{escaped(pair.source.text)} / {escaped(pair.target.text)}</title>",
        *drawing.elements,
        "</svg>",
    ]
    return "\n".join(lines) + "\n"
