"""The alignment memory's exact method: crossing fragments, with cognates as anchors."""

from collections.abc import Sequence

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import BiSentence
from memory.methods.aligners.base import Aligner, Need
from memory.methods.aligners.cognates import cognate_reason
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.candidates import Candidates
from memory.methods.fragments.match import Placements, match
from memory.methods.fragments.recombine import Piece, recombine
from memory.methods.fragments.weights import weigh
from memory.methods.interface import Proposal, Query, Reason

# In words from the line through the anchors.
NEARBY = 2


class MemoryAligner(Aligner):
    name = "memory"
    title = "Alignment memory"
    summary = "Reuses the patterns of the pairs already finished, and links look-alike words."
    needs = frozenset({Need.TAGS, Need.PARSE, Need.SAVED_WORK})

    uses_cognates = True
    """The paper measures the method both with and without."""

    def _align(self, queries: Sequence[Query]) -> list[Proposal]:
        return [self._propose(query) for query in queries]

    def _propose(self, query: Query) -> Proposal:
        pair = query.pair
        anchors = Anchors(pair, query.fixed, query.rejected, cognates=self.uses_cognates)
        pieces = self._choose(pair, match(pair, self.resources.fragments, anchors), anchors)
        links = [link for piece in pieces for link in piece.links]
        # Cognates that cross the chain, or that no fragment covers. One that has rivals and
        # lies far from the line is mostly a comma that the translator moved or dropped.
        cognates = [
            link
            for link in anchors.cognate_links(beside=links)
            if anchors.unrivalled[link.cell] or anchors.diagonal_distance[link.cell] <= NEARBY
        ]
        reasons = (*map(_fragment_reason, pieces), *map(cognate_reason, cognates))
        return Proposal(LinkSet.of(links + cognates), reasons)

    def _choose(self, pair: BiSentence, placements: Placements, anchors: Anchors) -> list[Piece]:
        candidates = Candidates.of(placements, weigh(pair, placements, anchors))
        return recombine(placements, candidates, anchors)


def _fragment_reason(piece: Piece) -> Reason:
    return Reason(
        kind="fragment",
        cells=[[link.source, link.target] for link in piece.links],
        fragment=piece.place.fragment.digest,
        source_start=piece.place.source_start,
        target_start=piece.place.target_start,
    )
