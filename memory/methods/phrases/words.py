"""Stage 1, words: numbers, then the lexicon's translations, then words that are spelled alike."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from functools import partial

from memory.methods.fragments.anchors import cells_where
from memory.methods.fragments.spelling import similarity
from memory.methods.lexicon.lexicon import Match
from memory.methods.phrases.board import Board
from memory.methods.phrases.resolution import Candidate
from memory.methods.phrases.steps import Step

GRAMMATICAL = frozenset(
    {"DET", "ADP", "CCONJ", "SCONJ", "PUNCT", "PART", "PRON", "AUX", "FINITE_AUX", "GENITIVE"}
)
"""Tags of words that most sentences have, so that finding one on each side says little."""
MIN_SHARE_OF_BEST = 0.6
"""An induced lexicon lists a word's companions too, in lower classes than its translations."""
PLAINLY_ALIKE = 0.7
"""Words that are less alike must also be near their neighbours' partners."""


def link_words(board: Board, matches: Iterable[Match]) -> list[Candidate]:
    """Return the choices that had to be left open."""
    source, target = board.pair.source.tokens, board.pair.target.tokens
    is_telling = partial(_is_telling, board)
    alike = similarity(source, target)
    same = board.thinned(Candidate((i,), (j,)) for i, j in cells_where(alike == 1))

    numbers = [one for one in same if any(map(str.isdigit, source[one.source[0]]))]
    board.choose(numbers, Step.NUMBER, lambda _: True)

    marks = [one for one in same if not any(map(str.isalnum, source[one.source[0]]))]
    last_words = Candidate((len(source) - 1,), (len(target) - 1,))
    board.choose([one for one in marks if one == last_words], Step.LEXICON, lambda _: True)
    listed = [*numbers, *marks, *_longest(board.thinned(_likeliest(board, matches)))]
    board.choose(filter(is_telling, listed), Step.LEXICON, lambda _: True)
    listed = list(filter(board.is_open, listed))
    board.choose(listed, Step.LEXICON, is_telling)

    close = (Candidate((i,), (j,)) for i, j in cells_where(alike >= board.settings.least_spelling))
    spelled = [one for one in board.thinned(close) if is_telling(one) or alike[one.cells[0]] == 1]
    plain = {one for one in spelled if alike[one.cells[0]] >= PLAINLY_ALIKE and is_telling(one)}
    if board.choose(spelled, Step.SPELLING, plain.__contains__):
        board.choose(listed, Step.LEXICON, is_telling)  # The new links may settle more choices.
    return list(filter(board.is_open, {*listed, *spelled}))


def _is_telling(board: Board, one: Candidate) -> bool:
    return any(board.source_tags[word] not in GRAMMATICAL for word in one.source) and any(
        board.target_tags[word] not in GRAMMATICAL for word in one.target
    )


def _likeliest(board: Board, matches: Iterable[Match]) -> set[Candidate]:
    """Without those for which either word has a far likelier translation in this pair."""
    weighed = [
        (one, match.entry.weight)
        for match in matches
        if board.is_open(one := Candidate(match.source, match.target))
        and board.could_link(one.source[0], one.target[0])
    ]
    best: dict[tuple[int, tuple[int, ...]], int] = {}
    for one, weight in weighed:
        for term in enumerate(one):
            best[term] = max(weight, best.get(term, 0))
    return {
        one
        for one, weight in weighed
        if weight >= MIN_SHARE_OF_BEST * max(best[term] for term in enumerate(one))
    }


def _longest(candidates: Collection[Candidate]) -> list[Candidate]:
    """An expression is no rival of the words inside it: `projet de loi` hides `loi`."""
    expressions = defaultdict(list)
    for one in candidates:
        if len(one.source) + len(one.target) > 2:
            for cell in one.cells:
                expressions[cell].append(one)
    return [
        one
        for one in candidates
        if not any(
            other != one and set(other.cells).issuperset(one.cells)
            for other in expressions.get((one.source[0], one.target[0]), ())
        )
    ]
