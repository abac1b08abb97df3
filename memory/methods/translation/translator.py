"""Translating a sentence by recombining the examples that match its parts (Irimia, section 3.2)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from annotation.bitext.sentences import Sentence, Side
from memory.methods.translation.decoder.adaptation import (
    Part,
    Run,
    cut_at_gap,
    in_order,
    runs_of,
    without_doubles,
)
from memory.methods.translation.decoder.choices import Choice, Chooser
from memory.methods.translation.decoder.guide_learning import add_guides
from memory.methods.translation.decoder.lattice import Lattice
from memory.methods.translation.decoder.matching import Match, choices_at, matches
from memory.methods.translation.decoder.scoring import (
    Method,
    Traits,
    Weights,
    shipped_weights,
    vector,
)
from memory.methods.translation.examples.base import Example, ExampleBase
from memory.methods.translation.generation import surface
from memory.methods.translation.pieces import Piece, Rendering, Translation
from memory.methods.translation.syntax.structures import structures
from memory.methods.translation.vocabulary import Level, TaggedWord

MAX_ALTERNATIVES = 6
PAIRS_SHOWN = 5


class Translator:
    """From one `side` of a base to the other. Keep it: it remembers the words it has looked up."""

    def __init__(
        self,
        base: ExampleBase,
        side: Side = "source",
        level: Level = "lemma",
        method: Method = "fluent",
    ) -> None:
        add_guides(base)
        self._base, self._side = base, side
        self._chooser = Chooser(base, side, level)
        self._weights = shipped_weights(method)

    def translate(self, sentence: Sentence) -> Translation:
        if not sentence.tokens:
            return Translation(())
        return self.recombine(sentence, self.lattice(sentence), self._weights)

    def recombine(self, sentence: Sentence, lattice: Lattice, weights: Weights) -> Translation:
        words = self._base.words_of(sentence, self._side)
        pieces = self.assembled(sentence, lattice, lattice.best(weights)[0], weights)
        return Translation(tuple(self._explained(piece, match, words) for piece, match in pieces))

    def write(self, words: Sequence[str]) -> str:
        return "".join(map("".join, self.spell(words)))

    def spell(self, words: Sequence[str]) -> list[surface.Written]:
        """Each target word as it is written, with the space before it."""
        target = self._chooser.target
        return surface.spell(words, target.language, elide=target.elides)

    def lattice(self, sentence: Sentence) -> Lattice:
        words = self._base.words_of(sentence, self._side)
        found = structures(sentence, self._base.dependencies(sentence, self._side))
        odds = self._chooser.source.swap_odds(words)
        return Lattice(
            list(matches(self._chooser, words, found)), odds, self._chooser.target.ngrams
        )

    def assembled(
        self, sentence: Sentence, lattice: Lattice, path: Sequence[int], weights: Weights
    ) -> list[Part]:
        """A path's pieces, without doubled words and in the target's order."""
        runs = runs_of(lattice, path)
        if not weights.get("order"):  # Or else the search has weighed the order already.
            runs = in_order([one for run in runs for one in self._loosened(run)], lattice.odds)
        return list(without_doubles(runs, sentence, self._chooser.target))

    def _loosened(self, run: Run) -> list[Run]:
        choice = run[0][1].choice
        if len(run) > 1 or not choice.traits.target_gaps:
            return [run]
        links = self._base.links_of(choice.examples[0].row, self._side)
        return [[part] for part in cut_at_gap(run[0], links)]

    def _explained(self, piece: Piece, match: Match, words: Sequence[TaggedWord]) -> Piece:
        choices = choices_at(self._chooser, words, piece.positions)
        weights = vector(shipped_weights("fluent"), Traits._fields)
        others = sorted(
            (one for one in choices if one.words != piece.words and not one.passes_through),
            key=lambda one: np.dot(one.traits, weights),
        )
        first = words[piece.positions[0]]
        return replace(
            piece,
            example=None if match.choice.passes_through else self._rendering(match.choice, first),
            alternatives=tuple(self._rendering(one, first) for one in others[:MAX_ALTERNATIVES]),
            is_unknown=bool(match.choice.traits.unknown),
        )

    def _rendering(self, choice: Choice, first: TaggedWord) -> Rendering:
        if choice.traits.omitted:
            guide = self._chooser.source
            word = guide.word(first.form)
            pair, times = guide.unlinked_in.item(word), guide.unlinked.item(word)
            return Rendering((), (), (pair,), times, 1, stored_source=(first.form,))
        examples = choice.examples
        best, forms = examples[0], _forms(examples[0])
        alike = [one for one in examples[:2] if _forms(one) == forms]
        pairs = dict.fromkeys(n for one in alike for n in self._base.pairs_of(one.row))
        return Rendering(
            choice.words,
            choice.lemmas,
            tuple(pairs)[:PAIRS_SHOWN],
            sum(example.frequency for example in examples),
            max(example.trust for example in examples),
            choice.is_generated,
            tuple(word.form for word in best.source),
            tuple(word.form for word in best.target),
        )


def _forms(example: Example) -> list[str]:
    return [word.form.lower() for word in (*example.source, *example.target)]
