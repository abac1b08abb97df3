"""Giving each hit its translation: from the best layer that has one, or else from a spotter."""

from collections.abc import Sequence
from typing import Any

import orjson
from django.db.models import TextField
from django.db.models.functions import Cast

from annotation.batches import batches
from annotation.errors import UserError
from annotation.models import Alignment, Layer, LayerKind, Status
from memory.concordance.occurrences import Occurrence
from memory.concordance.spotters import LENGTH_RATIO, SPOTTERS, best_spotter, spot
from memory.concordance.spotters_links import spot_from_links
from memory.concordancer.options import SearchOptions
from memory.concordancer.results import Hit
from memory.concordancer.scopes import Scope, View
from memory.sql_lists import VALUES_A_LIST, sought

KINDS_BEST_FIRST = (LayerKind.GOLD, LayerKind.PERSON, LayerKind.IMPORTED, LayerKind.ALIGNER)
ALIGNERS_BEST_FIRST = ("adaptive", "neural", "statistical")
"""Any other comes after these."""


def ranked_layers(view: View) -> list[Layer]:
    """Among people's layers, the reader's own comes first."""

    def rank(layer: Layer) -> tuple[int, bool, int]:
        aligners = (*ALIGNERS_BEST_FIRST, layer.author)
        place = aligners.index(layer.author) if layer.kind == LayerKind.ALIGNER else 0
        is_own = view.user_id is not None and layer.owner_id == view.user_id
        return KINDS_BEST_FIRST.index(LayerKind(layer.kind)), not is_own, place

    return sorted(view.layers, key=rank)


def check_layer(scopes: Sequence[Scope], name: str) -> None:
    names = dict.fromkeys(layer.name for scope in scopes for layer in scope.view.layers)
    if name not in names:
        listed = ", ".join(names) or "none yet"
        raise UserError(f"There is no layer named “{name}”. The layers: {listed}.")


def spot_hits(scope: Scope, hits: list[Hit], options: SearchOptions) -> str:
    """Return what a reader should know, if anything."""
    if options.layer:
        for layer in scope.view.layers:
            if layer.name == options.layer:
                _from_layer(scope, layer, hits, is_chosen=True)
        return ""
    for layer in [] if options.spotter else ranked_layers(scope.view):
        hits = _from_layer(scope, layer, hits, is_chosen=False)
    return _from_spotter(scope, hits, options.spotter) if hits else ""


def _from_spotter(scope: Scope, hits: list[Hit], chosen: str) -> str:
    model = None if chosen == LENGTH_RATIO else scope.view.model
    spotter = chosen if chosen and model else best_spotter(model)
    spots = spot(spotter, model, list(map(_occurrence, hits)), scope.side)
    for hit, positions in zip(hits, spots, strict=True):
        hit.translation_positions, hit.spotter = positions, spotter
    if model or chosen == LENGTH_RATIO:
        return ""
    return (
        f"“{scope.corpus}” has no statistical model yet, so the "
        f"{SPOTTERS[LENGTH_RATIO].lower()} guesses its translations, and often wrongly."
    )


def _from_layer(scope: Scope, layer: Layer, hits: list[Hit], *, is_chosen: bool) -> list[Hit]:
    """Return the hits on which the layer has nothing to say."""
    rows = _alignments(layer, scope, list({hit.pair_id for hit in hits}))
    if not rows:
        return hits
    by_people, done, left = layer.kind != LayerKind.ALIGNER, Status.DONE.value, []
    for hit in hits:
        if row := rows.get(hit.pair_id):
            _, status, links, nulls = row
            links = orjson.loads(links)
            positions = spot_from_links(links, _occurrence(hit), hit.side, by_people=by_people)
            # A person who finished the pair and linked nothing says that nothing translates it.
            has_answer = by_people or bool(positions)
            if is_chosen or (has_answer if status == done else _covers(hit, links, nulls)):
                hit.translation_positions, hit.layer = positions, layer
                continue
        left.append(hit)
    return left


def _alignments(layer: Layer, scope: Scope, pair_ids: list[int]) -> dict[int, tuple[Any, ...]]:
    """By pair: its id, the status, then the links and the query side's nulls as JSON."""
    columns = Cast("links", TextField()), Cast(f"{scope.side}_nulls", TextField())
    rows, skipped = {}, Status.SKIPPED.value
    for ids in batches(sorted(pair_ids), VALUES_A_LIST):
        alignments = Alignment.objects.filter(layer=layer, pair__in=sought(ids))
        read = alignments.values_list("pair", "status", *columns)
        rows |= {row[0]: row for row in read if row[1] != skipped}
    return rows


def _covers(hit: Hit, links: list[Any], nulls: str) -> bool:
    """Whether a draft has dealt with every word of the query."""
    linked = {link[hit.side == "target"] for link in links}
    return linked.union(orjson.loads(nulls)).issuperset(hit.query_positions)


def _occurrence(hit: Hit) -> Occurrence:
    return Occurrence(hit.query_tokens, hit.other_tokens, hit.query_positions)
