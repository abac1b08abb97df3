"""From the elements of our XML to records, with every index checked."""

from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

from annotation.bitext.links import ORIGINS, STATUSES, Cell, Link, LinkSet
from annotation.bitext.merging import Rule
from annotation.bitext.records import (
    LAYER_KINDS,
    AlignmentRecord,
    CorpusHeader,
    LayerRecord,
    PairRecord,
)
from annotation.bitext.sentences import ROOT, BiSentence, Sentence, Word
from annotation.formats import limits
from annotation.formats.markup.elements import Element
from annotation.formats.trees import head_fault
from annotation.formats.wording import quoted
from annotation.formats.xml.elements import (
    Attributes,
    Fault,
    Items,
    parsed,
    text_of,
    unexpected,
)
from annotation.formats.xml.release import release_of
from annotation.formats.xml.threads import thread_of

_CACHE_SIZE = 1 << 15  # The same attributes recur, and checking them is most of the work.
_UNANALYSED = Word()


def header_of(element: Element) -> CorpusHeader:
    guidelines = release = None
    labels = []
    layers: dict[str, LayerRecord] = {}
    for child in element:
        if child.tag == "guidelines" and guidelines is None:
            guidelines = text_of(child, is_prose=True)
        elif child.tag == "label":
            labels.append(text_of(child))
        elif child.tag == "layer":
            layer = parsed(child, _layer)
            if layer.name in layers:
                raise Fault(child, f"the layer {quoted(layer.name)} is declared twice")
            layers[layer.name] = layer
        elif child.tag == "release" and release is None:
            release = release_of(child)
        else:
            raise unexpected(child)

    def header(items: Items) -> CorpusHeader:
        given = Attributes(
            "header", items, ("name", "source-language", "target-language", "free-links", "blind")
        )
        return CorpusHeader(
            name=given.text("name"),
            source_language=given.text("source-language"),
            target_language=given.text("target-language"),
            guidelines=guidelines or "",
            link_labels=tuple(labels),
            free_links=given.flag("free-links"),
            is_blind=bool(given.flag("blind")),
            layers=tuple(layers.values()),
            release=release,
        )

    return parsed(element, header)


def pair_of(element: Element, layers: Collection[str]) -> PairRecord:
    if element.tag != "pair":
        raise unexpected(element)
    children = list(element)
    if [child.tag for child in children[:2]] != ["source", "target"]:
        raise Fault(element, "<pair> must begin with <source> and <target>")
    ref = parsed(element, lambda items: Attributes("pair", items, ("n", "ref")).text("ref"))
    pair = BiSentence(_sentence(children[0]), _sentence(children[1]), ref)
    alignments = {}
    threads = []
    for child in children[2:]:
        if child.tag == "thread":
            threads.append(thread_of(child, pair))
            continue
        if child.tag != "alignment":
            raise unexpected(child)
        layer, alignment = _alignment(child, len(pair.source), len(pair.target))
        if layer not in layers:
            raise Fault(child, f"the layer {quoted(layer)} is not declared in <header>")
        if layer in alignments:
            raise Fault(child, f"the pair has two alignments in the layer {quoted(layer)}")
        alignments[layer] = alignment
    return PairRecord(pair, alignments, tuple(threads))


def _layer(items: Items) -> LayerRecord:
    given = Attributes("layer", items, ("name", "kind", "author", "model-labelled", "teaches"))
    if not given.text("name"):
        raise ValueError("<layer> needs a name")
    return LayerRecord(
        name=given.text("name"),
        kind=given.choice("kind", LAYER_KINDS, "imported"),
        author=given.text("author"),
        model_labelled=bool(given.flag("model-labelled")),
        teaches=bool(given.flag("teaches")),
    )


