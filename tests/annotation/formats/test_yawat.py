import pytest

from annotation.bitext.links import Link, LinkSet, NullLabel
from annotation.bitext.records import AlignmentRecord, PairRecord
from annotation.formats.common import limits
from tests.annotation.formats.files import linked, notes, texts, unzipped, written
from tests.annotation.formats.fixtures import HEADER
from tests.annotation.formats.samples import links_of
from tests.support.notation import links, pair

TEXT = "7\na b c\nv w x y\n8\n\nz\n9\n12\ndouze\n"


def test_groups_labels_nulls_and_lines_with_a_number_alone(files):
    reading = files.read(TEXT, links="\n7 1,0:3:loose :2:extra 2::unspec\n8\n9 0:0\n")
    loose = [Link(0, 3, label="loose"), Link(1, 3, label="loose")]
    assert [links_of(one) for one in reading.pairs] == [
        LinkSet.of(loose, [2], [2], [NullLabel("target", 2, "extra")]),
        None,
        links("0-0"),
    ]
    assert reading.header.link_labels == ("loose", "extra")
    assert texts(reading)[1:] == [("", "z"), ("12", "douze")]


def test_the_two_files_may_come_in_any_order(files):
    assert linked(files.read("9 0:0:unspec\n", TEXT)) == [None, None, "0-0"]


def test_latin_1_needs_no_option(files):
    content = "0\nthe session is resumed\nla séance est reprise , déjà\n".encode("latin-1")
    reading = files.read(files.named("ep.crp", content))
    assert texts(reading)[0][1] == "la séance est reprise , déjà"
    assert "read as cp1252" in notes(reading)


def test_a_layer_counts_its_pairs_from_zero(files):
    assert files.layer("1 0:0:unspec", [(1, 1)] * 2) == [None, links("0-0")]


@pytest.mark.parametrize(
    ("text", "gold", "fault"),
    [
        (TEXT, "7 0:0:a 0;1:a", "line 1: “0;1:a” is not a group"),
        (TEXT, "7 0:0:a ::a", "line 1: “::a” is not a group"),
        (TEXT, "7 0:0:a\n9 0:1:a", "line 2: “0:1:a” points past the 1 target word"),
        (TEXT, "7 0:0:a\n10 0:0:a", "line 2: the links are for sentence “10”"),
        (TEXT + "9\nb\ny\n", "9 0:0:a\n7 0:0:a", "more than one of the text's 4 pairs"),
        (TEXT + "10\nb\n11\nc\nz\n", None, "line 13: “c” stands where a pair's number should"),
        (TEXT + "10\nb\n", None, "line 10: the file ends before"),
    ],
)
def test_a_fault_is_named(files, text, gold, fault):
    assert fault in str(files.refusal(text, links=gold))


def test_subtitles_are_not_taken_for_it(files):
    subtitles = "1\n00:01 --> 00:02\nHello\n\n2\n00:03 --> 00:04\nBye\n"
    assert "it is subtitles" in str(files.refusal(subtitles))


def test_numbered_verses_are_not_taken_for_its_links(files):
    assert files.read("1\t1:1 In the beginning\n", "1\t1:1 Au commencement\n").format == "text"


def test_the_number_of_labels_is_limited(files, monkeypatch):
    monkeypatch.setattr(limits, "LINK_LABELS", 2)
    assert files.read(TEXT, links="7 0:0:a 1:1:b 2:2:a").header.link_labels == ("a", "b")
    assert "limit of 2 different" in str(files.refusal(TEXT, links="7 0:0:a 1:1:b 2:2:c"))


def test_an_export_says_what_it_changed_to_make_groups(files):
    gold = LinkSet.of([Link(0, 0, label="a b:c"), Link(0, 1, sure=False), Link(1, 1)], [2], [2])
    record = PairRecord(pair("a b c", "x y z"), {"imported": AlignmentRecord(gold)})
    content, losses = written("yawat", HEADER, [record, PairRecord(pair("d", "w"))])
    assert unzipped(content) == {
        "corpus.crp": "0\na b c\nx y z\n1\nd\nw\n",
        "corpus.aln": "0 0,1:0,1:a_b_c 2::unspec :2:unspec\n1\n",
    }
    for loss in ("Possible links", "Links were added", "the first label", "as underscores"):
        assert loss in losses
