"""Assigning a range of a corpus's pairs to its members."""

from collections import defaultdict
from collections.abc import Sequence

from django.contrib.auth.models import User
from django.db import transaction

from annotation.batches import batches
from annotation.bitext.sharing import share_out
from annotation.errors import UserError
from annotation.models import Alignment, Assignment, Corpus, Status
from annotation.queries import pairs_between

PAIRS_A_TRANSACTION = 1000


def assign(
    corpus: Corpus, people: Sequence[User], annotators: int, percent: int, first: int, last: int
) -> None:
    """Replace the assignments of pairs `first` to `last`."""
    if not 1 <= first <= last <= corpus.pair_count:
        raise UserError(f"Choose a range of pairs within 1 to {corpus.pair_count:,}.")
    if annotators > len(people):
        raise UserError(f"{annotators} annotators a pair takes at least {annotators} people.")

    pair_ids = list(pairs_between(corpus, first, last).values_list("pk", flat=True))
    begun = Alignment.objects.filter(layer__corpus=corpus, layer__owner__in=people)
    begun_by: dict[int, set[int]] = defaultdict(set)
    for pair_id, user_id in begun.exclude(status=Status.SKIPPED).values_list(
        "pair", "layer__owner"
    ):
        begun_by[pair_id].add(user_id)

    starters = (begun_by.get(pair_id, ()) for pair_id in pair_ids)
    shares = share_out(starters, [person.pk for person in people], annotators, percent)
    for batch in batches(zip(pair_ids, shares, strict=True), PAIRS_A_TRANSACTION):
        fresh = [Assignment(pair_id=pair, user_id=user) for pair, users in batch for user in users]
        with transaction.atomic():
            Assignment.objects.filter(pair__in=[pair for pair, _ in batch]).delete()
            Assignment.objects.bulk_create(fresh, ignore_conflicts=True)


def clear_assignments(corpus: Corpus) -> None:
    Assignment.objects.filter(pair__corpus=corpus).delete()
