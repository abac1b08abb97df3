"""The chunks and phrases of the aligners that have them, from the real worker to the screen."""

from playwright.sync_api import expect

PAIR = ("Marie dort à Paris .", "Marie sleeps in Paris .")


def is_shaded(editor, source, target):
    """Whether the matrix has a tint in the corner of a cell, which no link covers."""
    x, y = editor.cell(source, target)
    corner = editor.source(0).bounding_box()["height"] / 2 - 3
    script = """([x, y]) => {
      const canvas = document.querySelector(".matrix canvas");
      const box = canvas.getBoundingClientRect();
      return canvas.getContext("2d").getImageData(x - box.x, y - box.y, 1, 1).data[3] > 0;
    }"""
    return editor.page.evaluate(script, [x - corner, y - corner])


def test_the_matrix_shows_anchors_as_suggested_and_as_a_layer(open_editor, api):
    editor = open_editor(PAIR, aligner="chunks")
    page = editor.page
    expect(editor.source(2)).to_contain_class("suggested")
    editor.press("m")
    expect(page.get_by_role("list", name="Chunks")).to_be_visible()
    assert (is_shaded(editor, 2, 3), is_shaded(editor, 1, 3)) == (True, False)

    editor.press("ArrowDown ArrowDown ArrowRight ArrowRight")
    expect(page.locator("#at-cursor")).to_contain_text("p: by part of speech")
    editor.press("w")
    expect(page.locator("#why")).to_contain_text("The chunks “à Paris” and “in Paris” match")

    api.finished(api.json("POST", f"corpora/{editor.corpus}/align/", json={"aligner": "chunks"}))
    editor.press("Escape c")
    page.get_by_role("button", name="Show only chunks").click()
    expect(page.get_by_role("list", name="Chunks")).to_be_visible()
    page.mouse.move(*editor.cell(3, 3))
    expect(page.locator("#at-cursor")).to_contain_text("S: by the lexicon")
    assert is_shaded(editor, 2, 3)


def test_the_rows_show_each_phrase_on_both_sides_and_a_links_stage(open_editor):
    editor = open_editor(PAIR, aligner="phrases")
    page = editor.page
    expect(editor.source(3)).to_contain_class("suggested")
    editor.source(3).hover()
    expect(page.locator("#at-cursor")).to_contain_text("Stage 1: by the words")
    source, target = (
        page.locator(f".bands .{side} .brackets > .lit") for side in ("source", "target")
    )
    expect(source).to_contain_text("PP")
    expect(target).to_have_text(source.text_content())
    bracket, first, last = (x.bounding_box() for x in (source, editor.source(2), editor.source(3)))
    assert abs(bracket["x"] - first["x"]) < 2
    assert abs(bracket["x"] + bracket["width"] - last["x"] - last["width"]) < 2

    editor.source(3).click()
    editor.press("w")
    expect(page.locator("#why")).to_contain_text("Of the three stages")
    expect(page.locator("#why")).to_contain_text("In the prepositional phrase à Paris")
