import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from annotation.actions.importing import sources
from annotation.models import Alignment, Corpus, Pair, Upload
from tests.support.clients import Member

CHOICES = {"name": "new", "source_language": "fr", "target_language": "en", "step": "import"}


@pytest.fixture
def client(corpus):
    member = Member(corpus, None)
    corpus.delete()
    return member.client


def upload(client, text, name="novel.fr-en.tsv"):
    file = SimpleUploadedFile(name, text.encode())
    return client.post("/corpora/new/", {"file": file}, follow=True)


def confirm(client, preview, **choices):
    return client.post(preview.request["PATH_INFO"], CHOICES | choices, follow=True)


def test_the_preview_shows_what_was_understood_and_stores_no_corpus(client):
    preview = upload(client, "le <b>chat</b>\tthe cat\t0-0 1p1\n")
    assert 'data-links="0-0 1p1"' in preview.text
    assert "&lt;b&gt;chat" in preview.text
    assert preview.context["form"].data.dict() == {
        "name": "novel",
        "source_language": "fr",
        "target_language": "en",
    }
    assert not Corpus.objects.exists()


def test_confirming_imports_and_makes_the_importer_its_admin(client):
    landed = confirm(client, upload(client, "le chat\tthe cat\t0-0 1p1\nun\tone\t\n"))
    assert "Imported 2 pairs" in landed.text
    assert landed.context["access"].role == "admin"
    assert [(str(x.link_set), x.status) for x in Alignment.objects.all()] == [("0-0 1p1", "done")]
    assert not Upload.objects.exists()


def test_two_pasted_texts_are_tokenised_and_analysed(client):
    texts = {"file": "L'eau est froide.\r\n", "target_file": "The water isn't warm."}
    confirm(client, client.post("/corpora/new/paste/", texts, follow=True))
    pair = Pair.objects.get().bisentence
    assert pair.source.tokens == ("L'", "eau", "est", "froide", ".")
    assert pair.target.tokens == ("The", "water", "is", "n't", "warm", ".")
    assert pair.source.analysis[1].pos == pair.target.analysis[1].pos == "NOUN"


@pytest.mark.parametrize(("links", "free"), [("0-0 0-1 1-1", True), ("0-0 0-1 1-0 1-1", False)])
def test_links_are_kept_exactly_and_free_links_allowed_if_they_need_it(client, links, free):
    confirm(client, upload(client, f"a b\tx y\t{links}\n"))
    assert (str(Alignment.objects.get().link_set), Corpus.objects.get().free_links) == (links, free)


def test_a_bad_file_is_refused_in_the_preview_with_its_line(client):
    refusal = confirm(client, upload(client, "a\tx\t0-0\nb\ty\t0-7\n"))
    assert "novel.fr-en.tsv, line 2" in refusal.context["problem"]
    assert not Corpus.objects.exists()


def test_a_fault_that_the_preview_did_not_reach_leaves_nothing_behind(client, monkeypatch):
    monkeypatch.setattr("annotation.actions.importing.previews.PAIRS_CHECKED", 2)
    monkeypatch.setattr(sources, "PAIRS_PER_TRANSACTION", 2)
    failure = confirm(client, upload(client, "a\tx\n" * 205 + "b " * 20_000 + "\ty\n"))
    assert "Nothing was imported" in failure.text
    assert "line 206" in failure.text
    assert (Corpus.objects.count(), Pair.objects.count()) == (0, 0)
    assert client.get(failure.context["preview_url"]).context["form"].data["name"] == "new"


@pytest.mark.parametrize(
    ("choices", "message"),
    [
        ({"name": "taken"}, "already a corpus named “taken”"),
        ({"name": ""}, "needs a name"),
        ({"source_language": ""}, "source language is missing"),
        ({"target_language": "Englishy"}, "“Englishy” is not a language code"),
    ],
)
def test_an_import_needs_a_free_name_and_two_languages(client, choices, message):
    confirm(client, upload(client, "a\tx\t0-0\n"), name="taken")
    assert message in confirm(client, upload(client, "a\tx\t0-0\n"), **choices).text
    assert Corpus.objects.count() == 1


def test_an_upload_is_private(admin):
    preview = upload(admin.client, "a\tx\n")
    assert confirm(Member(admin.corpus, "admin").client, preview).status_code == 404
