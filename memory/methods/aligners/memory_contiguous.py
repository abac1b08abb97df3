"""The alignment memory's heuristic method: contiguous fragments, merged where they cross."""

from annotation.bitext.sentences import BiSentence
from memory.methods.aligners.memory import MemoryAligner
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.candidates import Candidates
from memory.methods.fragments.contiguous import contiguous_only, merge_crossings
from memory.methods.fragments.match import Placements
from memory.methods.fragments.recombine import Piece, recombine
from memory.methods.fragments.weights import weigh


class ContiguousMemoryAligner(MemoryAligner):
    name = "memory-contiguous"
    title = "Alignment memory, phrase by phrase"
    summary = "Reuses the phrases of the pairs already finished, and lets neighbours swap places."

    def _choose(self, pair: BiSentence, placements: Placements, anchors: Anchors) -> list[Piece]:
        placements = contiguous_only(pair, placements)
        singles = Candidates.of(placements, weigh(pair, placements, anchors))
        return recombine(placements, singles + merge_crossings(singles), anchors)
