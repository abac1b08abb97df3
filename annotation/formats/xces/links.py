"""One sentence link of an XCES alignment: the sentences that it joins, and its word links."""

from typing import NamedTuple

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.sentences import ROOT, Sentence, Word
from annotation.bitext.tokenizer import tokenize
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.markup import linked
from annotation.formats.markup.elements import Element, children, line_of
from annotation.formats.rows import check_length
from annotation.formats.xces.documents import Shelf

_REPEATED = -1


class Side(NamedTuple):
    sentence: Sentence
    places: dict[str, int]
    """Of the words, by their identifiers."""


def targets_of(file: str, link: Element) -> tuple[str, str]:
    value = link.get("xtargets", "")
    if value.count(";") != 1:
        cause = f"xtargets is {quoted(value)}, not two lists of ids with a semicolon between them"
        raise FormatError(file, line_of(link), cause)
    source, target = value.split(";")
    return source, target


def _identifiers(names: str) -> list[str]:
    """Uplug puts plus signs between them."""
    return names.replace("+", " ").split()


def joined(file: str, line: int, shelf: Shelf, names: str, language: str, as_is: bool) -> Side:
    """Several sentences as one. With `as_is`, text that has no words is split at spaces."""
    texts, analysis = [], []
    tokens: list[str] = []
    places: dict[str, int] = {}
    for name in dict.fromkeys(_identifiers(names)):
        stored = shelf.sentence(name)
        if stored is None:
            raise FormatError(file, line, f"{shelf.file_name} has no sentence {quoted(name)}")
        start = len(tokens)
        if stored.text:
            split = (
                Sentence.from_tokenized(stored.text) if as_is else tokenize(stored.text, language)
            )
            tokens += split.tokens
        tokens += stored.tokens
        check_length(file, line, len(tokens))
        texts.append(stored.text or " ".join(stored.tokens))
        for place, identifier in enumerate(stored.identifiers, start):
            places[identifier] = _REPEATED if identifier in places else place
        analysis += [_shifted(Word(*fields), start) for fields in stored.analysis]
    is_analysed = bool(tokens) and len(analysis) == len(tokens)
    text = " ".join(filter(None, texts))
    return Side(Sentence(text, tuple(tokens), tuple(analysis) if is_analysed else None), places)


def _shifted(word: Word, start: int) -> Word:
    return word if word.head is None or word.head == ROOT else word._replace(head=word.head + start)


def word_links(file: str, link: Element, source: Side, target: Side) -> LinkSet | None:
    """Uplug's. One with certainty “null”, or with an empty side, marks untranslated words."""
    elements = children(link, "wordLink")
    links: list[Link] = []
    source_nulls, target_nulls = [], []
    for element in elements:
        source_names, target_names = targets_of(file, element)
        left = _places(file, element, source_names, source)
        right = _places(file, element, target_names, target)
        certainty = element.get("certainty")
        if left and right and certainty != "null":
            linked.check_link_count(file, element.sourceline, len(links) + len(left) * len(right))
            details = (certainty != "fuzzy", "", "", linked.confidence_of(certainty))
            links += [Link(i, j, *details) for i in left for j in right]
        else:
            source_nulls += left
            target_nulls += right
    return LinkSet.of(links, source_nulls, target_nulls) if elements else None


def _places(file: str, link: Element, names: str, side: Side) -> list[int]:
    places = []
    for name in _identifiers(names):
        place = side.places.get(name)
        if place is None or place == _REPEATED:
            many = "no word" if place is None else "more than one word"
            cause = f"{many} of the linked sentences has the id {quoted(name)}"
            raise FormatError(file, line_of(link), cause)
        places.append(place)
    return places
