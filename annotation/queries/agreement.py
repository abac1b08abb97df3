"""How far a corpus's layers agree, and where they do not."""

import json
from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, NamedTuple

from django.db.models import Count, Exists, OuterRef, QuerySet, TextField
from django.db.models.functions import Cast

from annotation.bitext.agreement import Agreement, AgreementTally
from annotation.bitext.disagreement import DisagreementTally, Tokens
from annotation.bitext.sentences import Side
from annotation.bitext.stacks import Stack
from annotation.errors import UserError
from annotation.models import Alignment, Corpus, Layer, LayerKind, Pair, Status
from annotation.models.links import decode_arrays
from annotation.queries.batched_reads import around, done_in, steady_batches_of

LISTED_WORDS = 12

Rows = list[tuple[Any, ...]]


class _Batch(NamedTuple):
    stack: Stack
    numbers: Sequence[int]
    sources: Sequence[Tokens]
    targets: Sequence[Tokens]


def annotators_among(layers: QuerySet[Layer]) -> list[Layer]:
    """The people and files that have done something: those compared when none is named."""
    done = Alignment.objects.filter(layer=OuterRef("pk"), status=Status.DONE)
    return list(layers.filter(Exists(done), kind__in=LayerKind.annotating()))


def require_two(layers: Sequence[Layer]) -> None:
    if len(layers) < 2:
        raise UserError("Agreement takes at least two different layers.")


def agreement_of(
    corpus: Corpus, layers: Sequence[Layer], pair_ids: Collection[int] | None = None
) -> Agreement:
    tally = AgreementTally([layer.name for layer in layers])
    _each_batch(corpus, layers, lambda batch: tally.add(batch.stack), pair_ids)
    return tally.result()


def compare_layers(
    corpus: Corpus, layers: Sequence[Layer], side: Side = "source", word: str = ""
) -> tuple[Agreement, DisagreementTally]:
    """The figures and the disputes, from one reading. A word narrows the list of pairs."""
    names = [layer.name for layer in layers]
    agreement, disagreement = AgreementTally(names), DisagreementTally(names, side, word)

    def add(batch: _Batch) -> None:
        agreement.add(batch.stack)
        disagreement.add(*batch)

    _each_batch(corpus, layers, add)
    return agreement.result(), disagreement


def agreement_data(agreement: Agreement) -> dict[str, Any]:
    """As the command and the API give it."""
    figures = agreement._asdict()
    return {"pairs": [pairwise._asdict() for pairwise in figures.pop("between")], **figures}


def _each_batch(
    corpus: Corpus,
    layers: Sequence[Layer],
    count: Callable[[_Batch], None],
    only: Collection[int] | None = None,
) -> None:
    """Count the pairs that at least two of the layers have done.

    A thread counts each batch while the next is read: PostgreSQL takes as long to write the links
    out as we take to count them.
    """
    layer_index = {layer.pk: index for index, layer in enumerate(layers)}

    def decode_and_count(alignments: Rows, pairs: Rows) -> None:
        count(_decoded(layer_index, alignments, pairs))

    done = Alignment.objects.filter(layer__in=layers, status=Status.DONE)
    voters = done.values("pair").alias(count=Count("pk")).filter(count__gt=1).order_by("pair_id")
    ids = [pk for pk in voters.values_list("pair", flat=True) if only is None or pk in only]
    with ThreadPoolExecutor(1) as counter:
        counting = None
        for alignments, pairs in steady_batches_of(ids, partial(_read, corpus, layers)):
            if counting:
                counting.result()
            counting = counter.submit(decode_and_count, alignments, pairs) if pairs else None
        if counting:
            counting.result()


def _read(corpus: Corpus, layers: Sequence[Layer], ids: list[int]) -> tuple[Rows, Rows]:
    done = done_in(layers).filter(around("pair__id", ids))
    alignments = list(done.values_list("pair", "layer", _text("links")))
    stored = Pair.objects.filter(around("pk", ids))
    pairs = stored.values_list("pk", "number", _text("source_tokens"), _text("target_tokens"))
    # Since the ids were read, a pair may have been reopened. One still being appended is left out.
    voters, wanted = Counter(row[0] for row in alignments), set(ids)
    kept = [x for x in pairs if x[0] in wanted and voters[x[0]] > 1 and x[1] <= corpus.last_number]
    shared = {row[0] for row in kept}
    return [row for row in alignments if row[0] in shared], kept


def _decoded(layer_index: Mapping[int, int], alignments: Rows, pairs: Rows) -> _Batch:
    ids, numbers, *sides = zip(*pairs, strict=True)
    sources, targets = (json.loads(f"[{','.join(side)}]") for side in sides)
    pair_index = {pk: index for index, pk in enumerate(ids)}
    stack = Stack.of(
        [(len(source), len(target)) for source, target in zip(sources, targets, strict=True)],
        len(layer_index),
        [(pair_index[pair], layer_index[layer]) for pair, layer, _ in alignments],
        decode_arrays([links for _, _, links in alignments]),
    )
    return _Batch(stack, numbers, sources, targets)


def _text(json_column: str) -> Cast:
    """Undecoded: Django would decode each row on its own, which is most of the time of a read."""
    return Cast(json_column, TextField())
