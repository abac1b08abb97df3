"""Finding what is doubtful, and fixing it in a few keys or clicks."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import centre

PAIR = ("le chat noir dort", "the black cat sleeps")
GROUPS = [([0], [0], 0.98), ([1], [2], 0.62), ([2], [1], 0.41), ([3], [3], 0.9)]
ALTERNATIVES = [([1, 2], [2], 0.2), ([1], [1, 2], 0.1)]


def test_one_key_goes_to_the_most_doubtful_word_then_the_next(open_editor):
    editor = open_editor(PAIR)
    editor.suggest(GROUPS)
    expect(editor.words("doubtful")).to_have_text(["chat", "noir", "black", "cat"])
    expect(editor.page.locator("#suggestions")).to_have_text("4 suggested groups, 2 doubtful")

    for word, confidence in (("noir", "41%"), ("chat", "62%"), ("dort", "90%")):
        editor.press("q")
        expect(editor.words("at-cursor")).to_have_text(word)
        expect(editor.page.locator("#at-cursor")).to_contain_text(f"{confidence} confident")


def test_an_address_puts_a_word_in_hand(open_editor):
    editor = open_editor(PAIR, PAIR).open(2, "#cell=2-1")
    expect(editor.words("at-cursor")).to_have_text("noir")


def test_a_missing_link_opens_ready_to_be_made(open_editor):
    editor = open_editor(PAIR, PAIR).open(2, "#link=2-1")
    expect(editor.words("selected")).to_have_text(["noir", "black"])
    editor.press("l")
    assert editor.saved_links(2) == "2-1"


@pytest.mark.parametrize("view", ["Bands", "Interlinear", "Rows", "Matrix"])
def test_the_review_and_an_alternative_by_keys(open_editor, view):
    editor = open_editor(PAIR)
    editor.suggest(GROUPS, ALTERNATIVES)
    editor.button(view).click()
    editor.press("e v")
    expect(editor.words("previewed")).to_have_count(3)
    expect(editor.page.get_by_role("listbox", name="Alternatives")).to_contain_text(
        "chat noir — cat"
    )
    assert editor.saved_links() == "0-0"
    editor.press("2 Shift+, e e")
    expect(editor.page.locator("#message")).to_contain_text("Nothing doubtful is left")
    assert editor.saved_links() == "0-0 1-2 2-1"


def test_the_mouse_takes_an_alternative_removes_a_word_and_adds_one(open_editor):
    editor = open_editor(PAIR)
    editor.suggest(GROUPS, ALTERNATIVES)
    editor.source(1).hover()
    editor.page.get_by_title("Alternatives (V)").click()
    editor.page.get_by_role("option", name="chat noir — cat").click()
    assert editor.saved_links() == "1-2 2-2"
    editor.source(2).click(button="right")
    editor.drag(editor.source(2), editor.link(3, 3))
    assert editor.saved_links() == "1-2 2-3 3-3"


def test_a_right_click_on_a_further_word_includes_it(open_editor):
    editor = open_editor(PAIR)
    editor.source(1).click()
    editor.target(2).click()
    editor.target(1).click(button="right")
    assert editor.saved_links() == "1-1 1-2"


def test_hints_lead_to_words_of_any_script_on_a_cyrillic_layout(open_editor):
    editor = open_editor(("猫 が 寝 る", "кошка спит"), languages=("ja", "ru"))
    editor.press("/")
    for word in (editor.source(2), editor.source(3), editor.target(1)):
        code = f"Key{word.get_attribute('data-hint').upper()}"
        editor.page.dispatch_event(
            ".stage", "keydown", {"key": "Ж", "code": code, "shiftKey": True}
        )
    editor.press("Enter")
    expect(editor.page.locator("[data-hint]")).to_have_count(0)
    assert editor.saved_links() == "2-1 3-1"


def test_the_interlinear_view_is_edited_through_its_glosses(open_editor):
    editor = open_editor(PAIR, settings={"link_labels": ["omission"]})
    editor.suggest([])
    editor.button("Interlinear").click()
    gloss = editor.page.locator(".gloss")
    editor.drag(editor.source(1), editor.target(2))
    editor.drag(editor.target(0), centre(gloss))
    expect(gloss).to_have_text("the … cat")
    gloss.get_by_text("cat").click(button="right")
    editor.source(3).hover()
    editor.press("x 1")
    expect(gloss).to_have_text(["the", "∅ omission"])
    assert editor.saved_links() == "1-0"
    assert editor.saved()["null_labels"] == [{"side": "source", "word": 3, "label": "omission"}]
