"""Training a classifier on finished pairs."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from memory.methods.adaptive.calibration import Calibration
from memory.methods.adaptive.estimate import Estimate, link_grids
from memory.methods.adaptive.evidence import (
    Models,
    Sources,
    gather_evidence,
    gather_left_out,
    has_cells,
)
from memory.methods.adaptive.examples import in_windows
from memory.methods.adaptive.groups.model import GroupModel
from memory.methods.adaptive.learner import Learner
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.adaptive.model import Classifier
from memory.methods.adaptive.odds import probability
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.interface import Finished, Grid, Query

PASSES = 2
FOLDS = 3
CHECKING_FOLDS = 3
# With this many sure links to learn from, corrections count for half.
HALF_TRUSTED = 80
# Bounds the time to retrain. Link counts still cover every pair.
MAX_WORDS = 10_000
MAX_WORDS_WITH_FRAGMENTS = 6_000


def train(finished: Sequence[Finished], models: Models, with_groups: bool = True) -> Classifier:
    """The same pairs give the same classifier. Of `models`, it reads no finished work."""
    sources, finished = Sources.of(models), in_windows(finished)
    examples = _examples(finished, MAX_WORDS_WITH_FRAGMENTS if sources.fragments else MAX_WORDS)
    # With one pair, there is nothing to check a learner against.
    if len(examples) < 2:
        return Classifier(sources)
    estimates = list(map(Estimate, gather_left_out(examples, LinkCounts(finished), models)))
    classifier = _fit(examples, estimates, sources)
    if not with_groups:
        return classifier
    return replace(classifier, groups=GroupModel.fit(estimates, [one.links for one in examples]))


def _fit(examples: Sequence[Finished], estimates: list[Estimate], sources: Sources) -> Classifier:
    """It leaves each estimate as the learners that did not train on its pair have it."""
    true_grids = [link_grids(*one) for one in examples]
    sure_links = sum(len(one.links.sure_cells) for one in examples)
    trust = sure_links**2 / (sure_links**2 + HALF_TRUSTED**2)
    passes = []
    for number in range(1, PASSES + 1):
        tables = [estimate.next_table() for estimate in estimates]
        table, sizes = np.ascontiguousarray(np.vstack(tables)), list(map(len, tables))
        truths = np.hstack(
            [grids[:, *g.cells] for grids, g in zip(true_grids, estimates, strict=True)]
        )
        start = np.concatenate([estimate.start for estimate in estimates])
        fold_of = np.repeat(np.arange(len(examples)) % FOLDS, sizes)
        # The next pass must learn from estimates as faulty as those on new pairs.
        corrections, learners = np.zeros_like(truths), []
        for fold in range(min(FOLDS, len(examples))):
            taught = fold_of != fold
            rows = table[taught], truths[:, taught], start[taught]
            learners.append(Learner.fit(*rows, seed=fold, with_trees=number == PASSES))
            corrections[:, ~taught] = trust * learners[-1].correction(table[~taught])
        passes.append(tuple(learners))
        for estimate, own in zip(
            estimates, np.hsplit(corrections, np.cumsum(sizes)[:-1]), strict=True
        ):
            estimate.correct(own)
    calibration = Calibration.fit(probability(start + corrections), truths, sure_links)
    return Classifier(sources, tuple(passes), calibration, trust)


def cross_validated(finished: Sequence[Finished], models: Models) -> list[Grid]:
    """Each pair's cell probabilities, from models that never saw it.

    It weighs every cell, so long pairs must come as `excerpts_of` gives them.
    """
    grids = [np.zeros((len(pair.source), len(pair.target)), np.float32) for pair, _ in finished]
    for fold in range(min(CHECKING_FOLDS, len(finished))):
        others = [one for index, one in enumerate(finished) if index % CHECKING_FOLDS != fold]
        classifier = train(others, models, with_groups=False)
        known = replace(models, link_counts=LinkCounts(others))
        if classifier.sources.fragments:
            taught = _examples(others, MAX_WORDS_WITH_FRAGMENTS)
            fragments = InMemoryFragments(x.fragment for one in taught for x in segment(*one))
            known = replace(known, fragments=fragments)
        checked = range(fold, len(finished), CHECKING_FOLDS)
        queries = {i: Query(finished[i].pair) for i in checked if has_cells(finished[i].pair)}
        gathered = gather_evidence(list(queries.values()), known, classifier.sources)
        for (index, query), evidence in zip(queries.items(), gathered, strict=True):
            grids[index] = classifier.calibration.confidences(
                classifier.estimate(query, evidence).probabilities
            )
    return grids


def _examples(finished: Sequence[Finished], max_words: int) -> list[Finished]:
    """The pairs that have links, or an even spread of them."""
    linked = [one for one in finished if one.links.links]
    words = sum(len(pair.source) + len(pair.target) for pair, _ in linked)
    if words <= max_words:
        return linked
    count = max(len(linked) * max_words // words, min(len(linked), FOLDS))
    return [linked[index] for index in np.linspace(0, len(linked) - 1, count).astype(int)]
