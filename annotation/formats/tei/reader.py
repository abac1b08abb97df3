"""Reads TEI in the shape that `writer` gives it. TEI itself prescribes none for parallel text."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.phrasing import Phrasing, StagedLink
from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from annotation.bitext.sentences import SIDES, BiSentence
from annotation.formats.common.base import Reading, Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.slots import FoundLinks
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Upload
from annotation.formats.markup import linked
from annotation.formats.markup.elements import XML_ID, Element, all_text, children, line_of, name_of
from annotation.formats.markup.roots import require_kind
from annotation.formats.markup.sides import fixed_sides
from annotation.formats.markup.stream import count_end_tags, records
from annotation.formats.tei.phrasing import GROUP_TYPE, STAGES, read_phrases
from annotation.formats.tei.sentences import read_sentence

_OTHER_TEI = (
    'this TEI is not a parallel text as Alignapp writes it: a <div type="pair"> for each pair, '
    'with an <ab type="source"> and an <ab type="target">'
)


def read(upload: Upload) -> Reading:
    header, found, languages = _open(upload)
    return linked.as_corpus(upload, header, count_end_tags(upload.file, "div"), found, languages)


def read_links(upload: Upload, sizes: Sequence[Size]) -> Iterator[LinkSet | None]:
    header, found, _ = _open(upload)
    return FoundLinks(linked.as_layer(upload, header, found, sizes), labels=header.link_labels)


def _open(upload: Upload) -> tuple[CorpusHeader, linked.Found, tuple[str, str]]:
    file = upload.file
    require_kind(file, "TEI")
    linked.refuse_links_file(upload)
    opening = records(file, ("teiHeader", "div", "entry", "p"))
    element = next(opening, None)
    if element is None or name_of(element) != "teiHeader":
        raise FormatError(file.name, None, "it has no <teiHeader>")
    tags = {one.get("n"): one.get("ident", "") for one in element.iter("{*}language")}
    if not tags.keys() >= set(SIDES):
        raise FormatError(file.name, None, _OTHER_TEI)
    source, target, is_swapped = fixed_sides(upload, tags["source"], tags["target"])
    layers = _layers(file, element)
    labels = element.iterfind(".//{*}taxonomy[@n='link labels']//{*}catDesc")
    header = CorpusHeader(
        name=element.findtext(".//{*}title", ""),
        source_language=source,
        target_language=target,
        link_labels=tuple(map(all_text, labels)),
        layers=tuple(layers.values()),
    )
    if (first := next(opening, None)) is None or first.get("type") != "pair":
        raise FormatError(file.name, None, _OTHER_TEI)
    found = _pairs(file, {pointer: layer.name for pointer, layer in layers.items()})
    return header, linked.swapped(found) if is_swapped else found, (tags["source"], tags["target"])


def _layers(file: TextFile, header: Element) -> dict[str, LayerRecord]:
    """By the pointer to each. Statements with no `n` credit other work than a layer."""
    layers: dict[str, LayerRecord] = {}
    names = set()
    for statement in header.iter("{*}respStmt"):
        if (name := statement.get("n")) and statement.get(XML_ID):
            if name in names:
                cause = f"the layer {quoted(name)} is declared twice"
                raise FormatError(file.name, line_of(statement), cause)
            names.add(name)
            layers[f"#{statement.get(XML_ID)}"] = LayerRecord(
                name,
                author=statement.findtext("{*}name", ""),
                model_labelled=statement.find("{*}note[@type='model-labelled']") is not None,
            )
    return layers


def _pairs(file: TextFile, layers: dict[str, str]) -> linked.Found:
    for division in records(file, ("div",)):
        line, blocks = line_of(division), children(division, "ab")
        if tuple(block.get("type") for block in blocks) != SIDES:
            raise FormatError(file.name, line, _OTHER_TEI)
        (source, sources), (target, targets) = (read_sentence(file.name, one) for one in blocks)
        if shared := sources.keys() & targets.keys():
            raise FormatError(file.name, line, f"both sides have a word {quoted(min(shared))}")
        alignments = {}
        for group in children(division, "linkGrp"):
            layer = layers.get(group.get("resp"))
            if layer is None or layer in alignments:
                cause = "each <linkGrp> of a pair needs a resp that points to a layer of its own"
                raise FormatError(file.name, line_of(group), cause)
            alignments[layer] = _alignment(file.name, group, sources, targets)
        for group in children(division, "spanGrp"):
            if group.get("type") != GROUP_TYPE:
                continue
            layer = layers.get(group.get("resp"), "")
            linking = alignments.get(layer, AlignmentRecord(LinkSet()))
            if not layer or linking.phrasing.phrases:
                cause = "each <spanGrp> of a pair needs a resp that points to a layer of its own"
                raise FormatError(file.name, line_of(group), cause)
            phrases = read_phrases(file.name, group, sources, targets)
            phrasing = Phrasing(phrases, linking.phrasing.stages)
            alignments[layer] = replace(linking, phrasing=phrasing)
        pair = BiSentence(source, target, division.get("n", ""))
        yield linked.checked(file.name, line, PairRecord(pair, alignments))


def _alignment(
    file: str, group: Element, sources: dict[str, int], targets: dict[str, int]
) -> AlignmentRecord:
    """A link may join several words of each side, which are told apart by their identifiers."""
    links: list[Link] = []
    source_nulls, target_nulls, stages = [], [], {}
    for element in group.iterchildren("{*}link", "{*}ptr"):
        pointers = element.get("target", "").split()
        left = [sources[one] for one in pointers if one in sources]
        right = [targets[one] for one in pointers if one in targets]
        if len(left) + len(right) < len(pointers):
            lost = next(one for one in pointers if one not in sources and one not in targets)
            raise FormatError(file, line_of(element), f"{quoted(lost)} is no word of this pair")
        kind = element.get("type", "sure")
        if left and right and kind in ("sure", "possible"):
            linked.check_link_count(file, element.sourceline, len(links) + len(left) * len(right))
            confidence = linked.confidence_of(element.get("cert"))
            details = (kind == "sure", element.get("n", ""), "", confidence)
            links += [Link(i, j, *details) for i in left for j in right]
            if stage := STAGES.get(element.get("subtype")):
                stages.update({(i, j): StagedLink(i, j, stage) for i in left for j in right})
        elif kind == "null" and name_of(element) == "ptr":
            source_nulls += left
            target_nulls += right
        else:
            cause = "a <link> is sure or possible and joins words of both sides; a <ptr> is null"
            raise FormatError(file, line_of(element), cause)
    phrasing = Phrasing(stages=tuple(sorted(stages.values())))
    return AlignmentRecord(LinkSet.of(links, source_nulls, target_nulls), phrasing=phrasing)
