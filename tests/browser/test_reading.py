from playwright.sync_api import expect


def test_the_exported_page_works_offline_on_a_phone(new_context, api, tmp_path):
    corpus = api.import_corpus(
        "il ne dort pas\the is not sleeping\t0-0 1-2 3-2 2p1 2p3\n", ("oc", "gd")
    )
    exported = api.request("GET", f"corpora/{corpus}/export/?format=html&layer=imported")
    (path := tmp_path / "page.html").write_bytes(exported.content)
    page, asked = new_context(viewport={"width": 360, "height": 640}, has_touch=True).new_page(), []
    page.on("request", lambda request: asked.append(request.url))
    page.goto(path.as_uri())
    page.get_by_text("not", exact=True).tap()
    expect(page.locator(".lit")).to_have_text(["ne", "pas", "not"])
    page.keyboard.press("Tab")
    expect(page.locator(".word-facts")).to_have_text("dortis … sleepingpossible")
    page.get_by_role("button", name="Interlinear").tap()
    expect(page.locator(".source").get_by_text("dort")).to_have_attribute(
        "data-gloss", "is … sleeping"
    )
    assert asked == [path.as_uri()]
