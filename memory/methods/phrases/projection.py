"""The three stages, from a pair to its links and the phrases of both its sides."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.phrasing import Phrase
from annotation.bitext.sentences import BiSentence, Side
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.phrases import features, neighbours, order
from memory.methods.phrases.board import Board
from memory.methods.phrases.parser import parsed_side
from memory.methods.phrases.settings import Settings
from memory.methods.phrases.steps import Step
from memory.methods.phrases.suitability import suitability
from memory.methods.phrases.tag_pairs import count_tags, link_by_tags, tag_counterparts
from memory.methods.phrases.words import link_words

_NOTHING = LinkSet()


@dataclass(frozen=True, slots=True)
class Projection:
    """With the sides as the pair has them."""

    parsed_side: Side
    phrases: list[Phrase]
    """Every phrase of the parsed side, with the words of the other side that joined it."""
    links: dict[Cell, Step]
    """New ones only. Each group is a biclique."""
    steps: dict[int, Step]
    """What placed each word of the unparsed side."""
    suitability: float


class Projector:
    def __init__(
        self,
        lexicon: Lexicon,
        languages: tuple[str, str],
        settings: Settings,
        text: Sequence[BiSentence] = (),
    ) -> None:
        """`text` is analysed pairs, which give tags to the entries that have none."""
        self._lexicon, self._languages, self._settings = lexicon, languages, settings
        self._text = text

    def project(
        self,
        pair: BiSentence,
        fixed: LinkSet = _NOTHING,
        rejected: Collection[Cell] = (),
        parsed: Side | None = None,
    ) -> Projection:
        parsed = parsed or parsed_side(pair)
        matches, languages = self._lexicon.matches(pair, self._languages), self._languages
        if parsed == "source":
            pair, fixed, languages = pair.swapped(), fixed.swapped(), languages[::-1]
            rejected = {(j, i) for i, j in rejected}
            matches = [one._replace(source=one.target, target=one.source) for one in matches]
        board = Board(pair, languages, self._settings, fixed, rejected)

        left_open = link_words(board, matches)

        order.settle_by_order(board, left_open, Step.REOPENED)
        features.join_agreeing_words(board)
        link_by_tags(board, self._counterparts[parsed])

        if board.placed:
            features.join_agreeing_phrases(board)
            order.link_like_leftovers(board)
            neighbours.join_bound_neighbours(board)
            order.fill_gaps(board)
            neighbours.join_any_neighbours(board)
        return _read(board, parsed)

    @cached_property
    def _counterparts(self) -> dict[Side, dict[str, str]]:
        """By the side that is parsed."""
        counts = count_tags(self._lexicon, self._text)
        swapped = Counter({(other, tag): count for (tag, other), count in counts.items()})
        return {
            "target": tag_counterparts(counts, self._settings),
            "source": tag_counterparts(swapped, self._settings),
        }


def _read(board: Board, parsed: Side) -> Projection:
    members: dict[int, tuple[int, ...]] = defaultdict(tuple)
    links: dict[Cell, Step] = {}
    for word, (phrase, step, partners) in sorted(board.placed.items()):
        members[phrase] += (word,)
        if step != Step.FIXED:
            links |= {(word, partner): step for partner in partners}
    phrases = [
        Phrase("phrase", one.label, members[number], tuple(one.words))
        for number, one in enumerate(board.phrases)
    ]
    if parsed == "source":
        links = {(j, i): step for (i, j), step in links.items()}
        phrases = [one._replace(source=one.target, target=one.source) for one in phrases]
    steps = {word: placement.step for word, placement in board.placed.items()}
    return Projection(parsed, phrases, links, steps, suitability(board))
