"""From a search to a decision on many pairs, a look in the editor, and undo."""

from playwright.sync_api import expect

from tests.support.clients import as_text

PAIRS = [
    *[("🐈 the\u0301 chaud", "hot tea" + " now" * 30, "1-1 2-0")] * 26,
    ("des the\u0301s et du the\u0301", "teas and teas", "4-2"),
    ("un the\u0301", "a party", "1-1"),
]


def test_one_decision_reaches_every_page_of_a_translation_and_is_undone(new_context, login, api):
    corpus = api.import_corpus("".join("\t".join(pair) + "\n" for pair in PAIRS), ("xx", "en"))

    def own_links(number):
        return as_text(api.json("GET", f"corpora/{corpus}/pairs/{number}/alignment/"))

    page = new_context(storage_state=login).new_page()
    page.set_default_timeout(120_000)  # A first search loads the tokeniser and the spotter.
    page.goto(f"/corpora/{corpus}/")
    page.get_by_label("This corpus").get_by_role("link", name="Look up").click()
    page.get_by_label("Word or phrase").fill("THÉ")
    page.keyboard.press("Enter")
    page.get_by_role("link", name="2 variants").click()
    expect(page.locator(".variants a")).to_have_count(2)
    expect(page.locator(".hit").first.locator("mark")).to_have_text(["the\u0301", "tea"])
    page.get_by_role("button", name="Show the whole pair").first.click()
    assert page.locator(".hit .translation").first.inner_text() == PAIRS[0][1]

    page.get_by_label("Tick this page").check()
    page.get_by_label("All 27, on every page").check()
    page.get_by_role("button", name="Link as possible").click()
    expect(page.locator(".differences .gain")).to_have_count(27)
    page.get_by_label("Change pair 2", exact=True).uncheck()
    expect(page.locator("[data-tick-count]")).to_have_text("26 ticked")
    page.get_by_role("button", name="Apply").click()
    expect(page.locator(".outcome")).to_contain_text("Changed 26 pairs")
    assert [own_links(number) for number in (1, 2, 27, 28)] == ["1p1", "", "4p2", ""]

    page.get_by_role("link", name="Pair 3", exact=True).click()
    page.wait_for_url("**/pairs/3/*")
    page.go_back()
    page.reload()
    page.get_by_text("Your latest decisions").click()
    page.get_by_role("button", name="Undo").click()
    expect(page.locator(".outcome")).to_contain_text("Undone in 26 pairs")
    assert own_links(27) == ""
