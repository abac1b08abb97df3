"""Whatever is written reads back: all of it in XML, its tokens and links elsewhere."""

import re
from dataclasses import replace
from datetime import UTC
from functools import partial

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from annotation.bitext.agreement import Agreement, Pairwise
from annotation.bitext.groups import groups_of
from annotation.bitext.links import ORIGINS, STATUSES, Link, LinkSet
from annotation.bitext.merging import Rule
from annotation.bitext.records import (
    LAYER_KINDS,
    AlignmentRecord,
    CommentRecord,
    CorpusHeader,
    Credit,
    LayerRecord,
    PairRecord,
    ReleaseRecord,
    ThreadRecord,
)
from annotation.bitext.sentences import ROOT, BiSentence, Sentence, Word
from annotation.formats.common.errors import FormatError
from annotation.formats.registry import FORMATS
from tests.annotation.formats.files import tokens, written
from tests.annotation.formats.fixtures import HEADER, SCHEMA
from tests.annotation.formats.samples import SAMPLES, links_of, reduced

WRITABLE = [name for name in SAMPLES if FORMATS[name].can_write]

quick = settings(max_examples=60, derandomize=True, deadline=None)

_characters = st.characters(exclude_categories=["Cs"], exclude_characters="\0")
_awkward = st.sampled_from(["_x0041_", "_x0041", "\x1b", " ", "\n", "\r", "\t", '"', "<", "&", "é"])
strings = st.lists(_characters | _awkward, max_size=4).map("".join)
plain_tokens = st.text("abé日'.\u00a0\u3000\u2028\x85", min_size=1, max_size=3)
times = st.none() | st.datetimes(timezones=st.just(UTC))
counts = st.integers(0, 999)
figures = st.none() | st.floats(-1, 1)


def some(strategy, min_size=0):
    return st.lists(strategy, min_size=min_size, max_size=2).map(tuple)


_credits = st.builds(Credit, strings, st.sampled_from(LAYER_KINDS), strings, st.booleans(), counts)
_pairwise = st.builds(Pairwise, strings, strings, counts, *[figures] * 4)
_agreements = st.builds(Agreement, some(_pairwise), counts, figures, figures)
releases = st.builds(ReleaseRecord, strings, strings, times, some(_credits), _agreements)


def threads(pair):
    words = [
        some(st.integers(0, len(side) - 1)) if len(side) else st.just(())
        for side in (pair.source, pair.target)
    ]
    comments = some(st.builds(CommentRecord, strings, strings, times), min_size=1)
    return some(st.builds(ThreadRecord, comments, *words, st.booleans()))


@st.composite
def sentences(draw):
    words = tuple(draw(st.lists(strings, max_size=3)))
    analysis = tuple(
        draw(st.builds(Word, *[strings] * 4, st.none() | st.integers(ROOT, index - 1), strings))
        for index in range(len(words) if draw(st.booleans()) else 0)
    )
    return Sentence(draw(strings), words, analysis if len(analysis) == len(words) else None)


def cells(pair):
    every = [(i, j) for i in range(len(pair.source)) for j in range(len(pair.target))]
    return st.lists(st.sampled_from(every), unique=True, max_size=4) if every else st.just([])


@st.composite
def nulls(draw, pair, links):
    linked = [{link[axis] for link in links} for axis in (0, 1)]
    return [
        [i for i in range(len(side)) if i not in taken and draw(st.booleans())]
        for side, taken in zip((pair.source, pair.target), linked, strict=True)
    ]


@st.composite
def alignments(draw, pair):
    rest = st.tuples(
        st.booleans(), strings, st.sampled_from(["", *ORIGINS]), st.none() | st.floats(0, 1)
    )
    links = [Link(*cell, *draw(rest)) for cell in draw(cells(pair))]
    return AlignmentRecord(
        LinkSet.of(links, *draw(nulls(pair, links))),
        draw(st.sampled_from(STATUSES)),
        tuple(draw(cells(pair))),
        draw(counts),
        draw(times),
        draw(strings),
        draw(st.sampled_from(["", *Rule])),
    )


