"""Storing how closely the two sides of each pair correspond."""

from collections.abc import Mapping

from django.db import transaction

from annotation.models import Pair


@transaction.atomic
def store_suitability(scores: Mapping[Pair, float]) -> None:
    """A pair whose words were edited since it was read keeps the score that it had."""
    for pair, score in scores.items():
        Pair.objects.filter(pk=pair.pk, token_version=pair.token_version).update(suitability=score)
