"""The token counts of a corpus's pairs, which a file of links is checked against."""

from array import array
from collections.abc import Iterator, Sequence
from typing import Any

from django.db.models import Func, IntegerField

from annotation.formats.common.base import Size
from annotation.models import Corpus
from annotation.queries.documents import pairs_at

PAIRS_PER_READ = 2000


class _ArrayLength(Func):
    function = "json_array_length"
    output_field = IntegerField()

    def as_postgresql(self, compiler: Any, connection: Any) -> Any:
        return self.as_sql(compiler, connection, function="jsonb_array_length")


class PairSizes(Sequence[Size]):
    """Held as arrays, at under 30 bytes a pair. Reading a file passes over them several times."""

    def __init__(self, corpus: Corpus, limit: int | None = None) -> None:
        self._ids, self._versions = array("q"), array("I")
        self._sources, self._targets = array("I"), array("I")
        self.refs: list[str] = []
        numbers = self._ids, self._versions, self._sources, self._targets
        lengths = _ArrayLength("source_tokens"), _ArrayLength("target_tokens")
        columns = "ref", "pk", "token_version", *lengths
        count = corpus.pair_count if limit is None else min(limit, corpus.pair_count)
        for first in range(1, count + 1, PAIRS_PER_READ):
            pairs = pairs_at(corpus, range(first, min(first + PAIRS_PER_READ, count + 1)))
            refs, *by_column = zip(*pairs.values_list(*columns), strict=True)
            self.refs += refs
            for held, values in zip(numbers, by_column, strict=True):
                held.extend(values)

    def keys(self) -> Iterator[tuple[int, int]]:
        """Each pair's id, and the version of the words that were counted."""
        return zip(self._ids, self._versions, strict=True)

    def __len__(self) -> int:
        return len(self._ids)

    def __iter__(self) -> Iterator[Size]:
        return zip(self._sources, self._targets, strict=True)

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, slice):
            return list(zip(self._sources[index], self._targets[index], strict=True))
        return self._sources[index], self._targets[index]
