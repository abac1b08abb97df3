"""An example base as a spreadsheet or as TMX, the most frequent examples first."""

from collections.abc import Iterator, Sequence
from itertools import islice

from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header
from django.utils.text import slugify

from annotation.batches import batched
from annotation.formats.tables.spreadsheet import MEDIA_TYPE, Value, write_xlsx
from annotation.formats.tables.workbook.parts import Column
from annotation.formats.tmx.writer import TranslationUnit, write_units
from memory.methods.translation.examples.base import Example, ExampleBase
from memory.methods.translation.vocabulary import TaggedWord
from memory.translation.bases import required_base
from memory.translation.origins import Origin

FORMATS = {"xlsx": "Spreadsheet", "tmx": "TMX"}
GAP = "…"
UNITS_PER_WRITE = 200


def download(origin: Origin, file_format: str, least_frequency: int) -> StreamingHttpResponse:
    base = required_base(origin).examples
    examples = islice(base, base.count_at_least(least_frequency))
    if file_format == "xlsx":
        rows = (_row(base, example) for example in examples)
        content, media_type = write_xlsx("Examples", _columns(base), rows, []), MEDIA_TYPE
    else:
        content, media_type = _tmx(base, examples), "application/x-tmx+xml"
    stem = slugify(origin.corpus.name, allow_unicode=True)[:80] or "corpus"
    disposition = content_disposition_header(True, f"{stem}-examples.{file_format}")
    return StreamingHttpResponse(
        content, content_type=media_type, headers={"Content-Disposition": disposition}
    )


def _columns(base: ExampleBase) -> list[Column]:
    languages = base.languages.values()
    return [
        *(Column(language, 36) for language in languages),
        *(Column("Frequency", 12), Column("Trust", 8), Column("Some pairs")),
        *(Column(f"{name} ({one})", 30) for name in ("Lemmas", "Tags") for one in languages),
    ]


def _row(base: ExampleBase, example: Example) -> list[Value]:
    return [
        *_sides(example, "form"),
        *(example.frequency, example.trust, _pairs(base, example)),
        *(*_sides(example, "lemma"), *_sides(example, "tag")),
    ]


def _tmx(base: ExampleBase, examples: Iterator[Example]) -> Iterator[bytes]:
    units = (_unit(base, example) for example in examples)
    parts = write_units(base.languages["source"], base.languages["target"], units, [])
    return ("".join(batch).encode() for batch in batched(parts, UNITS_PER_WRITE))


def _unit(base: ExampleBase, example: Example) -> TranslationUnit:
    properties = {
        "x-frequency": str(example.frequency),
        "x-trust": str(example.trust),
        "x-pairs": _pairs(base, example),
    }
    return TranslationUnit(*_sides(example, "form"), properties)


def _pairs(base: ExampleBase, example: Example) -> str:
    return " ".join(map(str, base.pairs_of(example.row)))


def _sides(example: Example, field: str) -> tuple[str, str]:
    return (
        _phrase(example.source, example.source_offsets, field),
        _phrase(example.target, example.target_offsets, field),
    )


def _phrase(words: Sequence[TaggedWord], offsets: Sequence[int], field: str) -> str:
    return " ".join(
        f"{GAP} {getattr(word, field)}"
        if offset and offset - 1 not in offsets
        else getattr(word, field)
        for word, offset in zip(words, offsets, strict=True)
    )
