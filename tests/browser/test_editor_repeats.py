"""A second click, a key that bounces and a request that is sent again each act once."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import centre
from tests.browser.test_editor_saving import CAT, DOG


def lose_one_answer(page, pattern):
    lost = []

    def handle(route):
        if lost or route.request.method != "POST":
            return route.fallback()
        lost.append(route.fetch())
        return route.abort()

    page.route(pattern, handle)


@pytest.mark.parametrize(
    ("button", "key", "status"), [("Done", "Enter", "done"), ("Skip", "s", "skipped")]
)
def test_a_second_press_does_not_finish_the_next_pair(open_editor, button, key, status):
    editor = open_editor(CAT, DOG, CAT, DOG, CAT, DOG)
    page, draft = editor.page, {"links": [{"source": 0, "target": 0}], "status": "draft"}
    for number in range(1, 7):
        route = f"corpora/{editor.corpus}/pairs/{number}/alignment/"
        editor.api.json("PUT", route, json=draft | {"revision": 0})
    editor.open().stop_clock()

    # However slow the double click, the browser counts it as one.
    page.mouse.click(*centre(editor.button(button)))
    editor.look_at(2)
    page.mouse.down(click_count=2)
    page.mouse.up(click_count=2)
    editor.expect_pair(2)

    editor.press(key)
    editor.expect_pair(3)
    editor.press(key)  # A bounce: no time has passed.
    editor.expect_pair(3)

    editor.look_at(3)
    editor.button(button).focus()
    page.keyboard.down("Enter")
    editor.look_at(4)
    page.keyboard.down("Enter")  # Held.
    page.keyboard.up("Enter")
    editor.expect_pair(4)

    # Whoever edits the new pair is not held up at all.
    page.locator(".stage").focus()
    editor.press(key)
    editor.expect_pair(5)
    editor.press(f"End x {key}")
    editor.expect_pair(6)
    assert [editor.saved(number)["status"] for number in range(1, 7)] == [status] * 5 + ["draft"]


def test_a_thread_and_a_reply_that_are_sent_again_post_once(open_editor):
    editor = open_editor(CAT)
    page, comments = editor.page, editor.page.locator(".comment .text")
    editor.press("k")
    for label, route in (("New comment", "**/threads/"), ("Reply", "**/comments/")):
        field = page.get_by_label(label)
        lose_one_answer(page, route)
        field.fill(label)
        field.press("Control+Enter")
        expect(page.locator(".composer .field-error:visible")).to_contain_text("comment is kept")
        page.reload()
        editor.press("k")
        expect(field).to_have_value(label)
        field.press("Control+Enter")
        expect(field).to_have_value("")
        expect(comments.filter(has_text=label)).to_have_count(1)

    field.fill("Reply")  # The same words, meant a second time.
    field.press("Control+Enter")
    expect(comments).to_have_text(["New comment", "Reply", "Reply"])


def test_any_post_that_is_sent_again_acts_once(open_editor):
    editor = open_editor(CAT)
    lose_one_answer(editor.page, "**/threads/")
    ids = editor.page.evaluate(
        """async (url) => {
            const { request } = await import("/static/js/api.js");
            const post = () => request("POST", url, { text: "Why?" }).then((x) => x.id, () => null);
            return [await post(), await post(), await post()];
        }""",
        f"/api/v1/corpora/{editor.corpus}/pairs/1/threads/",
    )
    threads = editor.api.json("GET", f"corpora/{editor.corpus}/pairs/1/threads/")
    assert ids == [None, *sorted(thread["id"] for thread in threads)]
