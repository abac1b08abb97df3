"""Two people at once, each in a browser of their own."""

import re
import uuid

import pytest
from playwright.sync_api import expect

from tests.browser.driving import EditorPage, sign_in
from tests.support.factories import PASSWORD

PAIRS = "le chat noir dort\tthe black cat sleeps\nil ne dort pas\the does not sleep\n"


@pytest.fixture
def team(site, api, new_context):
    """An annotator and a curator, both on the first pair of a new corpus."""
    corpus = api.import_corpus(PAIRS)
    names = {role: f"{role}-{uuid.uuid4().hex[:6]}" for role in ("annotator", "curator")}
    script = (
        "from django.contrib.auth.models import User\n"
        f"for role, name in {names!r}.items():\n"
        f"    user = User.objects.create_user(name, None, {PASSWORD!r})\n"
        f"    user.memberships.create(corpus_id={corpus}, role=role)"
    )
    site.run("shell", "--no-imports", "-c", script)
    editors = []
    for name in names.values():
        page = new_context().new_page()
        sign_in(page, site.url, name)
        editors.append(EditorPage(page, api, corpus).open())
        editors[-1].name = name
    return editors


def write(editor, text):
    editor.page.keyboard.type(text)
    editor.press("Control+Enter")
    expect(editor.page.locator(".comment .text").last).to_contain_text(text)


def test_a_question_reaches_the_inbox_and_its_answer_comes_back(team):
    annotator, curator = team
    curator.page.goto("/inbox/")
    annotator.source(2).click()
    annotator.target(1).click()
    annotator.press("k")
    annotator.page.keyboard.type(f"@{curator.name[:-2]}")
    expect(annotator.page.locator(".composer [role=option]")).to_have_text([curator.name])
    annotator.press("Enter")
    write(annotator, "is <b>this</b> a sure link?")
    expect(annotator.page.locator("[data-action=discuss] .badge")).to_have_text("1")
    assert annotator.stored()["revision"] == 0  # No letter acted as a key.
    annotator.page.get_by_label("Reply").fill("Half a thou")

    expect(curator.page.locator("#unread-count")).to_have_text("1")
    curator.page.get_by_role("link", name="Pair 1").click()
    expect(curator.page.locator(".thread h3")).to_have_text("noir — black")
    expect(curator.page.locator(".mention")).to_have_text(f"@{curator.name}")
    expect(curator.page.locator(".stage [data-discussed]:visible")).to_have_text(["noir", "black"])
    expect(curator.page.locator("#unread-count")).to_have_text("0")
    expect(curator.page).to_have_url(re.compile(r"/pairs/1/$"))
    curator.page.get_by_label("Reply").click()
    write(curator, "It is.")
    curator.button("Resolve").click()

    expect(annotator.page.locator(".thread .badge.done")).to_be_visible()
    expect(annotator.page.locator(".comment .text").last).to_have_text("It is.")
    annotator.page.keyboard.type("ght")
    expect(annotator.page.get_by_label("Reply")).to_have_value("Half a thought")
    annotator.button("Reopen").click()
    expect(curator.page.locator("[data-action=discuss] .badge")).to_be_visible()
    curator.page.once("dialog", lambda dialog: dialog.accept())
    curator.button("Delete").click()
    expect(annotator.page.locator(".comment")).to_have_count(1)


def test_a_half_typed_comment_keeps_its_pair_and_its_words(open_editor):
    editor = open_editor(*(line.split("\t") for line in PAIRS.splitlines()))
    field = editor.page.get_by_label("New comment")
    editor.source(1).click()
    editor.press("k")
    editor.page.keyboard.type("Not sure")
    editor.press("Escape f")
    editor.expect_pair(2)
    editor.press("k")
    expect(field).to_have_value("")
    editor.press("Escape b")
    editor.expect_pair(1)
    editor.page.reload()
    editor.press("k")
    expect(field).to_have_value("Not sure")
    editor.button("Comment").click()
    expect(editor.page.locator(".thread h3")).to_have_text("chat")
    editor.source(3).click()
    expect(editor.page.locator("[data-discussed]")).to_have_count(0)
    editor.page.locator(".thread").hover()
    expect(editor.page.locator(".stage [data-discussed]:visible")).to_have_text(["chat"])


def test_a_curator_is_warned_that_a_blind_annotator_will_not_see_the_answer(team, api):
    annotator, curator = team
    api.json("PATCH", f"corpora/{annotator.corpus}/", json={"is_blind": True})
    annotator.open().press("k")
    write(annotator, "Is this a translation?")
    curator.press("k")
    curator.page.get_by_label("Reply").fill("It is.")
    warning = f"{annotator.name} will not see this while the corpus is blind."
    expect(curator.page.locator(".thread .composer .unseen")).to_have_text(warning)
    curator.button("Reply").click()
    expect(curator.page.locator(".comment .unseen")).to_have_text(warning)
    annotator.open().press("k")
    expect(annotator.page.locator(".comment .text")).to_have_text(["Is this a translation?"])


def test_a_comment_on_words_that_were_edited_is_refused_and_kept(open_editor, site):
    editor = open_editor(("le chat", "the cat"))
    editor.source(1).click()
    editor.press("k")
    editor.page.keyboard.type("Which sense?")
    script = (
        "from annotation.models import Pair\n"
        f"Pair.objects.filter(corpus={editor.corpus})"
        ".update(token_version=2, source_tokens=['l', 'e', 'chat'], source_analysis=None)"
    )
    site.run("shell", "--no-imports", "-c", script)
    editor.press("Control+Enter")
    expect(editor.source(2)).to_have_text("chat")
    expect(editor.page.locator(".composer .field-error")).to_contain_text("words were edited")
    editor.source(2).click()
    editor.page.get_by_role("radio", name="chat").check()
    editor.button("Comment").click()
    expect(editor.page.locator(".thread h3")).to_have_text("chat")
    expect(editor.page.locator(".comment .text")).to_have_text("Which sense?")
