"""A tuned encoder, and what it says of a pair's cells."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO, Any

import numpy as np
from cachetools import LRUCache

from annotation.batches import batched
from annotation.bitext.sentences import BiSentence
from memory.methods.adaptive.odds import probability
from memory.methods.interface import Grid, LoadedEncoder, LowerStates
from memory.methods.neural.loading import identity_of
from memory.methods.tuning.head import cell_odds
from memory.methods.tuning.layers import Parameters, encoded, frozen_layers

SUBWORDS_PER_BATCH = 250
PAIRS_AT_ONCE = 64
USUAL_WEIGHT = 0.4
"""Under a half, since a model tuned on few pairs is too sure of itself."""

Sides = tuple[LowerStates, LowerStates]


@dataclass(frozen=True, eq=False)
class TunedEncoder:
    encoder: LoadedEncoder
    parameters: Parameters
    weight: float = USUAL_WEIGHT

    _recent: LRUCache[object, Grid | None] = field(default_factory=lambda: LRUCache(256))
    """The editor asks for the same pair again after every edit."""

    def probabilities(self, pairs: Sequence[BiSentence]) -> list[Grid | None]:
        keys = [(pair.source.tokens, pair.target.tokens) for pair in pairs]
        known = {key: self._recent[key] for key in keys if key in self._recent}
        unknown = {key: pair for key, pair in zip(keys, pairs, strict=True) if key not in known}
        for some in batched(unknown, PAIRS_AT_ONCE):
            sides = lower_states(self.encoder, [unknown[key] for key in some])
            found = (
                np.moveaxis(probability(odds), 2, 0)
                for batch in _batches([both for both in sides if both])
                for odds, _, _ in outputs(self.parameters, self.encoder, batch)
            )
            for key, both in zip(some, sides, strict=True):
                known[key] = self._recent[key] = next(found) if both else None
        return [known[key] for key in keys]

    def save(self, file: IO[bytes]) -> None:
        halved: dict[str, Any] = {name: x.astype(np.float16) for name, x in self.parameters.items()}
        np.savez(file, encoder=identity_of(self.encoder.folder), weight=self.weight, **halved)

    @classmethod
    def load(cls, file: IO[bytes], encoder: LoadedEncoder) -> "TunedEncoder | None":
        """None if it was tuned from another encoder."""
        with np.load(file, allow_pickle=False) as arrays:
            if arrays["encoder"] != identity_of(encoder.folder):
                return None
            names = set(arrays) - {"encoder", "weight"}
            parameters = {name: arrays[name].astype(np.float32) for name in names}
            return cls(encoder, parameters, float(arrays["weight"]))


def lower_states(encoder: LoadedEncoder, pairs: Sequence[BiSentence]) -> list[Sides | None]:
    states = encoder.lower_states([x.tokens for pair in pairs for x in (pair.source, pair.target)])
    return [(a, b) if a and b else None for a, b in zip(states[::2], states[1::2], strict=True)]


def outputs(
    parameters: Parameters, encoder: LoadedEncoder, batch: Sequence[Sides]
) -> Iterator[Any]:
    """For each pair, what `cell_odds` gives."""
    sides = [side for both in batch for side in both]
    layers = frozen_layers(encoder.folder, encoder.layers[0])
    states = encoded(parameters, layers, encoder.heads, [side.vectors for side in sides])
    words, start = [], 0
    for vectors, counts in sides:
        # Each word is the sum of its subwords. The marks around the sentence belong to none.
        members = np.zeros((len(counts), len(states)), np.float32)
        members[np.repeat(np.arange(len(counts)), counts), start + 1 + np.arange(sum(counts))] = 1
        words.append(members @ states)
        start += len(vectors)
    return (cell_odds(parameters, *both) for both in zip(words[::2], words[1::2], strict=True))


def _batches(pairs: Sequence[Sides]) -> Iterator[list[Sides]]:
    batch: list[Sides] = []
    for both in pairs:
        batch.append(both)
        if sum(len(side.vectors) for one in batch for side in one) >= SUBWORDS_PER_BATCH:
            yield batch
            batch = []
    if batch:
        yield batch
