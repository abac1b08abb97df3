"""Fit the WEIGHTS of memory/methods/fragments/weights.py, and print them beside the shipped ones.

    python -m benchmarks.fit_memory_weights DATA_FOLDER

It uses only the protocol's sample of each set. Each pair is matched against a memory of others,
and the weights maximise the likelihood of the chains that agree with its gold links.
"""

import argparse
import random
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from annotation.bitext.links import LinkSet
from benchmarks.gold import GoldSet, load_gold
from benchmarks.tables import print_table
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.match import match
from memory.methods.fragments.posteriors import Indexes, Weights, chain_shares
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.fragments.weights import WEIGHTS, evidence

FOLDS = 10
LARGE_MEMORY, SMALL_MEMORY = 90, 10
EPOCHS = 4
STEP = 0.06
# In log odds, what a link adds to a chain's agreement with the gold.
SURE_LINK, POSSIBLE_LINK, WRONG_LINK = 4.0, 0.0, -8.0


class Case(NamedTuple):
    """The placements on one pair."""

    evidence: Weights
    spans: tuple[Indexes, Indexes, Indexes, Indexes]
    agreement: Weights


def folds(sample: GoldSet, size: int) -> Iterator[tuple[InMemoryFragments, GoldSet]]:
    """Each tenth of the sample, with a memory of `size` pairs from the other nine."""
    taught = list(map(segment, sample.pairs, sample.links))
    for fold in range(FOLDS):
        others = [examples for index, examples in enumerate(taught) if index % FOLDS != fold]
        first = fold * ((len(others) - size) // FOLDS)
        learned = (one.fragment for examples in others[first : first + size] for one in examples)
        yield InMemoryFragments(learned), sample.only(list(range(fold, len(taught), FOLDS)))


def cases_of(sample: GoldSet, size: int) -> Iterator[Case]:
    for fragments, unseen in folds(sample, size):
        for pair, links in zip(unseen.pairs, unseen.links, strict=True):
            anchors = Anchors(pair, LinkSet(), ())
            if not len(placements := match(pair, fragments, anchors)):
                continue
            agreement = np.full(anchors.shape, WRONG_LINK)
            for link in links:
                agreement[link.cell] = SURE_LINK if link.sure else POSSIBLE_LINK
            found = evidence(pair, placements, anchors)
            columns = np.stack([found[name] for name in WEIGHTS], axis=1)
            yield Case(columns, placements.spans, placements.total(agreement))


def training_cases(data_folder: Path) -> list[Case]:
    def sample(name: str) -> GoldSet:
        gold = load_gold(data_folder, name)
        return gold.only(gold.sample)

    alibi, hansards = sample("alibi.fr-en"), sample("hansards.en-fr").with_source("fr")
    dutch, spanish = sample("xlwa.en-nl"), sample("xlwa.en-es")
    cases = []
    for tagged in (alibi.analysed(), hansards.analysed()):
        # Tags on both sides are what the method is for, so those cases count twice.
        cases += [*cases_of(tagged, LARGE_MEMORY)] * 2 + [*cases_of(tagged, SMALL_MEMORY)]
    for less_tagged in (dutch.analysed(), spanish.analysed(), dutch, spanish, alibi):
        cases += cases_of(less_tagged, LARGE_MEMORY)
    return cases


def fit(cases: list[Case]) -> Weights:
    """Gradient ascent in the manner of Adam, with a step that shrinks to nothing."""
    rng = random.Random(0)
    schedule = [case for _ in range(EPOCHS) for case in rng.sample(cases, len(cases))]
    weights, momentum = np.zeros(len(WEIGHTS)), np.zeros(len(WEIGHTS))
    variance = np.ones(len(WEIGHTS))
    for done, case in enumerate(schedule, 1):
        odds = case.evidence @ weights
        wanted = chain_shares(*case.spans, odds + case.agreement)
        gradient = (wanted - chain_shares(*case.spans, odds)) @ case.evidence
        momentum = 0.9 * momentum + 0.1 * gradient
        variance = 0.99 * variance + 0.01 * gradient**2
        weights += STEP * (1 - done / len(schedule)) * momentum / np.sqrt(variance)
    return weights


def main() -> None:
    parser = argparse.ArgumentParser(description="Fit the alignment memory's weights.")
    parser.add_argument("data_folder", type=Path)
    fitted = fit(training_cases(parser.parse_args().data_folder))
    rows = zip(WEIGHTS.items(), fitted, strict=True)
    print_table(
        "Weights, in log odds",
        ["Evidence", "Fitted", "Shipped"],
        ([name, f"{weight:.1f}", f"{shipped:.1f}"] for (name, shipped), weight in rows),
    )


if __name__ == "__main__":
    main()
