from pathlib import Path

import pytest
from django.core.management import CommandError, call_command
from lxml import etree

import annotation.formats
from annotation.models import Corpus
from annotation.queries.records import records_of
from tests.support.clients import command
from tests.support.factories import make_layer

XSD = Path(annotation.formats.__file__).parent / "alignapp.xsd"


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path, monkeypatch, transactional_db):
    monkeypatch.chdir(tmp_path)


def test_exported_xml_is_valid_and_imports_to_the_same_data(admin, capsys):
    corpus = admin.corpus
    admin.api(
        "patch", "", {"guidelines": "Link <all>.", "link_labels": ["idiom"], "is_blind": True}
    )
    link = {"source": 0, "target": 0, "sure": False, "label": "idiom", "origin": "accepted"}
    admin.finish(1, "", links=[link], source_nulls=[1], rejected=[[2, 2]])
    admin.save(2, "", "skipped")
    command(capsys, "align", corpus.name, "--aligner", "memory")
    command(capsys, "export_corpus", corpus.name, "--format", "xml", "--output", "out.xml")
    etree.XMLSchema(file=XSD).assertValid(etree.parse("out.xml"))

    command(capsys, "import_corpus", "copy", "out.xml")
    copy = Corpus.objects.get(name="copy")
    assert list(records_of(copy, copy.layers.all())) == list(
        records_of(corpus, corpus.layers.all())
    )
    assert copy.is_blind
    assert copy.layers.get(kind="person").owner == admin.user
    again = command(capsys, "export_corpus", "copy", "--format", "xml")
    assert again == Path("out.xml").read_text().replace(corpus.name, "copy")


def test_two_texts_and_their_links_come_back_as_tsv(capsys):
    Path("fr").write_text("le chat\nun chien\n")
    Path("en").write_text("the cat\na dog\n")
    Path("links").write_text("1-1 2p2\n\n")
    command(
        capsys, "import_corpus", "pets", "fr", "en", "--languages", "fr", "en", "--links", "links"
    )
    exported = command(capsys, "export_corpus", "pets", "--format", "tsv", "--layer", "imported")
    assert exported == "le chat\tthe cat\t0-0 1p1\nun chien\ta dog\t\n"


def test_flags_settle_how_a_table_is_read(capsys):
    Path("table").write_text("key;one;two\nk1;x, y;a, b\n")
    flags = ("--separator", "semicolon", "--header", "--columns", "two", "2", "--id-column", "key")
    command(capsys, "import_corpus", "t", "table", "--languages", "oc", "br", "--tokenized", *flags)
    [pair] = Corpus.objects.get().pairs
    assert (pair.ref, pair.source_text, pair.target_text) == ("k1", "a, b", "x, y")


def test_links_are_added_as_a_new_layer(corpus, capsys):
    Path("links").write_text("0-0 1-2\n\n0-0\n")
    command(capsys, "import_links", corpus.name, "links", "--layer", "peer")
    exported = command(
        capsys, "export_corpus", corpus.name, "--format", "pharaoh", "--layer", "peer"
    )
    assert exported == "0-0 1-2\n\n0-0\n"


def test_the_demo_has_its_analysis_and_two_model_labelled_layers(capsys):
    command(capsys, "load_demo")
    demo = Corpus.objects.get()
    assert all(pair.bisentence.source.is_parsed for pair in demo.pairs.all())
    assert [layer.model_labelled for layer in demo.layers.all()] == [True, True]
    assert not demo.jobs.filter(kind="analyse").exists()


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("import_corpus new missing --languages fr en", "Cannot read missing: No such file"),
        ("import_corpus new . --languages fr en", "Cannot read .: Is a directory"),
        ("import_corpus new good.tsv", "source language is missing"),
        ("import_corpus pets good.tsv --languages fr en", "already a corpus named “pets”"),
        ("import_corpus new bad.tsv --languages fr en", "bad.tsv, line 2: .* Nothing was imported"),
        ("import_corpus new good.tsv --languages fr en --format odt", "odt"),
        ("import_links pets links --layer peer", "already has a layer named “peer”"),
        ("import_links pets short --layer other", "short"),
        ("import_links pets other.tsv --layer other", "pair 1 reads “a b c d”, but in the corpus"),
        ("export_corpus cats --format xml", "no corpus named “cats”. The corpora: pets"),
        ("export_corpus pets --format odt", "Cannot export as “odt”. The formats: "),
        ("export_corpus pets --format tsv --layer x", "no layer named “x”. Its layers: peer"),
        ("export_corpus pets --format xml --output no/where", "Cannot write no/where"),
        ("import_corpus new good.tsv --languages fr en --columns 1", "source, the target and"),
        ("export_corpus pets --format svg --layer peer", "give --pair N and one --layer"),
        ("export_corpus pets --format svg --layer peer --pair 4", "no pair 4. It has 1 to 3"),
        ("export_corpus pets --format xml --pair 1", "are for --format svg"),
        ("align pets --aligner magic", "no aligner named “magic”. The aligners: cognates"),
        ("align pets --aligner memory --layer peer", "would be overwritten"),
    ],
)
def test_a_mistake_gets_one_line_and_changes_nothing(corpus, arguments, message):
    Corpus.objects.update(name="pets")
    make_layer(corpus, "peer")
    Path("good.tsv").write_text("a\tx\t0-0\n")
    Path("bad.tsv").write_text("a\tx\t0-0\nb\ty\t0-7\n")
    Path("links").write_text("0-0\n0-0\n0-0\n")
    Path("other.tsv").write_text("a b c d\tw x y z\t0-0\n" * 3)
    Path("short").write_text("0-0\n")
    with pytest.raises(CommandError, match=message) as refusal:
        call_command(*arguments.split())
    assert "\n" not in str(refusal.value)
    assert (Corpus.objects.count(), corpus.layers.count()) == (1, 1)
