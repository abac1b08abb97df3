"""The reading view as one file, which asks nothing of any host."""

from collections.abc import Iterable, Iterator
from html import escape
from importlib.resources import files

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.common.losses import LossTally, cannot_hold
from annotation.formats.format import Format
from annotation.formats.html.passages import reading_view

HOLDS = {
    "text",
    "tokens",
    "spaces",
    "analysis",
    "links",
    "possible",
    "nulls",
    "null_labels",
    "labels",
}
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    def static(*paths: str) -> str:
        return "".join((files("frontend") / "static" / path).read_text("utf-8") for path in paths)

    yield (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f'<title>{escape(header.name)}</title>\n<link rel="icon" href="data:,">\n'
        f"<style>\n{static('css/tokens.css', 'css/base.css', 'css/reading.css')}</style>\n</head>\n"
        f'<body>\n<main class="page">\n<h1><bdi>{escape(header.name)}</bdi></h1>\n'
    )
    with_titles = any(document.title != header.name for document in header.documents)
    yield from reading_view(header, pairs, LossTally(HOLDS, losses), with_titles)
    yield f'</main>\n<script type="module">\n{static("js/reading.js")}</script>\n</body>\n</html>\n'


FORMAT = Format(
    name="html",
    title="A page to read",
    extension=".html",
    media_type="text/html; charset=utf-8",
    recognises=lambda file: False,
    write=write,
    cannot_hold=cannot_hold(HOLDS),
)
