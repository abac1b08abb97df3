"""A lexicon, looked up from either side."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from itertools import product
from typing import NamedTuple

from annotation.bitext.sentences import SIDES, BiSentence, Side
from memory.methods.lexicon.entries import Entry, term_key
from memory.methods.lexicon.terms import Terms


class Match(NamedTuple):
    """An entry whose two terms both occur in a pair."""

    source: tuple[int, ...]
    """Word numbers."""
    target: tuple[int, ...]
    entry: Entry
    by_lemma: bool
    """Whether the word forms alone would not have found it."""


class Lexicon:
    def __init__(self, entries: Iterable[Entry] = (), on_lemmas: bool = False) -> None:
        """Of entries with the same keys, the last is kept."""
        self.on_lemmas = on_lemmas
        """Whether it lists lemmas, as dictionaries do, and not every form of a word."""
        self._by_source: dict[str, dict[str, Entry]] = defaultdict(dict)
        for entry in entries:
            source, target = entry.keys
            self._by_source[source][target] = entry

    def __iter__(self) -> Iterator[Entry]:
        return (entry for row in self._by_source.values() for entry in row.values())

    def __len__(self) -> int:
        return sum(map(len, self._by_source.values()))

    def swapped(self) -> "Lexicon":
        return Lexicon((entry.swapped() for entry in self), self.on_lemmas)

    def entry(self, source: str, target: str) -> Entry | None:
        return self.translations(source).get(term_key(target))

    def translations(self, term: str, side: Side = "source") -> Mapping[str, Entry]:
        """The entries of a term on that side, by the `term_key` of their other term."""
        return (self._by_source if side == "source" else self._by_target).get(term_key(term), {})

    def matches(self, pair: BiSentence, languages: tuple[str, str] = ("", "")) -> list[Match]:
        """Every way in which an entry fits. The languages give lemmas where no tagger has."""
        sources, targets = (
            terms.found_in(pair.side(side), language)
            for terms, side, language in zip(self._terms, SIDES, languages, strict=True)
        )
        found: list[Match] = []
        for source, places in sources.items():
            row = self._by_source[source]
            for target in sorted(row.keys() & targets.keys()):
                found += (
                    Match(one.words, other.words, row[target], one.by_lemma or other.by_lemma)
                    for one, other in product(places, targets[target])
                )
        return found

    @cached_property
    def tag_counts(self) -> Counter[tuple[str, str]]:
        """The entries that give both their parts of speech, by those."""
        return Counter(filter(all, ((entry.source_pos, entry.target_pos) for entry in self)))

    @cached_property
    def _by_target(self) -> dict[str, dict[str, Entry]]:
        by_target: dict[str, dict[str, Entry]] = defaultdict(dict)
        for source, row in self._by_source.items():
            for target, entry in row.items():
                by_target[target][source] = entry
        return by_target

    @cached_property
    def _terms(self) -> tuple[Terms, Terms]:
        return Terms(self._by_source), Terms(self._by_target)
