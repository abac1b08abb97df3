"""What chains are made of: placements, alone or merged, each group of them one trapezoid."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from memory.methods.fragments.match import Placements
from memory.methods.fragments.posteriors import Indexes, Weights

NO_PART = -1


@dataclass(frozen=True)
class Candidates:
    """Each array has a row for each candidate."""

    boxes: Indexes
    """Where it starts and stops in the source, then in the target."""
    weights: Weights
    parts: Indexes
    """The indexes of its placements, padded with NO_PART."""

    @classmethod
    def of(cls, placements: Placements, weights: Weights) -> "Candidates":
        """Each placement on its own."""
        return cls(np.stack(placements.spans, axis=1), weights, np.arange(len(weights))[:, None])

    def __len__(self) -> int:
        return len(self.weights)

    def __getitem__(self, rows: Indexes | NDArray[np.bool_]) -> "Candidates":
        return Candidates(self.boxes[rows], self.weights[rows], self.parts[rows])

    def __add__(self, other: "Candidates") -> "Candidates":
        width = max(self.parts.shape[1], other.parts.shape[1])
        parts = np.full((len(self) + len(other), width), NO_PART)
        parts[: len(self), : self.parts.shape[1]] = self.parts
        parts[len(self) :, : other.parts.shape[1]] = other.parts
        boxes = np.concatenate([self.boxes, other.boxes])
        return Candidates(boxes, np.concatenate([self.weights, other.weights]), parts)

    def parts_of(self, row: int) -> list[int]:
        return sorted(part for part in self.parts[row].tolist() if part != NO_PART)

    def sum_over_parts(self, by_placement: Weights) -> Weights:
        return np.where(self.parts == NO_PART, 0, by_placement[self.parts]).sum(axis=1)

    def sum_by_placement(self, by_candidate: Weights, placement_count: int) -> Weights:
        rows, columns = np.nonzero(self.parts != NO_PART)
        sums = np.bincount(self.parts[rows, columns], by_candidate[rows], placement_count)
        return sums.astype(np.float64)
