"""What trained models say of a pair, for the aligners that draw on them.

These are protocols so that listing the aligners imports neither Numba nor ONNX Runtime.
"""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import BiSentence

Grid = NDArray[np.float32]
"""Its last two axes are source words and target words."""


class Finished(NamedTuple):
    """A pair with the links that someone gave it."""

    pair: BiSentence
    links: LinkSet


class Similarities(NamedTuple):
    """An encoder's view of a pair. Each grid's first axis is the layer, the deepest last."""

    cosine: Grid
    """Between the means of each word's subword vectors."""
    forward: Grid
    """The softmax of subword dot products over the target, at each word's best subwords."""
    backward: Grid
    """The same over the source."""
    mutual: Grid
    """The lesser of the two softmaxes on one subword pair, at the best pair for each cell."""


class Encoder(Protocol):
    @property
    def name(self) -> str:
        """Differs between any two encoders whose similarities differ."""

    def similarities(self, pairs: Sequence[BiSentence]) -> list[Similarities]: ...


class Statistics(Protocol):
    @property
    def pair_count(self) -> int:
        """How many pairs it was trained on."""

    def posteriors(self, pairs: Sequence[BiSentence]) -> list[Grid]:
        """For each pair, each cell's probability in the two directions, on the first axis."""
