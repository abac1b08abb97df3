"""Showing chosen tokens in a sentence as it was typed."""

import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from annotation.bitext.sentences import Sentence

Span = tuple[int, int]

_BETWEEN_WORDS = "\u200b\ufeff"


class Piece(NamedTuple):
    text: str
    marked: bool


class Excerpt(NamedTuple):
    """`before` and `after` are the far ends of a long sentence, which a page may fold away."""

    before: str
    pieces: list[Piece]
    after: str


def highlight(sentence: Sentence, positions: Iterable[int]) -> list[Piece]:
    """Cut the text into marked and unmarked pieces. Neighbouring tokens share one piece."""
    return excerpt(sentence, positions, context=None).pieces


def excerpt(sentence: Sentence, positions: Iterable[int], context: int | None) -> Excerpt:
    """Highlight, with about `context` characters around the marks, cut between tokens.

    Where the tokens are not the text's own letters, as with CoNLL-U's `de le` for `du`, nothing
    says where they are. The tokens then stand in for the text.
    """
    text, spaced = sentence.text, " ".join(sentence.tokens)
    if text == spaced or (spans := token_spans(text, sentence.tokens)) is None:
        text, spans = spaced, _spaced(sentence.tokens)
    inside = (index for index in positions if index < len(spans))
    marks = [(spans[first][0], spans[last][1]) for first, last in _runs(inside)]
    opening, closing = 0, len(text)
    if marks and context:
        # To fold only a word or two would save no room.
        if marks[0][0] > 1.5 * context:
            opening = min(start for start, _ in spans if start >= marks[0][0] - context)
        if closing - marks[-1][1] > 1.5 * context:
            closing = max(end for _, end in spans if end <= marks[-1][1] + context)
    pieces, place = [], opening
    for start, end in marks:
        pieces += [Piece(text[place:start], False), Piece(text[start:end], True)]
        place = end
    pieces.append(Piece(text[place:closing], False))
    return Excerpt(text[:opening], [piece for piece in pieces if piece.text], text[closing:])


def words_at(sentence: Sentence, positions: Iterable[int]) -> str:
    """Those tokens as typed, with an ellipsis for each gap."""
    return " … ".join(piece.text for piece in highlight(sentence, positions) if piece.marked)


def token_spans(text: str, tokens: Sequence[str]) -> list[Span] | None:
    """Where each token is in the text, in code points, or None if one of them is not there."""
    spans, place = [], 0
    for token in tokens:
        while (end := _end_of(token, text, place)) is None:
            if place == len(text) or not (text[place].isspace() or text[place] in _BETWEEN_WORDS):
                return None
            place += 1
        spans.append((place, end))
        place = end
    return spans


def _runs(positions: Iterable[int]) -> list[Span]:
    """The first and last of each run of consecutive positions."""
    found: list[Span] = []
    for index in sorted(set(positions)):
        if found and found[-1][1] == index - 1:
            found[-1] = (found[-1][0], index)
        else:
            found.append((index, index))
    return found


def _end_of(token: str, text: str, start: int) -> int | None:
    """A token may be composed where the text is not, or have been merged across a space."""
    if text.startswith(token, start):
        return start + len(token)
    if text[start : start + 1].isspace():
        return None
    rest, place = _letters(token), start
    while rest and place < len(text) and rest.startswith(letters := _letters(text[place])):
        rest, place = rest[len(letters) :], place + 1
    return None if rest or place == start else place


def _letters(text: str) -> str:
    return "".join(unicodedata.normalize("NFD", text).split())


def _spaced(tokens: Sequence[str]) -> list[Span]:
    spans, place = [], 0
    for token in tokens:
        spans.append((place, place + len(token)))
        place += len(token) + 1
    return spans
