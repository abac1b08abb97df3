"""Two admins have Settings open at once."""

import pytest

from annotation.models import Corpus
from tests.support.clients import Member, form_on


@pytest.fixture
def other(corpus):
    return Member(corpus, "admin", "other")


def opened(admin):
    return form_on(admin.page("settings/"), "guidelines")


def settings_of(admin):
    return tuple(admin.get("")[name] for name in ("guidelines", "is_blind", "link_labels"))


def test_a_form_saves_only_what_its_user_changed(admin, other):
    Corpus.objects.update(guidelines="One.\r\nTwo.\n")
    stale = opened(admin)
    other.submit("settings/", **opened(other) | {"guidelines": "Link articles.", "is_blind": "on"})
    admin.submit("settings/", **stale | {"link_labels": "idiom"})
    assert settings_of(admin) == ("Link articles.", True, ["idiom"])


def test_a_conflict_shows_both_versions_and_saves_neither_until_sent_again(admin, other):
    stale = opened(admin)
    other.submit("settings/", **opened(other) | {"guidelines": "Theirs.", "is_blind": "on"})
    conflict = admin.submit("settings/", **stale | {"guidelines": "Mine.", "link_labels": "idiom"})
    assert ">Theirs.</p>" in conflict.text
    assert settings_of(admin) == ("Theirs.", True, [])
    admin.submit("settings/", **form_on(conflict, "guidelines"))
    assert settings_of(admin) == ("Mine.", True, ["idiom"])


def test_earlier_guidelines_are_listed_and_can_be_brought_back(admin, other):
    admin.api("patch", "", {"guidelines": "First."})
    other.api("patch", "", {"guidelines": ""})
    [version] = admin.page("settings/").context["page"]
    assert (version.text, version.replaced_by) == ("First.", "other")
    admin.submit("settings/", **opened(admin) | {"guidelines": version.text})
    assert admin.get("")["guidelines"] == "First."


def test_the_api_refuses_a_stale_change_if_told_what_was_seen(admin):
    admin.api("patch", "", {"guidelines": "First."})
    stale = admin.api("patch", "", {"guidelines": "Second.", "seen": {"guidelines": ""}})
    assert (stale.status_code, admin.get("")["guidelines"]) == (409, "First.")
