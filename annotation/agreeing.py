"""How far a corpus's layers agree, and where they do not."""

import json
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from typing import Any, NamedTuple

from django.db.models import Exists, OuterRef, QuerySet, TextField
from django.db.models.functions import Cast

from annotation.bitext.agreement import Agreement, AgreementTally
from annotation.bitext.disagreement import DisagreementTally, Tokens
from annotation.bitext.stacks import Stack
from annotation.errors import UserError
from annotation.models import Alignment, Corpus, Layer, LayerKind, Pair, Status
from annotation.models.link_text import link_arrays
from annotation.steady_reads import steady_batches

LISTED_WORDS = 12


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
    for batch in _batches(corpus, layers, pair_ids):
        tally.add(batch.stack)
    return tally.result()


def compare_layers(corpus: Corpus, layers: Sequence[Layer]) -> tuple[Agreement, DisagreementTally]:
    """The figures and the disputes, from one reading."""
    names = [layer.name for layer in layers]
    agreement, disagreement = AgreementTally(names), DisagreementTally(names)
    for batch in _batches(corpus, layers):
        agreement.add(batch.stack)
        disagreement.add(*batch)
    return agreement.result(), disagreement


def agreement_data(agreement: Agreement) -> dict[str, Any]:
    """As the command and the API give it."""
    figures = agreement._asdict()
    return {"pairs": [pairwise._asdict() for pairwise in figures.pop("between")], **figures}


def _batches(
    corpus: Corpus, layers: Sequence[Layer], only: Collection[int] | None = None
) -> Iterator[_Batch]:
    """The pairs that at least two of the layers have done."""
    layer_index = {layer.pk: index for index, layer in enumerate(layers)}
    done = Alignment.objects.filter(layer__in=layers, status=Status.DONE)

    def read(ids: list[int]) -> tuple[list[Any], list[Any]]:
        wanted = ids if only is None else [pk for pk in ids if pk in only]
        rows = list(done.filter(pair__in=wanted).values_list("pair", "layer", _text("links")))
        voters = Counter(row[0] for row in rows)
        shared = Pair.objects.filter(pk__in=[pk for pk, count in voters.items() if count > 1])
        pairs = shared.values_list("pk", "number", _text("source_tokens"), _text("target_tokens"))
        return [row for row in rows if voters[row[0]] > 1], list(pairs)

    for rows, pairs in steady_batches(corpus, read):
        if not pairs:
            continue
        ids, numbers, *sides = zip(*pairs, strict=True)
        sources, targets = (json.loads(f"[{','.join(side)}]") for side in sides)
        pair_index = {pk: index for index, pk in enumerate(ids)}
        stack = Stack.of(
            [(len(source), len(target)) for source, target in zip(sources, targets, strict=True)],
            len(layers),
            [(pair_index[pair], layer_index[layer]) for pair, layer, _ in rows],
            link_arrays(links for _, _, links in rows),
        )
        yield _Batch(stack, numbers, sources, targets)


def _text(json_column: str) -> Cast:
    """Undecoded: Django would decode each row on its own, which is most of the time of a read."""
    return Cast(json_column, TextField())
