"""Counting what a person had to change in the suggestions that a pair opened with."""

from collections.abc import Sequence

from annotation.bitext.metrics import fixes
from annotation.models import Alignment, Layer, Status
from memory.models import FirstSuggestions, Suggestions


def keep_first_suggestions(alignment: Alignment | None, shown: Suggestions | None) -> None:
    """Suggestions from before the first save are about to give way to ones that follow it."""
    if alignment is None or shown is None or shown.revision or not shown.links:
        return
    first = FirstSuggestions(
        alignment=alignment,
        layer_id=alignment.layer_id,
        aligner=shown.aligner,
        token_version=shown.token_version,
        links=shown.links,
    )
    FirstSuggestions.objects.bulk_create([first], ignore_conflicts=True)


def count_corrections(layer: Layer, pair_ids: Sequence[int]) -> None:
    """Only a pair's first finish counts, and only on the words that the suggestions were for."""
    if layer.owner_id is None:
        return
    done = layer.alignments.filter(pair__in=pair_ids, status=Status.DONE)
    for alignment in done.select_related("pair"):
        pair = alignment.pair
        latest = Suggestions.objects.filter(user=layer.owner_id, pair=pair).first()
        keep_first_suggestions(alignment, latest)
        uncounted = FirstSuggestions.objects.filter(
            alignment=alignment, token_version=pair.token_version, corrections=None
        )
        if first := uncounted.first():
            corrections = fixes(first.link_set, alignment.link_set)
            uncounted.update(corrections=corrections, finished_at=alignment.updated_at)
