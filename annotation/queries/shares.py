"""How far people are with their shares. Someone with no share counts the whole corpus."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from django.contrib.auth.models import User
from django.db.models import Count, Exists, OuterRef

from annotation.models import Alignment, Assignment, Corpus, Layer
from annotation.queries.corpora import status_counts


@dataclass(frozen=True)
class Share:
    counts: Counter[str]
    """By status."""
    total: int
    is_assigned: bool = False


def share_of(user: User, corpus: Corpus) -> Share:
    return shares_of([user.pk], [corpus])[user.pk, corpus.pk]


def layer_shares(layers: Sequence[Layer], corpus: Corpus) -> list[Share]:
    """A person's layer counts its owner's share, and any other the whole corpus."""
    counts = status_counts(layer for layer in layers if not layer.owner_id)
    shares = shares_of([layer.owner_id for layer in layers if layer.owner_id], [corpus])
    return [
        shares[layer.owner_id, corpus.pk]
        if layer.owner_id
        else Share(counts[layer.pk], corpus.pair_count)
        for layer in layers
    ]


def gold_share(gold: Layer | None, corpus: Corpus) -> Share:
    return Share(status_counts([gold])[gold.pk] if gold else Counter(), corpus.pair_count)


def shares_of(
    user_ids: Collection[int], corpora: Collection[Corpus]
) -> dict[tuple[int, int], Share]:
    """By the ids of user and corpus, in two queries however many there are."""
    assignments = Assignment.objects.filter(user__in=user_ids, pair__corpus__in=corpora)
    totals = assignments.values_list("user", "pair__corpus").annotate(Count("pk"))
    shares = {
        (user, corpus.pk): Share(Counter(), corpus.pair_count)
        for user in user_ids
        for corpus in corpora
    }
    for user, corpus_id, total in totals:
        shares[user, corpus_id] = Share(Counter(), total, is_assigned=True)

    work = Alignment.objects.filter(layer__owner__in=user_ids, layer__corpus__in=corpora)
    assigned = Assignment.objects.filter(user=OuterRef("layer__owner"), pair=OuterRef("pair"))
    rows = work.values_list("layer__owner", "layer__corpus", "status")
    for user, corpus_id, status, in_corpus, in_share in rows.annotate(
        in_corpus=Count("pk"), in_share=Count("pk", filter=Exists(assigned))
    ):
        share = shares[user, corpus_id]
        share.counts[status] = in_share if share.is_assigned else in_corpus
    return shares
