"""From a sentence to a draft, its sources, a swap by each kind of input, and a new pair."""

from playwright.sync_api import expect

from tests.memory.translation.conftest import ANIMALS

PAIRS = [*ANIMALS, ("<b>zèbre</b>", "<i>zebra</i>", "0-0")]


def test_a_draft_is_traced_corrected_and_added_to_the_corpus(new_context, login, api):
    corpus = api.import_corpus("".join("\t".join(pair) + "\n" for pair in PAIRS), ("xx", "yy"))
    page = new_context(storage_state=login, has_touch=True).new_page()
    page.goto(f"/corpora/{corpus}/translate/")
    field, final = page.get_by_label("Text to translate"), page.get_by_label("Your translation")
    field.fill("Chien vole <b>zèbre</b>.")
    field.press("Enter")
    # The first build may have to compile.
    expect(final).to_be_visible(timeout=180_000)
    expect(final).to_have_value("Dog vole <i>zebra</i>.")
    expect(page.locator(".piece.unknown")).to_have_text("vole")

    pieces, panel = page.locator(".piece"), page.get_by_label("About the piece")
    pieces.nth(2).hover()
    expect(page.locator(".given .lit")).to_have_text("<b>zèbre</b>")
    expect(panel.locator("mark")).to_have_text(list(PAIRS[-1][:2]))
    pieces.first.tap()
    panel.get_by_label("hound").tap()
    expect(final).to_have_value("Hound vole <i>zebra</i>.")
    expect(panel.locator(".example-pairs a")).to_have_text("Pair 4")

    page.keyboard.press("Escape")
    page.keyboard.press("ArrowUp")
    expect(final).to_have_value("Dog vole <i>zebra</i>.")
    for key in ("ArrowRight", "Enter", "Tab", *"flies", "Enter"):
        page.keyboard.press(key)
    expect(final).to_have_value("Dog flies <i>zebra</i>.")

    for again in (lambda: field.press("Enter"), page.reload):
        with page.expect_response("**/translate/write/"):
            again()
        expect(page.locator(".piece.swapped")).to_have_text("flies")
        expect(final).to_have_value("Dog flies <i>zebra</i>.")

    final.fill("A striped dog flies.")
    page.get_by_role("link", name="Translate").click()  # As when coming back from another page.
    pieces.first.press("ArrowDown")
    expect(pieces.first).to_have_text("Hound")
    expect(final).to_have_value("A striped dog flies.")
    page.get_by_role("button", name="Add to the corpus").click()
    expect(page.locator(".final")).to_contain_text("Added as pair 7")

    page.get_by_role("button", name="xx → yy").click()
    field.fill("A striped dog runs.")
    field.press("Enter")
    expect(page.locator(".match mark").first).to_have_text("flies")
    expect(page.locator(".given .differs")).to_have_text("runs")
    page.reload()
    expect(page.locator(".match").first).to_contain_text("80% match")
    with page.expect_download() as download:
        page.get_by_role("button", name="TMX").click()
    assert "<seg>hound</seg>" in download.value.path().read_text()
