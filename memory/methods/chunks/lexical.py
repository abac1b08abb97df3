"""The lexical link matrix: which content words of a pair may translate each other."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from annotation.bitext.links import Cell
from annotation.bitext.sentences import BiSentence
from memory.methods.chunks.chunker import Chunked
from memory.methods.chunks.tags import FUNCTION_TAGS
from memory.methods.lexicon.entries import TOP_CLASS, term_key
from memory.methods.lexicon.lexicon import Lexicon, Match

LEMMA_WEIGHT = 0.5


class LexicalLink(NamedTuple):
    weight: float
    """The entry's frequency class, halved if only a lemma found it in a lexicon of forms."""
    match: Match | None = None
    """None for two identical words."""

    @property
    def strength(self) -> tuple[float, int]:
        """At equal weights, an expression beats its own words."""
        return self.weight, len(self.match.source + self.match.target) if self.match else 2


def lexical_links(
    pair: BiSentence,
    sides: tuple[Chunked, Chunked],
    lexicon: Lexicon | None,
    languages: tuple[str, str],
) -> dict[Cell, LexicalLink]:
    """A function word gets a link only as part of an expression, such as `pomme de terre`."""
    sources, targets = (
        {word for word, tag in enumerate(side.tags) if tag not in FUNCTION_TAGS} for side in sides
    )
    links: dict[Cell, LexicalLink] = {}
    if lexicon is not None:
        for match in lexicon.matches(pair, languages):
            if sources.isdisjoint(match.source) or targets.isdisjoint(match.target):
                continue
            share = LEMMA_WEIGHT if match.by_lemma and not lexicon.on_lemmas else 1
            link = LexicalLink(match.entry.weight * share, match)
            for cell in product(match.source, match.target):
                if cell not in links or links[cell].strength < link.strength:
                    links[cell] = link
    return links | dict.fromkeys(_identical(pair, sources, targets), LexicalLink(TOP_CLASS))


def _identical(pair: BiSentence, sources: set[int], targets: set[int]) -> Iterator[Cell]:
    places = defaultdict(list)
    for j in sorted(targets):
        places[term_key(pair.target.tokens[j])].append(j)
    return ((i, j) for i in sorted(sources) for j in places[term_key(pair.source.tokens[i])])