@st.composite
def corpora(draw):
    flag = st.booleans()
    layer = st.builds(
        LayerRecord, strings.filter(bool), st.sampled_from(LAYER_KINDS), strings, flag, flag
    )
    layers = tuple(draw(st.lists(layer, max_size=2, unique_by=lambda one: one.name)))
    labels = tuple(draw(st.lists(strings, max_size=2)))
    release = draw(st.none() | releases)
    free_links, is_blind = draw(st.none() | flag), draw(flag)
    header = CorpusHeader(
        draw(strings), "fr", "en", draw(strings), labels, free_links, is_blind, layers, release
    )
    pairs = draw(st.lists(st.builds(BiSentence, sentences(), sentences(), strings), max_size=2))
    return header, [
        PairRecord(
            pair,
            {one.name: draw(alignments(pair)) for one in layers if draw(flag)},
            draw(threads(pair)),
        )
        for pair in pairs
    ]


@st.composite
def plain_records(draw, whole_groups=False):
    texts = st.lists(plain_tokens, min_size=1, max_size=4).map(" ".join)
    # Links beside nothing but spaces are rightly taken for a file of links.
    side = texts.filter(str.strip).map(Sentence.from_tokenized)
    pair = BiSentence(draw(side), draw(side))
    chosen = draw(cells(pair))
    if whole_groups:
        chosen = [(i, j) for one in groups_of(chosen) for i in one.source for j in one.target]
    label, confidence = draw(st.sampled_from(["", "loose"])), draw(st.sampled_from([None, 0.25]))
    links = [Link(*cell, draw(st.booleans()), label, "", confidence) for cell in chosen]
    linked = LinkSet.of(links, *draw(nulls(pair, links)))
    return PairRecord(pair, {} if linked == LinkSet() else {"imported": AlignmentRecord(linked)})


def keeps_tokens(name):
    return FORMATS[name].can_read and "tokens" in SAMPLES[name].holds


def counted_from_zero(read):
    """A short file may not show its index base."""
    try:
        return read()
    except FormatError as error:
        if error.option != "index_base":
            raise
    return read(index_base=0)


@quick
@given(corpora())
def test_xml_is_valid_and_loses_nothing(files, corpus):
    content, losses = written("xml", *corpus)
    SCHEMA.assertValid(etree.XML(content))
    reading = files.read(content)
    assert (reading.header, reading.pairs) == corpus
    assert (reading.count, losses) == (len(corpus[1]), "")


@pytest.mark.parametrize("name", WRITABLE)
@settings(quick, max_examples=25)
@given(st.data())
def test_every_format_keeps_what_it_holds_and_reports_the_rest(files, name, data):
    format, sample = FORMATS[name], SAMPLES[name]
    records = data.draw(st.lists(plain_records(sample.whole_groups), min_size=1, max_size=4))
    content, losses = written(name, replace(HEADER, link_labels=("loose",)), records)
    spelt = (lambda token: re.sub(r"\s", "_", token)) if name == "fastalign" else str
    words = [tuple(tuple(map(spelt, side)) for side in sides) for sides in tokens(records)]
    expected = [reduced(links_of(one), sample.holds) for one in records]
    assert losses or expected == [links_of(one) for one in records]
    if format.can_read:
        reading = counted_from_zero(partial(files.read, content, **sample.options))
        assert (reading.format, tokens(reading.pairs)) == (name, words)
        assert [links_of(one) for one in reading.pairs] == expected
    if format.can_read_links and any(expected):
        sizes = [(len(one.pair.source), len(one.pair.target)) for one in records]
        found = counted_from_zero(partial(files.layer, content, sizes, **sample.options))
        assert [None if one == LinkSet() else one for one in found] == expected


@pytest.mark.parametrize("name", [name for name in WRITABLE if keeps_tokens(name)])
@settings(quick, max_examples=15)
@given(st.lists(strings, min_size=1, max_size=4))
def test_no_token_shifts_the_link_after_it(files, name, awkward):
    source = Sentence("", ("a", *awkward, "sinh viên", "|||", "</s>", "z"))
    last = len(source) - 1
    link = LinkSet.of([Link(last, 0)])
    record = PairRecord(
        BiSentence(source, Sentence("x", ("x",))), {"imported": AlignmentRecord(link)}
    )
    beside = None if "links" in SAMPLES[name].holds else str(link)
    [found] = files.read(written(name, HEADER, [record])[0], links=beside, format=name).pairs
    assert (found.pair.source.tokens[last], links_of(found)) == ("z", link)
