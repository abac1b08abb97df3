"""Which pairs each step of tuning learns from, and the trial that decides whether it goes on.

Some pairs are held out at first. Tuning goes on to them only if it has improved on the classifier
there, so the model that is adopted has won on pairs that it had not seen, and has learned from all.
"""

import math
import random
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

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


def errors_on_trial(
    tuned: Tuned, taught: Sequence[Finished], held_out: Sequence[Finished], models: Models
) -> tuple[float, float]:
    """The Brier score of the classifier alone, and with the tuned encoder.

    On a dozen pairs the alignment error rate would be too coarse to tell the two apart.
    """
    classifier = training.train(taught, models, with_groups=False)
    models = replace(models, link_counts=LinkCounts(taught))
    errors = np.zeros(2)
    for one, grids in zip(held_out, tuned.probabilities([x.pair for x in held_out]), strict=True):
        if grids is not None:
            [evidence] = gather_evidence([query := Query(one.pair)], models, classifier.sources)
            estimate, truths = classifier.estimate(query, evidence), link_grids(*one)
            errors[0] += np.square(estimate.probabilities - truths).sum()
            estimate.blend(grids)
            errors[1] += np.square(estimate.probabilities - truths).sum()
    return float(errors[0]), float(errors[1])
