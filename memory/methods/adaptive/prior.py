"""Each cell's log odds before any training. The classifier learns corrections to them."""

import numpy as np
from numpy.typing import NDArray

from memory.methods.adaptive.evidence import Evidence
from memory.methods.adaptive.link_counts import PARTNERS, SEEN, PairCounts
from memory.methods.adaptive.odds import log_odds
from memory.methods.adaptive.words import FORM
from memory.methods.fragments.descriptions import SHORT_WORD
from memory.methods.interface import MUTUAL_THRESHOLD, Grid

# Within these, one finished pair can still overturn what the models say.
MIN_ODDS, MAX_ODDS = -3.5, 3.5
LINKED_BEFORE = 6.0


def prior_odds(evidence: Evidence) -> Grid:
    if evidence.similarities is None:
        odds = _without_encoder(evidence)
    else:
        above = np.log((evidence.similarities.mutual[-1] + 1e-12) / MUTUAL_THRESHOLD)
        odds = np.clip(0.35 * above, MIN_ODDS, None)
        if evidence.posteriors is not None:
            odds += 0.4 * log_odds(evidence.posteriors.mean(axis=0), 0.01)
    bounded = np.clip(odds, MIN_ODDS, MAX_ODDS)
    return (bounded + LINKED_BEFORE * _linked_before(evidence)).astype(np.float32)


def link_rate(counts: PairCounts) -> Grid:
    """How much of the two forms' use was as each other's partner, from 0 to about 1."""
    uses = np.maximum(counts.source[FORM, :, SEEN, None], counts.target[FORM, :, SEEN])
    return counts.linked[0] / (uses + 0.5)


def inseparable(counts: PairCounts) -> NDArray[np.bool_]:
    """Where two forms, each once in the pair, have only ever been surely linked to each other."""
    links = counts.surely_linked[0]
    always = links > 0
    for trait in (SEEN, PARTNERS):
        always &= links == counts.source[FORM, :, trait, None]
        always &= links == counts.target[FORM, :, trait]
    return always & (always.sum(axis=0) == 1) & (always.sum(axis=1, keepdims=True) == 1)


def _without_encoder(evidence: Evidence) -> Grid:
    anchors = evidence.anchors
    spelling = 3 * anchors.unrivalled + anchors.cognate * np.maximum(
        3 - anchors.diagonal_distance, 0
    )
    recalled = (
        np.zeros(anchors.shape)
        if evidence.fragment_posteriors is None
        else evidence.fragment_posteriors
    )
    if evidence.posteriors is not None:
        counted = evidence.posteriors.mean(axis=0)
        recalled = evidence.fragment_share * recalled + (1 - evidence.fragment_share) * counted
        spelling /= 2
    return 0.8 * log_odds(recalled, 0.01) + spelling


def _linked_before(evidence: Evidence) -> Grid:
    """The link rate, but only where a repeated word is nearest to its partner."""
    rate = np.minimum(link_rate(evidence.counts), 1)
    merit = rate / (1 + evidence.anchors.diagonal_distance)
    is_best = (merit == merit.max(axis=0)) & (merit == merit.max(axis=1, keepdims=True))
    # Short words are mostly function words, which often meet without being partners.
    sides = evidence.pair.source, evidence.pair.target
    source, target = ([len(token) <= SHORT_WORD for token in side.tokens] for side in sides)
    return rate * is_best * np.where(np.outer(source, target), 0.5, 1)
