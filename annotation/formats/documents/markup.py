"""Paragraphs from a tree of elements, for HTML and the XML inside office documents."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass

from lxml import etree

from annotation.bitext.documents import Passage
from annotation.formats.markup.elements import Element


@dataclass(frozen=True)
class Vocabulary:
    blocks: Collection[str]
    characters: dict[str, str]
    """Empty elements that stand for one."""
    is_left_out: Callable[[str, Element], bool]
    is_heading: Callable[[str, Element], bool]


def paragraphs_under(root: Element, vocabulary: Vocabulary) -> Iterator[Passage]:
    pieces: list[str] = []
    kinds = ["paragraph"]
    walk = etree.iterwalk(root, events=("start", "end"))
    for event, element in walk:
        name = str(element.tag).rpartition("}")[2]
        is_left_out = vocabulary.is_left_out(name, element)
        if name in vocabulary.blocks and not is_left_out:
            yield Passage("".join(pieces), kinds[-1])
            pieces.clear()
            if event == "start":
                kinds.append("heading" if vocabulary.is_heading(name, element) else "paragraph")
            else:
                kinds.pop()
        if event == "end":
            pieces.append("" if element is root else element.tail or "")
        elif is_left_out:
            walk.skip_subtree()
        else:
            pieces.append(vocabulary.characters.get(name, element.text or ""))
    yield Passage("".join(pieces), "paragraph")
