"""What training leaves: the vocabularies, each model's table, and the models of word order."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import IO, Any

import numpy as np

from annotation.batches import batched
from annotation.bitext.sentences import BiSentence
from memory.methods.interface import ScoredLinks, TokenPair
from memory.methods.statistical.compiling import on_all_cores
from memory.methods.statistical.decoding import likely_links
from memory.methods.statistical.grids import Grids, translation_grids
from memory.methods.statistical.hmm import Hmm
from memory.methods.statistical.ibm2 import Ibm2
from memory.methods.statistical.spelling import similarity_of_cells
from memory.methods.statistical.table import Entries, Table
from memory.methods.statistical.text import Text, numbered
from memory.methods.statistical.vocabulary import Vocabulary

PAIRS_PER_BLOCK = 500
MAX_CELLS_PER_BLOCK = 1 << 21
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
    pair_count: int

    def posteriors(self, pairs: Sequence[BiSentence]) -> list[np.ndarray]:
        """The HMM's, by direction, source word and target word.

        Forward, each target word's sum to at most 1. Backward, each source word's do.
        """
        return [grid for grids in self._posteriors(_tokens(pairs)) for grid in _by_pair(*grids)]

    def links(self, pairs: Sequence[TokenPair], threshold: float) -> Iterator[ScoredLinks]:
        """Posterior decoding of many pairs at once, block after block of them."""
        return (likely_links(*grids, threshold) for grids in self._posteriors(pairs))

    def translation_probabilities(
        self, table: Table, pairs: Sequence[BiSentence]
    ) -> list[np.ndarray]:
        """From one of this model's tables, laid out as `posteriors` are."""
        blocks = self._blocks(_tokens(pairs))
        return [grid for block in blocks for grid in _by_pair(*_grids(table, *block))]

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
            "pair_count": self.pair_count,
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
            offsets, jumps, count = arrays["offsets"], arrays["jumps"], int(arrays["pair_count"])
        ibm2, hmm = (Ibm2(offsets[0]), Ibm2(offsets[1])), (Hmm(jumps[0]), Hmm(jumps[1]))
        return cls(source, target, ibm1_table, ibm2_table, hmm_table, ibm2, hmm, count)

    def _blocks(self, pairs: Sequence[TokenPair]) -> Iterator[tuple[Text, Sequence[TokenPair]]]:
        """In the vocabularies' codes, each with its tokens."""
        for batch in batched(pairs, PAIRS_PER_BLOCK):
            sources = numbered([pair[0] for pair in batch], self.source.codes.__getitem__)
            targets = numbered([pair[1] for pair in batch], self.target.codes.__getitem__)
            first = 0
            for block in Text(sources, targets).blocks(MAX_CELLS_PER_BLOCK):
                yield block, batch[first : first + block.pair_count]
                first += block.pair_count

    def _posteriors(self, pairs: Sequence[TokenPair]) -> Iterator[tuple[Grids, Grids]]:
        def infer(block: tuple[Text, Sequence[TokenPair]]) -> tuple[Grids, Grids]:
            forward, backward = _grids(self.hmm_table, *block)
            self.hmm[0].infer(forward)
            self.hmm[1].infer(backward)
            return forward, backward

        if len(pairs) <= PAIRS_PER_BLOCK:
            return map(infer, self._blocks(pairs))
        return on_all_cores(infer, self._blocks(pairs))


def _tokens(pairs: Sequence[BiSentence]) -> list[TokenPair]:
    return [(pair.source.tokens, pair.target.tokens) for pair in pairs]


def _grids(table: Table, coded: Text, pairs: Sequence[TokenPair]) -> tuple[Grids, Grids]:
    """A word that training never saw stands in for a relative, and attracts its look-alikes."""
    text = Text(*(side._replace(words=np.maximum(side.words, ~side.words)) for side in coded))
    forward, backward = translation_grids(table, text, table.slots(text))
    after_unseen = [np.searchsorted(s.starts, np.flatnonzero(s.words < 0), "right") for s in coded]
    for after in np.union1d(*after_unseen).tolist():
        index = after - 1
        is_unseen = np.logical_or.outer(*(side.between(index, after).words < 0 for side in coded))
        source, target = pairs[index]
        guess = UNSEEN_LOOKALIKE * similarity_of_cells(source, target, is_unseen)
        for grid in (forward.of_pair(index).T, backward.of_pair(index)):
            np.maximum(grid, guess, out=grid)
    return forward, backward


def _by_pair(forward: Grids, backward: Grids) -> list[np.ndarray]:
    pairs = range(len(forward.cell_starts) - 1)
    return [np.array([forward.of_pair(k).T, backward.of_pair(k)]) for k in pairs]
