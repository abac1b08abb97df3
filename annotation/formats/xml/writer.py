"""Writes our XML as text, one word or link a line: several times faster than building elements."""

from collections.abc import Iterable, Iterator
from datetime import datetime
from functools import lru_cache

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import (
    AlignmentRecord,
    CorpusHeader,
    PairRecord,
    Placement,
    ReleaseRecord,
    ThreadRecord,
)
from annotation.bitext.sentences import ROOT, Metadata, Sentence, Word
from annotation.formats.common.limits import XML_RECORD_CHARACTERS
from annotation.formats.markup.limits import RECORD_NODES
from annotation.formats.xml import ROOT_TAG, VERSION
from annotation.formats.xml.escaping import escape_attribute, escape_prose, escape_text
from annotation.formats.xml.phrasing import phrase_line

_CACHE_SIZE = 1 << 15  # Words and links repeat, and escaping them is most of the work.
_escape_token = lru_cache(_CACHE_SIZE)(escape_text)


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[str]:
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<{ROOT_TAG} version="{VERSION}">\n'
    yield from _header(header)
    layers = [layer.name for layer in header.layers]
    for number, record in enumerate(pairs, 1):
        pair = record.pair
        attributes = _attribute("ref", pair.ref) + _placement(record.placement, header)
        parts = [f'  <pair n="{record.number or number}"{attributes}>\n']
        parts += _sentence("source", pair.source)
        parts += _sentence("target", pair.target)
        parts += _metadata(pair.metadata, "    ")
        for layer in layers:
            if layer in record.alignments:
                parts += _alignment(layer, record.alignments[layer])
        for thread in record.threads:
            parts += _thread(thread)
        parts.append("  </pair>\n")
        text = "".join(parts)
        if len(text) > RECORD_NODES and _is_too_large(text):
            losses.append(
                f"Pair {record.number or number} is too large, with all these layers, to be "
                "imported again. Export fewer layers at a time."
            )
        yield text
    yield f"</{ROOT_TAG}>\n"


def _is_too_large(text: str) -> bool:
    nodes = text.count("<") - text.count("</") + text.count('="')
    return len(text) > XML_RECORD_CHARACTERS or nodes > RECORD_NODES


@lru_cache(_CACHE_SIZE)
def _attribute(name: str, value: str) -> str:
    return f' {name}="{escape_attribute(value)}"' if value else ""


def _time(name: str, moment: datetime | None) -> str:
    return f' {name}="{moment.isoformat()}"' if moment else ""


def _figure(name: str, value: float | None) -> str:
    return "" if value is None else f' {name}="{float(value)!r}"'


def _header(header: CorpusHeader) -> Iterator[str]:
    free_links = "" if header.free_links is None else str(header.free_links).lower()
    yield (
        f"  <header{_attribute('name', header.name)}"
        f"{_attribute('source-language', header.source_language)}"
        f"{_attribute('target-language', header.target_language)}"
        f' source-tokenizer="{header.tokenizers[0]}" target-tokenizer="{header.tokenizers[1]}"'
        f"{_attribute('free-links', free_links)}"
        f"{_attribute('blind', 'true' if header.is_blind else '')}>\n"
    )
    if header.guidelines:
        yield f"    <guidelines>{escape_prose(header.guidelines)}</guidelines>\n"
    for label in header.link_labels:
        yield f"    <label>{escape_text(label)}</label>\n"
    for layer in header.layers:
        yield (
            f'    <layer name="{escape_attribute(layer.name)}" kind="{layer.kind}"'
            f"{_attribute('author', layer.author)}"
            f"{_attribute('model-labelled', 'true' if layer.model_labelled else '')}"
            f"{_attribute('teaches', 'true' if layer.teaches else '')}/>\n"
        )
    for document in header.documents:
        yield f'    <document title="{escape_attribute(document.title)}">\n'
        yield from _metadata(document.metadata, "      ")
        yield "    </document>\n"
    if header.release:
        yield from _release(header.release)
    yield "  </header>\n"


def _placement(placement: Placement, header: CorpusHeader) -> str:
    return (
        _attribute("document", str(placement.document + 1) if header.documents[1:] else "")
        + _attribute("opens", placement.opens)
        + _figure("confidence", placement.confidence)
        + _attribute("confirmed", "true" if placement.is_confirmed else "")
    )


def _metadata(metadata: Metadata, indent: str) -> list[str]:
    return [
        f'{indent}<meta name="{escape_attribute(name)}">{escape_text(value)}</meta>\n'
        for name, value in metadata
    ]


