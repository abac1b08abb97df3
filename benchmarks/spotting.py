"""Translation spotting and its filter: Tables 1 and 2 of Bourdaillet et al. (2009).

python -m benchmarks.spotting DATA_FOLDER [--sets NAME...] [--encoders FOLDER]
"""

import argparse
import gzip
import tempfile
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

import numpy as np

from annotation.bitext.links import LinkSet
from benchmarks.fit_filter_weights import TRAINING_SET, lessons_of
from benchmarks.gold import GoldSet, load_gold
from benchmarks.spotting_queries import Queries
from benchmarks.tables import print_table
from memory.aligners.base import Aligner, Query, Resources
from memory.aligners.neural import NeuralAligner
from memory.aligners.statistical import StatisticalAligner
from memory.concordance.filter import (
    Lesson,
    Origin,
    TranslationFilter,
    default_filter,
    training_set,
)
from memory.concordance.filter_features import GROUPS, Direction
from memory.concordance.filter_labels import gold_lessons, labelled
from memory.concordance.filter_perceptron import Labels, VotedPerceptron
from memory.concordance.occurrences import Spot
from memory.concordance.spotters import CONTIGUOUS, SPOTTERS
from memory.concordance.word_classes import Kind, word_classes
from memory.encoder.loading import load_encoder
from memory.lexicon.spotting_model import SpottingModel
from memory.lexicon.text import TokenPair
from memory.lexicon.training import train_on_tokens

SETS = ("alibi.fr-en", "xlwa.en-nl", "hansards.en-fr")
MBERT = "google-bert/bert-base-multilingual-cased"
GRAMMATICAL_RATIO = 0.75


def table_1(queries: Queries, layers: dict[str, list[LinkSet]]) -> Iterator[list[str]]:
    def row(title: str, spots: list[Spot], counted: list[bool] | None = None) -> list[str]:
        return [title, *(f"{score:.3f}" for score in queries.scores(spots, counted))]

    def with_filter(title: str, spots: list[Spot], origin: Origin) -> Iterator[list[str]]:
        yield [*row(title, spots), "", ""]
        left = queries.filtered(spots, origin, default_filter())
        shown = [before == after for before, after in zip(spots, left, strict=True)]
        costs = f"{100 * shown.count(False) / len(shown):.1f}", f"{queries.scores(left)[2]:.3f}"
        yield [*row(f"{title}, filtered", left, shown), *costs]

    for name, title in SPOTTERS.items():
        if name != CONTIGUOUS:
            yield [*row(title, queries.spotted(name)), "", ""]
    yield from with_filter(SPOTTERS[CONTIGUOUS], queries.spotted(CONTIGUOUS), Origin.SPOTTER)
    for name, layer in layers.items():
        yield from with_filter(f"{name} links", queries.linked(layer), Origin.MACHINE_LINKS)
    gold = queries.linked(queries.gold.links, by_people=True)
    yield from with_filter("People's links", gold, Origin.PEOPLES_LINKS)


def table_2(queries: Queries, sample: GoldSet, alibi: list[Lesson]) -> Iterator[list[str]]:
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
    further = default_filter().continued(gold_lessons(own_gold, sample.languages, direction.model))
    yield row(f"Shipped, then {len(own_gold)} other pairs of this set", verdicts(further))


def measure(
    whole: GoldSet, text: Iterator[TokenPair], neural: Aligner, alibi: list[Lesson]
) -> None:
    """The model learns from the set's text and `text`. With no lessons, there is no Table 2."""
    own_text = ((pair.source.tokens, pair.target.tokens) for pair in whole.pairs)
    model, gold = train_on_tokens(chain(own_text, text)), whole.only(whole.held_out)
    queries = Queries(gold, Direction("source", gold.languages, SpottingModel.of(model)))
    aligners = {"Statistical": StatisticalAligner(Resources(statistics=model)), "Neural": neural}
    layers = {name: _layer(aligner, gold) for name, aligner in aligners.items()}
    name = f"{gold.name}.{'-'.join(gold.languages)}"
    print_table(
        f"Table 1, {name}: {len(queries.references):,} queries in {len(gold.pairs)} held-out pairs,"
        " averaged for each distinct query and reference, and then over those",
        ["Spotter", "Precision", "Recall", "F", "Hidden %", "F if hidden scores 0"],
        table_1(queries, layers),
    )
    if alibi:
        print_table(
            f"Table 2, {name}: bad translations among the distinct ones of contiguous Viterbi",
            ["Classifier", "Correct", "Precision", "Recall", "F"],
            table_2(queries, whole.only(whole.sample), alibi),
        )


def _layer(aligner: Aligner, gold: GoldSet) -> list[LinkSet]:
    proposals = aligner.align([Query(pair, bicliques=False) for pair in gold.pairs])
    return [proposal.links for proposal in proposals]


def _extra_text(data_folder: Path, name: str) -> Iterator[TokenPair]:
    """The parallel corpus of that name, if there is one."""
    path = data_folder / "parallel" / f"{name}.tsv.gz"
    if path.is_file():
        with gzip.open(path, "rt", encoding="utf-8") as file:
            for line in file:
                source, target = line.rstrip("\n").split("\t")
                yield source.split(" "), target.split(" ")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--sets", nargs="+", default=SETS, metavar="NAME")
    parser.add_argument("--encoders", type=Path, help="where built encoders are kept between runs")
    options = parser.parse_args()
    sets = {name: load_gold(options.data_folder, name) for name in options.sets}
    alibi = lessons_of(load_gold(options.data_folder, TRAINING_SET))
    with tempfile.TemporaryDirectory() as folder:
        encoder = load_encoder(MBERT, options.encoders or Path(folder))
        for name, gold in sets.items():
            text = _extra_text(options.data_folder, name)
            lessons = [] if name == TRAINING_SET else alibi
            measure(gold, text, NeuralAligner(Resources(encoder=encoder)), lessons)


if __name__ == "__main__":
    main()
