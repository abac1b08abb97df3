"""Looking up, from the editor, how the same words were aligned in other pairs."""

from playwright.sync_api import expect

from tests.support.clients import as_json
from tests.support.notation import links

PAIRS = {
    ("ne dor pas", "not sleeps"): "0-0 2-0 1-1",
    ("ne vi pas", "never sees"): "0-0 2-0 1-1",
    ("ne <b>rit</b> pas", "laughs not"): "0-1 2-1 1-0",
    ("ne va pas", "goes not"): "0-1 2-1 1-0",
}


def aligned_editor(open_editor):
    editor = open_editor(*PAIRS, languages=("xx", "yy"))
    for number, text in enumerate(PAIRS.values(), 1):
        body = {"revision": 0, "status": "done", **as_json(links(text))}
        editor.api.json("PUT", f"corpora/{editor.corpus}/pairs/{number}/alignment/", json=body)
    return editor.open()


def test_one_key_shows_how_the_group_was_aligned_in_the_other_pairs(open_editor, username):
    editor = aligned_editor(open_editor)
    dialog = editor.page.locator("#elsewhere")

    editor.press("i")
    expect(dialog.get_by_role("status")).to_have_text("Aligned in 3 of 3 other occurrences.")
    expect(dialog.get_by_role("tab")).to_have_text(["notas here2", "never1"])
    expect(dialog.locator(".authors")).to_contain_text(f"{username} × 2")
    expect(dialog.locator(".query")).to_have_text(["ne <b>rit</b> pas", "ne va pas"])
    editor.press("ArrowDown")
    expect(dialog.locator("mark")).to_have_text(["ne", "pas", "never"])

    editor.press("ArrowRight")
    expect(dialog.get_by_role("tab")).to_have_text(["ne … pasas here2"])
    expect(dialog.get_by_role("tab")).to_be_focused()
    with editor.page.context.expect_page() as opened:
        editor.press("Tab Tab Tab Enter")
    expect(opened.value.locator("[name=q]").first).to_have_value("not")

    editor.page.bring_to_front()
    editor.press("i")
    expect(dialog).to_be_hidden()
    expect(editor.page.locator(".stage")).to_be_focused()

    editor.page.context.set_offline(True)
    editor.press("ArrowRight i")
    expect(dialog.get_by_role("alert")).to_contain_text("The server cannot be reached.")
    editor.page.context.set_offline(False)
    dialog.get_by_role("button", name="Try again").click()
    expect(dialog.get_by_role("status")).to_contain_text("No other pair")
