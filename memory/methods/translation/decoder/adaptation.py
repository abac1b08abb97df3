"""From the examples that the search chose to a sentence: reordered, with no word doubled."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from annotation.bitext.links import Cell
from annotation.bitext.sentences import Sentence
from memory.methods.translation.decoder.lattice import Lattice
from memory.methods.translation.decoder.matching import Match
from memory.methods.translation.guides import Guide
from memory.methods.translation.pieces import Piece
from memory.methods.translation.reordering import reordered

Part = tuple[Piece, Match]
Run = list[Part]
"""Examples that overlap, and so move together."""


def runs_of(lattice: Lattice, path: Sequence[int]) -> list[Run]:
    runs: list[Run] = []
    for number, shared, repeated in [lattice.steps[move] for move in path]:
        positions, choice = match = lattice.matches[number]
        said = choice.words[repeated:], choice.lemmas[repeated:]
        if not shared:
            runs.append([])
        runs[-1].append((Piece(positions[shared:], *said, None, overlap=positions[:shared]), match))
    return runs


def cut_at_gap(part: Part, links: Sequence[Cell]) -> list[Part]:
    """`the white` as `le … blanc` becomes two pieces, so that a noun can move in between."""
    piece, match = part
    offsets = match.choice.examples[0].target_offsets
    cut = next((at for at, offset in enumerate(offsets) if offset > at), 0)
    before, after = ({piece.positions[i] for i, j in links if (j >= cut) == n} for n in (0, 1))
    if not (before and after and before.isdisjoint(after)):
        return [part]
    halves = (set(piece.positions) - after, slice(cut)), (after, slice(cut, None))
    return [
        (Piece(tuple(sorted(positions)), piece.words[said], piece.lemmas[said], None), match)
        for positions, said in halves
    ]


def in_order(runs: Sequence[Run], odds: np.ndarray) -> list[Run]:
    covered = [[at for piece, _ in run for at in piece.positions] for run in runs]
    return [runs[index] for index in reordered(covered, odds)]


def without_doubles(runs: Sequence[Run], sentence: Sentence, target: Guide) -> Iterator[Part]:
    before = None
    for piece, match in [part for run in runs for part in run]:
        if before and match.choice.examples and _is_doubled(before, piece, sentence, target):
            piece = replace(piece, words=piece.words[1:], lemmas=piece.lemmas[1:])
        yield piece, match
        before = piece if piece.words else before


def _is_doubled(before: Piece, piece: Piece, sentence: Sentence, target: Guide) -> bool:
    """Not if the source repeats a word too, or the corpus doubles this one: `nous nous`."""
    if not piece.words or before.words[-1].lower() != piece.words[0].lower():
        return False
    left, right = ({sentence.tokens[at].lower() for at in one.positions} for one in (before, piece))
    word = target.word(piece.words[0])
    return left.isdisjoint(right) and not target.ngrams.has_bigram(word, word)
