"""The features of a unit. They treat both sides alike, so a model serves either direction."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from memory.methods.sentences.band import Integers
from memory.methods.sentences.lattice import SHAPES
from memory.methods.sentences.spans import Floats, SpanScores
from memory.methods.sentences.surface import (
    COLON,
    EXCLAMATION,
    NO_MARK,
    QUESTION,
    SEMICOLON,
    STOP,
    Surface,
)


class Evidence(NamedTuple):
    surfaces: tuple[Surface, Surface]
    spans: Sequence[tuple[SpanScores, SpanScores]]
    scales: tuple[float, float]
    """What brings each side's lengths to a common measure."""
    spread: float
    """The usual difference in length between the sides of a unit, over its root."""


def untranslated(surface: Surface, sentences: Integers) -> Floats:
    size = surface.lengths[sentences] / surface.lengths.mean()
    return _columns(
        np.ones(len(size)),
        np.minimum(size, 3),
        np.log(size),
        surface.letters[sentences] < surface.lengths[sentences] / 2,
        surface.endings[sentences] == NO_MARK,
    )


def matched(evidence: Evidence, shape: int, ends: tuple[Integers, Integers]) -> Floats:
    """For units of one shape, which end at these nodes."""
    sizes = SHAPES[shape]
    sides = [end - np.arange(size, 0, -1)[:, None] for end, size in zip(ends, sizes, strict=True)]
    parts = [_of_shape(evidence, sizes, len(ends[0])), _of_lengths(evidence, sides)]
    parts += [
        _of_edges(evidence.surfaces, sides),
        np.add(*map(_of_joins, evidence.surfaces, sides)),
    ]
    for both in evidence.spans:
        sums, means = [], []
        for axis, (scores, surface) in enumerate(zip(both, evidence.surfaces, strict=True)):
            own = scores.of(sides[axis], sides[1 - axis][0], sizes[1 - axis])
            relative = (surface.lengths[sides[axis]] / surface.lengths.mean())[..., None]
            sums.append(own.sum(0))
            means.append(own / np.sqrt(relative, dtype=np.float32))
        each = np.concatenate(means)
        parts += [(sums[0] + sums[1]) / 10, each.sum(0) / 10, each.min(0) / 10]
    return np.hstack(parts, dtype=np.float32)


def _of_shape(evidence: Evidence, sizes: Integers, count: int) -> Floats:
    source, target = (surface.lengths.mean() for surface in evidence.surfaces)
    # Where one side's sentences are longer, units have fewer of them.
    skew = np.log(source * evidence.scales[0] / (target * evidence.scales[1]))
    fewer, more = sorted(sizes)
    row = [1, more - 1, fewer - 1, more > 1, fewer > 1, skew * np.sign(sizes[1] - sizes[0])]
    return np.tile(np.array(row, np.float32), (count, 1))


def _of_lengths(evidence: Evidence, sides: list[Integers]) -> Floats:
    source, target = (
        surface.lengths[side].sum(0) * scale
        for surface, side, scale in zip(evidence.surfaces, sides, evidence.scales, strict=True)
    )
    distance = abs(source - target) / np.sqrt(source + target) / evidence.spread
    return _columns(
        np.minimum(distance, 12),
        np.log1p(distance**2 / 4),
        np.minimum(abs(np.log(source / target)), 2),
        np.log(source + target) - 5,
    )


def _of_edges(surfaces: tuple[Surface, Surface], sides: list[Integers]) -> Floats:
    source, target = surfaces
    (first, last), (other_first, other_last) = ((side[0], side[-1]) for side in sides)
    endings = source.endings[last], target.endings[other_last]
    return _columns(
        *((endings[0] == x) != (endings[1] == x) for x in (QUESTION, EXCLAMATION, COLON, NO_MARK)),
        (endings[0] == endings[1]) & (endings[0] != STOP),
        source.opens_quoted[first] != target.opens_quoted[other_first],
        source.ends_quoted[last] != target.ends_quoted[other_last],
        source.runs_on[first] != target.runs_on[other_first],
    )


def _of_joins(surface: Surface, side: Integers) -> Floats:
    """Counts over the places where one side's sentences meet."""
    before, after = side[:-1], side[1:]
    endings = surface.endings[before]
    kinds = [endings == x for x in (COLON, SEMICOLON, NO_MARK)]
    kinds += [(endings == QUESTION) | (endings == EXCLAMATION), surface.runs_on[after]]
    kinds += [surface.ends_quoted[before], surface.opens_quoted[after]]
    return _columns(*(kind.sum(0) for kind in kinds))


def _columns(*columns: np.ndarray) -> Floats:
    return np.stack(columns, 1, dtype=np.float32)
