"""From the elements of our XML to records, with every index checked."""

from collections.abc import Collection
from functools import lru_cache

from annotation.bitext.records import (
    LAYER_KINDS,
    OPENINGS,
    CorpusHeader,
    DocumentRecord,
    LayerRecord,
    PairRecord,
    Placement,
)
from annotation.bitext.sentences import ROOT, SIDES, BiSentence, Metadata, Sentence, Word
from annotation.bitext.tokenizer import TOKENIZERS
from annotation.formats.common import limits
from annotation.formats.common.trees import head_fault
from annotation.formats.common.wording import quoted
from annotation.formats.markup.elements import Element
from annotation.formats.markup.linked import confidence_of
from annotation.formats.xml.alignments import alignment_of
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
    labels, documents = [], []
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
        elif child.tag == "document":
            title = parsed(
                child, lambda items: Attributes("document", items, ("title",)).text("title")
            )
            documents.append(DocumentRecord(title, _metadata(list(child))))
        elif child.tag == "release" and release is None:
            release = release_of(child)
        else:
            raise unexpected(child)

    def header(items: Items) -> CorpusHeader:
        of_sides = [f"{side}-{name}" for side in SIDES for name in ("language", "tokenizer")]
        given = Attributes("header", items, ("name", "free-links", "blind", *of_sides))
        source, target = (given.choice(f"{x}-tokenizer", TOKENIZERS, "spaces") for x in SIDES)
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
            tokenizers=(source, target),
            documents=tuple(documents),
        )

    return parsed(element, header)


def pair_of(element: Element, layers: Collection[str]) -> PairRecord:
    if element.tag != "pair":
        raise unexpected(element)
    children = list(element)
    if [child.tag for child in children[:2]] != ["source", "target"]:
        raise Fault(element, "<pair> must begin with <source> and <target>")
    ref, placement = parsed(element, _placed)
    metadata = _metadata([child for child in children[2:] if child.tag == "meta"])
    pair = BiSentence(_sentence(children[0]), _sentence(children[1]), ref, metadata)
    alignments = {}
    threads = []
    for child in (child for child in children[2:] if child.tag != "meta"):
        if child.tag == "thread":
            threads.append(thread_of(child, pair))
            continue
        if child.tag != "alignment":
            raise unexpected(child)
        layer, alignment = alignment_of(child, len(pair.source), len(pair.target))
        if layer not in layers:
            raise Fault(child, f"the layer {quoted(layer)} is not declared in <header>")
        if layer in alignments:
            raise Fault(child, f"the pair has two alignments in the layer {quoted(layer)}")
        alignments[layer] = alignment
    return PairRecord(pair, alignments, tuple(threads), placement=placement)


def _placed(items: Items) -> tuple[str, Placement]:
    given = Attributes("pair", items, ("n", "ref", "document", "opens", "confidence", "confirmed"))
    confidence = confidence_of(given.text("confidence"))
    if "confidence" in given and confidence is None:
        raise given.invalid("confidence", "a number from 0 to 1")
    document, opens = given.number("document", "1") - 1, given.choice("opens", OPENINGS, "")
    return given.text("ref"), Placement(document, opens, confidence, bool(given.flag("confirmed")))


def _metadata(elements: list[Element]) -> Metadata:
    found: dict[str, str] = {}
    for element in elements:
        if element.tag != "meta":
            raise unexpected(element)
        name = parsed(
            element, lambda items: Attributes("meta", items, ("name",)).text("name", None)
        )
        if name in found:
            raise Fault(element, f"the metadata {quoted(name)} is given twice")
        found[name] = text_of(element)
    return tuple(found.items())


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
