"""Reading a whole corpus's tokens quickly: by short queries, with one JSON parse for each."""

from collections.abc import Iterable, Iterator

import orjson
from django.db.models import TextField
from django.db.models.functions import Cast

from annotation.models import Corpus
from annotation.queries.corpora import pairs_between
from memory.methods.interface import TokenPair

PAIRS_PER_READ = 2000
_TOKENS = Cast("source_tokens", TextField()), Cast("target_tokens", TextField())


def all_tokens(corpus: Corpus) -> Iterator[TokenPair]:
    for first in range(1, corpus.last_number + 1, PAIRS_PER_READ):
        yield from tokens_between(corpus, first, first + PAIRS_PER_READ - 1)[1]


def tokens_between(
    corpus: Corpus, first: int, last: int
) -> tuple[list[tuple[int, int]], list[TokenPair]]:
    """Each pair's id and token version, and its tokens."""
    rows = list(pairs_between(corpus, first, last).values_list(*_TOKENS, "pk", "token_version"))
    sources, targets = _parsed(row[0] for row in rows), _parsed(row[1] for row in rows)
    return [row[2:] for row in rows], list(zip(sources, targets, strict=True))


def _parsed(columns: Iterable[str]) -> list[list[str]]:
    return orjson.loads(f"[{','.join(columns)}]")
