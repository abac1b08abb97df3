"""Finding a corpus's documents, and the pairs of one."""

from collections.abc import Iterator
from itertools import accumulate

from django.db.models import Q, QuerySet

from annotation.bitext.documents import DOUBTFUL_BELOW
from annotation.errors import UserError
from annotation.models import Corpus, Document, Pair, Repair, Thread
from annotation.queries.corpora import PAIRS_PER_READ


def placed_documents(corpus: Corpus) -> list[tuple[Document, range]]:
    """Each with its pairs' positions."""
    documents = list(corpus.documents.all())
    ends = accumulate(one.pair_count for one in documents)
    return [
        (x, range(end - x.pair_count + 1, end + 1)) for x, end in zip(documents, ends, strict=True)
    ]


def document_at(corpus: Corpus, position: int) -> Document:
    found = (one for one, positions in placed_documents(corpus) if position in positions)
    if document := next(found, None):
        return document
    raise UserError(f"“{corpus}” has no pair {position:,}.")


def document_named(corpus: Corpus, name: str | int) -> Document:
    """By its title, or else by its id."""
    documents = list(corpus.documents.all())
    titled = [one for one in documents if isinstance(name, str) and one.title == name]
    if len(titled) > 1:
        ids = ", ".join(str(one.pk) for one in titled)
        raise UserError(f"Several documents are titled “{name}”. Give one's id: {ids}.")
    if found := titled or [one for one in documents if str(one.pk) == str(name)]:
        return found[0]
    titles = ", ".join(one.title for one in documents[:20])
    raise UserError(f"“{corpus}” has no document “{name}”. Its documents: {titles}.")


def last_repair(document: Document) -> Repair | None:
    """The one that can be undone next."""
    return document.repairs.filter(is_undone=False).first()


def pairs_at(corpus: Corpus, positions: range) -> QuerySet[Pair]:
    pairs = corpus.pairs.filter(position__gte=positions.start, position__lt=positions.stop)
    return pairs.order_by("position")


def pairs_in_order(corpus: Corpus) -> Iterator[Pair]:
    """By short queries: on SQLite, one long read can hold up every save."""
    for first in range(1, corpus.pair_count + 1, PAIRS_PER_READ):
        yield from pairs_at(corpus, range(first, first + PAIRS_PER_READ))


def positions_to_check(corpus: Corpus, positions: range, threads: QuerySet[Thread]) -> list[int]:
    """Of the pairs that are doubtful and unconfirmed, or that one of these threads reports."""
    is_doubtful = Q(pairing_confidence__lt=DOUBTFUL_BELOW) | Q(source_text="") | Q(target_text="")
    reported = threads.filter(is_report=True, is_resolved=False).values("pair")
    due = pairs_at(corpus, positions).filter(
        is_doubtful & Q(is_confirmed=False) | Q(pk__in=reported)
    )
    return list(filter(None, due.values_list("position", flat=True)))
