"""Translating a sentence by recombining the examples that match its parts (Irimia, section 3.2)."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from annotation.bitext.sentences import Sentence, Side
from memory.translation import surface
from memory.translation.choices import Choice, Chooser
from memory.translation.examples import ExampleBase
from memory.translation.guide_learning import add_guides
from memory.translation.lattice import Lattice
from memory.translation.matching import Match, choices_at, matches
from memory.translation.pieces import Piece, Rendering, Translation
from memory.translation.reordering import reordered
from memory.translation.scoring import Method, Traits, Weights, shipped_weights, vector
from memory.translation.structures import structures
from memory.translation.vocabulary import Level, TaggedWord

MOST_ALTERNATIVES = 6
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
        self.weights = shipped_weights(method)

    def translate(self, sentence: Sentence) -> Translation:
        if not sentence.tokens:
            return Translation(())
        words, lattice = self._base.words_of(sentence, self._side), self.lattice(sentence)
        path, _ = lattice.best(self.weights)
        return Translation(
            tuple(
                self._explained(piece, match, words)
                for piece, match in self.assembled(sentence, lattice, path, self.weights)
            )
        )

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
    ) -> list[tuple[Piece, Match]]:
        """A path's pieces, without doubled words and in the target's order."""
        runs: list[list[tuple[Piece, Match]]] = []  # Examples that overlap move together.
        for number, shared, repeated in [lattice.steps[move] for move in path]:
            positions, choice = match = lattice.matches[number]
            said = choice.words[repeated:], choice.lemmas[repeated:]
            piece = Piece(positions[shared:], *said, None, overlap=positions[:shared])
            if not shared:
                runs.append([])
            runs[-1].append((piece, match))
        if not weights.get("order"):  # Or else the search has weighed the order already.
            covered = [[at for piece, _ in run for at in piece.positions] for run in runs]
            runs = [runs[index] for index in reordered(covered, lattice.odds)]
        pieces: list[tuple[Piece, Match]] = []
        before = None
        for piece, match in [one for run in runs for one in run]:
            if before and match.choice.examples and self._is_doubled(before, piece, sentence):
                piece = replace(piece, words=piece.words[1:], lemmas=piece.lemmas[1:])
            pieces.append((piece, match))
            before = piece if piece.words else before
        return pieces

    def _is_doubled(self, before: Piece, piece: Piece, sentence: Sentence) -> bool:
        """Not if the source repeats a word too, or the corpus doubles this one: `nous nous`."""
        if not piece.words or before.words[-1].lower() != piece.words[0].lower():
            return False
        left, right = ({sentence.tokens[at].lower() for at in p.positions} for p in (before, piece))
        word = self._chooser.target.word(piece.words[0])
        return left.isdisjoint(right) and not self._chooser.target.ngrams.has_bigram(word, word)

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
            alternatives=tuple(self._rendering(one, first) for one in others[:MOST_ALTERNATIVES]),
            is_unknown=bool(match.choice.traits.unknown),
        )

    def _rendering(self, choice: Choice, first: TaggedWord) -> Rendering:
        if choice.traits.omitted:
            guide = self._chooser.source
            word = guide.word(first.form)
            return Rendering((), (), (guide.unlinked_in.item(word),), guide.unlinked.item(word), 1)
        examples = choice.examples
        pairs = dict.fromkeys(n for one in examples[:2] for n in self._base.pairs_of(one.row))
        return Rendering(
            choice.words,
            choice.lemmas,
            tuple(pairs)[:PAIRS_SHOWN],
            sum(example.frequency for example in examples),
            max(example.trust for example in examples),
            choice.is_generated,
        )
