"""Aligning by mouse, keyboard and touch, in the rows and in the matrix."""

from lxml import etree
from playwright.sync_api import expect

from tests.browser.driving import centre

NEGATION = ("il ne dort pas , hein ?", "he does not sleep , right ?")
CAT = ("le chat noir dort", "the black cat sleeps")


def exported(editor):
    """The first pair's alignment in the XML export: status, links and nulls."""
    editor.expect_saving("saved")
    xml = editor.api.request("GET", f"corpora/{editor.corpus}/export/?format=xml").content
    (alignment,) = etree.fromstring(xml).findall("pair[@n='1']/alignment")
    links = " ".join(
        link.get("source") + {"sure": "-", "possible": "p"}[link.get("kind")] + link.get("target")
        for link in alignment.findall("link")
    )
    return alignment.get("status"), links, [dict(null.attrib) for null in alignment.findall("null")]


WHOLE_PAIR = ("done", "0-0 1-2 2-3 3-2 4-4 5p5 6-6", [{"target": "1"}])


def test_a_whole_pair_by_mouse_reaches_the_xml(open_editor):
    editor = open_editor(NEGATION, CAT)
    mouse = editor.page.mouse
    for word in (editor.source(1), editor.source(3), editor.target(2)):
        word.click()
    editor.target(2).click(button="right")
    editor.drag(editor.source(0), editor.target(5))
    mouse.click(*editor.link(0, 5), button="right")
    for source, target in ((0, 0), (2, 3), (5, 5), (6, 6)):
        editor.drag(editor.source(source), editor.target(target))
    editor.source(4).click()
    editor.target(4).click()
    editor.button("Link").click()
    mouse.click(*editor.link(5, 5))
    editor.button("Possible").click()
    editor.target(1).click()
    editor.button("Not translated").click()
    editor.button("Done").click()

    editor.expect_pair(2)
    assert exported(editor) == WHOLE_PAIR


def test_a_whole_pair_by_keyboard_reaches_the_xml(open_editor):
    editor = open_editor(NEGATION, CAT)
    editor.press("ArrowDown Home l")
    editor.press("ArrowUp ArrowRight Space ArrowRight ArrowRight Space")
    editor.press("ArrowDown Home ArrowRight ArrowRight Enter")
    editor.press("ArrowLeft x n ArrowUp Home ArrowRight ArrowRight l")
    editor.press("n ArrowDown End ArrowLeft ArrowLeft l")
    editor.press("ArrowRight ArrowUp p ArrowRight ArrowDown l u Control+z")
    editor.press("Enter")

    editor.expect_pair(2)
    assert exported(editor) == WHOLE_PAIR


def test_dragging_along_a_row_selects_a_run(open_editor):
    editor = open_editor(CAT)
    editor.drag(editor.source(0), editor.source(2))
    expect(editor.words("selected")).to_have_text(["le", "chat", "noir"])
    editor.drag(editor.source(1), editor.target(2))
    assert editor.saved_links() == "0-2 1-2 2-2"


def test_a_key_acts_on_the_word_under_the_pointer(open_editor):
    editor = open_editor(CAT)
    editor.target(2).hover()
    editor.press("x")
    assert (editor.saved()["source_nulls"], editor.saved()["target_nulls"]) == ([], [2])


def test_a_pair_with_an_empty_side_can_be_finished(open_editor):
    editor = open_editor(CAT, ("seul ici", ""), CAT).open(2)
    editor.press("ArrowDown l p m ArrowRight Space m x Enter")
    editor.expect_pair(3)
    assert (editor.saved(2)["status"], editor.saved(2)["source_nulls"]) == ("done", [0])


def test_taps_and_buttons_are_enough(open_editor):
    editor = open_editor(CAT, has_touch=True, viewport={"width": 768, "height": 1024})
    for control in (editor.source(1), editor.target(2), editor.button("Link")):
        control.tap()
    assert editor.saved_links() == "1-2"


def test_the_matrix_edits_the_same_links(open_editor):
    editor = open_editor(CAT)
    editor.drag(editor.source(3), editor.target(0))
    editor.button("Matrix").click()
    editor.page.mouse.click(*editor.cell(3, 0))
    editor.drag(editor.cell(1, 1), editor.cell(2, 2))
    editor.press("ArrowDown ArrowRight Space m")

    assert editor.saved_links() == "1-1 1-2 2-1 2-2 3-3"
    editor.source(1).hover()
    expect(editor.words("lit")).to_have_text(["chat", "noir", "black", "cat"])


