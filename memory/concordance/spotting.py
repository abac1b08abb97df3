"""Giving each hit its translation: from the best layer that has one, or else from a spotter."""

from collections.abc import Sequence
from typing import Any

import orjson

from annotation.batches import batched
from annotation.errors import UserError
from annotation.models import Layer, LayerKind
from annotation.models.links import decode_rows
from annotation.queries.corpora import best_first
from memory.concordance.options import SearchOptions
from memory.concordance.results import Hit, Words
from memory.concordance.scopes import Scope
from memory.db.scattered_rows import links_among
from memory.methods.concordance.spotters.links import spot_from_links
from memory.methods.concordance.spotters.occurrences import GAP, Occurrence, Spot
from memory.methods.concordance.spotters.registry import LENGTH_RATIO, SPOTTERS, best_spotter, spot

HITS_AT_ONCE = 2000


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
    for layer in [] if options.spotter else best_first(scope.view.layers, scope.view.user_id):
        hits = _from_layer(scope, layer, hits, is_chosen=False)
    return _from_spotter(scope, hits, options.spotter) if hits else ""


def _from_spotter(scope: Scope, hits: list[Hit], chosen: str) -> str:
    model = None if chosen == LENGTH_RATIO else scope.view.model
    spotter = chosen if chosen and model else best_spotter(model)
    for batch in batched(hits, HITS_AT_ONCE):
        occurrences = [Occurrence(x.query_tokens, x.other_tokens, x.query_positions) for x in batch]
        spots = spot(spotter, model, occurrences, scope.side)
        for hit, occurrence, positions in zip(batch, occurrences, spots, strict=True):
            hit.translation_positions, hit.spotter = positions, spotter
            hit.written = _written(occurrence.other, positions)
    if model or chosen == LENGTH_RATIO:
        return ""
    return (
        f"“{scope.corpus}” has no statistical model yet, so the "
        f"{SPOTTERS[LENGTH_RATIO].lower()} guesses its translations, and often wrongly."
    )


def _from_layer(scope: Scope, layer: Layer, hits: list[Hit], *, is_chosen: bool) -> list[Hit]:
    """Return the hits on which the layer has nothing to say."""
    rows = links_among(layer, scope.side, sorted({hit.pair_id for hit in hits})) if hits else {}
    by_people, left = layer.kind != LayerKind.ALIGNER, []
    for hit in hits:
        if row := rows.get(hit.pair_id):
            links, draft_nulls, other = decode_rows(row[0]), row[1], hit.other_tokens
            # Links give positions, so the query's own words need not be parsed.
            occurrence = Occurrence((), other, hit.query_positions)
            positions = spot_from_links(links, occurrence, hit.side, by_people=by_people)
            # A person who finished the pair and linked nothing says that nothing translates it.
            has_answer = _covers(hit, links, draft_nulls) if draft_nulls else by_people or positions
            if is_chosen or has_answer:
                hit.translation_positions, hit.layer = positions, layer
                hit.written = _written(other, positions)
                continue
        left.append(hit)
    return left


def _covers(hit: Hit, links: list[Any], nulls: str) -> bool:
    """Whether a draft has dealt with every word of the query."""
    linked = {link[hit.side == "target"] for link in links}
    return linked.union(orjson.loads(nulls)).issuperset(hit.query_positions)


def _written(tokens: Sequence[str], positions: Spot) -> Words:
    if positions and positions[-1] - positions[0] < len(positions):
        return tuple(tokens[positions[0] : positions[-1] + 1])
    words: list[str] = []
    for position in positions:
        if position >= len(tokens):  # It was edited just now, and the search will run again.
            break
        if words and position - 1 not in positions:
            words.append(GAP)
        words.append(tokens[position])
    return tuple(words)
