"""The whole pair is in view, and holds still."""

import pytest
from playwright.sync_api import expect

from tests.browser.driving import centre

LAPTOP = {"width": 1366, "height": 768}
VIEWS = ["Bands", "Interlinear", "Rows", "Matrix"]


def long_pair(length):
    return [" ".join(f"{stem}{n}" for n in range(length)) for stem in ("parole", "word")]


def is_in_view(editor):
    stage = editor.page.locator(".stage").bounding_box()
    return stage["y"] + stage["height"] < LAPTOP["height"] and all(
        stage["x"] <= box["left"] <= box["right"] <= stage["x"] + stage["width"]
        and stage["y"] <= box["top"] <= box["bottom"] <= stage["y"] + stage["height"]
        for box in editor.places()
    )


def type_size(word):
    return word.evaluate("word => parseFloat(getComputedStyle(word).fontSize)")


def test_fifty_words_a_side_fit_a_laptop_by_default_and_in_the_interlinear_view(open_editor):
    editor = open_editor(long_pair(50), viewport=LAPTOP)
    for _ in ("Bands", "Interlinear"):
        assert len(editor.places()) == 100
        assert is_in_view(editor)
        expect(editor.source(49)).to_be_in_viewport(ratio=1)
        assert min(type_size(editor.source(0)), type_size(editor.target(0))) >= 16
        editor.press("Shift+M")


def test_forty_words_a_side_fit_the_matrix(open_editor):
    editor = open_editor(long_pair(40), viewport=LAPTOP)
    editor.press("m")
    assert is_in_view(editor)


@pytest.mark.parametrize("view", ["Bands", "Interlinear"])
def test_a_longer_pair_scrolls_down_to_the_cursor(open_editor, view):
    editor = open_editor(long_pair(300))
    editor.button(view).click()
    expect(editor.source(299)).not_to_be_in_viewport()
    editor.press("End")
    expect(editor.source(299)).to_be_in_viewport()


def test_a_link_is_drawn_between_bands(open_editor):
    editor = open_editor(long_pair(40), viewport=LAPTOP)
    editor.drag(editor.source(1), editor.target(38))
    assert editor.saved_links() == "1-38"
    x, y = centre(editor.source(1))
    editor.page.mouse.move(x, y + editor.source(1).bounding_box()["height"] / 2 + 15)
    expect(editor.words("lit")).to_have_text(["parole1", "word38"])


@pytest.mark.parametrize("view", VIEWS)
def test_no_word_moves_for_an_edit_or_an_outage(open_editor, view):
    editor = open_editor(long_pair(30))
    editor.button(view).click()
    editor.suggest([([n], [n], 0.9) for n in range(2, 30)])
    before = editor.places()
    editor.page.route("**/alignment/", lambda route: route.abort())
    editor.press("ArrowDown l . . . a")
    expect(editor.page.locator("#banners")).to_contain_text("cannot be reached")
    assert editor.places() == before


def test_late_suggestions_move_no_word_under_the_pointer(open_editor):
    editor, waiting = open_editor(long_pair(30)), []
    editor.page.route("**/suggestions/", lambda route: waiting.append(route))
    with editor.page.expect_request("**/suggestions/"):
        editor.page.reload()
    editor.source(3).hover()
    before = editor.places()
    links = [{"source": n, "target": n + 6, "sure": True} for n in range(20)]
    waiting[-1].fulfill(json={"state": "ready", "links": links, "notes": []})
    expect(editor.words("suggested")).to_have_count(40)
    assert editor.places() == before


def test_a_page_that_is_still_loading_does_not_call_a_side_empty(open_editor):
    editor = open_editor(("seul", ""))
    said = "strips => strips.map((strip) => getComputedStyle(strip, '::before').content).join()"
    strips = editor.page.locator(".bands .strip")
    assert strips.evaluate_all(said) == 'none,"This side has no words."'
    editor.page.route("**/editor/main*.js", lambda route: route.abort())
    editor.page.reload()
    assert strips.evaluate_all(said) == "none,none"


def test_opposite_scripts_run_one_way_until_the_person_says_otherwise(open_editor):
    editor = open_editor(("ذهب إلى البيت", "he went ( home )"), languages=("ar", "en"))
    expect(editor.target(2)).to_have_css("direction", "rtl")  # So that the bracket is mirrored.
    assert centre(editor.target(0))[0] > centre(editor.target(2))[0]
    expect(editor.page.locator(".copy .target")).to_be_visible()
    editor.button("Same direction").click()
    editor.page.reload()
    assert centre(editor.target(0))[0] < centre(editor.target(2))[0]


def test_the_view_and_the_text_size_are_remembered(open_editor):
    editor = open_editor(long_pair(5))
    editor.press("Shift+M")
    size = type_size(editor.source(0))
    editor.button("A+").click()
    editor.page.reload()
    expect(editor.button("Interlinear")).to_have_attribute("aria-pressed", "true")
    assert type_size(editor.source(0)) > size
