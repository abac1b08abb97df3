"""From two documents to exported XML, with repairs on the way."""

import uuid

from lxml import etree
from playwright.sync_api import expect

from tests.browser.driving import EditorPage
from tests.memory.test_sentences import SOURCE, TARGET


def test_documents_are_aligned_reviewed_linked_and_split_under_their_links(new_context, login, api):
    page = new_context(storage_state=login).new_page()
    page.goto("/corpora/new/")
    texts = {"story.en.txt": f"{SOURCE}\nPage 1984\n", "story.fr.txt": f"{TARGET}\n\nPage 1984\n"}
    for at, (name, text) in enumerate(texts.items()):
        file = {"name": name, "mimeType": "", "buffer": text.encode()}
        page.locator("[type=file]").nth(at).set_input_files(file)
    page.get_by_role("button", name="Preview").click()
    page.get_by_label("The texts are").select_option("sentences")
    expect(page.get_by_text("5 and 4 sentences")).to_be_visible()
    page.get_by_label("Corpus name").fill(f"story-{uuid.uuid4().hex[:6]}")
    page.get_by_role("button", name="Import").click()

    rows, outcome = page.locator(".document-rows [role=row]"), page.locator(".outcome")

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)

    expect(rows).to_have_count(4)
    press("End", "Delete", "Home", "m")  # Faster than the server answers.
    expect(rows).to_have_count(2)
    press("z")
    expect(outcome).to_contain_text("Undone")
    press("e")
    page.locator("textarea").fill("The shop opens at nine.")
    press("Enter")
    expect(rows.first).to_contain_text("at nine.")
    press("Enter")
    expect(rows.first).to_contain_text("Confirmed")

    corpus = int(page.url.split("/")[4])
    second = api.json("GET", f"corpora/{corpus}/pairs/?position=2")["results"][0]["number"]
    links = [{"source": i, "target": j, "sure": True} for i, j in ((1, 1), (3, 3), (2, 5))]
    body = {"revision": 0, "status": "done", "links": links, "token_version": 3}
    api.json("PUT", f"corpora/{corpus}/pairs/{second}/alignment/", json=body)
    EditorPage(page, api, corpus).open(second).press("Shift+R")
    expect(rows).to_have_count(3)
    press("s", "Enter")
    expect(outcome).to_contain_text("This would drop 1 link")
    press("Enter")
    expect(rows).to_have_count(4)
    press("Escape")
    expect(page.locator("#banners")).to_contain_text("1 link could not follow")

    xml = etree.XML(api.request("GET", f"corpora/{corpus}/export/").content)
    assert [len(one.findall(".//link")) for one in xml.iter("pair")] == [0, 1, 1, 0]
