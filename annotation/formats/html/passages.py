"""The reading view's markup, which the site, a published release and the file all share."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import tee

from annotation.bitext.groups import groups_of
from annotation.bitext.highlighting import token_spans
from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import SIDES, BiSentence, Sentence, Side
from annotation.formats.common.losses import LossTally
from annotation.formats.figures.lettering import is_right_to_left

MAX_PAIRS_PER_PASSAGE = 8
"""In a longer paragraph, the two columns would drift too far apart."""

_VIEWS = (
    '<div class="views" role="group" aria-label="View" hidden>'
    '<button type="button" value="columns">Side by side</button>'
    '<button type="button" value="interlinear">Interlinear</button></div>\n'
)

Linked = tuple[BiSentence, LinkSet]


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
    marks = _marks(side, links)
    text, spans = sentence.text, token_spans(sentence.text, sentence.tokens)
    pieces, place = [], 0
    for at, token in enumerate(sentence.tokens):
        gap, typed = " " * bool(at), token
        if spans:
            gap, typed, place = text[place : spans[at][0]], text[slice(*spans[at])], spans[at][1]
        word = sentence.analysis[at] if sentence.analysis else None
        facts = " · ".join(filter(None, (word.lemma, word.pos, word.morph))) if word else ""
        attributes = marks.get(at, "") + _attribute("facts", facts.replace("|", ", "))
        pieces.append(f'{escape(gap)}<span tabindex="0"{attributes}>{escape(typed)}</span>')
    return "".join(pieces)


def _marks(side: Side, links: LinkSet) -> dict[int, str]:
    """By word, the attributes that say how it is linked."""
    marks = {
        word: _attribute("kind", "not translated")
        + _attribute("label", links.null_label(side, word))
        for word in getattr(links, f"{side}_nulls")
    }
    by_cell = {link.cell: link for link in links}
    for number, group in enumerate(groups_of(by_cell), 1):
        own = [by_cell[cell] for cell in group.cells]
        kind = _attribute("kind", "" if any(link.sure for link in own) else "possible")
        label = _attribute("label", ", ".join(sorted({link.label for link in own} - {""})))
        marks |= dict.fromkeys(getattr(group, side), f' data-group="{number}"{kind}{label}')
    return marks


def _attribute(name: str, value: str) -> str:
    return f' data-{name}="{escape(value)}"' if value else ""
