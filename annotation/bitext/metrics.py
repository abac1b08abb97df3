"""Scoring proposed links A against a reference with sure links S, and sure or possible links P.

A corpus's score is the sum of its pairs' counts, never the mean of their scores:
`sum(map(score, proposals, references), Score())`.
"""

from collections.abc import Iterable
from dataclasses import dataclass, fields

from annotation.bitext.groups import groups_of, kinds_of_groups
from annotation.bitext.links import Cell, LinkSet

WEIGHT_OF_A_WORD = 0.5


@dataclass(frozen=True, slots=True)
class Score:
    """Counts over some pairs, and the figures that follow from them."""

    pairs: int = 0
    proposed: int = 0
    """|A|"""
    sure: int = 0
    """|S|"""
    right: int = 0
    """|A ∩ P|"""
    found: int = 0
    """|A ∩ S|"""
    proposed_weight: float = 0
    right_weight: float = 0
    """Of A ∩ P, as A's groups weigh it."""
    reference_weight: float = 0
    found_weight: float = 0
    """Of A ∩ P, as P's groups weigh it."""

    def __add__(self, other: "Score") -> "Score":
        return Score(*(getattr(self, name) + getattr(other, name) for name in _COUNTS))

    @property
    def wrong(self) -> int:
        return self.proposed - self.right

    @property
    def missed(self) -> int:
        return self.sure - self.found

    @property
    def corrections(self) -> int:
        return self.wrong + self.missed

    @property
    def corrections_a_pair(self) -> float:
        return self.corrections / self.pairs if self.pairs else 0.0

    @property
    def precision(self) -> float:
        return self._share(self.right, self.proposed)

    @property
    def recall(self) -> float:
        return self._share(self.found, self.sure)

    @property
    def f1(self) -> float:
        return _harmonic_mean(self.precision, self.recall)

    @property
    def aer(self) -> float:
        return 1 - self._share(self.found + self.right, self.proposed + self.sure)

    @property
    def weighted_precision(self) -> float:
        return self._share(self.right_weight, self.proposed_weight)

    @property
    def weighted_recall(self) -> float:
        return self._share(self.found_weight, self.reference_weight)

    @property
    def weighted_f1(self) -> float:
        return _harmonic_mean(self.weighted_precision, self.weighted_recall)

    def _share(self, part: float, whole: float) -> float:
        """A share of nothing is 0, so that silence earns nothing, unless silence was right."""
        return part / whole if whole else float(self.pairs > 0 and not self.corrections)


_COUNTS = [field.name for field in fields(Score)]


def score(proposed: LinkSet, reference: LinkSet) -> Score:
    """One pair's counts. A proposed link counts the same whether it is sure or possible."""
    proposed_weights, reference_weights = map(link_weights, (proposed.cells, reference.cells))
    right, sure = proposed_weights.keys() & reference_weights.keys(), reference.sure_cells
    return Score(
        pairs=1,
        proposed=len(proposed_weights),
        sure=len(sure),
        right=len(right),
        found=len(right & sure),
        proposed_weight=sum(proposed_weights.values()),
        right_weight=sum(weight for cell, weight in proposed_weights.items() if cell in right),
        reference_weight=sum(reference_weights.values()),
        found_weight=sum(weight for cell, weight in reference_weights.items() if cell in right),
    )


def link_weights(cells: Iterable[Cell]) -> dict[Cell, float]:
    """Davis's weights: each linked word is worth a half, which its group's links share equally.

    Unweighted, a paraphrase of five words by five would count as much as 25 linked words.
    """
    return {
        cell: WEIGHT_OF_A_WORD * (len(group.source) + len(group.target)) / len(group.cells)
        for group in groups_of(cells)
        for cell in group.cells
    }


def _harmonic_mean(a: float, b: float) -> float:
    return 2 * a * b / (a + b) if a + b else 0.0


def fixes(proposed: LinkSet, reference: LinkSet) -> int:
    """What an annotator has to do to the proposal.

    That is each of the reference's groups that was not proposed with the same words and kind, and
    each proposed group that shares no word with the reference. Any other is replaced on the way.
    """
    offered, wanted = kinds_of_groups(proposed), kinds_of_groups(reference)
    linked = [{link[axis] for link in reference} for axis in (0, 1)]
    needless = (all(map(set.isdisjoint, linked, words)) for words in offered)
    return len(wanted.items() - offered.items()) + sum(needless)
