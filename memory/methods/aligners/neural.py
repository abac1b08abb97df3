"""Link words whose subwords choose each other in a multilingual encoder (Dou and Neubig 2021)."""

from collections.abc import Sequence

from memory.methods.aligners.base import Aligner, Need
from memory.methods.aligners.cognates import CognateAligner
from memory.methods.decoding import decode
from memory.methods.interface import MUTUAL_THRESHOLD, Grid, Proposal, Query, Reason


class NeuralAligner(Aligner):
    name = "neural"
    title = "Language model"
    summary = "Links words that mean the same in context, in 100 languages. Needs no finished pair."
    needs = frozenset({Need.ENCODER})
    pairs_per_batch = 250

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        encoder = self.resources.encoder
        if encoder is None:
            return CognateAligner(self.resources).align(queries)
        views = encoder.similarities([query.pair for query in queries])
        return [
            self._propose(query, view.mutual[-1])
            for query, view in zip(queries, views, strict=True)
        ]

    def _propose(self, query: Query, mutual: Grid) -> Proposal:
        links = decode(query, mutual, MUTUAL_THRESHOLD)
        cells = [[link.source, link.target] for link in links]
        return Proposal(links, (Reason(kind=self.name, cells=cells),) if cells else ())
