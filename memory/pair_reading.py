"""Reading a whole corpus's tokens quickly: by short queries, and without building models."""

import json
from collections.abc import Iterator

from django.db.models import TextField
from django.db.models.functions import Cast

from annotation.models import Corpus
from annotation.queries import pairs_between

PAIRS_A_READ = 2000


def all_tokens(corpus: Corpus) -> Iterator[tuple[list[str], list[str]]]:
    columns = Cast("source_tokens", TextField()), Cast("target_tokens", TextField())
    for first in range(1, corpus.pair_count + 1, PAIRS_A_READ):
        rows = pairs_between(corpus, first, first + PAIRS_A_READ - 1).values_list(*columns)
        yield from json.loads(f"[{','.join(f'[{source},{target}]' for source, target in rows)}]")
