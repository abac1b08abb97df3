"""Stage 3, neighbours: a word joins the phrase of the words beside it."""

from memory.methods.chunks.rules import rules_for
from memory.methods.phrases.board import Board
from memory.methods.phrases.resolution import SOURCE
from memory.methods.phrases.steps import Step


def join_bound_neighbours(board: Board) -> None:
    """Where both neighbours are in one phrase, or the tags bind the word to one of them."""
    _spread(board, forced=False)


def join_any_neighbours(board: Board) -> None:
    """The rest, so that every word has a phrase once any has."""
    _spread(board, forced=True)


def _spread(board: Board, *, forced: bool) -> None:
    joined = rules_for(board.languages[SOURCE]).joined
    waiting = set(board.free_sources)
    while companions := {
        word: companion
        for word in waiting
        if (companion := _companion(board, word, joined, forced)) is not None
    }:
        for word, companion in companions.items():
            board.join(word, companion, Step.NEIGHBOURS)
        waiting = {beside for word in companions for beside in board.beside(word)}
        waiting &= board.free_sources


def _companion(
    board: Board, word: int, joined: frozenset[tuple[str, str]], forced: bool
) -> int | None:
    tags, placed = board.source_tags, board.placed
    beside = [other for other in reversed(board.beside(word)) if other in placed]
    bound = [one for one in beside if (tags[min(word, one)], tags[max(word, one)]) in joined]
    if bound:
        return bound[0]
    if len(beside) == 2 and placed[beside[0]].phrase == placed[beside[1]].phrase:
        return beside[0]
    if not (forced and beside):
        return None
    # Punctuation is a phrase of its own, which no word should join if it has a choice.
    return min(beside, key=lambda other: tags[other] == "PUNCT")
