"""Writes TEI: a `<div>` for each pair, with its two sides and a `<linkGrp>` for each layer."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.phrasing import Phrasing
from annotation.bitext.records import CorpusHeader, LayerRecord, PairRecord
from annotation.formats.common.losses import LossTally
from annotation.formats.markup.escaping import (
    CONTROLS_REPLACED,
    DECLARATION,
    attribute,
    escape,
    has_forbidden,
    strings_of,
)
from annotation.formats.tei.phrasing import span_group, stage_attribute
from annotation.formats.tei.sentences import write_sentence

HOLDS = {
    *("text", "tokens", "spaces", "analysis", "ref"),
    *("links", "possible", "nulls", "labels", "confidences", "phrasing"),
}


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    tally = LossTally(HOLDS, losses)
    yield f'{DECLARATION}<TEI xmlns="http://www.tei-c.org/ns/1.0">\n{_header(header)}'
    yield "  <text>\n    <body>\n"
    number = 0
    for number, record in enumerate(pairs, 1):
        pair, name = record.pair, f"p{record.number or number}"
        parts = [f'      <div type="pair" xml:id="{name}"{attribute("n", pair.ref)}>\n']
        parts += write_sentence("source", f"{name}.s", header.source_language, pair.source)
        parts += write_sentence("target", f"{name}.t", header.target_language, pair.target)
        labels = []
        for place, layer in enumerate(header.layers, 1):
            alignment = record.alignments.get(layer.name)
            if alignment and (links := tally.count_links(alignment)):
                parts += _link_group(name, f"layer{place}", links, alignment.phrasing)
                parts += span_group(name, f"layer{place}", alignment.phrasing.phrases)
                labels += [link.label for link in links]
                labels += [phrase.label for phrase in alignment.phrasing.phrases]
        tally.add(CONTROLS_REPLACED, has_forbidden(*strings_of(pair), *labels))
        yield "".join([*parts, "      </div>\n"])
    yield f"{'' if number else '      <p/>'}    </body>\n  </text>\n</TEI>\n"
    tally.report()


def _header(header: CorpusHeader) -> str:
    layers = "".join(_layer(place, layer) for place, layer in enumerate(header.layers, 1))
    languages = "".join(
        f'        <language n="{side}" ident="{escape(tag)}"/>\n'
        for side, tag in (("source", header.source_language), ("target", header.target_language))
    )
    return (
        "  <teiHeader>\n    <fileDesc>\n      <titleStmt>\n"
        f"        <title>{escape(header.name)}</title>\n{layers}      </titleStmt>\n"
        "      <publicationStmt><p>Exported from Alignapp.</p></publicationStmt>\n"
        "      <sourceDesc><p>A word-aligned parallel corpus.</p></sourceDesc>\n"
        f"    </fileDesc>\n{_labels(header.link_labels)}    <profileDesc>\n"
        f"      <langUsage>\n{languages}      </langUsage>\n"
        "    </profileDesc>\n  </teiHeader>\n"
    )


def _labels(labels: tuple[str, ...]) -> str:
    categories = "".join(
        f"      <category><catDesc>{escape(label)}</catDesc></category>\n" for label in labels
    )
    start = '    <encodingDesc><classDecl><taxonomy n="link labels">\n'
    return f"{start}{categories}    </taxonomy></classDecl></encodingDesc>\n" if labels else ""


def _layer(place: int, layer: LayerRecord) -> str:
    note = '<note type="model-labelled">Labelled by a model.</note>' if layer.model_labelled else ""
    return (
        f'        <respStmt xml:id="layer{place}" n="{escape(layer.name)}">'
        f"<resp>Word alignment</resp><name>{escape(layer.author)}</name>{note}</respStmt>\n"
    )


def _link_group(pair: str, layer: str, links: LinkSet, phrasing: Phrasing) -> list[str]:
    """A `<link>` needs two targets, so a word that is not translated gets a `<ptr>`."""
    stages = {link.cell: link.stage for link in phrasing.stages}
    items = [
        f'          <link target="#{pair}.s{link.source + 1} #{pair}.t{link.target + 1}"'
        f"{_details(link)}{stage_attribute(stages.get(link[:2]))}/>\n"
        for link in links
    ]
    for side, nulls in (("s", links.source_nulls), ("t", links.target_nulls)):
        items += (f'          <ptr target="#{pair}.{side}{i + 1}" type="null"/>\n' for i in nulls)
    start = f'        <linkGrp type="alignment" resp="#{layer}" targFunc="source target">\n'
    return [start, *items, "        </linkGrp>\n"] if items else []


@lru_cache(1 << 15)
def _details(link: Link) -> str:
    confidence = "" if link.confidence is None else f' cert="{float(link.confidence)!r}"'
    return f' type="{"sure" if link.sure else "possible"}"{attribute("n", link.label)}{confidence}'
