"""Each cell's log odds before any training. The classifier learns corrections to them."""

import numpy as np
from numpy.typing import NDArray

from memory.methods.adaptive.evidence import Observation
from memory.methods.adaptive.link_counts import PARTNERS, SEEN, Counts
from memory.methods.adaptive.odds import log_odds
from memory.methods.adaptive.words import FORM
from memory.methods.aligners import neural
from memory.methods.fragments.descriptions import SHORT_WORD
from memory.methods.interface import Grid

# Within these, one finished pair can still overturn what the models say.
LEAST_ODDS, GREATEST_ODDS = -3.5, 3.5
LINKED_BEFORE = 6.0


def prior_odds(seen: Observation) -> Grid:
    if seen.similarities is None:
        odds = _without_encoder(seen)
    else:
        above = np.log((seen.similarities.mutual[-1] + 1e-12) / neural.THRESHOLD)
        odds = np.clip(0.35 * above, LEAST_ODDS, None)
        if seen.posteriors is not None:
            odds += 0.4 * log_odds(seen.posteriors.mean(axis=0), 0.01)
    bounded = np.clip(odds, LEAST_ODDS, GREATEST_ODDS)
    return (bounded + LINKED_BEFORE * _habit(seen)).astype(np.float32)


def loyalty(counts: Counts) -> Grid:
    """How much of the two forms' use was as each other's partner, from 0 to about 1."""
    uses = np.maximum(counts.source[FORM, :, SEEN, None], counts.target[FORM, :, SEEN])
    return counts.linked[0] / (uses + 0.5)


def inseparable(counts: Counts) -> NDArray[np.bool_]:
    """Where two forms, each once in the pair, have only ever been surely linked to each other."""
    links = counts.surely_linked[0]
    always = links > 0
    for trait in (SEEN, PARTNERS):
        always &= links == counts.source[FORM, :, trait, None]
        always &= links == counts.target[FORM, :, trait]
    return always & (always.sum(axis=0) == 1) & (always.sum(axis=1, keepdims=True) == 1)


def _without_encoder(seen: Observation) -> Grid:
    anchors = seen.anchors
    spelling = 3 * anchors.unrivalled + anchors.cognate * np.maximum(3 - anchors.drift, 0)
    believed = np.zeros(anchors.shape) if seen.beliefs is None else seen.beliefs
    if seen.posteriors is not None:
        counted = seen.posteriors.mean(axis=0)
        believed = seen.fragment_share * believed + (1 - seen.fragment_share) * counted
        spelling /= 2
    return 0.8 * log_odds(believed, 0.01) + spelling


def _habit(seen: Observation) -> Grid:
    """Loyalty, but only where a repeated word is nearest to its partner."""
    habit = np.minimum(loyalty(seen.counts), 1)
    merit = habit / (1 + seen.anchors.drift)
    is_best = (merit == merit.max(axis=0)) & (merit == merit.max(axis=1, keepdims=True))
    # Short words are mostly function words, which often meet without being partners.
    sides = seen.pair.source, seen.pair.target
    source, target = ([len(token) <= SHORT_WORD for token in side.tokens] for side in sides)
    return habit * is_best * np.where(np.outer(source, target), 0.5, 1)
