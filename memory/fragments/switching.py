"""Switching a fragment off for a whole corpus, and on again."""

from django.db import transaction
from django.db.models import F

from annotation.errors import UserError
from annotation.queries.permissions import Access
from memory.fragments.browsing import VisibleMemory
from memory.models import LearningProgress


@transaction.atomic
def switch_fragment(access: Access, digest: str, *, on: bool) -> None:
    corpus = access.corpus
    if not VisibleMemory(access).fragments.filter(digest=digest).exists():
        raise UserError("The memory has no such fragment. What taught it may have been reopened.")
    if on:
        changed = corpus.switched_off_fragments.filter(digest=digest).delete()[0] > 0
    else:
        changed = corpus.switched_off_fragments.get_or_create(digest=digest)[1]
    if changed:
        # This outdates the suggestions of every editor that is open.
        teachers = corpus.layers.filter(fragments__digest=digest)
        LearningProgress.objects.filter(layer__in=teachers).update(changes=F("changes") + 1)
