import gzip
from itertools import permutations

import pytest

from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.reading import read_corpus
from tests.annotation.formats.files import linked, notes, texts, tokens, zipped
from tests.annotation.formats.fixtures import RECORDS
from tests.annotation.formats.samples.xces import ALIGNMENT, SAMPLE, document
from tests.support.notation import links

SOURCE, TARGET, _ = SAMPLE.contents


def aligned(body, source=SOURCE, target=TARGET):
    alignment = f'<cesAlign fromDoc="a.xml" toDoc="b.xml">\n{body}</cesAlign>'
    return zipped({"links.xml": alignment, "a.xml": source, "b.xml": target})


def by_path(path):
    """As a command gives a file."""
    return list(read_corpus(InputFile(path, str(path)), None, None, ReadOptions()).pairs)


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "corpus").mkdir()
    (tmp_path / "corpus" / "b.xml.gz").write_bytes(gzip.compress(TARGET.encode()))
    (tmp_path / "corpus" / "links.xml").write_text(ALIGNMENT)
    return tmp_path / "corpus"


def test_the_three_files_may_come_in_any_order(files):
    named = {"a.xml": SOURCE, "b.xml.gz": gzip.compress(TARGET.encode()), "links.xml": ALIGNMENT}
    for paths in permutations([files.named(*one) for one in named.items()]):
        reading = files.read(*paths)
        assert (reading.pairs, reading.notes) == (RECORDS, [])


def test_renamed_documents_are_taken_in_order_and_it_is_said(files):
    reading = files.read(SOURCE, TARGET, ALIGNMENT)
    assert reading.pairs == RECORDS
    assert "text was taken as the document “a.xml”" in notes(reading)


def test_a_command_finds_the_documents_beside_the_alignment(folder):
    (folder / "a.xml").write_bytes(SOURCE.encode())
    assert by_path(folder / "links.xml") == RECORDS


def test_an_upload_never_reads_its_neighbours_on_the_server(folder, files):
    (folder / "a.xml").write_bytes(SOURCE.encode())
    assert "“a.xml” is missing" in str(files.refusal(folder / "links.xml"))


@pytest.mark.parametrize("name", ["../a.xml", "{outside}", "file://{outside}", "way", "a" * 999])
def test_a_name_never_leads_outside_its_folder(folder, name):
    outside = folder.parent / "a.xml"
    outside.write_bytes(SOURCE.encode())
    (folder / "way").symlink_to(outside)
    (folder / "links.xml").write_text(ALIGNMENT.replace("a.xml", name.format(outside=outside)))
    with pytest.raises(FormatError, match="is missing"):
        by_path(folder / "links.xml")


def test_a_zip_may_hold_several_documents_in_folders_named_by_language(files):
    groups = "".join(
        f'<linkGrp fromDoc="fr/{name}.xml.gz" toDoc="en/{name}.xml.gz"><link xtargets="{ids}"/>'
        "</linkGrp>"
        for name, ids in (("x", "1;1"), ("y", "1;1"), ("x", "2;2"))
    )
    sentences = {"fr/x": "un deux", "en/x": "one two", "fr/y": "chat", "en/y": "cat"}
    documents = {f"Books/{name}.xml": document(text.split()) for name, text in sentences.items()}
    reading = files.read(zipped({"en-fr.xml": f"<cesAlign>{groups}</cesAlign>", **documents}))
    assert texts(reading) == [("un", "one"), ("chat", "cat"), ("deux", "two")]
    assert (reading.header.source_language, reading.header.target_language) == ("fr", "en")


def test_sentences_are_joined_in_any_order_and_links_follow_their_words(files):
    word_links = '<wordLink xtargets="w1.2+w1.3;w1.2" certainty="0.5"/><wordLink xtargets="w3.1;"/>'
    reading = files.read(
        aligned(f'<link xtargets="3+1;1">{word_links}</link>\n<link xtargets=";3"/>')
    )
    assert texts(reading) == [("ma sœur le thé glacé", "iced tea"), ("", "my sister")]
    found = reading.pairs[0].alignments["imported"].links
    assert (str(found), found.source_nulls, found.links[0].confidence) == ("3-1 4-1", (0,), 0.5)
    assert "empty side: line 3" in notes(reading)
    assert "2 sentences that no link names" in notes(reading)


def test_documents_without_words_are_tokenised(files):
    raw = '<text xml:lang="{}"><p><s id="1">\n  {}\n</s></p></text>'.format
    content = aligned('<link xtargets="1;1"/>', raw("en", "great!"), raw("zh", "很好"))
    reading = files.read(content, tokenized=False)
    assert (tokens(reading.pairs), linked(reading)) == ([(("great", "!"), ("很好",))], [None])


def test_a_zip_says_which_file_was_read_as_what(files):
    reading = files.read(zipped({"c.xml": ALIGNMENT, "b.xml": TARGET, "a.xml": SOURCE}))
    assert "a.xml was read as the source, b.xml was read as the target" in notes(reading)


def test_an_alignment_beside_plain_text_is_not_read(files):
    packed = zipped({"x.fr": "chat\n", "x.en": "cat\n", "x.xml": ALIGNMENT})
    assert texts(files.read(packed, source_language="fr", target_language="en")) == [
        ("chat", "cat")
    ]


def test_a_layer_is_added_from_a_zip(files):
    content = zipped({"a.xml": SOURCE, "b.xml": TARGET, "c.xml": ALIGNMENT})
    assert files.layer(content, [(3, 2), (2, 3), (2, 2)])[0] == links("1-1 2-0")


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ('<link xtargets="1;9"/>', "links.xml, line 2: b.xml has no sentence “9”"),
        ('<link xtargets="1 1"/>', "line 2: xtargets is “1 1”, not two lists"),
        ('<link xtargets="1;1"><wordLink xtargets="w2.1;w1.1"/></link>', "has the id “w2.1”"),
        ('<linkGrp targType="w"><link xtargets="w1.1;w1.1"/></linkGrp>', "words, not sentences"),
        ("", "no sentence links"),
    ],
)
def test_a_fault_is_refused_with_its_line(files, body, cause):
    assert cause in str(files.refusal(aligned(body)))


def test_an_identifier_that_two_sentences_share_is_refused(files):
    content = aligned('<link xtargets="1;1"/>', SOURCE.replace('<s id="3">', '<s id="1">'))
    assert "a.xml, line 5: two sentences have the id “1”" in str(files.refusal(content))


@pytest.mark.parametrize("contents", [(SOURCE,), (ALIGNMENT,), (ALIGNMENT, SOURCE)])
def test_a_part_alone_asks_for_the_rest(files, contents):
    assert "as three files or in one zip" in str(files.refusal(*contents))
