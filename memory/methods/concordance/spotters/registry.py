"""The four translation spotters of Bourdaillet et al. (2009), for many pairs at once.

Numba is imported only when a spotter needs model 2.
"""

from collections.abc import Sequence

from annotation.bitext.sentences import Side
from memory.methods.concordance.spotters.occurrences import Occurrence, Spot
from memory.methods.statistical.spotting_model import SpottingModel

LENGTH_RATIO, VITERBI, CONTIGUOUS, MCSS = "length-ratio", "viterbi", "contiguous-viterbi", "mcss"
SPOTTERS = {
    LENGTH_RATIO: "Length ratio",
    VITERBI: "Viterbi",
    MCSS: "Maximum contiguous subsequence",
    CONTIGUOUS: "Contiguous Viterbi",
}
"""Names and titles. All but the length ratio need a model."""


def best_spotter(model: SpottingModel | None) -> str:
    """For the pairs that no layer has aligned."""
    return LENGTH_RATIO if model is None else CONTIGUOUS


def spot(
    spotter: str, model: SpottingModel | None, occurrences: Sequence[Occurrence], side: Side
) -> list[Spot]:
    """Where each query, which is on `side`, is translated."""
    if spotter not in SPOTTERS:
        raise ValueError(f"There is no spotter {spotter!r}. Choose from {', '.join(SPOTTERS)}.")
    if spotter == LENGTH_RATIO:
        return list(map(_by_length_ratio, occurrences))
    if model is None:
        raise ValueError(f"The spotter {spotter!r} needs a statistical model.")
    from memory.methods.concordance.spotters import ibm2

    decide = {VITERBI: ibm2.viterbi, CONTIGUOUS: ibm2.contiguous_viterbi, MCSS: ibm2.mcss}[spotter]
    return ibm2.spot_with(decide, model, occurrences, side)


def _by_length_ratio(occurrence: Occurrence) -> Spot:
    """From ⌊i₁·m/n⌋ to ⌈i₂·m/n⌉, where the paper counts words from 1."""
    tokens, other, positions = occurrence
    n, m = len(tokens), len(other)
    first, last = (positions[0] + 1) * m // n, -(-(positions[-1] + 1) * m // n)
    return tuple(range(max(first, 1) - 1, last))
