"""Edits that wait in the browser are sent from any page, and every page says that they wait."""

import uuid

from playwright.sync_api import expect

from tests.browser.driving import sign_in, written
from tests.browser.test_editor_saving import CAT, DOG
from tests.support.processes import wait_for

# Exactly as release 0.1.0 stored it after a save that got no answer.
WORK = (
    '{"marks":{"links":[{"source":1,"target":2,"sure":true,"label":"","origin":"drawn"}],'
    '"source_nulls":[],"target_nulls":[],"rejected":[]},"status":"done"}'
)
DRAFT = (
    '{"number":1,"tokenVersion":1,"tokens":{"source":["le","chat","noir","dort"],'
    '"target":["the","black","cat","sleeps"]},"revision":0,'
    f'"unanswered":[{WORK}],"work":{WORK},"editedAt":1700000000000}}'
)


def leave_draft(editor, layer=""):
    uid = editor.api.json("GET", f"corpora/{editor.corpus}/")["uid"]
    user = editor.page.locator("meta[name=user]").get_attribute("content")
    key = f"alignapp:draft:{layer}{uid}:{user}:1:k3j9x0q2m1"
    editor.page.evaluate("([key, text]) => localStorage.setItem(key, text)", [key, DRAFT])


def drafts_in(page):
    return page.evaluate("Object.keys(localStorage).filter((key) => key.includes(':draft:'))")


def test_drafts_of_the_first_release_wait_in_sight_and_are_sent_from_any_page(open_editor):
    editor = open_editor(CAT)
    page, notice = editor.page, editor.page.locator("#unsent-edits")
    leave_draft(editor)
    leave_draft(editor, "gold:")
    page.route("**/alignment/", lambda route: route.abort())
    page.goto("/inbox/")
    expect(notice).to_contain_text("Your edits to 2 pairs are not sent yet.")

    page.unroute("**/alignment/")
    page.evaluate("dispatchEvent(new Event('online'))")
    expect(notice).to_be_empty()
    gold = editor.api.json("GET", f"corpora/{editor.corpus}/pairs/1/gold/alignment/")
    for saved in (editor.stored(), gold):
        assert (saved["status"], written(saved["links"])) == ("done", "1-2")
    assert drafts_in(page) == []


def test_a_draft_in_conflict_leads_to_its_pair_and_every_tab_hears_the_outcome(open_editor):
    editor = open_editor(CAT)
    editor.drag(editor.source(0), editor.target(0))
    editor.expect_saving("saved")
    leave_draft(editor)
    other = editor.page.context.new_page()
    for page in (other, editor.page):
        page.goto("/")
        expect(page.locator("#unsent-edits")).to_contain_text("was saved elsewhere")

    editor.page.get_by_role("link", name="Open pair 1").click()
    editor.button("Keep this tab’s version").click()
    assert editor.saved_links() == "1-2"
    expect(other.locator("#unsent-edits")).to_be_empty()


def test_a_draft_is_never_sent_in_another_persons_name(open_editor, site, login):
    editor, name = open_editor(CAT), f"admin-{uuid.uuid4().hex[:6]}"
    page, other = editor.page, site.make_account(name)
    leave_draft(editor)
    page.context.clear_cookies()
    page.goto("/login/")
    expect(page.locator("#unsent-edits")).to_contain_text("once their author is signed in")
    sign_in(page, site.url, name)
    editor.open().expect_saving("saved")
    expect(page.locator("#unsent-edits")).to_be_empty()
    assert len(drafts_in(page)) == 1

    page.context.add_cookies(login["cookies"])
    page.goto("/")
    wait_for(lambda: not drafts_in(page))
    assert written(editor.stored()["links"]) == "1-2"
    assert other.json("GET", f"corpora/{editor.corpus}/pairs/1/alignment/")["revision"] == 0


def test_an_open_editor_sends_its_edits_once_the_corpus_is_brought_back(open_editor):
    editor = open_editor(CAT, DOG)
    editor.api.request("DELETE", f"corpora/{editor.corpus}/")
    editor.drag(editor.source(0), editor.target(0))
    expect(editor.page.get_by_role("alert")).to_contain_text("will be tried again")
    editor.api.json("POST", f"corpora/{editor.corpus}/undelete/")
    assert editor.saved_links() == "0-0"


def test_edits_to_a_deleted_corpus_can_be_discarded(open_editor):
    editor = open_editor(CAT)
    leave_draft(editor)
    editor.api.request("DELETE", f"corpora/{editor.corpus}/")
    editor.page.goto("/")
    expect(editor.page.locator("#unsent-edits")).to_contain_text("corpus has been deleted")
    editor.page.once("dialog", lambda dialog: dialog.accept())
    editor.button("Discard").click()
    assert drafts_in(editor.page) == []
