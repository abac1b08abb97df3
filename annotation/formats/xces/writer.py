"""Writes an XCES alignment with Uplug's word links, and its two documents."""

from collections.abc import Iterable, Iterator

from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import ROOT, Sentence, Word
from annotation.formats.common.losses import LossTally
from annotation.formats.markup.escaping import (
    CONTROLS_REPLACED,
    DECLARATION,
    attribute,
    escape,
    escape_token,
    has_forbidden,
    strings_of,
)

HOLDS = {"tokens", "spaces", "analysis", "ref", "links", "possible", "nulls"}
_ALIGNMENT, _SOURCE, _TARGET = "alignment.xml", "source.xml", "target.xml"


def write_files(
    header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]
) -> Iterator[tuple[str, str]]:
    documents = f'fromDoc="{_SOURCE}" toDoc="{_TARGET}"'
    root = f'<cesAlign version="1.0" {documents}>'
    yield _ALIGNMENT, f'{DECLARATION}{root}\n  <linkGrp targType="s" {documents}>\n'
    for name, language in ((_SOURCE, header.source_language), (_TARGET, header.target_language)):
        yield name, f"{DECLARATION}<document{attribute('xml:lang', language)}>\n"
    tally = LossTally(HOLDS, losses)
    for number, (pair, links) in enumerate(tally.each(header, pairs), 1):
        tally.add(CONTROLS_REPLACED, has_forbidden(*strings_of(pair)))
        targets = ";".join(
            str(number) if side.tokens else "" for side in (pair.source, pair.target)
        )
        start = f'    <link xtargets="{targets}"{attribute("n", pair.ref)}'
        inside = _word_links(f"w{number}.", links) if links else ""
        yield _ALIGNMENT, f"{start}>\n{inside}    </link>\n" if inside else f"{start}/>\n"
        yield _SOURCE, _sentence(number, pair.source)
        yield _TARGET, _sentence(number, pair.target)
    yield _ALIGNMENT, "  </linkGrp>\n</cesAlign>\n"
    yield _SOURCE, "</document>\n"
    yield _TARGET, "</document>\n"


def _word_links(prefix: str, links: LinkSet) -> str:
    items = [
        (f"{prefix}{one.source + 1};{prefix}{one.target + 1}", "regular" if one.sure else "fuzzy")
        for one in links
    ]
    items += [(f"{prefix}{index + 1};", "null") for index in links.source_nulls]
    items += [(f";{prefix}{index + 1}", "null") for index in links.target_nulls]
    return "".join(
        [f'      <wordLink xtargets="{ends}" certainty="{kind}"/>\n' for ends, kind in items]
    )


def _sentence(number: int, sentence: Sentence) -> str:
    prefix = f"w{number}."
    details = [_analysis(prefix, word) for word in sentence.analysis or ()] or [""] * len(sentence)
    words = [
        f'    <w id="{prefix}{place}"{detail}>{escape_token(token)}</w>\n'
        for place, (token, detail) in enumerate(zip(sentence.tokens, details, strict=True), 1)
    ]
    return f'  <s id="{number}">\n{"".join(words)}  </s>\n' if words else ""


def _analysis(prefix: str, word: Word) -> str:
    head = "" if word.head is None else "0" if word.head == ROOT else f"{prefix}{word.head + 1}"
    return (
        f'{attribute("lemma", word.lemma)} upos="{escape(word.pos)}"{attribute("xpos", word.tag)}'
        f"{attribute('feats', word.morph)}{attribute('head', head)}{attribute('deprel', word.dep)}"
    )
