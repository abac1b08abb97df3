"""Every kind of evidence, weighed by a classifier that learns from the finished pairs."""

from collections.abc import Sequence
from functools import partial
from itertools import repeat

from annotation.bitext.links import LinkSet
from memory.methods.adaptive.estimate import SURE
from memory.methods.adaptive.evidence import Evidence, Models, Sources, gather_evidence, has_cells
from memory.methods.adaptive.model import Classifier
from memory.methods.adaptive.reasons import because
from memory.methods.aligners.base import Aligner, Need, Resources
from memory.methods.aligners.cognates import CognateAligner
from memory.methods.aligners.neural import NeuralAligner
from memory.methods.aligners.statistical import StatisticalAligner
from memory.methods.aligners.votes import lexical_votes
from memory.methods.decoding import decode, open_cells
from memory.methods.interface import Grid, Proposal, Query, Reason, ScoredGroup


def models_of(resources: Resources) -> Models:
    votes = None if resources.lexicon is None else partial(lexical_votes, resources=resources)
    return Models(
        resources.encoder, resources.statistics, resources.fragments, resources.link_counts, votes
    )


class AdaptiveAligner(Aligner):
    name = "adaptive"
    title = "Learns as you go"
    summary = "Weighs every clue, and learns your team's way of linking from each finished pair."
    needs = frozenset(
        {
            Need.TAGS,
            Need.PARSE,
            Need.SAVED_WORK,
            Need.STATISTICS,
            Need.ENCODER,
            Need.CLASSIFIER,
            Need.TUNED_ENCODER,
            Need.OPTIONAL_LEXICON,
        }
    )

    @classmethod
    def reads_fragments(cls, has_encoder: bool) -> bool:
        return not has_encoder

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        link_counts = self.resources.link_counts
        if link_counts is None or not link_counts.pair_count:
            return self._untrained().align(queries)
        classifier = self._classifier()
        answerable = [query for query in queries if has_cells(query.pair)]
        gathered = iter(gather_evidence(answerable, models_of(self.resources), classifier.sources))
        pairs, tuned = [query.pair for query in answerable], self.resources.tuned
        grids = iter(tuned.probabilities(pairs)) if tuned else repeat(None)
        return [
            self._propose(query, next(gathered), classifier, next(grids))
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
        trained, present = self.resources.classifier, Sources.of(models_of(self.resources))
        if trained and trained.passes and trained.sources.fit(present):
            return trained
        return Classifier(present)

    def _propose(
        self, query: Query, evidence: Evidence, classifier: Classifier, tuned: Grid | None
    ) -> Proposal:
        estimate = classifier.estimate(query, evidence)
        if tuned is not None and self.resources.tuned:
            estimate.blend(tuned, self.resources.tuned.weight)
        probabilities = estimate.probabilities
        confidences = classifier.calibration.confidences(probabilities)
        candidates: list[ScoredGroup] = []
        if query.bicliques and classifier.groups:
            chosen, alternatives = classifier.groups.decode(estimate)
            decoded = [link for group in chosen for link in group.links]
            candidates = chosen + alternatives
        else:
            # The error rate credits a link once for being allowed, and once more for being sure.
            worth = probabilities.mean(axis=0)
            decoded = list(decode(query, worth, classifier.calibration.threshold))
        links = LinkSet.of(
            link._replace(confidence=round(float(confidences[link.cell]), 3)) for link in decoded
        )
        if query.bicliques:
            reasons = [
                Reason(kind=self.name, cells=[list(cell)], because=sentences)
                for cell, sentences in because(evidence, links, query.fixed).items()
            ]
        else:
            cells = [list(link.cell) for link in links]
            reasons = [Reason(kind=self.name, cells=cells)] if cells else []
        confidence = _pair_confidence(query, links, probabilities[SURE], confidences)
        return Proposal(links, tuple(reasons), confidence, candidates=tuple(candidates))


def _pair_confidence(query: Query, links: LinkSet, sure: Grid, confidences: Grid) -> float:
    """One less the error rate to expect if every suggestion is accepted."""
    right = sum(float(sure[link.cell] + confidences[link.cell]) for link in links)
    drawn = 2 * len(query.fixed.links)
    whole = len(links.links) + float(sure[open_cells(query)].sum()) + drawn
    return round(min((right + drawn) / whole, 1), 3) if whole else 1.0