def test_keys_work_on_azerty_and_cyrillic_layouts(open_editor):
    editor = open_editor(CAT)

    def type_key(key, code, **modifiers):
        editor.page.dispatch_event(".stage", "keydown", {"key": key, "code": code, **modifiers})

    editor.press("ArrowDown")
    type_key("д", "KeyL")
    expect(editor.words("linked")).to_have_count(2)
    type_key("z", "KeyW", ctrlKey=True)
    expect(editor.words("linked")).to_have_count(0)
    type_key("?", "KeyM", shiftKey=True)
    expect(editor.page.get_by_role("dialog")).to_contain_text("Next unlinked word")


def test_labels_and_guidelines_are_at_hand(open_editor):
    settings = {"link_labels": ["idiom", "<i>loose</i>"], "guidelines": "Link <b>all</b> words."}
    editor = open_editor(CAT, settings=settings)
    editor.drag(editor.source(0), editor.target(0))
    editor.press("1")
    editor.drag(editor.source(1), editor.target(2))
    editor.press("t")
    editor.button("<i>loose</i>").click()
    assert [link["label"] for link in editor.saved()["links"]] == settings["link_labels"]
    editor.press("g")
    expect(editor.page.get_by_role("dialog")).to_contain_text(settings["guidelines"])


def test_turning_pages_keeps_the_filter_and_the_back_button_works(open_editor):
    editor = open_editor(CAT, NEGATION, ("un chat", "a cat")).open(1, "?q=chat")
    editor.press("s")
    editor.expect_pair(3)
    assert editor.page.url.endswith("/pairs/3/?q=chat")
    editor.page.go_back()
    editor.expect_pair(1)
    expect(editor.page.locator("#pair-status")).to_have_text("Skipped")
    assert editor.saved()["status"] == "skipped"


def test_an_arabic_group_reads_right_to_left(open_editor):
    editor = open_editor(("ذهب إلى الأمم المتحدة", "he went to the UN"), languages=("ar", "en"))
    assert centre(editor.source(2))[0] > centre(editor.source(3))[0]
    editor.press("ArrowLeft ArrowLeft Shift+ArrowLeft ArrowDown End l")
    assert editor.saved_links() == "2-4 3-4"
    editor.page.mouse.click(*editor.link(2, 4), button="right")
    assert editor.saved_links() == "3-4"


def test_markup_stays_text(open_editor):
    editor = open_editor(("<b>x</b> =SUM(A1)", "<img/src=x> y"))
    expect(editor.source(0)).to_have_text("<b>x</b>")
    expect(editor.page.locator(".editor b, .editor img")).to_have_count(0)


def test_a_long_pair_fits_the_screen_and_the_rows_follow_the_word_in_hand(open_editor):
    editor = open_editor([" ".join(f"{stem}{n}" for n in range(600)) for stem in ("mot", "word")])
    editor.button("Rows").click()
    editor.press("ArrowDown End l")
    expect(editor.target(599)).to_be_in_viewport()
    editor.press("Home")
    expect(editor.target(599)).not_to_be_in_viewport()
    editor.source(0).hover()
    expect(editor.page.locator(".line.target .edge.right")).to_contain_text("word599")
    editor.press("ArrowUp End Home")
    expect(editor.target(599)).to_be_in_viewport()
    assert editor.page.evaluate("document.documentElement.scrollHeight") == 720


def test_links_are_sharp_on_dense_screens_and_follow_the_theme(open_editor):
    editor = open_editor(("chat", "dog"), device_scale_factor=2)
    editor.press("ArrowDown l")
    canvas = editor.page.locator(".bands canvas").first
    brightness = """canvas => Math.max(...canvas.getContext("2d")
        .getImageData(0, canvas.height / 2, canvas.width, 1).data.filter((_, i) => i % 4 === 0))"""
    assert canvas.evaluate("canvas => canvas.width / canvas.clientWidth") == 2
    assert 0 < canvas.evaluate(brightness) < 100
    editor.button("Switch between light and dark").click()
    assert canvas.evaluate(brightness) > 200
