"""Back shows a page as it is now."""

from playwright.sync_api import expect

from tests.browser.test_editor_saving import CAT

# Chromium's headless shell has no back/forward cache. A page that returns from one gets this event.
RETURN = "dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))"


def test_back_shows_the_links_and_words_of_now(open_editor):
    editor = open_editor(CAT)
    editor.drag(editor.source(0), editor.target(0))
    editor.expect_saving("saved")
    editor.page.goto("/inbox/")
    editor.page.go_back()
    expect(editor.words("linked")).to_have_text(["le", "the"])

    edit = {"token_version": 1, "side": "source", "start": 1, "end": 2, "tokens": ["ch", "at"]}
    editor.api.json("POST", f"corpora/{editor.corpus}/pairs/1/words/", json=edit)
    with editor.page.expect_navigation():
        editor.page.evaluate(RETURN)
    expect(editor.source(1)).to_have_text("ch")
    editor.drag(editor.source(4), editor.target(3))
    assert editor.saved_links() == "0-0 4-3"


def test_a_page_from_the_back_forward_cache_is_reloaded_unless_it_holds_typing(open_editor):
    editor = open_editor(CAT)
    page = editor.page
    page.goto(f"/corpora/{editor.corpus}/settings/")
    editor.api.json("PATCH", f"corpora/{editor.corpus}/", json={"guidelines": "Link articles."})
    with page.expect_navigation():
        page.evaluate(RETURN)
    expect(page.locator("[name=guidelines]")).to_have_value("Link articles.")

    page.fill("[name=guidelines]", "Half a thought")
    watch = "let leaves = false; navigation.onnavigate = () => (leaves = true);"
    assert page.evaluate(f"{watch} {RETURN}; leaves") is False