def _release(release: ReleaseRecord) -> Iterator[str]:
    yield (
        f'    <release name="{escape_attribute(release.name)}"'
        f"{_attribute('by', release.released_by)}{_time('date', release.released_at)}>\n"
    )
    for credit in release.annotators:
        yield (
            f'      <annotator name="{escape_attribute(credit.name)}" kind="{credit.kind}"'
            f"{_attribute('author', credit.author)}"
            f"{_attribute('model-labelled', 'true' if credit.model_labelled else '')}"
            f' pairs="{credit.pairs}"/>\n'
        )
    agreement = release.agreement
    yield (
        f'      <agreement pairs="{agreement.compared_pairs}"'
        f"{_figure('alpha', agreement.alpha)}{_figure('sure-alpha', agreement.sure_alpha)}>\n"
    )
    for one in agreement.between:
        yield (
            f'        <between a="{escape_attribute(one.a)}" b="{escape_attribute(one.b)}"'
            f' pairs="{one.common_pairs}"{_figure("f1", one.f1)}{_figure("kappa", one.kappa)}'
            f"{_figure('sure-f1', one.sure_f1)}{_figure('sure-kappa', one.sure_kappa)}/>\n"
        )
    yield "      </agreement>\n    </release>\n"


def _thread(thread: ThreadRecord) -> Iterator[str]:
    yield (
        f"    <thread{_attribute('source', ' '.join(map(str, thread.source_words)))}"
        f"{_attribute('target', ' '.join(map(str, thread.target_words)))}"
        f"{_attribute('report', 'true' if thread.is_report else '')}"
        f"{_attribute('resolved', 'true' if thread.is_resolved else '')}>\n"
    )
    for comment in thread.comments:
        yield (
            f"      <comment{_attribute('author', comment.author)}"
            f"{_time('created', comment.created_at)}>{escape_prose(comment.text)}</comment>\n"
        )
    yield "    </thread>\n"


def _sentence(side: str, sentence: Sentence) -> list[str]:
    tokens = map(_escape_token, sentence.tokens)
    if sentence.analysis is None:
        analysed = ""
        words = [f'      <w n="{n}">{token}</w>\n' for n, token in enumerate(tokens)]
    else:
        analysed = ' analysed="true"'
        words = [
            f'      <w n="{n}"{_analysis(word)}>{token}</w>\n'
            for n, (token, word) in enumerate(zip(tokens, sentence.analysis, strict=True))
        ]
    text = f"      <text>{escape_text(sentence.text)}</text>\n"
    return [f"    <{side}{analysed}>\n", text, *words, f"    </{side}>\n"]


def _analysis(word: Word) -> str:
    head = "" if word.head is None else f' head="{"root" if word.head == ROOT else word.head}"'
    return (
        f"{_attribute('lemma', word.lemma)}{_attribute('pos', word.pos)}"
        f"{_attribute('tag', word.tag)}{_attribute('morph', word.morph)}"
        f"{head}{_attribute('dep', word.dep)}"
    )


def _alignment(layer: str, alignment: AlignmentRecord) -> list[str]:
    links = alignment.links
    stages = {link.cell: link.stage for link in alignment.phrasing.stages}
    return [
        f'    <alignment layer="{escape_attribute(layer)}" status="{alignment.status}"'
        f' revision="{alignment.revision}"{_time("updated", alignment.updated_at)}'
        f"{_attribute('merged-by', alignment.merged_by)}{_attribute('flag', alignment.flag)}>\n",
        *((_link(link, stages.get(link.cell)) for link in links) if stages else map(_link, links)),
        *(_null(links, "source", word) for word in links.source_nulls),
        *(_null(links, "target", word) for word in links.target_nulls),
        *(f'      <rejected source="{i}" target="{j}"/>\n' for i, j in alignment.rejected),
        *map(phrase_line, alignment.phrasing.phrases),
        "    </alignment>\n",
    ]


def _null(links: LinkSet, side: str, word: int) -> str:
    return f'      <null {side}="{word}"{_attribute("label", links.null_label(side, word))}/>\n'


@lru_cache(_CACHE_SIZE)
def _link(link: Link, stage: int | None = None) -> str:
    grounds = _figure("confidence", link.confidence) + _attribute("stage", str(stage or ""))
    return (
        f'      <link source="{link.source}" target="{link.target}"'
        f' kind="{"sure" if link.sure else "possible"}"'
        f"{_attribute('label', link.label)}{_attribute('origin', link.origin)}{grounds}/>\n"
    )
