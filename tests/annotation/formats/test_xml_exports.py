"""TEI, XCES and TMX read back to all that they say they hold, and are valid."""

from dataclasses import replace
from functools import cache

from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from annotation.bitext.sentences import ROOT, BiSentence, Sentence, Word
from tests.annotation.formats.files import SHARED, needs_shared, written

quick = settings(max_examples=30, derandomize=True, deadline=None)

strings = st.text("aé日 <>&\"'\t\u00a0\u2028\x85😀", max_size=3)
tags = st.sampled_from(["NOUN", "nmod:poss", "<&>"])


@cache
def dtd(path):
    return etree.DTD(SHARED / "samples" / path)


@st.composite
def sentences(draw):
    tokens = tuple(draw(st.lists(strings, max_size=3)))
    text = draw(strings | st.sampled_from([" ", ""]).map(lambda space: space.join(tokens)))
    words = tuple(
        Word(
            draw(strings),
            draw(tags),
            draw(strings),
            "A=b|C=d",
            draw(st.integers(ROOT, n - 1)),
            draw(tags),
        )
        for n in range(len(tokens) * draw(st.booleans()))
    )
    return Sentence(text, tokens, words or None)


@st.composite
def alignments(draw, pair):
    details = st.tuples(st.booleans(), strings, st.just(""), st.none() | st.floats(0, 1))
    sizes = len(pair.source), len(pair.target)
    cells = [(i, j) for i in range(sizes[0]) for j in range(sizes[1]) if draw(st.booleans())]
    nulls = (set(range(sizes[axis])) - {cell[axis] for cell in cells} for axis in (0, 1))
    return AlignmentRecord(LinkSet.of([Link(*cell, *draw(details)) for cell in cells], *nulls))


@st.composite
def corpora(draw):
    layers = LayerRecord("imported"), LayerRecord("<b>", "imported", draw(strings), True)
    pair = st.builds(BiSentence, sentences(), sentences(), strings)
    pairs = draw(st.lists(pair.filter(lambda one: len(one.source)), min_size=1, max_size=2))
    labels = tuple(draw(st.lists(strings, max_size=2)))
    return CorpusHeader(draw(strings), "pt-BR", "en", link_labels=labels, layers=layers), [
        PairRecord(one, {layer.name: draw(alignments(one)) for layer in layers}) for one in pairs
    ]


@quick
@given(corpora())
def test_tei_keeps_text_analysis_and_every_layer(files, corpus):
    content, losses = written("tei", *corpus)
    reading = files.read(content)
    assert (reading.header, reading.pairs, losses) == (*corpus, "")


@quick
@given(corpora())
def test_xces_keeps_tokens_analysis_and_one_layer(files, corpus):
    content, losses = written("xces", *corpus)
    reading = files.read(content)
    assert (reading.header.source_language, reading.header.target_language) == ("pt-BR", "en")
    assert "Left out: <b>." in losses
    for found, record in zip(reading.pairs, corpus[1], strict=True):
        sides = record.pair.source, record.pair.target
        as_tokens = (replace(side, text=" ".join(side.tokens)) for side in sides)
        assert found.pair == BiSentence(*as_tokens, record.pair.ref)
        links = record.alignments["imported"].links
        bare = tuple(Link(*link[:3]) for link in links)
        assert found.alignments["imported"].links == replace(links, links=bare)


@needs_shared
@quick
@given(corpora())
def test_tei_and_tmx_are_valid(corpus):
    for name, path in (("tei", "tei/tei_clarin.dtd"), ("tmx", "tmx/tmx14.dtd")):
        dtd(path).assertValid(etree.XML(written(name, *corpus)[0]))


@needs_shared
def test_an_empty_corpus_is_valid():
    header = CorpusHeader("", "fr", "en")
    for name, path in (("tei", "tei/tei_clarin.dtd"), ("tmx", "tmx/tmx14.dtd")):
        dtd(path).assertValid(etree.XML(written(name, header, [])[0]))
