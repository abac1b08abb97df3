"""A curator merges two words that have different links, and thinks better of it."""

from playwright.sync_api import expect

from tests.browser.driving import written


def test_a_lossy_merge_asks_first_shows_in_history_and_is_undone(open_editor):
    editor = open_editor(("ce matin", "this morning"))
    page = editor.page
    for index in (0, 1):
        editor.drag(editor.source(index), editor.target(index))
    editor.press("Enter")
    editor.expect_saving("saved")

    page.get_by_role("link", name="Edit words").click()
    for name in ("ce", "matin", "Merge"):
        editor.button(name).click()
    expect(page.locator("#result")).to_contain_text("the words have different links")
    assert written(editor.stored()["links"]) == "0-0 1-1"
    editor.button("Go ahead").click()
    expect(page.locator("#edits")).to_contain_text("“ce” + “matin” merged into “cematin”")

    editor.open().button("History").click()
    versions = page.locator(".versions > li")
    expect(versions.first).to_contain_text("merged into")
    expect(page.locator(".versions .changes").last).not_to_contain_text("cematin")

    page.go_back()
    editor.button("Undo").click()
    expect(page.locator("#edits")).to_be_hidden()
    assert (editor.stored()["status"], written(editor.stored()["links"])) == ("done", "0-0 1-1")
