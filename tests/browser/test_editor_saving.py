"""No edit is lost: not to an outage, a lapsed login or a second tab."""

import pytest
from playwright.sync_api import expect

from annotation.outages import DISK_FULL
from tests.browser.driving import written

CAT = ("le chat noir dort", "the black cat sleeps")
DOG = ("le chien mange", "the dog eats")

# Playwright's own routes would let through the last save of a page that is closing.
OUTAGE = """{
    const send = fetch;
    window.fetch = (url, options) =>
        options.method === "PUT" && !window.isServerBack ? Promise.reject() : send(url, options);
}"""


def test_edits_made_during_an_outage_survive_a_reload(open_editor):
    editor = open_editor(CAT, DOG)
    editor.page.add_init_script(OUTAGE)
    editor.open()
    editor.press("ArrowDown Home l Enter")
    editor.expect_pair(2)
    editor.drag(editor.source(1), editor.target(1))
    editor.expect_saving("unreachable")
    editor.page.reload()
    expect(editor.words("linked")).to_have_text(["chien", "dog"])
    assert editor.stored()["revision"] == 0

    editor.page.evaluate("window.isServerBack = true")
    assert (editor.saved()["status"], editor.saved_links(2)) == ("done", "1-1")


def test_a_lost_answer_is_not_a_conflict(open_editor):
    editor = open_editor(CAT)
    editor.page.route("**/alignment/", lambda route: (route.fetch(), route.abort()), times=1)
    editor.drag(editor.source(0), editor.target(0))
    editor.expect_saving("unreachable")
    editor.drag(editor.source(1), editor.target(2))
    assert editor.saved_links() == "0-0 1-2"


def test_a_full_disk_is_named_and_the_edit_is_sent_once_there_is_room(open_editor):
    editor = open_editor(CAT)
    refusal = {"status": DISK_FULL.status, "json": {"detail": DISK_FULL.cause}}
    editor.page.route("**/alignment/", lambda route: route.fulfill(**refusal))
    editor.drag(editor.source(0), editor.target(0))
    expect(editor.page.get_by_role("alert")).to_contain_text("disk is full. Your edits to 1 pair")
    editor.page.unroute("**/alignment/")
    assert editor.saved_links() == "0-0"


def test_edits_wait_for_a_lapsed_login(open_editor, login):
    editor = open_editor(CAT)
    editor.page.context.clear_cookies(name="sessionid")
    editor.drag(editor.source(0), editor.target(0))
    expect(editor.page.get_by_role("alert")).to_contain_text("signed out")
    editor.page.context.add_cookies(login["cookies"])
    assert editor.saved_links() == "0-0"


@pytest.mark.parametrize(
    ("choice", "links", "words"),
    [
        ("Keep this tab’s version", "1-2", ["chat", "cat"]),
        ("Use the saved version", "0-0", ["le", "the"]),
    ],
)
def test_a_stale_save_is_resolved_on_screen(open_editor, choice, links, words):
    first = open_editor(CAT)
    second = first.another_tab()
    first.drag(first.source(0), first.target(0))
    first.expect_saving("saved")
    second.drag(second.source(1), second.target(2))

    expect(second.page.locator("#mine")).to_contain_text("chat — cat")
    expect(second.page.locator("#saved")).to_contain_text("le — the")
    assert written(second.stored()["links"]) == "0-0"
    second.button(choice).click()
    assert second.saved_links() == links
    expect(second.words("linked")).to_have_text(words)


def test_an_earlier_version_is_restored_and_that_can_be_undone(open_editor):
    editor = open_editor(CAT)
    for source, target in ((0, 0), (1, 2)):
        editor.drag(editor.source(source), editor.target(target))
        editor.expect_saving("saved")
    editor.press("h")
    expect(editor.page.locator(".versions > li")).to_contain_text(["chat — cat", "le — the"])
    editor.button("Restore").click()
    assert editor.saved_links() == "0-0"
    editor.press("z")
    assert editor.saved_links() == "0-0 1-2"


def test_a_pair_that_was_just_finished_stays_one_step_back(open_editor):
    editor = open_editor(CAT, DOG).open(1, "?status=todo")
    editor.press("ArrowDown Home l Enter")
    editor.expect_saving("saved")
    editor.press("b")
    editor.expect_pair(1)
    with editor.page.expect_response("**/api/**/pairs/2/?status=todo") as answer:
        editor.press("f")
    assert answer.value.json()["previous"] is None
    editor.press("b")
    editor.expect_pair(1)
