"""Asking why in the editor, and following the answer to the Memory tab."""

from playwright.sync_api import expect


def test_why_leads_to_the_pair_that_taught_it_and_to_its_switch(open_editor):
    pairs = ("<b>kat</b>", "miu"), ("<b>kat</b> zo ri ga", "miu pu te lo")
    editor = open_editor(*pairs, languages=("xx", "yy"), aligner="memory")
    editor.drag(editor.source(0), editor.target(0))
    editor.press("Enter")
    editor.expect_pair(2)
    expect(editor.source(0)).to_contain_class("suggested")
    editor.expect_suggestions_ready()

    editor.press("w")
    why = editor.page.locator("#why")
    expect(why.locator("mark")).to_have_text(["<b>kat</b>", "miu"])
    expect(why.get_by_role("link", name="Pair 1")).to_be_visible()
    expect(why.locator(".pattern line")).to_have_count(1)

    with editor.page.context.expect_page() as opened:
        why.get_by_role("link", name="See it in the memory").click()
    memory = opened.value
    memory.get_by_role("switch").click()
    expect(memory.get_by_role("switch")).not_to_be_checked()
    memory.get_by_role("link", name="All", exact=True).click()
    memory.get_by_role("switch", checked=True).click()
    expect(memory.get_by_role("switch", checked=False)).to_have_count(2)

    editor.page.bring_to_front()
    editor.press("Escape")
    expect(editor.source(0)).not_to_contain_class("suggested")


def test_the_button_says_when_words_only_look_alike(open_editor):
    editor = open_editor(("Toronto dort", "Toronto sleeps"), aligner="memory")
    expect(editor.source(0)).to_contain_class("suggested")
    editor.button("Why?").click()
    expect(editor.page.locator("#why")).to_contain_text("These words look alike")
    editor.press("Escape ArrowRight")
    expect(editor.button("Why?")).to_be_disabled()
    editor.press("w")
    expect(editor.page.locator("#message")).to_have_text("There is no suggestion here.")
