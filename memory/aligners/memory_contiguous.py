"""The alignment memory's heuristic method: contiguous fragments, merged where they cross."""

from annotation.bitext.sentences import BiSentence
from memory.aligners.memory import MemoryAligner
from memory.fragments.anchors import Anchors
from memory.fragments.candidates import Candidates
from memory.fragments.contiguous import contiguous_only, merge_crossings
from memory.fragments.match import Placements
from memory.fragments.recombine import Piece, recombine
from memory.fragments.weights import weigh


class ContiguousMemoryAligner(MemoryAligner):
    name = "memory-contiguous"
    title = "Alignment memory, phrase by phrase"
    summary = "Reuses the phrases of the pairs already finished, and lets neighbours swap places."

    def _choose(self, pair: BiSentence, placements: Placements, anchors: Anchors) -> list[Piece]:
        placements = contiguous_only(pair, placements)
        singles = Candidates.of(placements, weigh(pair, placements, anchors))
        return recombine(placements, singles + merge_crossings(singles), anchors)
