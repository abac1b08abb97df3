"""The Lexicon page's forms, as a browser sends them."""

from playwright.sync_api import expect


def test_a_glossary_is_uploaded_and_corrected(new_context, login, api):
    corpus = api.import_corpus("le chat dort\tthe cat sleeps\n", ("fr", "en"))
    page = new_context(storage_state=login).new_page()
    page.goto(f"/corpora/{corpus}/lexicon/")
    glossary = {"name": "words.csv", "mimeType": "text/csv", "buffer": b"chat,tom\n"}
    page.set_input_files("[name=file]", glossary)
    page.get_by_role("button", name="Upload").click()

    page.get_by_role("link", name="Correct chat").click()
    page.get_by_role("textbox", name="English", exact=True).fill("cat")
    page.keyboard.press("Enter")
    expect(page.get_by_role("link", name="Examples of chat – cat")).to_be_visible()
