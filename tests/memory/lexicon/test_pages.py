import html
import re

import pytest
from django.test import Client

from annotation.actions.importing import uploads
from annotation.models import Upload
from memory.lexicon import parts
from memory.models import LexiconPart
from tests.memory.lexicon.helpers import INDUCED, collect_gold, entries, key_of, upload
from tests.support.clients import form_on


def test_corrections_survive_inducing_again(curator):
    assert "No lexicon yet" in curator.page("lexicon/").text
    assert "Induced 6 entries" in curator.submit("lexicon/build/", origin="induced").text
    assert entries(curator) == INDUCED
    change = {"key": key_of(curator, "grey"), "source": "gris", "target": "gray"}
    curator.submit("lexicon/entry/", action="correct", **change)
    curator.submit("lexicon/entry/", action="remove", key=key_of(curator, "dog"))
    curator.submit("lexicon/entry/", action="add", source=" ne ...  pas", target="not")
    curator.submit("lexicon/build/", origin="induced", on_lemmas="true")

    removed = {("gris", "grey"), ("chien", "dog")}
    assert entries(curator) == INDUCED - removed | {("gris", "gray"), ("ne ... pas", "not")}
    assert entries(curator, origin="removed") == removed
    key = key_of(curator, "dog", origin="removed")
    curator.submit("lexicon/entry/", action="restore", key=key)
    assert entries(curator, origin="induced", q="chien") == {("chien", "dog")}


def test_an_entry_added_by_hand_can_be_restored_too(curator):
    key = curator.api("post", "lexicon/", {"source": "oie", "target": "goose"}).json()["key"]
    assert curator.api("delete", f"lexicon/entries/{key}/").status_code == 204
    assert "since been changed" in curator.api("delete", f"lexicon/entries/{key}/").json()["detail"]
    curator.submit("lexicon/entry/", action="restore", key=key)
    assert entries(curator) == {("oie", "goose")}


@pytest.mark.parametrize(
    "fields", [{"source": "\x01"}, {"source": "a" * 201}, {"target": "\0"}, {"frequency_class": 11}]
)
def test_a_bad_entry_is_refused_by_its_field(curator, fields):
    answer = curator.api("post", "lexicon/", {"source": "a", "target": "b"} | fields)
    assert answer.status_code == 400
    assert answer.json()["fields"].keys() == fields.keys()


def test_search_ignores_case_and_accents_and_puts_whole_terms_first(curator):
    upload(curator, "fr,en\nau cœur de l'été,midsummer\nété,summer\nsociété,society\n%,<b>\n")
    found = curator.get("lexicon/", q="ETE")["results"]
    assert [one["source"] for one in found] == ["été", "au cœur de l'été"]
    assert entries(curator, q="%") == {("%", "<b>")}
    assert "&lt;b&gt;" in curator.page("lexicon/").text


def test_an_entry_leads_to_its_examples(curator):
    upload(curator, "chat ... noir,cat\n")
    address = re.search(r'href="([^"]+)" aria-label="Examples', curator.page("lexicon/").text)[1]
    found = curator.client.get(html.unescape(address)).context["listing"].hits
    assert [hit.number for hit in found] == [1]


def test_a_file_replaces_its_namesake_and_joins_the_others(curator):
    upload(curator, "chat,tom\n")
    upload(curator, "dog\tchien\n", "more.tsv")
    assert "replaces the earlier file" in upload(curator, "chat,cat\n").text
    assert entries(curator) == {("chat", "cat"), ("chien", "dog")}
    curator.submit(f"lexicon/parts/{LexiconPart.objects.get(name='more.tsv').pk}/remove/")
    assert entries(curator) == {("chat", "cat")}
    assert not Upload.objects.exists()


def test_a_failed_upload_says_why_and_loses_nothing(curator, monkeypatch):
    upload(curator, "chat,cat\n")
    assert "choose its direction under Advanced" in upload(curator, "de,nl\nHund,hond\n").text
    assert "This field is required" in curator.submit("lexicon/upload/").text
    monkeypatch.setattr(parts, "_show", lambda part: 1 / 0)
    upload(curator, "chien,dog\n")
    monkeypatch.setattr(uploads, "MAX_BYTES", 10)
    assert "over the limit" in upload(curator, "chien,dog\n").text
    assert entries(curator) == {("chat", "cat")}
    assert (LexiconPart.objects.count(), Upload.objects.count()) == (1, 0)


def test_an_upload_needs_its_csrf_token(curator):
    curator.client = Client(enforce_csrf_checks=True)
    curator.client.force_login(curator.user)
    assert upload(curator, "chat,cat\n").status_code == 403


def test_the_gold_is_collected_once_it_has_a_settled_pair(curator):
    assert "no settled pair" in curator.submit("lexicon/build/", origin="gold").text
    curator.submit("lexicon/build/", origin="induced")
    assert "Collected 3 entries from 2 pairs" in collect_gold(curator).text
    found = curator.get("lexicon/")["results"]
    assert len(found) == 7
    assert {one["target"] for one in found if one["origin"] == "gold"} == {
        "cat",
        "black",
        "hedgehog",
    }


def test_an_export_holds_what_was_searched_for(curator):
    upload(curator, "chat,cat\nchien,dog\n")
    answer = curator.api("get", "lexicon/export/", {"q": "dog"})
    assert answer.getvalue().decode().splitlines()[1:] == ["chien\tdog\t\t\t\twords.csv"]
    assert curator.api("get", "lexicon/export/", {"q": "oie", "format": "tbx"}).status_code == 400


def test_a_dictionary_leaves_an_induced_entry_its_frequency(curator):
    curator.submit("lexicon/build/", origin="induced")
    [induced] = curator.get("lexicon/", q="chat")["results"]
    upload(curator, "fr,en\nchat,cat\n")
    for origin in ("", "uploaded"):
        [both] = curator.get("lexicon/", q="chat", origin=origin)["results"]
        assert (both["origin"], both["frequency_class"]) == ("uploaded", induced["frequency_class"])
    exported = curator.api("get", "lexicon/export/", {"q": "chat"}).getvalue().decode()
    assert f"chat\tcat\t{induced['frequency_class']}" in exported


def test_a_stale_correction_does_not_overwrite_another(curator):
    curator.submit("lexicon/build/", origin="induced")
    key = key_of(curator, "chat")
    stale = form_on(curator.page("lexicon/", edit=key), "seen")
    curator.api("patch", f"lexicon/entries/{key}/", {"frequency_class": 2})
    fields = {"source": "chat", "target": "cat", "frequency_class": 7, "action": "correct"}
    assert "changed after you opened it" in curator.submit("lexicon/entry/", **stale | fields).text
