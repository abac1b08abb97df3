import hashlib

from django.test import Client
from lxml import html

from annotation.models import Corpus, PublishedPage
from tests.support.clients import Member
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair


def groups_on(page):
    words = html.fromstring(page.text).xpath("//span[@data-group]")
    return [(word.text_content(), word.get("data-group"), word.get("data-kind")) for word in words]


def test_a_blind_annotator_reads_their_own_links_alone(annotator):
    Corpus.objects.update(is_blind=True)
    make_layer(annotator.corpus, "gold", {1: "0-0"}, kind="gold")
    annotator.finish(1, "1p2")
    page = annotator.page(f"documents/{annotator.corpus.documents.get().pk}/read/", layer="gold")
    assert groups_on(page) == [("chat", "1", "possible"), ("cat", "1", "possible")]


def test_tokenised_text_reads_as_running_text_with_a_run_for_each_phrase(db):
    corpus = make_corpus([pair("oui , <b> ( pomme de terre ) .", "yes , potato .")])
    make_layer(corpus, "gold", {1: "0-0 4-2 5-2 6-2"})
    page = Member(corpus, "viewer").page(f"documents/{corpus.documents.get().pk}/read/")
    [source] = html.fromstring(page.text).xpath("//p[@class='source']")
    assert source.text_content() == "oui, <b> (pomme de terre)."
    assert [text for text, *_ in groups_on(page)] == ["oui", "pomme de terre", "yes", "potato"]


def test_a_release_is_public_only_while_it_is_published_and_shows_only_what_was_frozen(
    admin, monkeypatch
):
    monkeypatch.setattr(PublishedPage, "PAIRS", 1)
    make_layer(admin.corpus, "gold", {1: "1-2", 3: "0-0"}, kind="gold")
    release = admin.api("post", "releases/", {"name": "1.0", "pseudonyms": True}).json()
    assert release["public_path"] is None
    route, visitor = f"releases/{release['id']}/publication/", Client()
    path = admin.api("put", route, {"licence": "CC BY 4.0"}).json()["public_path"]
    admin.api(
        "post", "pairs/1/repair/", {"action": "delete", "token_version": 1, "may_sever": True}
    )
    admin.api("patch", "", {"name": "Renamed"})

    first, second = visitor.get(path), visitor.get(path, {"page": 2})
    assert [x[0] for x in groups_on(first) + groups_on(second)] == ["chat", "cat", "il", "he"]
    assert "CC BY 4.0" in first.text
    assert not [
        x for x in ("chien", "Renamed", admin.user.username) if x in first.text + second.text
    ]
    assert hashlib.sha256(visitor.get(f"{path}xml/").getvalue()).hexdigest() == release["sha256"]

    admin.api("delete", route)
    assert {visitor.get(x).status_code for x in (path, f"{path}xml/")} == {404}
    assert admin.api("put", route, {"licence": "CC0 1.0"}).json()["public_path"] == path
    assert Member(admin.corpus, "admin").api("put", route, {"licence": "Other"}).status_code == 409
    admin.api("delete", "")
    assert visitor.get(path).status_code == 404


def test_visitors_are_rate_limited(db, client, settings):
    settings.REQUESTS_PER_MINUTE = settings.REQUESTS_PER_MINUTE | {"public": 2}
    address = "/published/00000000-0000-0000-0000-000000000000/"
    assert [client.get(address).status_code for _ in range(3)] == [404, 404, 429]
