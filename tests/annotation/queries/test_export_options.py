import pytest
from lxml import etree

from annotation.bitext.pseudonyms import Pseudonyms
from annotation.bitext.records import CommentRecord, LayerRecord, PairRecord, ThreadRecord
from annotation.models import Comment
from tests.annotation.formats.fixtures import SCHEMA
from tests.support.clients import Member, command
from tests.support.factories import PAIRS, make_layer


@pytest.fixture
def discussed(admin):
    corpus = admin.corpus
    for name in ("annotator-1", "annotator-2"):
        member = Member(corpus, "annotator", name)
        member.finish(1, "0-0")
    make_layer(corpus, "published", {1: "0-0"}, author="A shared task")
    gold = make_layer(corpus, "gold", {1: "0-0"}, kind="gold")
    gold.alignments.update(merged_by="majority")
    member.finish(1, "0-0 1-2")
    thread = corpus.pairs.get(number=1).threads.create(source_words=[1, 2], is_resolved=True)
    thread.comments.create(author=member.user, author_name=name, text="<b>\nNo, @annotator-1.")
    thread.comments.create(author_name="visitor-1", text="Yes")
    return corpus


def test_comments_flags_and_merge_rules_import_again(discussed, tmp_path, capsys):
    path, options = tmp_path / "out.xml", ("--format", "xml", "--comments")
    command(capsys, "export_corpus", discussed.name, *options, "--output", path)
    xml = etree.parse(path)
    SCHEMA.assertValid(xml)
    assert xml.xpath("//alignment[@flag]/@merged-by") == ["majority"]
    assert dict(xml.find("pair/thread").attrib) == {"source": "1 2", "resolved": "true"}

    command(capsys, "import_corpus", "copy", path)
    again = etree.XML(command(capsys, "export_corpus", "copy", *options).encode())
    before, after = (map(etree.tostring, one.iter("alignment", "thread")) for one in (xml, again))
    assert list(after) == list(before)
    copied = Comment.objects.filter(thread__pair__corpus__name="copy")
    assert [(x.author, x.author_name) for x in copied] == [
        (None, "annotator-2"),
        (None, "visitor-1"),
    ]


def test_comments_are_left_out_unless_asked_for_and_need_xml(discussed, admin):
    assert b"<thread" not in admin.api("get", "export/").getvalue()
    assert "cannot hold comments" in admin.submit("export/", format="tsv", comments="on").text


def test_the_page_the_route_and_the_command_replace_every_name_alike(discussed, admin, capsys):
    options = {"format": "xml", "comments": "true", "pseudonyms": "true"}
    content = admin.api("get", "export/", options).getvalue()
    assert admin.submit("export/", **options).getvalue() == content
    flags = ("--format", "xml", "--comments", "--pseudonyms")
    assert command(capsys, "export_corpus", discussed.name, *flags).encode() == content

    assert b"annotator-" not in content
    xml = etree.XML(content)
    assert xml.xpath("//layer/@name") == ["person-1", "person-2", "published", "gold"]
    assert xml.xpath("//layer/@author") == ["person-1", "person-2", "A shared task"]
    assert xml.xpath("//comment/@author") == ["person-2", "person-4"]
    assert xml.findtext(".//comment") == "<b>\nNo, @person-1."


def test_a_pseudonym_is_the_same_for_one_layer_and_is_in_the_files_name(discussed, admin):
    response = admin.api("get", "export/", {"layer": "annotator-2", "pseudonyms": "true"})
    assert response["Content-Disposition"].endswith('-person-2.xml"')
    assert etree.XML(response.getvalue()).xpath("//alignment/@layer") == ["person-2"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("@a.b, (@A.B) @a.b...", "@person-1, (@person-1) @person-1..."),
        ("@é+x@y. and @c.", "@person-2. and @person-3"),
        ("@gone. @gone", "@person-4. @person-4"),
        ("x@a.b @ @. a.b", "x@a.b @ @. a.b"),
    ],
)
def test_mentions(text, expected):
    record = PairRecord(PAIRS[0], threads=(ThreadRecord((CommentRecord("", text),)),))
    (thread,) = Pseudonyms([], ["a.b", "é+x@y", "c."]).pair(record).threads
    assert thread.comments[0].text == expected


def test_pseudonyms_clash_with_no_name_and_keep_layers_apart():
    layers = [LayerRecord("person-1"), *(LayerRecord(name, "person", "x") for name in "xy")]
    names = [Pseudonyms(layers, ["person-2"]).layer(layer.name) for layer in layers]
    assert names[:2] == ["person-1", "person-3"]
    assert names[2].startswith("person-3 (")
