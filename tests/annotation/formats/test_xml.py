import re
from pathlib import Path

import pytest
from lxml import etree

from annotation.bitext.records import PairRecord
from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from tests.annotation.formats.files import notes, texts, written
from tests.annotation.formats.fixtures import HEADER, RECORDS, SCHEMA
from tests.annotation.formats.samples.xml import SAMPLE
from tests.support.notation import links, pair

XML = SAMPLE.contents[0]
FIRST_LINK = '<link source="1" target="1" kind="sure"/>'


@pytest.mark.parametrize(
    "text", ["=SUM(A1)", "<b>x</b>", "a\x1bb", "_x001B_", "&amp; ]]>", "a\r\n"]
)
def test_awkward_text_stays_text(files, text):
    content, _ = written("xml", HEADER, [PairRecord(pair(text, "x"))])
    SCHEMA.assertValid(etree.XML(content))
    assert files.read(content).pairs[0].pair == pair(text, "x")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('<alignapp version="2"', '<alignapp version="3"', "Upgrade Alignapp"),
        ('<alignapp version="2"', "<alignapp", 'needs version="2"'),
        (FIRST_LINK, '<link source="3" target="1"/>', "link 3-1 points past the 3 source words"),
        (FIRST_LINK, '<link source="-1" target="1"/>', "not a whole number"),
        (FIRST_LINK, '<link source="1"/>', "needs the attribute “target”"),
        (FIRST_LINK, '<link source="1" target="1" knd="possible"/>', "no attribute “knd”"),
        (FIRST_LINK, '<link source="1" target="1" confidence="nan"/>', "from 0 to 1"),
        (FIRST_LINK, '<rejected source="1" target="7"/>', "rejected link 1-7"),
        (FIRST_LINK, "<null/>", "either a source or a target"),
        (FIRST_LINK, "<lnk/>", "<lnk> does not belong here"),
        ('status="done"', 'status="finished"', "not one of draft, done, skipped"),
        ('revision="1"', 'merged-by="vote"', "not one of unanimity, majority, union"),
        ("</pair>", "<thread/></pair>", "needs a <comment>"),
        ("</pair>", '<thread source="3"><comment/></thread></pair>', "past the 3 source words"),
        ("</pair>", '<thread target="0,1"><comment/></thread></pair>', "not whole numbers"),
        ("</pair>", "<thread><reply/></thread></pair>", "<reply> does not belong here"),
        ("</header>", "<release/></header>", "needs the attribute “name”"),
        (
            "</header>",
            '<release name="1"><agreement pairs="1" alpha="nan"/></release></header>',
            "not a number",
        ),
        ('revision="1"', 'updated="Monday"', "not a time"),
        ('<alignment layer="imported"', '<alignment layer="other"', "not declared"),
        ('<w n="1">', '<w n="2">', "where word 1 should be"),
        ('<w n="1">', '<w n="1" head="1">', "circle"),
        (">thé<", ">th<b>é</b><", "<b> does not belong here"),
        (">thé<", ">th_x0000_<", "NUL"),
        (">thé<", ">th_xD800_<", "surrogate"),
        (">thé<", ">th&eacute;<", "damaged"),
        (">thé</w>", ">thé</x>", "damaged"),
    ],
)
def test_a_fault_is_refused_with_its_line(files, old, new, cause):
    error = files.refusal(XML.replace(old, new, 1))
    assert cause in str(error)
    assert error.line == XML[: XML.index(old)].count("\n") + 1


@pytest.mark.parametrize("fault", ['<link source="9" target="1"/>', '<w n="9">x</w>'])
def test_a_fault_far_into_a_file_has_its_true_line(files, fault):
    start, _, end = written("xml", HEADER, RECORDS * 1500)[0].decode().rpartition(FIRST_LINK)
    assert files.refusal(start + fault + end).line == start.count("\n") + 1 > 65535


def test_a_word_cannot_be_linked_and_null(files):
    assert "both linked and" in str(files.refusal(XML.replace(FIRST_LINK, '<null source="2"/>')))


def test_a_download_that_was_cut_short_is_refused(files):
    assert "cut short" in str(files.refusal(XML[: XML.rindex("<pair")]))


def test_entities_are_never_read(files, tmp_path):
    private = tmp_path / "private.txt"
    private.write_text("private")
    doctype = f'<!DOCTYPE alignapp [<!ENTITY e SYSTEM "{private.as_uri()}">]>\n<alignapp '
    assert "DOCTYPE" in str(files.refusal(XML.replace("<alignapp ", doctype).replace("thé", "&e;")))


def test_a_sentence_that_starts_with_a_tag_is_not_xml(files):
    assert texts(files.read("<b>x</b>\t<b>y</b>\n")) == [("<b>x</b>", "<b>y</b>")]


def test_an_editors_layout_and_comments_change_nothing(files):
    edited = "\n" + XML.replace(">thé<", ">\n   thé\n  <").replace("<pair", "<!-- c --><pair")
    assert files.read(edited).pairs == RECORDS


def test_pairs_arrive_before_the_rest_is_parsed(files):
    content, _ = written("xml", HEADER, RECORDS * 500)
    pairs = files.open(content[:-50]).pairs
    assert next(pairs) == RECORDS[0]
    with pytest.raises(FormatError, match="cut short"):
        list(pairs)


def test_one_endless_pair_is_refused(files, monkeypatch):
    monkeypatch.setattr(limits, "XML_RECORD_CHARACTERS", 100_000)
    assert files.read(written("xml", HEADER, RECORDS * 500)[0]).count == 1500
    assert "over the limit" in str(files.refusal(XML.replace(FIRST_LINK, FIRST_LINK * 9000)))


def test_chosen_languages_win_and_it_is_said(files):
    reading = files.read(XML, source_language="ca")
    assert (reading.header.source_language, reading.header.target_language) == ("ca", "en")
    assert "source language is fr" in notes(reading)


def test_one_of_several_layers_is_added_by_name_without_its_drafts(files):
    content = XML.replace("</header>", '<layer name="b"/></header>').replace("done", "draft", 1)
    sizes = [(3, 2), (2, 3), (2, 2)]
    assert files.layer(content, sizes) == [None, None, links("0p0 1-1")]
    with pytest.raises(FormatError, match="layers imported, b: name one with --layer"):
        files.layer(content, sizes, layer="c")


def test_the_example_in_the_docs_is_valid(files):
    page = (Path(__file__).parents[3] / "docs/reference/formats-xml.md").read_text("utf-8")
    example = re.search(r"```xml\n(<\?xml.*?)```", page, re.DOTALL)[1]
    SCHEMA.assertValid(etree.XML(example.encode()))
    assert files.read(example).count == 1
