"""The rows of the two tables that `benchmarks.spotting` prints."""

from collections.abc import Iterator

import numpy as np

from annotation.bitext.links import LinkSet
from benchmarks.gold import GoldSet
from benchmarks.spotting_queries import Queries
from memory.methods.concordance.filter.features import GROUPS, Direction
from memory.methods.concordance.filter.labels import gold_examples, labelled
from memory.methods.concordance.filter.model import (
    LabelledExamples,
    Origin,
    TranslationFilter,
    default_filter,
    training_set,
)
from memory.methods.concordance.filter.perceptron import Labels, VotedPerceptron
from memory.methods.concordance.spotters.occurrences import Spot
from memory.methods.concordance.spotters.registry import CONTIGUOUS, SPOTTERS
from memory.methods.concordance.word_classes import Kind, word_classes

GRAMMATICAL_RATIO = 0.75
FILTERINGS = {"filtered": False, "filtered as if rare": True}


def table_1(
    queries: Queries, layers: dict[str, list[LinkSet]], filtering: bool
) -> Iterator[list[str]]:
    def row(title: str, spots: list[Spot], counted: list[bool] | None = None) -> list[str]:
        return [title, *(f"{score:.3f}" for score in queries.scores(spots, counted))]

    def with_filter(title: str, spots: list[Spot], origin: Origin) -> Iterator[list[str]]:
        yield [*row(title, spots), "", ""]
        for label, as_rare in FILTERINGS.items() if filtering else ():
            left = queries.filtered(spots, origin, as_rare=as_rare)
            shown = [before == after for before, after in zip(spots, left, strict=True)]
            costs = f"{100 * (1 - np.mean(shown)):.1f}", f"{queries.scores(left)[2]:.3f}"
            yield [*row(f"{title}, {label}", left, shown), *costs]

    for name, title in SPOTTERS.items():
        if name != CONTIGUOUS:
            yield [*row(title, queries.spotted(name)), "", ""]
    yield from with_filter(SPOTTERS[CONTIGUOUS], queries.spotted(CONTIGUOUS), Origin.SPOTTER)
    for name, layer in layers.items():
        yield from with_filter(f"{name} links", queries.linked(layer), Origin.MACHINE_LINKS)
    gold = queries.linked(queries.gold.links, by_people=True)
    yield from with_filter("People's links", gold, Origin.PEOPLES_LINKS)


def table_2(
    queries: Queries, sample: GoldSet, alibi: list[LabelledExamples]
) -> Iterator[list[str]]:
    direction = queries.direction
    examples = labelled(direction, queries.references, queries.spotted(CONTIGUOUS))
    candidates = [example.candidate for example in examples]
    is_bad = np.array([not example.good for example in examples])

    def row(title: str, said_bad: Labels) -> list[str]:
        caught, said, bad = (said_bad & is_bad).sum(), said_bad.sum(), is_bad.sum()
        scores = caught / max(said, 1), caught / bad, 2 * caught / (said + bad)
        return [title, *(f"{score:.2f}" for score in ((said_bad == is_bad).mean(), *scores))]

    def verdicts(judge: TranslationFilter, way: Direction = direction) -> Labels:
        return np.array(judge.hides(way, candidates, [Origin.SPOTTER] * len(candidates)))

    kind = word_classes(direction.languages[1]).kind
    ratios = [np.mean([kind(word) != Kind.CONTENT for word in words]) for _, words in candidates]
    yield row("All good", np.zeros(len(is_bad), np.bool_))
    yield row("All bad", np.ones(len(is_bad), np.bool_))
    yield row(f"Grammatical ratio > {GRAMMATICAL_RATIO}", np.array(ratios) > GRAMMATICAL_RATIO)
    for group in GROUPS:
        perceptron = VotedPerceptron.train(*training_set(alibi, [group]))
        features = training_set([(direction, examples)], [group])[0]
        yield row(f"Only {group}", perceptron.predict(features))
    yield row("Shipped weights", verdicts(default_filter()))
    yield row("Shipped, with no model", verdicts(default_filter(), direction._replace(model=None)))
    own_gold = list(zip(sample.pairs, sample.links, strict=True))
    further = default_filter().continued(gold_examples(own_gold, sample.languages, direction.model))
    yield row(f"Shipped, then {len(own_gold)} other pairs of this set", verdicts(further))
