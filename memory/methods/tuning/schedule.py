"""Which pairs each step of tuning learns from, and the trial that decides whether it goes on.

Some pairs are held out at first. Tuning goes on to them only if it has improved on the classifier
there, so the model that is adopted has won on pairs that it had not seen, and has learned from all.
"""

import math
import random
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from annotation.batches import batched
from memory.methods.adaptive import training
from memory.methods.adaptive.estimate import link_grids
from memory.methods.adaptive.evidence import Models, gather_evidence
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.interface import Finished, Query, Tuned

PAIRS_PER_STEP = 3
EPOCHS = 5
"""Before the trial. After it comes one more."""
MAX_PAIRS_SEEN = 10_000
"""Over all those epochs, which bounds the time to about half an hour of one core."""
HELD_OUT_SHARE, MAX_HELD_OUT = 0.12, 100
PAIRS_FOR_HALF_A_SAY = 25
"""So many held-out pairs count as much as the usual weight, in choosing the model's own."""


class Schedule:
    """Pairs are named by their indexes."""

    def __init__(self, count: int) -> None:
        chance = random.Random(0)
        order = chance.sample(range(count), count)
        held = min(math.ceil(HELD_OUT_SHARE * count), MAX_HELD_OUT)
        self.held_out, self.taught = order[:held], order[held:]
        size = len(self.taught)
        first = [x for _ in range(EPOCHS) for x in chance.sample(self.taught, size)][
            :MAX_PAIRS_SEEN
        ]
        last = self.taught[: MAX_PAIRS_SEEN // EPOCHS] + 3 * self.held_out
        self.steps = list(batched(first, PAIRS_PER_STEP))
        self.trial_step = len(self.steps)
        self.steps += batched(chance.sample(last, len(last)), PAIRS_PER_STEP)


class Trial(NamedTuple):
    """Brier scores. On a dozen pairs the alignment error rate would be too coarse."""

    alone: float
    """The classifier's."""
    blended: float
    """With the tuned encoder, at a weight that these pairs had no part in."""
    weight: float
    """What to give the tuned encoder from now on."""


def try_out(
    tuned: Tuned, taught: Sequence[Finished], held_out: Sequence[Finished], models: Models
) -> Trial:
    classifier = training.train(taught, models, with_groups=False)
    models = replace(models, link_counts=LinkCounts(taught))
    misses: list[NDArray] = [np.zeros(0)]
    shifts: list[NDArray] = [np.zeros(0)]
    for one, grids in zip(held_out, tuned.probabilities([x.pair for x in held_out]), strict=True):
        if grids is not None:
            [evidence] = gather_evidence([query := Query(one.pair)], models, classifier.sources)
            estimated = classifier.estimate(query, evidence).probabilities
            misses.append((link_grids(*one) - estimated).ravel())
            shifts.append((grids - estimated).ravel())
    miss, shift = np.concatenate(misses), np.concatenate(shifts)
    best = np.clip(miss @ shift / max(shift @ shift, 1e-9), 0, 1)  # By least squares.
    say = len(held_out) / (len(held_out) + PAIRS_FOR_HALF_A_SAY)
    left = miss - tuned.weight * shift
    weight = say * best + (1 - say) * tuned.weight
    return Trial(float(miss @ miss), float(left @ left), float(weight))