def _sentence(element: Element) -> Sentence:
    children = list(element)
    text = text_of(children.pop(0)) if children and children[0].tag == "text" else None
    if len(children) > limits.SENTENCE_TOKENS:
        raise Fault(element, f"the sentence is over the limit of {limits.SENTENCE_TOKENS:,} tokens")
    if (element.text or "").strip():
        raise Fault(element, f"<{element.tag}> has bare text: put each token in a <w>")
    tokens, words = _words(children)
    analysed = parsed(element, _analysed) or words.count(_UNANALYSED) < len(words)
    if analysed and (fault := head_fault(words)):
        raise Fault(children[fault.word], fault.cause)
    return Sentence(
        " ".join(tokens) if text is None else text, tokens, tuple(words) if analysed else None
    )


def _words(elements: list[Element]) -> tuple[tuple[str, ...], list[Word]]:
    """Runs for every word of a corpus, so the usual case makes no call into Python."""
    tokens, words = [], []
    for position, element in enumerate(elements):
        if element.tag != "w":
            raise unexpected(element)
        try:
            number, word = _word(*element.items())
        except ValueError as error:
            raise Fault(element, str(error)) from None
        if number != position:
            raise Fault(element, f"the word is numbered {number}, where word {position} should be")
        token = element.text
        is_plain = token and "_" not in token and "\n" not in token and not len(element)
        tokens.append(token if is_plain else text_of(element))
        words.append(word)
    return tuple(tokens), words


@lru_cache(8)
def _analysed(items: Items) -> bool:
    return bool(Attributes("source or target", items, ("analysed",)).flag("analysed"))


@lru_cache(_CACHE_SIZE)
def _word(*items: tuple[str, str]) -> tuple[int, Word]:
    given = Attributes("w", items, ("n", *Word._fields))
    head = None
    if "head" in given:
        head = ROOT if given.text("head") == "root" else given.number("head")
    text = given.text
    word = Word(text("lemma"), text("pos"), text("tag"), text("morph"), head, text("dep"))
    return given.number("n"), _UNANALYSED if word == _UNANALYSED else word


def _alignment(element: Element, sources: int, targets: int) -> tuple[str, AlignmentRecord]:
    if len(element) > limits.PAIR_LINKS:
        raise Fault(element, f"the pair is over the limit of {limits.PAIR_LINKS:,} links")
    links = []
    nulls: dict[str, list[int]] = {"source": [], "target": []}
    rejected = []
    for child in element:
        tag = child.tag
        if len(child):
            raise unexpected(child[0])
        if tag == "link":
            link = parsed(child, _link)
            if link.source >= sources or link.target >= targets:
                raise Fault(child, str(LinkSet((link,)).misfit(sources, targets)))
            links.append(link)
        elif tag == "null":
            side, index = parsed(child, _null)
            nulls[side].append(index)
        elif tag == "rejected":
            cell = parsed(child, _rejected)
            if misfit := LinkSet((Link(*cell),)).misfit(sources, targets):
                raise Fault(child, f"the rejected {misfit}")
            rejected.append(cell)
        else:
            raise unexpected(child)
    linked = LinkSet.of(links, nulls["source"], nulls["target"])
    if any(nulls.values()) and (misfit := linked.misfit(sources, targets)):
        raise Fault(element, misfit)
    layer, alignment = parsed(element, _alignment_attributes)
    return layer, replace(alignment, links=linked, rejected=tuple(rejected))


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
def _link(items: Items) -> Link:
    given = Attributes("link", items, ("source", "target", "kind", "label", "origin", "confidence"))
    return Link(
        given.number("source"),
        given.number("target"),
        given.choice("kind", ("sure", "possible"), "sure") == "sure",
        given.text("label"),
        given.choice("origin", ORIGINS, ""),
        _confidence(given) if "confidence" in given else None,
    )


def _confidence(given: Attributes) -> float:
    try:
        if 0 <= (confidence := float(given.text("confidence"))) <= 1:
            return confidence
    except ValueError:
        pass
    raise given.invalid("confidence", "a number from 0 to 1")


def _null(items: Items) -> tuple[str, int]:
    given = Attributes("null", items, ("source", "target"))
    if len(items) != 1:
        raise ValueError("<null> needs either a source or a target")
    side = items[0][0]
    return side, given.number(side)


def _rejected(items: Items) -> Cell:
    given = Attributes("rejected", items, ("source", "target"))
    return given.number("source"), given.number("target")
