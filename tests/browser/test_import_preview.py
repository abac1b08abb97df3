"""The preview follows each choice without a reload, and the import takes what it showed."""

from playwright.sync_api import expect

TABLE = "the black cat;le chat noir;1-1 2-2\na dog runs;un chien court;1-1\n"


def test_an_error_is_settled_and_columns_are_picked_in_place(new_context, login, api):
    page = new_context(storage_state=login).new_page()
    page.goto("/corpora/new/")
    file = {"name": "picked.oc-sco.csv", "mimeType": "text/csv", "buffer": TABLE.encode()}
    page.get_by_label("Sentences").set_input_files(file)
    page.get_by_role("button", name="Preview").click()
    page.get_by_label("Source language").fill("oc")
    page.get_by_label("Target language").fill("sco")
    page.wait_for_url("**/*source_language=oc*")

    page.locator(".problem").get_by_label("Links count from").select_option("1")
    expect(page.locator("link-diagram").first.locator("line")).to_have_count(2)
    page.get_by_label("Column 2").select_option("source")
    expect(page.get_by_label("Column 1")).to_have_value("target")
    expect(page.locator("link-diagram span").first).to_have_text("le")

    page.get_by_label("Only for comparison").check()
    page.get_by_role("button", name="Import").click()
    expect(page.get_by_text("Imported 2 pairs")).to_be_visible()
    expect(page.locator("td.sentence").first).to_have_text("le chat noir")
