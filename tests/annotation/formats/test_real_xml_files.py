"""Other tools' XML, as their authors published it."""

import pytest
from lxml import etree

from tests.annotation.formats.files import SHARED, linked, needs_shared, texts

pytestmark = needs_shared
SAMPLES = SHARED / "samples"
XCES = SAMPLES / "xces"


@pytest.mark.parametrize(
    ("path", "choice", "languages", "count", "last_target_word"),
    [
        ("tmx/ImportTest1A.tmx", "", "en-US fr-CA", 2, "]"),
        ("tmx/ImportTest1D.tmx", "", "en-US en-GB", 3, "¤=U+00A4"),
        ("tmx/ImportTest1G.tmx", "", "en-US en-GB", 3, "¤=U+00A4"),
        ("tmx/ImportTest1L.tmx", "en-GB fr", "en-GB fr", 1, "segment."),
        ("tmx/ImportTest2A.tmx", "", "en-US fr-CA", 7, "délimitée."),
        ("tmx/ImportTest2C.tmx", "en-US fr", "en-US fr", 1, "commencer."),
        ("tmx/en-US_en-GB_fr_sr.tmx", "sr en-US", "sr en-US", 1, "XXx"),
        ("xliff/en-xx.xlf", "", "en xx", 3, "Satisfaite?"),
        ("xliff/everything-core.xlf", "", "en fr", 2, "segment."),
        ("xliff/sample1.xlf", "", "en de", 1, "TAB-TASTE."),
        ("alpheios/alignment.xml", "grc fr", "grc fr", 1, "qui"),
    ],
)
def test_a_sample_is_read(files, path, choice, languages, count, last_target_word):
    options = dict(zip(("source_language", "target_language"), choice.split(), strict=False))
    reading = files.read(SAMPLES / path, **options)
    assert f"{reading.header.source_language} {reading.header.target_language}" == languages
    assert reading.count == len(reading.pairs) == count
    assert reading.pairs[-1].pair.target.tokens[-1] == last_target_word


def test_matthew_has_its_links(files):
    reading = files.read(SAMPLES / "alpheios" / "nt.matt_2.align.xml")
    assert (reading.languages_found, reading.count) == (("grc", "la"), 23)
    assert linked(reading)[0].startswith("1-1 2-0 2-2 2-3 2-4 3-0 3-2 3-3 3-4 4-5 ")


def test_uplugs_sentence_links_use_every_word_once(files):
    reading = files.read(
        *(XCES / f"svenprf{end}" for end in (".xces", "-src.xml.gz", "-trg.xml.gz"))
    )
    assert (reading.count, texts(reading)[0][0]) == (285, "REGERINGSFÖRKLARING .")
    assert sum(len(one.pair.source) for one in reading.pairs) == 3904
    assert sum(len(one.pair.target) for one in reading.pairs) == 4952


def test_uplugs_word_links_join_the_words_that_they_spell_out(files):
    gold = XCES / "svenprf.gold"
    reading = files.read(XCES / "svenprf-trg.xml.gz", gold, XCES / "svenprf-src.xml.gz")
    for record, element in zip(reading.pairs, etree.parse(gold).iter("sentLink"), strict=True):
        spelled = {
            (left, right)
            for source, target in (link.get("lexPair").split(";") for link in element)
            for left in source.split()
            for right in target.split()
        }
        source, target = record.pair.source.tokens, record.pair.target.tokens
        links = record.alignments["imported"].links
        assert {(source[link.source], target[link.target]) for link in links} == spelled


@pytest.mark.parametrize("path", ["tei/tei_clarin_example.xml", "freedict/wol-fra.tei"])
def test_tei_that_is_no_parallel_text_is_explained(files, path):
    assert "not a parallel text" in str(files.refusal(SAMPLES / path))
