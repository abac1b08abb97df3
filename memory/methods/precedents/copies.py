"""Finished pairs with the same words, or nearly: a translation memory's exact and fuzzy matches."""

from collections.abc import Sequence
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import Indel, Levenshtein

from annotation.bitext.links import NullLabel
from annotation.bitext.sentences import SIDES, BiSentence
from memory.methods.precedents.precedent import (
    COPY,
    COPY_CONFIDENCES,
    NEAR_COPY,
    Precedent,
    Recalled,
    forms_of,
)

MIN_SIMILARITY = 0.6
"""On each side: the share of the two sentences' words that they have in common, in order."""
MIN_SHARED_WORDS = 3


class Match(NamedTuple):
    precedent: Precedent
    places: tuple[dict[int, int], ...]
    """For each side, where each of the precedent's shared words is in the new pair."""
    is_exact: bool

    def groups(self) -> list[Recalled]:
        """Those whose words are all shared, with no word put in between."""
        (rows, columns), kind = self.places, COPY if self.is_exact else NEAR_COPY
        return [
            Recalled(
                [x._replace(source=rows[x.source], target=columns[x.target]) for x in links],
                kind,
                self.precedent.number,
                COPY_CONFIDENCES[kind],
            )
            for group, links in self.precedent.groups
            if _is_kept(group.source, rows) and _is_kept(group.target, columns)
        ]

    def nulls(self) -> list[list[int]]:
        links = self.precedent.links
        return [
            [places[word] for word in nulls if word in places]
            for nulls, places in zip(
                (links.source_nulls, links.target_nulls), self.places, strict=True
            )
        ]

    def null_labels(self) -> list[NullLabel]:
        places: dict[str, dict[int, int]] = dict(zip(SIDES, self.places, strict=True))
        labels = self.precedent.links.null_labels
        return [x._replace(word=places[x.side][x.word]) for x in labels if x.word in places[x.side]]


def _is_kept(words: tuple[int, ...], places: dict[int, int]) -> bool:
    if not all(word in places for word in words):
        return False
    is_unbroken = words[-1] - words[0] < len(words)
    return not is_unbroken or places[words[-1]] - places[words[0]] < len(words)


def best_match(pair: BiSentence, precedents: Sequence[Precedent]) -> Match | None:
    """The most similar. Of equals, it is the first."""
    source, target = forms_of(pair)
    similar, sources = Indel.normalized_similarity, [one.forms[0] for one in precedents]
    found = process.extract(
        source, sources, scorer=similar, score_cutoff=MIN_SIMILARITY, limit=None
    )
    scored = [
        (by_source + by_target, _tokens(precedents[index].pair) == _tokens(pair), -index)
        for _, by_source, index in found
        if (by_target := similar(target, precedents[index].forms[1])) >= MIN_SIMILARITY
    ]
    if not scored:
        return None
    _, is_exact, index = max(scored)
    places = tuple(map(_shared, precedents[-index].forms, (source, target)))
    is_enough = is_exact or min(map(len, places)) >= MIN_SHARED_WORDS
    return Match(precedents[-index], places, is_exact) if is_enough else None


def _tokens(pair: BiSentence) -> tuple[tuple[str, ...], ...]:
    return pair.source.tokens, pair.target.tokens


def _shared(old: Sequence[str], new: Sequence[str]) -> dict[int, int]:
    blocks = Levenshtein.editops(old, new).as_matching_blocks()
    return {block.a + step: block.b + step for block in blocks for step in range(block.size)}
