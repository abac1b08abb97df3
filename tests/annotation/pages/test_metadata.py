import pytest

from annotation.models import Corpus
from tests.support.clients import Member, command

TABLE = "id,french,english,genre\nA1,Ma sœur est au café.,My sister doesn't cook.,news\nB2,Il pleut.,It rains.,=blog\n"


@pytest.fixture
def admin(transactional_db, capsys, tmp_path):
    (tmp_path / "pairs.csv").write_text(TABLE)
    command(capsys, "import_corpus", "tales", tmp_path / "pairs.csv", "--languages", "fra", "eng")
    return Member(Corpus.objects.get(), "admin")


@pytest.mark.parametrize(
    ("filters", "refs"),
    [
        ({"metadata": "genre=news"}, ["A1"]),
        ({"q": "b2"}, ["B2"]),
        ({"q": "soeur est au cafe"}, []),
        ({"q": "soeur est au cafe", "ignore_accents": True}, ["A1"]),
    ],
)
def test_the_list_is_narrowed(admin, filters, refs):
    assert [row["ref"] for row in admin.get("pairs/", **filters)["results"]] == refs


@pytest.mark.parametrize("format", ["xml", "jsonl", "xlsx", "conllu"])
def test_other_columns_come_back_from_an_export(admin, capsys, tmp_path, format):
    command(capsys, "export_corpus", "tales", "--format", format, "--output", tmp_path / "out")
    command(capsys, "import_corpus", "copy", tmp_path / "out", "--languages", "fr", "en")
    last = Corpus.objects.get(name="copy").pairs.get(number=2)
    assert (last.ref, last.metadata_items) == ("B2", (("genre", "=blog"),))


def test_three_letter_codes_find_their_tagger_and_a_translation_is_shown_as_typed(admin):
    assert admin.get("pairs/1/")["source"]["analysis"][2]["lemma"] == "être"
    admin.finish(1, "2-2 2-3")
    [found] = admin.client.get("/api/v1/concordance/?q=est&unfiltered=1").json()["translations"]
    assert found["text"] == "doesn't"


def test_an_admin_corrects_a_language_by_its_name(admin):
    assert admin.api("patch", "", {"target_language": "Scots"}).json()["target_language"] == "sco"
    assert admin.get("pairs/1/")["target"]["analysis"] is None


def test_a_word_is_found_whatever_punctuation_is_stuck_to_it(transactional_db, capsys, tmp_path):
    (tmp_path / "old.tsv").write_text("Ask Tom.\tVraag het aan Tom.\nAsk Ann.\tVraag het Ann.\n")
    options = "--languages", "en", "nl", "--tokenized"
    command(capsys, "import_corpus", "old", tmp_path / "old.tsv", *options)
    client = Member(Corpus.objects.get(), "admin").client
    found = client.get("/api/v1/concordance/", {"q": "aan Tom", "language": "nl"})
    assert ("Vraag" in found.text, "Ann" in found.text) == (True, False)
