"""An aligner's phrases and stages in files: kept by XML and TEI, and reported by the rest."""

import io
from dataclasses import replace

import pytest
from lxml import etree

from annotation.bitext.phrasing import Phrase, Phrasing, StagedLink
from annotation.bitext.records import AlignmentRecord, PairRecord
from annotation.formats.common.base import ReadOptions
from annotation.formats.reading import read_links
from annotation.formats.registry import FORMATS
from tests.annotation.formats.files import SHARED, needs_shared, notes, written
from tests.annotation.formats.fixtures import HEADER, SCHEMA
from tests.support.notation import links, pair

PHRASING = Phrasing(
    (
        Phrase("phrase", 'N"P<', (0, 2), (0, 1)),
        Phrase("chunk", "", (), (1,)),
        Phrase("mark", "S", (1,), (1,)),
    ),
    (StagedLink(0, 0, 3), StagedLink(1, 1, 1)),
)
ALIGNED = AlignmentRecord(links("0p0 1-1 2-1"), phrasing=PHRASING)
UNLINKED = AlignmentRecord(links(), phrasing=Phrasing(PHRASING.phrases))
RECORDS = [
    PairRecord(pair("le chat gris", "the cat"), {"imported": x}) for x in (ALIGNED, UNLINKED)
]
KEEPERS = ["xml", "tei"]


@pytest.mark.parametrize("name", KEEPERS)
def test_it_reads_back(files, name):
    content, losses = written(name, HEADER, RECORDS)
    assert [one.alignments["imported"] for one in files.read(content).pairs] == [ALIGNED, UNLINKED]
    assert "stages" not in losses


def test_our_schema_allows_it():
    SCHEMA.assertValid(etree.parse(io.BytesIO(written("xml", HEADER, RECORDS)[0])))


@needs_shared
def test_the_tei_is_valid():
    dtd = etree.DTD(str(SHARED / "samples" / "tei" / "tei_clarin.dtd"))
    dtd.assertValid(etree.parse(io.BytesIO(written("tei", HEADER, RECORDS)[0])))


def test_reversed_languages_swap_it(files):
    content, _ = written("tei", HEADER, RECORDS)
    first, _ = files.read(content, source_language="en", target_language="fr").pairs
    assert first.alignments["imported"].phrasing.phrases[0][2:] == ((0, 1), (0, 2))


@pytest.mark.parametrize(
    "name", [name for name, one in FORMATS.items() if one.can_write and name not in KEEPERS]
)
def test_any_other_format_says_that_it_is_left_out(name):
    losses = written(name, HEADER, RECORDS)[1]
    assert "stages of links were left out (2 pairs)" in losses or "holds no links" in losses
    plain = [replace(RECORDS[0], alignments={"imported": AlignmentRecord(ALIGNED.links)})]
    assert "stages" not in written(name, HEADER, plain)[1]


def test_adding_it_as_a_layer_says_that_it_is_left_out(files):
    file = files.save("links", written("xml", HEADER, RECORDS)[0])
    reading = read_links(file, [(3, 2)] * 2, ReadOptions(), ())
    assert list(reading.links) == [ALIGNED.links, UNLINKED.links]
    assert "Left out the phrases and stages of 2 pairs" in notes(reading)


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("xml", 'source="0 2"', 'source="0 3"', "word 3 is past the 3 source words"),
        ("xml", 'kind="chunk" target="1"', 'kind="chunk"', "the chunk lacks its words"),
        ("xml", 'label="S" source="1"', 'label="S"', "the mark lacks its words"),
        ("xml", 'kind="chunk"', 'kind="clause"', "not one of phrase, chunk"),
        ("xml", 'stage="3"', 'stage="0"', "not a number from 1 to 9"),
        ("tei", '"#p1.s1 #p1.s3', '"#p1.s1 #p2.s3', "is no word of this pair"),
        ("tei", 'type="chunk"', 'type="clause"', "a type among phrase, chunk"),
        ("tei", '"phrasing" resp="#layer1"', '"phrasing"', "needs a resp"),
    ],
)
def test_a_fault_is_refused_with_its_line(files, name, old, new, cause):
    text = written(name, HEADER, RECORDS)[0].decode()
    refusal = files.refusal(text.replace(old, new, 1))
    assert cause in str(refusal)
    assert refusal.line == text[: text.index(old)].count("\n") + 1
