"""The two tables of Segura and Prince (2011), beside ours on ALIBI and Hansards.

    python -m benchmarks.memory DATA_FOLDER

R is `memory-contiguous` and RX is `memory`, realigning the pairs that they learned, with
whole-sentence fragments switched off. Al and AlX align fresh pairs after 100.
"""

from benchmarks import scratch

# isort: split

import argparse
import random
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from annotation.bitext.metrics import Score, score
from annotation.models import Layer
from benchmarks.gold import GoldSet, load_gold
from benchmarks.tables import print_table
from memory.fragments.jobs import learn
from memory.fragments.learning import pairs_to_learn
from memory.methods.aligners.memory import MemoryAligner
from memory.methods.fragments.segment import segment
from memory.methods.interface import Query
from memory.models import SwitchedOffFragment
from memory.suggestions.resources import Setup

SETS = {"ALIBI": "alibi.fr-en", "Hansards": "hansards.en-fr"}
METHODS = {"memory-contiguous": "", "memory": "X"}
# Precision, recall and F, on the paper's own French-English news text.
PAPER = {
    "R 100": "84 / 82 / .83",
    "R 100, cognates": "92 / 86 / .89",
    "R 200": "85 / 83 / .84",
    "R 200, cognates": "91 / 88 / .89",
    "Al 100, cognates": "77 / 52 / .62",
    "RX 100": "98.7 / 97.2 / .98",
    "RX 100, cognates": "99.5 / 97.7 / .99",
    "RX 200": "97.9 / 97.1 / .98",
    "RX 200, cognates": "98.9 / 97.8 / .98",
    "AlX 100, cognates": "82.3 / 49.9 / .62",
}
TUNED = " (the pairs tuned on)"


class Experiments:
    """One gold set, imported and analysed, with a layer for each memory."""

    def __init__(self, gold: GoldSet) -> None:
        self._gold = gold
        self._corpus = scratch.import_pairs(gold.name, gold.languages, gold.pairs)
        self._pairs = scratch.stored_pairs(self._corpus)
        self._sample = self._learn("sample", gold.sample)
        untuned = random.Random(1).sample(gold.held_out, 200)
        self._untuned = {
            size: (self._learn(f"untuned {size}", untuned[:size]), untuned[:size])
            for size in (100, 200)
        }

    def run(self, aligner: str) -> Iterator[tuple[str, Score]]:
        x = METHODS[aligner]
        for size, (layer, learned) in self._untuned.items():
            with self._without_whole_sentences(learned):
                yield f"R{x} {size}", self._score(aligner, layer, learned, cognates=False)
                yield f"R{x} {size}, cognates", self._score(aligner, layer, learned)
        yield f"Al{x} 100, cognates", self._score(aligner, self._sample, self._gold.held_out)
        with self._without_whole_sentences(self._gold.sample):
            tuned = self._score(aligner, self._sample, self._gold.sample)
        yield f"R{x} 100, cognates{TUNED}", tuned

    def _learn(self, name: str, indexes: list[int]) -> Layer:
        layer = scratch.import_layer(self._corpus, name, {i: self._gold.links[i] for i in indexes})
        learn(layer, pairs_to_learn(layer.pk))
        return layer

    @contextmanager
    def _without_whole_sentences(self, indexes: list[int]) -> Iterator[None]:
        """Switch off, as a curator would, the fragments that hold all the links of their pair.

        One that another pair taught as a part stays on: a pair's only sure link may be a full stop.
        """
        aligned = [(self._pairs[index], self._gold.links[index]) for index in indexes]

        def taught(whole_sentence: bool) -> set[str]:
            training_examples = (segment(*one, whole_sentence=whole_sentence) for one in aligned)
            return {
                example.fragment.digest
                for training_example in training_examples
                for example in training_example
            }

        SwitchedOffFragment.objects.bulk_create(
            SwitchedOffFragment(corpus=self._corpus, digest=digest)
            for digest in taught(whole_sentence=True) - taught(whole_sentence=False)
        )
        yield
        self._corpus.switched_off_fragments.all().delete()

    def _score(self, name: str, layer: Layer, indexes: list[int], cognates: bool = True) -> Score:
        aligner = Setup(name, self._corpus, [layer.pk]).load()
        assert isinstance(aligner, MemoryAligner)
        aligner.uses_cognates = cognates
        proposed = (one.links for one in aligner.align([Query(self._pairs[i]) for i in indexes]))
        return sum(map(score, proposed, self._gold.only(indexes).links), Score())


def _figures(result: Score) -> str:
    f1 = f"{result.f1:.3f}".removeprefix("0")
    return f"{result.precision * 100:.1f} / {result.recall * 100:.1f} / {f1}"


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the memory beside its paper.")
    parser.add_argument("data_folder", type=Path)
    data_folder = parser.parse_args().data_folder
    golds = [load_gold(data_folder, name).with_source("fr") for name in SETS.values()]
    with scratch.database():
        experiments = [Experiments(gold) for gold in golds]
        for aligner in METHODS:
            columns = [dict(one.run(aligner)) for one in experiments]
            print_table(
                f"`{aligner}`: precision % / recall % / F",
                ["Experiment", "Paper", *SETS],
                (
                    [row, PAPER[row.removesuffix(TUNED)], *(_figures(c[row]) for c in columns)]
                    for row in columns[0]
                ),
            )


if __name__ == "__main__":
    main()
