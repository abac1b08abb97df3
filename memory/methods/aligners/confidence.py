"""How confident an aligner is of a pair as a whole."""

from annotation.bitext.sentences import BiSentence
from memory.methods.interface import Proposal


def pair_confidence(pair: BiSentence, proposal: Proposal) -> float:
    """The aligner's own figure, or else the mean over all words of each one's best link."""
    if proposal.confidence is not None:
        return proposal.confidence
    source, target = [0.0] * len(pair.source), [0.0] * len(pair.target)
    for link in proposal.links:
        confidence = link.confidence or 0.0
        source[link.source] = max(source[link.source], confidence)
        target[link.target] = max(target[link.target], confidence)
    words = source + target
    return round(sum(words) / len(words), 3) if words else 1.0
