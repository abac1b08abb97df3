"""Reading done alignments for a model, each with the very words that it was made on."""

from collections.abc import Sequence

from annotation.models import Alignment, Layer
from annotation.queries import PAIRS_A_READ
from annotation.steady_reads import done_in
from memory.aligners.evidence import Finished
from memory.analysing import analyse_pairs


def read_done(layer: Layer, pair_ids: Sequence[int]) -> list[Alignment]:
    """In the corpus's order, and analysed. A pair that is no longer done is left out."""
    alignments: list[Alignment] = []
    for start in range(0, len(pair_ids), PAIRS_A_READ):
        done = done_in([layer]).filter(pair__in=pair_ids[start : start + PAIRS_A_READ])
        batch = list(done.select_related("pair"))
        analyse_pairs(layer.corpus, [alignment.pair for alignment in batch])
        alignments += batch
    return sorted(alignments, key=lambda alignment: alignment.pair.number)


def as_finished(alignments: Sequence[Alignment]) -> list[Finished]:
    return [Finished(alignment.pair.bisentence, alignment.link_set) for alignment in alignments]
