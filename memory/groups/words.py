"""One side's words, pair after pair, read from their stored JSON an attribute at a time.

Parsing all the tags of 10,000 pairs takes a second, and a query seldom reads more than one kind.
"""

from collections.abc import Iterable, Sequence

import numpy as np
import orjson
from django.utils.functional import cached_property

from annotation.bitext.stacks import Integers
from memory.groups.columns import Column, factorised

_STRINGS_OF_A_WORD = ("lemma", "pos", "tag", "feats", "dep")
"""In the order of `Word`, whose head is no string."""
_FEW = 2000
"""Fewer words are read by themselves, as for one page of examples."""
_BACKSLASH = ord("\\")


class _Strings:
    """The strings in some JSON texts, however they are nested."""

    def __init__(self, texts: Iterable[str]) -> None:
        self._raw = "\0".join(texts).encode()  # JSON holds no raw NUL.
        self._bytes = np.frombuffer(self._raw, np.uint8)
        quotes = self._places_of('"')
        after_backslash = np.flatnonzero(self._bytes[quotes - 1] == _BACKSLASH)
        escaped = [at for at in after_backslash.tolist() if self._is_escaped(int(quotes[at]))]
        self._quotes = np.delete(quotes.astype(np.uint32), escaped).reshape(-1, 2)

    def firsts(self) -> Integers:
        """The index of each text's first string, and then the number of strings."""
        breaks = np.searchsorted(self._quotes[:, 0], self._places_of("\0"))
        return np.array([0, *breaks, len(self._quotes)] if self._raw else [0])

    def at(self, indexes: Integers) -> Column:
        opening, closing = self._quotes[indexes].T
        spans = map(slice, opening.tolist(), (closing + 1).tolist())
        distinct, ids = factorised(map(self._raw.__getitem__, spans))
        return Column.of(orjson.loads(b"[%b]" % b",".join(distinct))).at(ids)

    def _places_of(self, character: str) -> Integers:
        return np.flatnonzero(self._bytes == ord(character))

    def _is_escaped(self, place: int) -> bool:
        start = place
        while self._raw[start - 1] == _BACKSLASH:
            start -= 1
        return (place - start) % 2 == 1


class Words:
    def __init__(self, tokens: Sequence[str], analyses: Sequence[str | None]) -> None:
        self._forms, self._analyses = _Strings(tokens), analyses
        self._columns: dict[str, Column] = {}
        self.starts = self._forms.firsts()
        """Each pair's first word, and then the number of words."""
        self.untagged_pairs = analyses.count(None)

    def column(self, attribute: str) -> Column:
        if attribute not in self._columns:
            self._columns[attribute] = self._read(attribute, np.arange(self.starts[-1]))
        return self._columns[attribute]

    def at(self, attribute: str, words: Integers) -> Column:
        if len(words) < _FEW:
            return self._read(attribute, words)
        return self.column(attribute).at(words)

    def _read(self, attribute: str, words: Integers) -> Column:
        if attribute == "form":
            return self._forms.at(words)
        strings, places = self._tags
        first = places[words] * len(_STRINGS_OF_A_WORD)
        return strings.at(first + _STRINGS_OF_A_WORD.index(attribute))

    @cached_property
    def _tags(self) -> tuple[_Strings, Integers]:
        """And each word's place among them. Place 0 is a blank, for the words with no analysis."""
        blank = '""' * len(_STRINGS_OF_A_WORD)
        has_analysis = np.array([one is not None for one in self._analyses], bool)
        is_tagged = np.repeat(has_analysis, np.diff(self.starts))
        return _Strings([blank, *filter(None, self._analyses)]), np.cumsum(is_tagged) * is_tagged
