"""Reading <release>: who made a frozen gold, and how far they agreed."""

import math
from dataclasses import replace

from annotation.bitext.agreement import Agreement, Pairwise
from annotation.bitext.records import LAYER_KINDS, Credit, ReleaseRecord
from annotation.formats.markup.elements import Element
from annotation.formats.xml.elements import Attributes, Items, parsed, unexpected

PAIRWISE_FIGURES = ("f1", "kappa", "sure-f1", "sure-kappa")


def release_of(element: Element) -> ReleaseRecord:
    annotators = []
    agreement = None
    for child in element:
        if child.tag == "annotator" and not len(child):
            annotators.append(parsed(child, _credit))
        elif child.tag == "agreement" and agreement is None:
            agreement = parsed(child, _agreement)._replace(between=tuple(map(_between, child)))
        else:
            raise unexpected(child)
    release = parsed(element, _release)
    return replace(release, annotators=tuple(annotators), agreement=agreement or Agreement())


def _release(items: Items) -> ReleaseRecord:
    given = Attributes("release", items, ("name", "by", "date"))
    return ReleaseRecord(given.text("name", None), given.text("by"), given.time("date"))


def _credit(items: Items) -> Credit:
    given = Attributes("annotator", items, ("name", "kind", "author", "model-labelled", "pairs"))
    return Credit(
        given.text("name", None),
        given.choice("kind", LAYER_KINDS, "imported"),
        given.text("author"),
        bool(given.flag("model-labelled")),
        given.number("pairs"),
    )


def _agreement(items: Items) -> Agreement:
    given = Attributes("agreement", items, ("pairs", "alpha", "sure-alpha"))
    pairs = given.number("pairs")
    return Agreement((), pairs, _figure(given, "alpha"), _figure(given, "sure-alpha"))


def _between(element: Element) -> Pairwise:
    if element.tag != "between" or len(element):
        raise unexpected(element)

    def between(items: Items) -> Pairwise:
        given = Attributes("between", items, ("a", "b", "pairs", *PAIRWISE_FIGURES))
        figures = (_figure(given, name) for name in PAIRWISE_FIGURES)
        a, b = given.text("a", None), given.text("b", None)
        return Pairwise(a, b, given.number("pairs"), *figures)

    return parsed(element, between)


def _figure(given: Attributes, name: str) -> float | None:
    if name not in given:
        return None
    try:
        if math.isfinite(figure := float(given.text(name))):
            return figure
    except ValueError:
        pass
    raise given.invalid(name, "a number")
