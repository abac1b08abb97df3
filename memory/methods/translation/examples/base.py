"""The example base: every example of a corpus, found by its forms or its lemmas on either side."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, pairwise, product
from typing import IO, NamedTuple

import numpy as np

from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.sentences import SIDES, BiSentence, Sentence, Side
from memory.methods.translation.array_file import Arrays, read_arrays, under, write_arrays
from memory.methods.translation.examples.phrase_keys import phrase_key, rows_with
from memory.methods.translation.syntax.attraction import Attraction
from memory.methods.translation.syntax.structures import (
    Dependency,
    parsed_dependencies,
    positions_in,
)
from memory.methods.translation.vocabulary import (
    LEVELS,
    Level,
    TaggedWord,
    Vocabulary,
    key_of,
    tagged_words,
)

AlignedPair = tuple[int, BiSentence, LinkSet]
"""With its number in the corpus."""
Advance = Callable[[int], None]
"""Takes how many more pairs have been extracted from, often none. It may raise, to stop."""


class Example(NamedTuple):
    """`source` is the side that it was looked up from."""

    row: int
    source: tuple[TaggedWord, ...]
    target: tuple[TaggedWord, ...]
    source_offsets: tuple[int, ...]
    """How far each word stands from the first. A step of more than one is a gap."""
    target_offsets: tuple[int, ...]
    frequency: int
    trust: int


class ExampleBase:
    def __init__(self, arrays: Arrays) -> None:
        self.arrays = arrays
        """What else is learned from the same pairs can be added, to be saved with them."""
        self.languages: dict[Side, str] = dict(
            zip(SIDES, json.loads(arrays["languages"].tobytes()), strict=True)
        )
        self.vocabularies = {
            side: Vocabulary(under(f"{side}.vocabulary", arrays)) for side in SIDES
        }

    @classmethod
    def build(
        cls,
        pairs: Iterable[AlignedPair],
        languages: tuple[str, str],
        advance: Advance = lambda _: None,
    ) -> "ExampleBase":
        # Imported here, so that a web process never loads Numba.
        from memory.methods.translation.examples.building import build_arrays

        return cls(build_arrays(pairs, languages, advance))

    @classmethod
    def load(cls, file: IO[bytes]) -> "ExampleBase":
        return cls(read_arrays(file))

    def save(self, file: IO[bytes]) -> None:
        """Indexes are most of the file, so those not yet made are held one at a time."""
        missing = [one for one in product(SIDES, LEVELS) if _index_name(*one) not in self.arrays]
        indexes = ((_index_name(*one), self._new_index(*one)) for one in missing)
        write_arrays(file, chain(self.arrays.items(), indexes))

    def __len__(self) -> int:
        return len(self.arrays["places"])

    def __iter__(self) -> Iterator[Example]:
        """The most frequent first."""
        return map(self.example, range(len(self)))

    @property
    def pair_count(self) -> int:
        return len(self.arrays["numbers"])

    def count_at_least(self, frequency: int) -> int:
        """How many examples are that frequent. They are the first."""
        return len(self) if frequency < 2 else int((self.arrays["frequencies"] >= frequency).sum())

    def find(
        self, side: Side, level: Level, words: Sequence[str], limit: int | None = None
    ) -> list[Example]:
        """Those with these forms or lemmas, in any case, by falling frequency and then trust."""
        keys = list(map(key_of, words))
        rows = rows_with(self._index(side, level), phrase_key(keys), limit)
        found = (self.example(row, side) for row in rows.tolist())
        return [one for one in found if [key_of(getattr(w, level)) for w in one.source] == keys]

    def frequency(self, side: Side, level: Level, words: Sequence[str]) -> int:
        """The sum over all that `find` would give."""
        rows = rows_with(self._index(side, level), phrase_key(map(key_of, words)))
        frequencies = self.arrays["frequencies"]
        repeated = int(rows.searchsorted(len(frequencies)))
        return len(rows) - repeated + (int(frequencies[rows[:repeated]].sum()) if repeated else 0)

    def example(self, row: int, side: Side = "source") -> Example:
        places, frequencies = self.arrays["places"][row].tolist(), self.arrays["frequencies"]
        phrases = self._phrase("source", *places[:2]), self._phrase("target", *places[2:])
        (source, source_offsets), (target, target_offsets) = phrases[
            :: 1 if side == "source" else -1
        ]
        frequency = frequencies.item(row) if row < len(frequencies) else 1
        trust = self.arrays["trusts"].item(row)
        return Example(row, source, target, source_offsets, target_offsets, frequency, trust)

    def pairs_of(self, row: int) -> tuple[int, ...]:
        """The numbers of a few pairs that an example came from."""
        shown = self.arrays["pairs"]
        indexes = shown[row].tolist() if row < len(shown) else [self._pair_index(row)]
        return tuple(sorted({self.arrays["numbers"].item(i) for i in indexes}))

    def links_of(self, row: int, side: Side = "source") -> list[Cell]:
        """Between an example's own words, each counted from 0, with that side's first."""
        index, places = self._pair_index(row), self.arrays["places"][row].tolist()
        words = []
        for name, start, mask in zip(SIDES, places[::2], places[1::2], strict=True):
            positions = positions_in(mask << start - self.arrays[f"{name}.starts"].item(index))
            words.append({position: word for word, position in enumerate(positions)})
        cells = self._cells(index)
        inside = [(words[0][i], words[1][j]) for i, j in cells if i in words[0] and j in words[1]]
        return inside if side == "source" else sorted((j, i) for i, j in inside)

    def cells_of(self, number: int, side: Side = "source") -> list[Cell]:
        """The links that were read for a pair, with that side's word first."""
        indexes = np.flatnonzero(self.arrays["numbers"] == number).tolist()
        cells = [cell for index in indexes for cell in self._cells(index)]
        return [(i, j) if side == "source" else (j, i) for i, j in cells]

    def text(self, side: Side) -> tuple[np.ndarray, np.ndarray]:
        """Every word's number in the vocabulary; and where each sentence starts, then the end."""
        return self.arrays[f"{side}.words"], self.arrays[f"{side}.starts"]

    def sentences(self, side: Side) -> Iterator[list[TaggedWord]]:
        words, starts = self.text(side)
        for start, end in pairwise(starts.tolist()):
            yield list(map(self.vocabularies[side].word, words[start:end].tolist()))

    def words_of(self, sentence: Sentence, side: Side) -> list[TaggedWord]:
        """A sentence that no tagger has seen takes the lemmas and tags of the corpus's words."""
        words = tagged_words(sentence, self.languages[side])
        if sentence.is_tagged:
            return words
        commonest = self.vocabularies[side].commonest
        return [(commonest(word.form) or word)._replace(form=word.form) for word in words]

    def dependencies(self, sentence: Sentence, side: Side) -> list[Dependency]:
        """The sentence's own if it is parsed, and otherwise by lexical attraction."""
        if sentence.is_parsed:
            return parsed_dependencies(sentence)
        attraction = Attraction(**under(f"{side}.attraction", self.arrays))
        return attraction.dependencies(self.words_of(sentence, side), self.languages[side])

    def _index(self, side: Side, level: Level) -> np.ndarray:
        name = _index_name(side, level)
        if name not in self.arrays:  # The base has never been saved.
            self.arrays[name] = self._new_index(side, level)
        return self.arrays[name]

    def _new_index(self, side: Side, level: Level) -> np.ndarray:
        from memory.methods.translation.examples.building import build_index

        keys = self.vocabularies[side].keys[level][self.text(side)[0]]
        return build_index(self.arrays["places"], side, keys)

    def _phrase(
        self, side: Side, start: int, mask: int
    ) -> tuple[tuple[TaggedWord, ...], tuple[int, ...]]:
        offsets, word = positions_in(mask), self.vocabularies[side].word
        numbers = self.arrays[f"{side}.words"][start : start + offsets[-1] + 1].tolist()
        return tuple([word(numbers[offset]) for offset in offsets]), offsets

    def _cells(self, index: int) -> list[list[int]]:
        first, end = self.arrays["cell_starts"][index : index + 2].tolist()
        return self.arrays["cells"][first:end].tolist()

    def _pair_index(self, row: int) -> int:
        start = self.arrays["places"].item(row, 0)
        return int(self.arrays["source.starts"].searchsorted(start, "right")) - 1


def _index_name(side: Side, level: Level) -> str:
    return f"{side}.{level}_index"
