"""Finding a query's hits. The index proposes pairs, and their tokens decide."""

from collections.abc import Iterator
from itertools import chain

import orjson

from annotation.batches import batched
from annotation.bitext.sentences import SIDES
from annotation.queries.documents import document_named, pairs_at
from memory.concordance.indexing import terms_for
from memory.concordance.options import SearchOptions
from memory.concordance.results import Hit
from memory.concordance.scopes import Scope
from memory.concordance.vocabularies import indexed_forms
from memory.db import full_text
from memory.db.scattered_rows import PairRow, pairs_among, pairs_from
from memory.methods.concordance.query.atoms import atoms_of, folding_for
from memory.methods.concordance.query.forms import Forms
from memory.methods.concordance.query.language import Pattern, parse, pattern_of
from memory.methods.concordance.query.matching import Matcher
from memory.models import EditedPair, IndexProgress

PAIRS_PER_READ = 250
PAIRS_PER_SCAN = 2000


class Finder:
    def __init__(self, scope: Scope, options: SearchOptions) -> None:
        self.scope, self._options = scope, options
        self._is_exact = not (options.inflected or options.ignore_accents)
        self._queries = {scope: parse(options.query, scope.language)}
        if options.other.strip():
            self._queries[scope.opposite] = parse(options.other, scope.opposite.language)
        # In this order, a rebuild that begins between the two hides no token edit.
        token_edits = EditedPair.objects.filter(corpus=scope.corpus)
        self._edited = set(token_edits.values_list("pair", flat=True))
        progress = IndexProgress.objects.filter(corpus=scope.corpus).first()
        self._within: set[int] | None = None
        if options.document:
            pairs = pairs_at(
                scope.corpus, document_named(scope.corpus, options.document).positions()
            )
            self._within = set(pairs.values_list("pk", flat=True))
        self._progress = progress or IndexProgress()
        self._last_indexed = min(self._progress.last_number, scope.corpus.last_number)
        self.unindexed = scope.corpus.last_number - self._last_indexed

    def hits(self, size: int) -> Iterator[list[Hit]]:
        """So many at a time. Pairs are read only as they are needed."""
        return batched(chain.from_iterable(self._reads()), size)

    def _reads(self) -> Iterator[list[Hit]]:
        corpus = self.scope.corpus
        for ids in batched(sorted(self._edited), PAIRS_PER_SCAN):
            yield self._scan(pairs_among(corpus, ids, self._last_indexed))
        if self._last_indexed:
            yield from self._from_index()
        for first in range(self._last_indexed + 1, corpus.last_number + 1, PAIRS_PER_SCAN):
            yield self._scan(pairs_from(corpus, first, PAIRS_PER_SCAN))

    def _from_index(self) -> Iterator[list[Hit]]:
        patterns = {scope: self._pattern(scope) for scope in self._queries}
        wanted = [(terms_for(scope.corpus, scope.side), one) for scope, one in patterns.items()]
        found = full_text.pairs_with(wanted, self._options.limit + PAIRS_PER_READ * 4)
        matchers = None
        for ids in batched((pk for pk in found if pk not in self._edited), PAIRS_PER_READ):
            matchers = matchers or _matchers(patterns)
            yield self._confirmed(
                pairs_among(self.scope.corpus, ids, self._last_indexed), *matchers
            )

    def _scan(self, rows: list[PairRow]) -> list[Hit]:
        patterns = {scope: self._pattern(scope, rows) for scope in self._queries}
        return self._confirmed(rows, *_matchers(patterns))

    def _pattern(self, scope: Scope, rows: list[PairRow] | None = None) -> Pattern:
        """With the forms that these pairs have, or else those that the index has."""
        query, options = self._queries[scope], self._options
        if self._is_exact:
            return pattern_of(query, lambda atom: [atom])
        if rows is None:
            return pattern_of(query, indexed_forms(scope, self._progress, options).of)
        tokens = {token for row in rows for token in orjson.loads(row[3:][SIDES.index(scope.side)])}
        atoms = set(atoms_of(folding_for(scope.language)(" ".join(tokens))))
        forms = Forms(
            atoms,
            scope.language,
            inflected=options.inflected,
            ignore_accents=options.ignore_accents,
        )
        return pattern_of(query, forms.of)

    def _confirmed(
        self, rows: list[PairRow], query: Matcher, required: Matcher | None = None
    ) -> list[Hit]:
        corpus, side, is_source = self.scope.corpus, self.scope.side, self.scope.side == "source"
        return [
            Hit(corpus, pair_id, number, version, side, source, target, positions)
            for pair_id, number, version, source, target in rows
            if self._within is None or pair_id in self._within
            if not required or required.find(orjson.loads(target if is_source else source))
            for positions in query.find(orjson.loads(source if is_source else target))
        ]


def _matchers(patterns: dict[Scope, Pattern]) -> list[Matcher]:
    return [Matcher(pattern, scope.language) for scope, pattern in patterns.items()]
