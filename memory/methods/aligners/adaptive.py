"""Every kind of evidence, weighed by a classifier that learns from the finished pairs."""

from collections.abc import Sequence

from annotation.bitext.links import LinkSet
from memory.methods.adaptive.estimate import SURE
from memory.methods.adaptive.evidence import Observation, Sources, has_cells, observe
from memory.methods.adaptive.model import Classifier
from memory.methods.adaptive.reasons import because
from memory.methods.aligners.base import Aligner, Need, Proposal, Query, Reason
from memory.methods.aligners.cognates import CognateAligner
from memory.methods.aligners.neural import NeuralAligner
from memory.methods.aligners.statistical import StatisticalAligner
from memory.methods.decoding import decode, open_cells
from memory.methods.interface import Grid


class AdaptiveAligner(Aligner):
    name = "adaptive"
    title = "Learns as you go"
    summary = "Weighs every clue, and learns your team's way of linking from each finished pair."
    needs = frozenset(
        {Need.TAGS, Need.PARSE, Need.SAVED_WORK, Need.STATISTICS, Need.ENCODER, Need.CLASSIFIER}
    )

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        habits = self.resources.habits
        if habits is None or not habits.pair_count:
            return self._untrained().align(queries)
        classifier = self._classifier()
        answerable = [query for query in queries if has_cells(query.pair)]
        observations = iter(observe(answerable, self.resources, classifier.sources))
        return [
            self._propose(query, next(observations), classifier)
            if has_cells(query.pair)
            else Proposal()
            for query in queries
        ]

    def _untrained(self) -> Aligner:
        if self.resources.encoder is not None:
            return NeuralAligner(self.resources)
        if self.resources.statistics is not None:
            return StatisticalAligner(self.resources)
        return CognateAligner(self.resources)

    def _classifier(self) -> Classifier:
        """The trained one if its evidence is at hand, or else the untrained prior."""
        trained, present = self.resources.classifier, Sources.of(self.resources)
        if trained and trained.passes and trained.sources.fit(present):
            return trained
        return Classifier(present)

    def _propose(self, query: Query, seen: Observation, classifier: Classifier) -> Proposal:
        chances = classifier.chances(query, seen)
        confidences = classifier.calibration.confidences(chances)
        # The error rate credits a link once for being allowed, and once more for being sure.
        worth = chances.mean(axis=0)
        links = LinkSet.of(
            link._replace(confidence=round(float(confidences[link.cell]), 3))
            for link in decode(query, worth, classifier.calibration.threshold)
        )
        if query.bicliques:
            reasons = [
                Reason(kind=self.name, cells=[list(cell)], because=sentences)
                for cell, sentences in because(seen, links, query.fixed).items()
            ]
        else:
            cells = [list(link.cell) for link in links]
            reasons = [Reason(kind=self.name, cells=cells)] if cells else []
        confidence = _pair_confidence(query, links, chances[SURE], confidences)
        return Proposal(links, tuple(reasons), confidence)


def _pair_confidence(query: Query, links: LinkSet, sure: Grid, confidences: Grid) -> float:
    """One less the error rate to expect if every suggestion is accepted."""
    right = sum(float(sure[link.cell] + confidences[link.cell]) for link in links)
    drawn = 2 * len(query.fixed.links)
    whole = len(links.links) + float(sure[open_cells(query)].sum()) + drawn
    return round(min((right + drawn) / whole, 1), 3) if whole else 1.0
