"""A search's results as a spreadsheet."""

from collections.abc import Callable, Iterator

from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from annotation.formats.tables.spreadsheet import MEDIA_TYPE, Value, write_xlsx
from annotation.formats.tables.workbook.parts import Column
from memory.concordance.listing import Listing
from memory.concordance.results import Translation

TABLES = {"hits": "The listed hits", "translations": "The translations"}

_HIT_COLUMNS = [
    Column("Corpus"),
    Column("Pair", 8),
    Column("Found"),
    Column("Translation"),
    Column("Sentence", 60),
    Column("Translated sentence", 60),
    Column("Group"),
    Column("Verdict", 14),
    Column("Languages", 12),
    Column("Links from"),
    Column("Address", 40),
]
_TRANSLATION_COLUMNS = [
    Column("Group", 30),
    Column("Hits of group", 14),
    Column("Variant", 30),
    Column("Hits of variant", 14),
    Column("Language", 10),
    Column("Pattern", 40),
    Column("Verdict", 14),
]


def download(listing: Listing, table: str, absolute: Callable[[str], str]) -> StreamingHttpResponse:
    if table == "hits":
        columns, rows = _HIT_COLUMNS, list(_hit_rows(listing, absolute))
    else:
        columns, rows = _TRANSLATION_COLUMNS, list(_translation_rows(listing))
    stem = slugify(listing.options.query, allow_unicode=True)[:80] or "concordance"
    # The file travels without the page, which is what says that the hits were capped.
    capped = f"-from-first-{len(listing.found.hits)}" if listing.found.is_capped else ""
    disposition = content_disposition_header(True, f"{stem}-{table}{capped}.xlsx")
    return StreamingHttpResponse(
        write_xlsx(table.capitalize(), columns, rows, []),
        content_type=MEDIA_TYPE,
        headers={"Content-Disposition": disposition},
    )


def _hit_rows(listing: Listing, absolute: Callable[[str], str]) -> Iterator[list[Value]]:
    for shown in listing.show(listing.hits):
        found, other, group = shown.query_side, shown.other_side, shown.group
        yield [
            *(shown.hit.corpus.name, shown.position, found.words, other.words),
            *(found.sentence.text, other.sentence.text),
            *((group.text, _verdict(group, group.mark)) if group else ("", "")),
            *(f"{found.language} → {other.language}", shown.hit.spotted_by, absolute(shown.url)),
        ]


def _translation_rows(listing: Listing) -> Iterator[list[Value]]:
    for group in (*listing.found.translations, *listing.found.filtered):
        for variant in group.variants:
            yield [
                *(group.text, group.count, variant.text, variant.count),
                *(group.language, group.pattern, _verdict(group, variant.mark)),
            ]


def _verdict(group: Translation, mark: bool | None) -> str:
    if mark is None:
        return "filtered out" if group.is_filtered else ""
    return "marked good" if mark else "marked bad"
