"""The reading view's markup, which the site, a published release and the file all share."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from html import escape
from itertools import groupby, pairwise, tee
from typing import NamedTuple

from annotation.bitext.groups import groups_of
from annotation.bitext.highlighting import token_spans
from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import SIDES, BiSentence, Sentence, Side, Word
from annotation.formats.common.losses import LossTally
from annotation.formats.figures.lettering import is_right_to_left

MAX_PAIRS_PER_PASSAGE = 8
"""In a longer paragraph, the two columns would drift too far apart."""

_VIEWS = (
    '<div class="views" role="group" aria-label="View" hidden>'
    '<button type="button" value="columns">Side by side</button>'
    '<button type="button" value="interlinear">Interlinear</button></div>\n'
)

_NO_SPACE_AFTER = {"", "(", "["}
_NO_SPACE_BEFORE = {",", ".", ")", "]", "،", "。", "、"}

Linked = tuple[BiSentence, LinkSet]


class _Mark(NamedTuple):
    """How a word is linked."""

    group: str = ""
    kind: str = ""
    label: str = ""

    @property
    def attributes(self) -> str:
        return "".join(map(_attribute, self._fields, self))


def reading_view(
    header: CorpusHeader, pairs: Iterable[PairRecord], tally: LossTally, with_titles: bool = False
) -> Iterator[str]:
    """With the header's first layer. Where a text marks no paragraphs, each pair is one."""
    yield f'<article class="reading" data-view="columns">\n{_VIEWS}'
    records, tallied = tee(pairs)
    held: list[Linked] = []
    document, opens, has_paragraphs = -1, "", False
    for (pair, links), record in zip(tally.each(header, tallied), records, strict=True):
        place = record.placement
        is_new = place.document != document
        has_paragraphs = bool(place.opens) or (has_paragraphs and not is_new)
        if is_new or place.opens or not has_paragraphs or len(held) == MAX_PAIRS_PER_PASSAGE:
            yield _passage(held, opens, header)
            held, opens = [], place.opens
        if is_new and with_titles:
            yield f'<h2 dir="auto">{escape(header.documents[place.document].title)}</h2>\n'
        document = place.document
        held.append((pair, links or LinkSet()))
    yield _passage(held, opens, header)
    yield '<p class="word-facts" aria-live="polite"></p>\n</article>\n'


def _passage(pairs: list[Linked], opens: str, header: CorpusHeader) -> str:
    sides = []
    for side, language in zip(SIDES, (header.source_language, header.target_language), strict=True):
        text = " ".join(pair.side(side).text for pair, _ in pairs)
        sentences = " ".join(
            f"<span>{_words(pair.side(side), side, links)}</span>" for pair, links in pairs
        )
        direction = "rtl" if is_right_to_left(text, language) else "ltr"
        sides.append(
            f'<p class="{side}" lang="{escape(language)}" dir="{direction}">{sentences}</p>'
        )
    return f'<section class="passage {escape(opens)}">{"".join(sides)}</section>\n' if pairs else ""


def _words(sentence: Sentence, side: Side, links: LinkSet) -> str:
    """Neighbours in one group make a run, which is lit and glossed as one."""
    marks = _marks(side, links)
    gaps, typed = _as_typed(sentence)

    def word(at: int, attributes: str = "") -> str:
        facts = _facts(sentence.analysis[at]) if sentence.analysis else ""
        return f'<span tabindex="0"{attributes}{facts}>{escape(typed[at])}</span>'

    pieces = []
    for _, run in groupby(range(len(typed)), lambda at: marks[at] if marks[at].group else at):
        first, *rest = run
        if rest:
            words = word(first) + "".join(escape(gaps[at]) + word(at) for at in rest)
            pieces += [escape(gaps[first]), f"<span{marks[first].attributes}>{words}</span>"]
        else:
            pieces += [escape(gaps[first]), word(first, marks[first].attributes)]
    return "".join(pieces)


def _as_typed(sentence: Sentence) -> tuple[list[str], Sequence[str]]:
    """What stands before each token, and the token as the text has it."""
    text, tokens = sentence.text, sentence.tokens
    spans = None if text == " ".join(tokens) else token_spans(text, tokens)
    if spans is None:
        return [_gap_between(*both) for both in pairwise(("", *tokens))], tokens
    gaps = [text[end:start] for (_, end), (start, _) in pairwise([(0, 0), *spans])]
    return gaps, [text[start:end] for start, end in spans]


def _gap_between(before: str, token: str) -> str:
    """Tokenised text is closed up where every language would, so no line opens with a comma."""
    return "" if before in _NO_SPACE_AFTER or token in _NO_SPACE_BEFORE else " "


def _facts(word: Word) -> str:
    tags = _attribute("tags", " · ".join(filter(None, (word.lemma, word.pos or word.tag))))
    return tags + _attribute("features", word.morph.replace("|", ", "))


def _marks(side: Side, links: LinkSet) -> dict[int, _Mark]:
    """By word."""
    marks = defaultdict[int, _Mark](_Mark)
    for word in getattr(links, f"{side}_nulls"):
        marks[word] = _Mark("", "not translated", links.null_label(side, word))
    by_cell = {link.cell: link for link in links}
    for number, group in enumerate(groups_of(by_cell), 1):
        own = [by_cell[cell] for cell in group.cells]
        kind = "" if any(link.sure for link in own) else "possible"
        label = ", ".join(sorted({link.label for link in own} - {""}))
        marks.update(dict.fromkeys(getattr(group, side), _Mark(str(number), kind, label)))
    return marks


def _attribute(name: str, value: str) -> str:
    return f' data-{name}="{escape(value)}"' if value else ""
