"""Each cell's log odds before any training. The classifier learns corrections to them."""

import numpy as np

from memory.aligners.evidence import Grid
from memory.classifier.habits import SEEN, Counts
from memory.classifier.observations import Observation
from memory.classifier.odds import log_odds
from memory.classifier.words import FORM

# The `neural` aligner's threshold lies at even odds.
EVEN_MUTUAL = 1e-3
LINKED_BEFORE = 6.0


def prior_odds(seen: Observation) -> Grid:
    if seen.similarities is not None:
        mutual = seen.similarities.mutual[-1]
        odds = np.clip(0.35 * np.log((mutual + 1e-12) / EVEN_MUTUAL), -3.5, 2.5)
    else:
        anchors = seen.anchors
        votes = [grid for grid in (seen.beliefs, _agreed(seen.posteriors)) if grid is not None]
        odds = 0.8 * log_odds(np.mean(votes, axis=0), 0.01) + 3 * anchors.unrivalled
        odds += anchors.cognate * np.maximum(3 - anchors.drift, 0)
    return (odds + LINKED_BEFORE * _habit(seen)).astype(np.float32)


def loyalty(counts: Counts) -> Grid:
    """How much of the two forms' use was as each other's partner, from 0 to 1."""
    uses = np.maximum(counts.source[FORM, :, SEEN, None], counts.target[FORM, :, SEEN])
    return counts.linked[0] / (uses + 0.5)


def _habit(seen: Observation) -> Grid:
    """Loyalty, but only where a repeated word is nearest to its partner."""
    habit = np.minimum(loyalty(seen.counts), 1)
    merit = habit / (1 + seen.anchors.drift)
    is_best = (merit == merit.max(axis=0)) & (merit == merit.max(axis=1, keepdims=True))
    return habit * is_best


def _agreed(posteriors: Grid | None) -> Grid | None:
    return None if posteriors is None else posteriors.mean(axis=0)
