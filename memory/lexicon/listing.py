"""Searching a lexicon's entries, and exporting what is found."""

from collections.abc import Iterator, Sequence

from django.db.models import Case, Q, QuerySet, When
from django.db.models.functions import Coalesce

from annotation.batches import batched
from annotation.errors import UserError
from annotation.models import Corpus
from memory.lexicon.parts import prevailing
from memory.methods.lexicon.entries import UNRANKED_CLASS, Entry
from memory.methods.lexicon.writing import FORMATS, Export
from memory.models.lexicons import LexiconEntry, LexiconPart, Origin, plain

REMOVED = "removed"
SELECTIONS = {**dict(Origin.choices), REMOVED: "Removed"}
ENTRIES_PER_READ = 900


def find_entries(
    parts: Sequence[LexiconPart], q: str = "", origin: str = ""
) -> QuerySet[LexiconEntry]:
    """`q` is the start of a word, or of several, on either side. Whole terms come first."""
    if origin:
        # Induced entries give uploaded ones their frequency.
        kept = {origin, Origin.CORRECTED, *[Origin.INDUCED] * (origin == Origin.UPLOADED)}
        parts = [part for part in parts if part.origin in kept]
    rows = prevailing(parts).filter(is_removed=origin == REMOVED).select_related("part")
    if origin in Origin.values:
        rows = rows.filter(part__origin=origin)
    weight = Coalesce("shown_class", UNRANKED_CLASS).desc()
    order = "-is_word", "plain_source", weight, "plain_target", "key"
    if not q.strip():
        return rows.order_by(*order)
    sought = plain(q)
    whole_first = Case(When(Q(plain_source=sought) | Q(plain_target=sought), then=0), default=1)
    rows = rows.filter(Q(plain_source__contains=sought) | Q(plain_target__contains=sought))
    return rows.order_by(whole_first, *order)


def export_entries(corpus: Corpus, rows: QuerySet[LexiconEntry], format: str) -> Iterator[bytes]:
    classes = dict(rows.values_list("pk", "shown_class"))  # type: ignore[misc]
    if not classes:
        raise UserError("There is no entry to export.")
    languages = corpus.source_language, corpus.target_language
    return FORMATS[format].write(Export(corpus.name, languages, _entries(classes)))


def _entries(classes: dict[int, int | None]) -> Iterator[tuple[Entry, str]]:
    """By short queries: on SQLite, one read as long as a download can hold up every save."""
    for batch in batched(classes, ENTRIES_PER_READ):
        rows = LexiconEntry.objects.prefetch_related("part").in_bulk(batch)
        if len(rows) < len(batch):
            raise UserError("The lexicon changed while it was being exported. Export it again.")
        for pk in batch:
            yield rows[pk].entry._replace(frequency_class=classes[pk]), str(rows[pk].part)
