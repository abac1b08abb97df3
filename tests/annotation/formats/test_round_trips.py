"""Whatever is written reads back: all of it in XML, its tokens and links elsewhere."""

from datetime import UTC

from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree

from annotation.bitext.agreement import Agreement, Pairwise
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
from tests.annotation.formats.files import linked, tokens, written
from tests.annotation.formats.fixtures import HEADER, SCHEMA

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
def alignments(draw, pair):
    rest = st.tuples(
        st.booleans(), strings, st.sampled_from(["", *ORIGINS]), st.none() | st.floats(0, 1)
    )
    links = [Link(*cell, *draw(rest)) for cell in draw(cells(pair))]
    nulls = [
        [
            i
            for i in range(len(side))
            if i not in {one[axis] for one in links} and draw(st.booleans())
        ]
        for axis, side in enumerate((pair.source, pair.target))
    ]
    return AlignmentRecord(
        LinkSet.of(links, *nulls),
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
    header = CorpusHeader(
        draw(strings), "fr", "en", draw(strings), labels, draw(st.none() | flag), layers, release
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
def plain_records(draw):
    side = st.lists(plain_tokens, min_size=1, max_size=4).map(" ".join).map(Sentence.from_tokenized)
    pair = BiSentence(draw(side), draw(side))
    links = LinkSet.of(Link(*cell, draw(st.booleans())) for cell in draw(cells(pair)))
    return PairRecord(pair, {"imported": AlignmentRecord(links)} if links.links else {})


@quick
@given(corpora())
def test_xml_is_valid_and_loses_nothing(files, corpus):
    content, losses = written("xml", *corpus)
    SCHEMA.assertValid(etree.XML(content))
    reading = files.read(content)
    assert (reading.header, reading.pairs) == corpus
    assert (reading.count, losses) == (len(corpus[1]), "")


@quick
@given(st.lists(plain_records(), min_size=1, max_size=4))
def test_tsv_keeps_tokens_and_links(files, records):
    content, losses = written("tsv", HEADER, records)
    assert (files.read(content, index_base=0).pairs, losses) == (records, "")


@quick
@given(st.lists(plain_records(), min_size=1, max_size=4))
def test_fastalign_with_pharaoh_keeps_tokens_and_links(files, records):
    text, links = (written(name, HEADER, records)[0] for name in ("fastalign", "pharaoh"))
    assert files.read(text, links=links, index_base=0).pairs == records


@quick
@given(st.lists(strings, min_size=1, max_size=4))
def test_no_token_shifts_the_link_after_it(files, awkward):
    source = Sentence("", ("a", *awkward, "|||", "z"))
    last = len(source) - 1
    alignment = AlignmentRecord(LinkSet.of([Link(last, 0)]))
    record = PairRecord(BiSentence(source, Sentence("x", ("x",))), {"imported": alignment})
    for name in ("tsv", "fastalign"):
        reading = files.read(written(name, HEADER, [record])[0], links=f"{last}-0", format=name)
        assert tokens(reading.pairs)[0][0][last] == "z"
        assert linked(reading) == [f"{last}-0"]
