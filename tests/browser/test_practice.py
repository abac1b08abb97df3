"""The guided pair, followed as its steps say."""

import uuid

import pytest
from playwright.sync_api import expect

from tests.browser.driving import EditorPage, sign_in


def first_alternative(editor):
    return editor.page.locator("#alternatives").get_by_role("option").first


def wait_for_the_rest(editor):
    expect(editor.words("suggested")).to_have_count(8)
    editor.expect_suggestions_ready()


def by_mouse(editor):
    yield editor.drag(editor.source(1), editor.target(2))
    for word in (editor.source(3), editor.source(5)):
        word.click()
    yield editor.target(4).click(button="right")
    yield editor.page.mouse.click(*editor.link(2, 5), button="right")
    editor.target(3).click()
    yield editor.button("Not translated").click()
    expect(editor.words("doubtful")).to_have_count(3)
    editor.source(4).hover()
    editor.page.get_by_title("Alternatives (V)").click()
    yield first_alternative(editor).click()
    wait_for_the_rest(editor)
    yield editor.button("Accept all").click()
    yield editor.button("Done").click()


def by_keys(editor):
    yield editor.press("ArrowRight ArrowDown ArrowRight l")
    editor.press("/")
    for word in (editor.source(3), editor.source(5), editor.target(4)):
        editor.press(f"Shift+{word.get_attribute('data-hint').upper()}")
    yield editor.press("Enter")
    yield editor.press("ArrowRight u")
    yield editor.press("ArrowLeft ArrowLeft x")
    expect(editor.words("doubtful")).to_have_count(3)
    yield editor.press("e v 1")
    wait_for_the_rest(editor)
    yield editor.press("a")
    yield editor.press("Enter")


def by_touch(editor):
    source, target = editor.source, editor.target
    for *words, button in (
        (source(1), target(2), "Link"),
        (source(3), source(5), target(4), "Link"),
        (source(2), "Unlink"),
        (target(3), "Not translated"),
    ):
        for word in words:
            word.tap()
        yield editor.button(button).tap()
    for control in (source(4), editor.button("Alternatives")):
        control.tap()
    yield first_alternative(editor).tap()
    wait_for_the_rest(editor)
    for button in ("Accept all", "Done"):
        yield editor.button(button).tap()


def follow(editor, gestures):
    heading = editor.page.locator("#steps h2:visible")
    expect(editor.page.locator("[data-cue]")).to_have_text(["chat", "cat"])
    for step, _ in enumerate(gestures(editor), 2):
        expect(heading).to_contain_text(f"Step {step} of 7" if step <= 7 else "You are ready")
    expect(editor.page.locator("#words-left")).to_have_text("Every word is settled")


def test_a_newcomer_is_offered_it_once_and_nothing_is_saved(new_context, site):
    name = f"newcomer-{uuid.uuid4().hex[:6]}"
    api = site.make_account(name)
    corpus = api.import_corpus("un\tone\ndeux\ttwo\n")
    page = new_context().new_page()
    sign_in(page, site.url, name)
    editor = EditorPage(page, api, corpus).open(2, "?status=todo")
    start = page.url

    page.get_by_role("link", name="Try the guided pair").click()
    page.wait_for_url("**/practice/*")
    calls = []
    page.on("request", lambda request: calls.append(request.url))
    editor.button("Done").click()
    expect(page.locator("#message")).to_contain_text("Done comes last")
    follow(editor, by_mouse)
    assert not [url for url in calls if "/api/v1/corpora/" in url]
    assert not page.evaluate("Object.keys(localStorage).filter((key) => key.includes('draft'))")

    editor.press("Enter")
    editor.expect_pair(2)
    assert page.url == start
    expect(page.locator("#practice-offer")).to_be_hidden()
    assert api.json("GET", f"corpora/{corpus}/layers/")["count"] == 0
    editor.press("?")
    page.get_by_role("link", name="Practise in a guided pair").click()
    page.get_by_role("link", name="Leave").click()
    editor.expect_pair(2)


@pytest.mark.parametrize("gestures", [by_keys, by_touch])
def test_it_can_be_done_with_no_mouse(new_context, login, gestures):
    page = new_context(storage_state=login, has_touch=gestures is by_touch).new_page()
    page.goto("/practice/?next=https://example.org/")
    follow(EditorPage(page, None, None), gestures)
    expect(page.get_by_role("link", name="Start aligning")).to_have_attribute("href", "/")
