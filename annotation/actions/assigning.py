"""Assigning a range of a corpus's pairs to its members."""

from collections import defaultdict
from collections.abc import Sequence

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import Count, Max

from annotation.batches import batched
from annotation.bitext.sharing import WorkSoFar, share_out
from annotation.db.locks import lock_corpus
from annotation.errors import StaleForm, UserError
from annotation.models import Alignment, Assignment, Corpus, LayerKind, Status
from annotation.queries.documents import pairs_at

PAIRS_PER_TRANSACTION = 1000


def assignments_version(corpus: Corpus) -> str:
    """Sharing out makes new rows, and a person who leaves lowers the count of filled ones."""
    state = Assignment.objects.filter(pair__corpus=corpus).aggregate(
        last=Max("pk", default=0), filled=Count("user")
    )
    return f"{state['last']}:{state['filled']}"


def assign(
    corpus: Corpus,
    people: Sequence[User],
    annotators: int,
    percent: int,
    first: int,
    last: int,
    seen: str | None = None,
) -> None:
    """Replace the assignments of pairs `first` to `last`. `seen` is an `assignments_version`."""
    if not 1 <= first <= last <= corpus.pair_count:
        raise UserError(f"Choose a range of pairs within 1 to {corpus.pair_count:,}.")
    user_ids = [person.pk for person in people]
    pair_ids = list(pairs_at(corpus, range(first, last + 1)).values_list("pk", flat=True))
    work, untouched = _work_so_far(corpus, set(user_ids)), WorkSoFar()
    so_far = [work.get(pair_id, untouched) for pair_id in pair_ids]
    if annotators > len(people) + max(one.done_by_others for one in so_far):
        raise UserError(f"{annotators} annotators a pair takes at least {annotators} people.")

    shares = share_out(so_far, user_ids, annotators, percent)
    for batch in batched(zip(pair_ids, shares, strict=True), PAIRS_PER_TRANSACTION):
        fresh = [Assignment(pair_id=pair, user_id=user) for pair, users in batch for user in users]
        with transaction.atomic():
            _lock_unchanged(corpus, seen)
            Assignment.objects.filter(pair__in=[pair for pair, _ in batch]).delete()
            Assignment.objects.bulk_create(fresh)
        seen = None  # From here on, the changes are our own.


@transaction.atomic
def clear_assignments(corpus: Corpus, seen: str | None = None) -> None:
    _lock_unchanged(corpus, seen)
    Assignment.objects.filter(pair__corpus=corpus).delete()


def vacate_assignments(corpus: Corpus, user: User) -> None:
    Assignment.objects.filter(user=user, pair__corpus=corpus).update(user=None)


def _lock_unchanged(corpus: Corpus, seen: str | None) -> None:
    lock_corpus(corpus)
    if seen and seen != assignments_version(corpus):
        raise StaleForm(
            "The assignments changed after you opened this page, so nothing was done. "
            "Each person's share is now as shown below. Send the form again to replace them."
        )


def _work_so_far(corpus: Corpus, people: set[int]) -> dict[int, WorkSoFar]:
    """By pair id."""
    work: dict[int, WorkSoFar] = defaultdict(WorkSoFar)
    rows = Alignment.objects.filter(layer__corpus=corpus, layer__kind=LayerKind.PERSON)
    for pair_id, user_id, status in rows.values_list("pair", "layer__owner", "status"):
        if user_id not in people:
            work[pair_id].done_by_others += status == Status.DONE
        elif status == Status.SKIPPED:
            work[pair_id].skipped_by.add(user_id)
        else:
            work[pair_id].begun_by.add(user_id)
    return work
