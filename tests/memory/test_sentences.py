import json

import pytest
from django.core.management.base import CommandError

from annotation.models import Corpus
from tests.support.clients import Member, command

SOURCE = "The shop opens at 9. It rains. Come in, Robert, and sit by the fire.\n\nThe bread costs 2 euros.\n"
TARGET = "La boutique ouvre à 9 heures. Il pleut, entrez, Robert, et asseyez-vous près du feu.\n\nLe pain coûte 2 euros.\n"


@pytest.fixture
def story(tmp_path):
    for language, text in (("en", SOURCE), ("fr", TARGET)):
        (tmp_path / f"story.{language}.txt").write_text(text)
    return tmp_path / "story.en.txt", tmp_path / "story.fr.txt"


def test_sentences_are_aligned_with_no_database(capsys, story):
    units = json.loads(command(capsys, "align_sentences", *story, "--json"))
    assert [(x["source"], x["target"]) for x in units] == [([0], [0]), ([1, 2], [1]), ([3], [2])]
    assert command(capsys, "align_sentences", *story).endswith("euros.\tLe pain coûte 2 euros.\n")


def test_documents_are_appended_and_each_can_be_listed_searched_and_exported(
    transactional_db, capsys, story, tmp_path
):
    command(capsys, "import_documents", "tales", *story, "--languages", "English", "French")
    command(capsys, "import_documents", "tales", *story, "--append", "--title", "Again")
    admin = Member(Corpus.objects.get(), "admin")
    first, second = admin.get("documents/")["results"]
    assert (first["title"], second["title"], second["first"]) == ("story", "Again", 4)
    assert [x["position"] for x in admin.get("pairs/", document=second["id"])["results"]] == [
        4,
        5,
        6,
    ]
    found = json.loads(
        command(capsys, "concordance", "tales", "bread", "--document", "Again", "--json")
    )
    assert [hit["pair"] for hit in found["hits"]] == [6]

    admin.api("put", f"documents/{second['id']}/", {"title": "Again", "metadata": {"year": "1873"}})
    command(
        capsys,
        "export_corpus",
        "tales",
        "--format",
        "xml",
        "--document",
        "Again",
        "--output",
        tmp_path / "x",
    )
    command(capsys, "import_corpus", "copy", tmp_path / "x")
    copy = Corpus.objects.get(name="copy")
    assert list(copy.documents.values_list("title", "metadata", "pair_count")) == [
        ("Again", [["year", "1873"]], 3)
    ]
    assert [x.opens for x in copy.pairs.order_by("position")] == ["paragraph", "", "paragraph"]


def test_texts_of_unequal_length_lead_to_the_command_that_aligns_them(
    transactional_db, capsys, story
):
    story[0].write_text(SOURCE + "More.\n")
    with pytest.raises(CommandError, match="import_documents"):
        command(capsys, "import_corpus", "tales", *story)
