"""How closely a pair's sides correspond, by how early their words were aligned (section 7)."""

from memory.methods.phrases.board import Board

_CREDIT_BY_STAGE = (1.0, 1.0, 0.5, 0.0)
"""Stage 0 is the links that were given."""


def suitability(board: Board) -> float:
    """The mean of the shares of words that are aligned after stage 1 and after stage 2.

    Both sides' words count, so that a part left untranslated lowers it too.
    """
    sources, targets = [0.0] * len(board.pair.source), [0.0] * len(board.pair.target)
    for word, (_, step, partners) in board.placed.items():
        sources[word] = credit = _CREDIT_BY_STAGE[step.stage]
        for partner in partners:
            targets[partner] = max(targets[partner], credit)
    words = sources + targets
    return round(sum(words) / len(words), 3) if words else 0.0
