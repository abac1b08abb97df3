"""Reading <alignment>: what one layer says of one pair."""

from dataclasses import replace
from functools import lru_cache

from annotation.bitext.links import ORIGINS, STATUSES, Cell, Link, LinkSet, NullLabel
from annotation.bitext.merging import Rule
from annotation.bitext.phrasing import Phrasing, StagedLink
from annotation.bitext.records import (
    AlignmentRecord,
)
from annotation.formats.common import limits
from annotation.formats.markup.elements import Element
from annotation.formats.xml.elements import (
    Attributes,
    Fault,
    Items,
    parsed,
    unexpected,
)
from annotation.formats.xml.phrasing import phrase_of, stage_of

_CACHE_SIZE = 1 << 15  # The same attributes recur, and checking them is most of the work.


def alignment_of(element: Element, sources: int, targets: int) -> tuple[str, AlignmentRecord]:
    if len(element) > limits.PAIR_LINKS:
        raise Fault(element, f"the pair is over the limit of {limits.PAIR_LINKS:,} links")
    links, phrases, stages = [], [], {}
    nulls: dict[str, list[int]] = {"source": [], "target": []}
    rejected, labels = [], []
    for child in element:
        tag = child.tag
        if len(child):
            raise unexpected(child[0])
        if tag == "link":
            link, stage = parsed(child, _link)
            if link.source >= sources or link.target >= targets:
                raise Fault(child, str(LinkSet((link,)).misfit(sources, targets)))
            links.append(link)
            if stage:
                stages[link.cell] = StagedLink(*link.cell, stage)
        elif tag == "phrase":
            phrases.append(parsed(child, phrase_of))
            if misfit := Phrasing((phrases[-1],)).misfit(sources, targets):
                raise Fault(child, misfit)
        elif tag == "null":
            labels.append(null := parsed(child, _null))
            nulls[null.side].append(null.word)
        elif tag == "rejected":
            cell = parsed(child, _rejected)
            if misfit := LinkSet((Link(*cell),)).misfit(sources, targets):
                raise Fault(child, f"the rejected {misfit}")
            rejected.append(cell)
        else:
            raise unexpected(child)
    linked = LinkSet.of(links, nulls["source"], nulls["target"], labels)
    if any(nulls.values()) and (misfit := linked.misfit(sources, targets)):
        raise Fault(element, misfit)
    layer, alignment = parsed(element, _alignment_attributes)
    phrasing = Phrasing(tuple(phrases), tuple(sorted(stages.values())))
    return layer, replace(alignment, links=linked, rejected=tuple(rejected), phrasing=phrasing)


@lru_cache(64)
def _alignment_attributes(items: Items) -> tuple[str, AlignmentRecord]:
    """The layer's name, and the alignment without its links."""
    known = ("layer", "status", "revision", "updated", "flag", "merged-by")
    given = Attributes("alignment", items, known)
    return given.text("layer", None), AlignmentRecord(
        LinkSet(),
        given.choice("status", STATUSES, "done"),
        revision=given.number("revision", "1"),
        updated_at=given.time("updated"),
        flag=given.text("flag"),
        merged_by=given.choice("merged-by", list(Rule), ""),
    )


@lru_cache(_CACHE_SIZE)
def _link(items: Items) -> tuple[Link, int | None]:
    """With its stage, if it has one."""
    known = ("source", "target", "kind", "label", "origin", "confidence", "stage")
    given = Attributes("link", items, known)
    link = Link(
        given.number("source"),
        given.number("target"),
        given.choice("kind", ("sure", "possible"), "sure") == "sure",
        given.text("label"),
        given.choice("origin", ORIGINS, ""),
        _confidence(given) if "confidence" in given else None,
    )
    return link, stage_of(given)


def _confidence(given: Attributes) -> float:
    try:
        if 0 <= (confidence := float(given.text("confidence"))) <= 1:
            return confidence
    except ValueError:
        pass
    raise given.invalid("confidence", "a number from 0 to 1")


def _null(items: Items) -> NullLabel:
    given = Attributes("null", items, ("source", "target", "label"))
    sides = [side for side in ("source", "target") if side in given]
    if len(sides) != 1:
        raise ValueError("<null> needs either a source or a target")
    return NullLabel(sides[0], given.number(sides[0]), given.text("label"))


def _rejected(items: Items) -> Cell:
    given = Attributes("rejected", items, ("source", "target"))
    return given.number("source"), given.number("target")
