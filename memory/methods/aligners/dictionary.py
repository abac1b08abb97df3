"""Plain look-up: link the words that the lexicon lists as translations, and identical ones."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from annotation.bitext.links import Cell, Link, LinkSet
from annotation.bitext.sentences import BiSentence
from memory.methods.aligners.base import Aligner, Need
from memory.methods.decoding import open_cells
from memory.methods.fragments.anchors import Anchors
from memory.methods.interface import Proposal, Query, Reason
from memory.methods.lexicon.entries import TOP_CLASS, term_key
from memory.methods.lexicon.lexicon import Match

LEMMA_WEIGHT = 0.5
DISTANCE_COST = 1.0
"""In frequency classes, for each word between a link and the line through the unrivalled ones."""
FARTHEST_RIVAL = 4
"""A word with several possible partners takes none that is more words than this off that line."""


class Candidate(NamedTuple):
    source: tuple[int, ...]
    target: tuple[int, ...]
    weight: float
    by_lemma: bool
    because: str

    @property
    def cells(self) -> list[Cell]:
        return list(product(self.source, self.target))

    @property
    def words(self) -> list[int]:
        """Those of the target as negative numbers."""
        return [*self.source, *(~word for word in self.target)]


class DictionaryAligner(Aligner):
    name = "dictionary"
    title = "Dictionary look-up"
    summary = (
        "Links the words and expressions that the lexicon lists as translations. Needs no "
        "finished pair and no tagger."
    )
    needs = frozenset({Need.LEXICON})

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        return [self._propose(query) for query in queries]

    def _propose(self, query: Query) -> Proposal:
        is_open = open_cells(query)
        candidates = [
            one for one in self._candidates(query.pair) if all(is_open[cell] for cell in one.cells)
        ]
        links: list[Link] = []
        reasons = []
        for chosen, confidence in _without_overlaps(candidates, query):
            links += (Link(*cell, confidence=confidence) for cell in chosen.cells)
            cells = [list(cell) for cell in chosen.cells]
            reasons.append(Reason(kind=self.name, cells=cells, because=[chosen.because]))
        return Proposal(LinkSet.of(links), tuple(reasons))

    def _candidates(self, pair: BiSentence) -> list[Candidate]:
        """The best for each set of words."""
        lexicon = self.resources.lexicon
        matches = lexicon.matches(pair, self.resources.languages) if lexicon is not None else []
        found = [*map(_from_match, matches), *_identical(pair)]
        found.sort(key=lambda one: (not one.by_lemma, one.weight))
        return list({one[:2]: one for one in found}.values())


def _from_match(match: Match) -> Candidate:
    entry, by_lemma = match.entry, match.by_lemma
    because = f"The lexicon has “{entry.source}” and “{entry.target}”"
    because += ", and these are forms of them." if by_lemma else "."
    weight = entry.weight * (LEMMA_WEIGHT if by_lemma else 1)
    return Candidate(match.source, match.target, weight, by_lemma, because)


def _identical(pair: BiSentence) -> Iterator[Candidate]:
    places = defaultdict(list)
    for j, token in enumerate(pair.target.tokens):
        places[term_key(token)].append(j)
    for i, token in enumerate(pair.source.tokens):
        # Short words are often the same by chance, like the French and English `a` and `on`.
        is_short = token.isalpha() and token.islower() and len(token) <= 2
        for j in places[term_key(token)]:
            weight = 1 if is_short else TOP_CLASS
            yield Candidate((i,), (j,), weight, False, "The two are written the same.")


def _without_overlaps(
    candidates: list[Candidate], query: Query
) -> Iterator[tuple[Candidate, float]]:
    """Expressions before words, and forms before lemmas. Then the likeliest and best placed."""
    uses = Counter(word for one in candidates for word in one.words)
    unrivalled = {one for one in candidates if all(uses[word] == 1 for word in one.words)}
    settled = LinkSet.of([*query.fixed, *(Link(*one.cells[0]) for one in unrivalled)])
    distance = Anchors(query.pair, settled, (), cognates=False).diagonal_distance
    away = {one: float(min(distance[cell] for cell in one.cells)) for one in candidates}

    def rank(one: Candidate) -> tuple[int, bool, float]:
        return -len(one.words), one.by_lemma, DISTANCE_COST * away[one] - one.weight

    taken: set[int] = set()
    for one in sorted(candidates, key=rank):
        if one in unrivalled or (taken.isdisjoint(one.words) and away[one] <= FARTHEST_RIVAL):
            taken.update(one.words)
            trust = 0.95 if one in unrivalled else 0.85
            yield one, round(trust * (0.7 + 0.03 * one.weight) - 0.02 * min(away[one], 10), 3)
