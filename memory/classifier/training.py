"""Training a classifier on finished pairs."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from memory.aligners.base import Query, Resources
from memory.aligners.evidence import Finished, Grid
from memory.classifier.calibration import Calibration
from memory.classifier.features import Features
from memory.classifier.habits import POSSIBLE_WORTH, Habits
from memory.classifier.learner import Learner
from memory.classifier.model import Classifier
from memory.classifier.observations import (
    Observation,
    Sources,
    has_cells,
    link_grid,
    observe,
    observe_left_out,
)
from memory.classifier.odds import probability
from memory.fragments.segment import segment
from memory.fragments.store import InMemoryFragments

PASSES = 2
FOLDS = 4
CHECKING_FOLDS = 3
# Bounds the time to retrain. Habits still count every pair.
MOST_WORDS = 10_000
MOST_WORDS_WITH_FRAGMENTS = 5_000


def train(finished: Sequence[Finished], resources: Resources) -> Classifier:
    """The same pairs give the same classifier. Of `resources`, it reads the two models only."""
    sources = Sources.of(resources)
    examples = _examples(finished, MOST_WORDS_WITH_FRAGMENTS if sources.fragments else MOST_WORDS)
    if len(examples) < 2:  # Nothing to check a learner against: habits and fragments do it all.
        return Classifier(sources)
    return fit(examples, observe_left_out(examples, Habits(finished), resources), sources)


def fit(examples: Sequence[Finished], seen: Sequence[Observation], sources: Sources) -> Classifier:
    features = [Features(one) for one in seen]
    worth = np.concatenate(
        [
            link_grid(*one, POSSIBLE_WORTH)[f.cells]
            for one, f in zip(examples, features, strict=True)
        ]
    )
    start = np.concatenate([one.prior[one.cells] for one in features])
    sizes = [len(one.cells[0]) for one in features]
    fold_of = np.repeat(np.arange(len(examples)) % FOLDS, sizes)

    guesses = [probability(one.prior) for one in features]
    passes = []
    for _ in range(PASSES):
        table = np.vstack(list(map(Features.table, features, guesses)))
        # The next pass must learn from guesses as faulty as those on new pairs.
        odds, learners = start.copy(), []
        for fold in range(min(FOLDS, len(examples))):
            taught = fold_of != fold
            learners.append(Learner.fit(table[taught], worth[taught], start[taught], seed=fold))
            odds[~taught] += learners[-1].correction(table[~taught])
        passes.append(tuple(learners))
        guesses = list(map(Features.spread, features, np.split(odds, np.cumsum(sizes)[:-1])))
    sure_links = sum(len(one.links.sure_cells) for one in examples)
    return Classifier(sources, tuple(passes), Calibration.fit(probability(odds), worth, sure_links))


def cross_validated(finished: Sequence[Finished], resources: Resources) -> list[Grid]:
    """Each pair's cell probabilities, from a classifier, habits and fragments that never saw it."""
    grids = [np.zeros((len(pair.source), len(pair.target)), np.float32) for pair, _ in finished]
    for fold in range(min(CHECKING_FOLDS, len(finished))):
        others = [one for index, one in enumerate(finished) if index % CHECKING_FOLDS != fold]
        classifier = train(others, resources)
        known = replace(resources, habits=Habits(others))
        if classifier.sources.fragments:
            lessons = (segment(*one) for one in _examples(others, MOST_WORDS_WITH_FRAGMENTS))
            fragments = InMemoryFragments(one.fragment for lesson in lessons for one in lesson)
            known = replace(known, fragments=fragments)
        checked = range(fold, len(finished), CHECKING_FOLDS)
        queries = {i: Query(finished[i].pair) for i in checked if has_cells(finished[i].pair)}
        observations = observe(list(queries.values()), known, classifier.sources)
        for (index, query), seen in zip(queries.items(), observations, strict=True):
            grids[index] = classifier.calibration.confidences(classifier.scores(query, seen))
    return grids


def _examples(finished: Sequence[Finished], most_words: int) -> list[Finished]:
    """The pairs that have links, or an even spread of them."""
    linked = [one for one in finished if one.links.links]
    words = sum(len(pair.source) + len(pair.target) for pair, _ in linked)
    if words <= most_words:
        return linked
    count = max(len(linked) * most_words // words, min(len(linked), FOLDS))
    return [linked[index] for index in np.linspace(0, len(linked) - 1, count).astype(int)]
