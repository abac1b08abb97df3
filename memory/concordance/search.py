"""One search, from the query to grouped translations. Pages, the API and the command call this."""

from collections import deque
from collections.abc import Sequence

from django.db.models import Count, Max

from annotation.models import Corpus
from annotation.queries.permissions import Access
from memory.concordance.collecting import collect_seldom
from memory.concordance.finding import Finder
from memory.concordance.grouping import translations_of
from memory.concordance.indexing import PAIRS_PER_TRANSACTION
from memory.concordance.options import SearchOptions
from memory.concordance.results import Concordance, Hit, corpus_order
from memory.concordance.scopes import Scope, scopes_of
from memory.concordance.spotting import check_layer, spot_hits
from memory.models import EditedPair

HITS_PER_TURN = 100


def search(sources: Sequence[Access | Corpus], options: SearchOptions) -> Concordance:
    """An Access shows what that person may see, and a bare Corpus all that it holds."""
    options.check()
    collect_seldom()
    scopes = scopes_of(sources, options)
    if options.layer:
        check_layer(scopes, options.layer)
    # Again if words changed meanwhile, so that old words never meet new links.
    before, after = None, _token_edits(scopes)
    while before != after:
        finders = [Finder(scope, options) for scope in scopes]
        hits, total = _gather(finders, options)
        notes = [spot_hits(scope, its_hits, options) for scope, its_hits in hits.items()]
        before, after = after, _token_edits(scopes)

    groups = translations_of(hits, options)
    every_hit = sorted((hit for some in hits.values() for hit in some), key=corpus_order)
    notes += map(_slowness, finders)
    return Concordance(
        every_hit,
        total if options.count_all else len(every_hit),
        total > len(every_hit),
        [group for group in groups if not group.is_filtered],
        [group for group in groups if group.is_filtered],
        list(dict.fromkeys(filter(None, notes))),
    )


def _gather(
    finders: Sequence[Finder], options: SearchOptions
) -> tuple[dict[Scope, list[Hit]], int]:
    """The hits to keep, and how many were seen. Scopes take turns, so none crowds out another."""
    kept: dict[Scope, list[Hit]] = {}
    turns = deque((finder.scope, finder.hits(HITS_PER_TURN)) for finder in finders)
    total = 0
    while turns and (total <= options.limit or options.count_all):
        scope, batches = turn = turns.popleft()
        if hits := next(batches, None):
            if total < options.limit:
                kept.setdefault(scope, []).extend(hits[: options.limit - total])
            total += len(hits)
            turns.append(turn)
    return kept, total


def _token_edits(scopes: Sequence[Scope]) -> dict[str, int | None]:
    token_edits = EditedPair.objects.filter(corpus__in={scope.corpus.pk for scope in scopes})
    return token_edits.aggregate(Count("pk"), Max("pk"))


def _slowness(finder: Finder) -> str:
    if finder.unindexed <= PAIRS_PER_TRANSACTION:
        return ""
    return (
        f"{finder.unindexed:,} pairs of “{finder.scope.corpus}” are not indexed yet. "
        "They were searched too, which is slower."
    )
