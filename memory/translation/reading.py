"""An origin's pairs with their links, in short queries."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise, starmap
from typing import TYPE_CHECKING

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.sentences import SIDES, BiSentence
from annotation.models import Layer, Pair
from annotation.models.links import unpacked
from annotation.models.pairs import stored_sentence
from annotation.queries.batched_reads import done_in, steady_batches
from memory.methods.aligners.base import Resources
from memory.methods.aligners.statistical import THRESHOLD, StatisticalAligner
from memory.methods.interface import Query
from memory.methods.translation.examples.base import AlignedPair
from memory.methods.windows import is_long
from memory.translation.origins import Origin

if TYPE_CHECKING:
    from memory.methods.statistical.model import StatisticalModel

_COLUMNS = [f"{side}_{name}" for side in SIDES for name in ("tokens", "analysis")]

Row = tuple[int, BiSentence, LinkSet | None]


def aligned_pairs(origin: Origin, model: "StatisticalModel | None") -> Iterator[AlignedPair]:
    """The model links the pairs that no layer has finished. With none, they are left out."""
    for rows in steady_batches(origin.corpus, partial(_read, origin.layers())):
        unlinked = [pair for _, pair, links in rows if links is None]
        guesses = _guessed(model, unlinked) if model and unlinked else iter(())
        for number, pair, links in rows:
            if links is not None or model:
                yield number, pair, next(guesses) if links is None else links


def _read(layers: Sequence[Layer], ids: list[int]) -> list[Row]:
    found: dict[int, LinkSet] = {}
    for layer in layers:
        done = done_in([layer]).filter(pair__in=[pk for pk in ids if pk not in found])
        found |= {pk: unpacked(links) for pk, links in done.values_list("pair", "links")}
    rows = Pair.objects.filter(pk__in=ids).order_by("number").values_list("pk", "number", *_COLUMNS)
    return [
        (
            number,
            BiSentence(stored_sentence("", *sides[:2]), stored_sentence("", *sides[2:])),
            found.get(pk),
        )
        for pk, number, *sides in rows
    ]


def _guessed(model: "StatisticalModel", pairs: Sequence[BiSentence]) -> Iterator[LinkSet]:
    aligner = StatisticalAligner(Resources(statistics=model))
    quick = _guessed_whole(model, [pair for pair in pairs if not _is_long(pair)])
    for pair in pairs:
        yield (
            aligner.align([Query(pair, bicliques=False)])[0].links
            if _is_long(pair)
            else next(quick)
        )


def _is_long(pair: BiSentence) -> bool:
    return is_long(pair.source.tokens, pair.target.tokens)


def _guessed_whole(model: "StatisticalModel", pairs: Sequence[BiSentence]) -> Iterator[LinkSet]:
    tokens = [(pair.source.tokens, pair.target.tokens) for pair in pairs]
    for block in model.links(tokens, THRESHOLD):
        cells = zip(block.sources.tolist(), block.targets.tolist(), strict=True)
        links = tuple(starmap(Link, cells))
        yield from (LinkSet(links[start:end]) for start, end in pairwise(block.starts.tolist()))
