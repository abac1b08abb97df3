"""What training leaves: the vocabularies, each model's table, and the models of word order."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import IO, Any

import numpy as np

from annotation.bitext.sentences import BiSentence
from memory.lexicon.grids import Grids, translation_grids
from memory.lexicon.hmm import Hmm
from memory.lexicon.ibm2 import Ibm2
from memory.lexicon.spelling import likeness, romanised
from memory.lexicon.table import Entries, Table
from memory.lexicon.text import Text, read_text
from memory.lexicon.vocabulary import Floats, Vocabulary

CELLS_A_BLOCK = 1 << 20
UNSEEN_LOOKALIKE = 0.3
"""The translation probability of a word never seen, and one spelled the same."""
_TABLES = ("ibm1_table", "ibm2_table", "hmm_table")
_ARRAYS = ("starts", "targets", "probabilities", "source_nulls", "target_nulls")


@dataclass(frozen=True, eq=False)
class StatisticalModel:
    source: Vocabulary
    target: Vocabulary
    ibm1_table: Table
    ibm2_table: Table
    hmm_table: Table
    ibm2: tuple[Ibm2, Ibm2]
    """Forward and backward, as is `hmm`."""
    hmm: tuple[Hmm, Hmm]

    def posteriors(self, pairs: Sequence[BiSentence]) -> list[np.ndarray]:
        """The HMM's, by direction, source word and target word.

        Forward, each target word's sum to at most 1. Backward, each source word's do.
        """
        result = []
        for block, forward, backward in self._grids(self.hmm_table, pairs):
            self.hmm[0].infer(forward)
            self.hmm[1].infer(backward)
            result += _by_pair(block, forward, backward)
        return result

    def translation_probabilities(
        self, table: Table, pairs: Sequence[BiSentence]
    ) -> list[np.ndarray]:
        """From one of this model's tables, laid out as `posteriors` are."""
        return [grid for grids in self._grids(table, pairs) for grid in _by_pair(*grids)]

    def translations(self, table: Table, least: float) -> Iterator[tuple[str, str, float, float]]:
        """Source, target, p(target | source) and p(source | target), if either is enough."""
        table = table.only(table.likely_slots(least))
        words = zip(table.entries.sources.tolist(), table.entries.targets.tolist(), strict=True)
        for (e, f), both in zip(words, table.probabilities[:-1].tolist(), strict=True):
            yield self.source.words[e], self.target.words[f], both[0], both[1]

    def save(self, file: IO[bytes]) -> None:
        words = json.dumps([self.source.words, self.target.words]).encode()
        arrays: dict[str, Any] = {
            "words": np.frombuffer(words, np.uint8),
            "offsets": [order.offsets for order in self.ibm2],
            "jumps": [order.jumps for order in self.hmm],
        }
        for name in _TABLES:
            entries, *rest = getattr(self, name)
            arrays |= zip((f"{name}.{part}" for part in _ARRAYS), (*entries, *rest), strict=True)
        np.savez(file, **arrays)

    @classmethod
    def load(cls, file: IO[bytes]) -> "StatisticalModel":
        with np.load(file, allow_pickle=False) as arrays:

            def table(name: str) -> Table:
                starts, targets, *rest = (arrays[f"{name}.{part}"] for part in _ARRAYS)
                return Table(Entries(starts, targets), *rest)

            source, target = map(Vocabulary, json.loads(arrays["words"].tobytes()))
            ibm1_table, ibm2_table, hmm_table = map(table, _TABLES)
            offsets, jumps = arrays["offsets"], arrays["jumps"]
        ibm2, hmm = (Ibm2(offsets[0]), Ibm2(offsets[1])), (Hmm(jumps[0]), Hmm(jumps[1]))
        return cls(source, target, ibm1_table, ibm2_table, hmm_table, ibm2, hmm)

    def _grids(
        self, table: Table, pairs: Sequence[BiSentence]
    ) -> Iterator[tuple[Text, Grids, Grids]]:
        tokens = [(pair.source.tokens, pair.target.tokens) for pair in pairs]
        text, _ = read_text(tokens, (self.source, self.target))
        unseen_sources = self.source.unseen({t for source, _ in tokens for t in source})
        unseen_targets = self.target.unseen({t for _, target in tokens for t in target})
        remaining = iter(tokens)
        for block in text.blocks(CELLS_A_BLOCK):
            forward, backward = translation_grids(table, block, table.slots(block))
            for index in range(block.pair_count):
                source, target = next(remaining)
                if not (unseen_sources.isdisjoint(source) and unseen_targets.isdisjoint(target)):
                    guess = _guess(source, target, unseen_sources, unseen_targets)
                    for grid in (forward.of_pair(index).T, backward.of_pair(index)):
                        np.maximum(grid, guess, out=grid)
            yield block, forward, backward


def _by_pair(block: Text, forward: Grids, backward: Grids) -> list[np.ndarray]:
    return [np.array([forward.of_pair(k).T, backward.of_pair(k)]) for k in range(block.pair_count)]


def _guess(
    source: Sequence[str], target: Sequence[str], new_sources: set[str], new_targets: set[str]
) -> Floats:
    """Translation probabilities by spelling, for the cells of words that training never saw."""
    guess = np.zeros((len(source), len(target)), np.float32)
    is_new = np.logical_or.outer(
        [token in new_sources for token in source], [token in new_targets for token in target]
    )
    ones, others = (np.array([*map(romanised, side)], object) for side in (source, target))
    rows, columns = np.nonzero(is_new)
    guess[rows, columns] = likeness(ones[rows].tolist(), others[columns].tolist())
    return UNSEEN_LOOKALIKE * guess
