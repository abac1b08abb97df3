"""Finding a query's hits. The index proposes pairs, and their tokens decide."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any, NamedTuple

import orjson
from django.db.models import QuerySet, TextField
from django.db.models.functions import Cast

from annotation.batches import batches
from annotation.bitext.sentences import SIDES
from annotation.models import Pair
from annotation.queries import pairs_between
from memory.concordance.query import Pattern, parse, pattern_of
from memory.concordance.query_atoms import atoms_of, folding_for
from memory.concordance.query_forms import Forms
from memory.concordance.query_matching import Matcher
from memory.concordancer import full_text
from memory.concordancer.indexing import terms_for
from memory.concordancer.options import SearchOptions
from memory.concordancer.results import Hit
from memory.concordancer.scopes import Scope
from memory.concordancer.vocabularies import indexed_forms
from memory.models import IndexProgress, RewordedPair
from memory.sql_lists import sought

PAIRS_A_READ = 500
_TOKENS = Cast("source_tokens", TextField()), Cast("target_tokens", TextField())


class _Pairs(NamedTuple):
    rows: list[tuple[Any, ...]]
    """Each starts with the pair's id, number and token version."""
    tokens: tuple[list[list[str]], list[list[str]]]
    """By side."""


class Finder:
    def __init__(self, scope: Scope, options: SearchOptions) -> None:
        self.scope, self._options = scope, options
        self._is_exact = not (options.inflected or options.ignore_accents)
        self._queries = {scope: parse(options.query, scope.language)}
        if options.other.strip():
            self._queries[scope.opposite] = parse(options.other, scope.opposite.language)
        # In this order, a rebuild that begins between the two hides no rewording.
        rewordings = RewordedPair.objects.filter(corpus=scope.corpus)
        self._reworded = set(rewordings.values_list("pair", flat=True))
        progress = IndexProgress.objects.filter(corpus=scope.corpus).first()
        self._progress = progress or IndexProgress()
        self._last_indexed = min(self._progress.last_number, scope.corpus.pair_count)
        self.unindexed = scope.corpus.pair_count - self._last_indexed

    def hits(self, size: int) -> Iterator[list[Hit]]:
        """So many at a time. Pairs are read only as they are needed."""
        return batches(chain.from_iterable(self._reads()), size)

    def _reads(self) -> Iterator[list[Hit]]:
        for ids in batches(sorted(self._reworded), PAIRS_A_READ):
            yield self._scan(self._indexed_pairs(ids))
        if self._last_indexed:
            yield from self._from_index()
        corpus = self.scope.corpus
        for first in range(self._last_indexed + 1, corpus.pair_count + 1, PAIRS_A_READ):
            pairs = pairs_between(corpus, first, first + PAIRS_A_READ - 1)
            yield self._scan(self._read(pairs, corpus.pair_count))

    def _from_index(self) -> Iterator[list[Hit]]:
        patterns = {scope: self._pattern(scope) for scope in self._queries}
        wanted = [(terms_for(scope.corpus, scope.side), one) for scope, one in patterns.items()]
        found = full_text.pairs_with(wanted, self._options.limit + PAIRS_A_READ)
        for ids in batches((pk for pk in found if pk not in self._reworded), PAIRS_A_READ):
            yield self._confirmed(self._indexed_pairs(ids), patterns)

    def _scan(self, pairs: _Pairs) -> list[Hit]:
        return self._confirmed(pairs, {one: self._pattern(one, pairs) for one in self._queries})

    def _pattern(self, scope: Scope, pairs: _Pairs | None = None) -> Pattern:
        """With the forms that these pairs have, or else those that the index has."""
        query, options = self._queries[scope], self._options
        if self._is_exact:
            return pattern_of(query, lambda atom: [atom])
        if pairs is None:
            return pattern_of(query, indexed_forms(scope, self._progress, options).of)
        tokens = set(chain.from_iterable(pairs.tokens[SIDES.index(scope.side)]))
        atoms = set(atoms_of(folding_for(scope.language)(" ".join(tokens))))
        ignored = {"inflected": options.inflected, "ignore_accents": options.ignore_accents}
        return pattern_of(query, Forms(atoms, scope.language, **ignored).of)

    def _confirmed(self, pairs: _Pairs, patterns: dict[Scope, Pattern]) -> list[Hit]:
        corpus, side, own = self.scope.corpus, self.scope.side, SIDES.index(self.scope.side)
        find, *required = (Matcher(one, scope.language).find for scope, one in patterns.items())
        return [
            Hit(corpus, row[0], row[1], row[2], side, source, target, positions)
            for row, source, target in zip(pairs.rows, *pairs.tokens, strict=True)
            if not required or required[0](source if own else target)
            for positions in find(target if own else source)
        ]

    def _indexed_pairs(self, ids: Sequence[int]) -> _Pairs:
        return self._read(Pair.objects.filter(pk__in=sought(ids)), self._last_indexed)

    def _read(self, pairs: QuerySet[Pair], last: int) -> _Pairs:
        # Asked for one corpus's pairs among these ids, a database may read the whole corpus.
        corpus_id = self.scope.corpus.pk
        rows = pairs.values_list("pk", "number", "token_version", "corpus", *_TOKENS)
        kept = [row for row in rows if row[3] == corpus_id and row[1] <= last]
        sources, targets = _parsed(row[4] for row in kept), _parsed(row[5] for row in kept)
        return _Pairs(kept, (sources, targets))


def _parsed(columns: Iterable[str]) -> list[list[str]]:
    return orjson.loads(f"[{','.join(columns)}]")
