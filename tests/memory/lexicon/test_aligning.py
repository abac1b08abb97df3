import pytest
from django.core.management import CommandError

from annotation.models import Corpus, Job
from memory.suggestions.resources import Setup
from memory.training.adaptive import classifier_for
from tests.memory.lexicon.helpers import INDUCED, collect_gold, entries, key_of, upload
from tests.support.clients import Member, as_text, command
from tests.support.factories import make_layer

ON_THE_LEXICON = ["dictionary", "chunks", "phrases"]


def links_of(corpus, layer, number=1):
    return str(corpus.layers.get(name=layer).alignments.get(pair__number=number).link_set)


@pytest.mark.parametrize("aligner", ON_THE_LEXICON)
def test_align_induces_a_lexicon_with_no_worker(corpus, curator, capsys, broker_down, aligner):
    command(capsys, "align", corpus.name, "--aligner", aligner)
    assert links_of(corpus, aligner) == "0-1 1-0"
    assert entries(curator) == INDUCED


def test_an_upload_takes_the_place_of_what_aligners_induced(corpus, curator, capsys, tmp_path):
    command(capsys, "align", corpus.name, "--aligner", "dictionary")
    (tmp_path / "words.tsv").write_text("cat\tchat\n")
    said = command(capsys, "import_lexicon", corpus.name, tmp_path / "words.tsv")
    assert said == "Read 1 entry from “words.tsv”.\n"
    command(capsys, "align", corpus.name, "--aligner", "dictionary")
    assert links_of(corpus, "dictionary") == "0-1"
    command(capsys, "build_lexicon", corpus.name, "--lemmas")
    assert entries(curator) == INDUCED


def test_the_lexicon_is_exported_by_command(corpus, capsys, tmp_path):
    with pytest.raises(CommandError, match="has no lexicon yet"):
        command(capsys, "export_lexicon", corpus.name)
    with pytest.raises(CommandError, match=r"Cannot read .* Nothing was imported"):
        command(capsys, "import_lexicon", corpus.name, tmp_path / "gone.csv")
    command(capsys, "build_lexicon", corpus.name)
    assert "\nchat\tcat\t9\t" in command(capsys, "export_lexicon", corpus.name)
    command(capsys, "export_lexicon", corpus.name, "--output", tmp_path / "words.tbx")
    assert (tmp_path / "words.tbx").read_text().count("<termEntry") == len(INDUCED)


def test_a_preset_reaches_its_aligner_from_the_command_and_the_page(corpus, curator, capsys):
    command(capsys, "align", corpus.name, "--aligner", "phrases", "--preset", "c")
    curator.submit("jobs/", aligner="phrases", preset="E")
    jobs = Job.objects.filter(kind="align", status="done").order_by("pk")
    assert [job.params["preset"] for job in jobs] == ["C", "E"]
    with pytest.raises(CommandError, match="Its presets: A, B, C, D, E"):
        command(capsys, "align", corpus.name, "--aligner", "phrases", "--preset", "F")
    assert "has no presets" in curator.submit("jobs/", aligner="dictionary", preset="A").text


def test_the_editor_has_a_lexicon_induced_and_follows_its_changes(annotator, curator):
    annotator.suggestions(1)
    assert as_text(annotator.suggestions(1)) == "0-1 1-0"
    curator.api("delete", f"lexicon/entries/{key_of(curator, 'cat')}/")
    assert as_text(annotator.suggestions(1)) == "1-0"
    upload(curator, "hérisson,hedgehog\nchat,cat\n")
    assert as_text(annotator.suggestions(1)) == ""
    assert as_text(annotator.suggestions(10)) == "0-0"
    assert (
        "The lexicon has"
        in annotator.get("pairs/10/suggestions/why/", source=0, target=0)["because"][0]
    )
    assert Job.objects.filter(title="Induce a lexicon").count() == 1


def test_nothing_collected_from_the_gold_reaches_a_blind_annotator(annotator, curator):
    curator.submit("lexicon/build/", origin="induced")
    collect_gold(curator)
    assert as_text(annotator.suggestions(10)) == "0-0"
    Corpus.objects.update(is_blind=True)
    assert as_text(annotator.get("pairs/10/suggestions/")) == ""
    assert as_text(curator.suggestions(10)) == ""
    Corpus.objects.update(is_blind=False)
    assert as_text(curator.suggestions(10)) == "0-0"
    Corpus.objects.update(is_blind=True)

    curator.api("patch", f"lexicon/entries/{key_of(curator, 'hedgehog')}/", {"frequency_class": 2})
    assert as_text(annotator.suggestions(10)) == ""
    assert entries(annotator) == entries(Member(annotator.corpus, "viewer")) == INDUCED
    assert b"hedgehog" not in annotator.api("get", "lexicon/export/").getvalue()


def test_a_blind_annotator_gets_the_correction_of_an_entry_that_they_had(annotator, curator):
    Corpus.objects.update(is_blind=True)
    curator.submit("lexicon/build/", origin="induced")
    collect_gold(curator)
    before = annotator.get("lexicon/", q="chat")["results"][0]["frequency_class"]
    change = {"source": "chat", "target": "tom", "frequency_class": 10}  # The gold's class.
    curator.api("patch", f"lexicon/entries/{key_of(curator, 'cat')}/", change)
    (after,) = annotator.get("lexicon/", q="chat")["results"]
    assert (after["target"], after["frequency_class"]) == ("tom", before)
    assert entries(curator, q="chat") == {("chat", "tom")}


def test_adaptive_is_retrained_with_a_lexicon_once_somebody_provides_one(corpus, curator, capsys):
    done = make_layer(corpus, "done", {1: "0-1 1-0"})

    def draws_on_a_lexicon():
        command(capsys, "align", corpus.name, "--aligner", "adaptive", "--learn-from", "done")
        return classifier_for(corpus, [done.pk]).sources.lexicon

    command(capsys, "align", corpus.name, "--aligner", "dictionary")
    collect_gold(curator)
    assert not draws_on_a_lexicon()
    upload(curator, "chien,dog\n")
    assert draws_on_a_lexicon()
    assert len(Setup("adaptive", corpus).load().resources.lexicon) == 1


def test_aligners_are_scored_without_the_golds_entries(corpus, curator):
    curator.submit("lexicon/build/", origin="induced")
    collect_gold(curator)
    lexicon = Setup("dictionary", corpus).load().resources.lexicon
    assert {entry[:2] for entry in lexicon} == INDUCED
