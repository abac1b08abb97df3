"""Make the pictures in docs/images again, on a new site with the demo corpus.

python -m docs.screenshots
"""

import tempfile
from pathlib import Path

from playwright.sync_api import Page

from benchmarks.live import Api, EditorPage, chromium, learning_site, sign_in, train

IMAGES = Path(__file__).parent / "images"
LONG_PAIR, DISPUTED_PAIR = 55, 29
TALE = "Le roi dort.\tThe king is asleep.\nLa reine n'est pas là.\tThe queen is not here.\n"


def save(page: Page, name: str) -> None:
    page.mouse.move(0, 0)
    page.wait_for_timeout(1000)
    page.screenshot(path=IMAGES / f"{name}.png")


def picture_the_editor(page: Page, api: Api) -> None:
    editor = EditorPage(page, api, 1).open(LONG_PAIR)
    editor.button("No thanks").click()
    editor.open(LONG_PAIR).expect_suggestions_ready()
    editor.press("y " * 12)
    editor.expect_saving("saved")
    editor.press("e v")
    save(page, "editor")
    editor.press("Shift+M")
    save(page, "interlinear")
    editor.button("Bands").click()
    editor.open(DISPUTED_PAIR, "?gold=true")
    save(page, "comparing")
    thread = {"text": "Should an article with no counterpart join its noun?", "source": [0]}
    api.json("POST", f"corpora/1/pairs/{DISPUTED_PAIR}/threads/", json=thread)
    editor.open(DISPUTED_PAIR).press("k")
    save(page, "discussion")


def picture_the_other_pages(page: Page, api: Api, folder: Path) -> None:
    api.site.run("build_lexicon", api.json("GET", "corpora/1/")["name"])
    for name, address in {
        "agreement": "agreement/",
        "suggestions": "suggestions/",
        "lexicons": "lexicon/",
        "concordancer": "concordance/?q=dans",
    }.items():
        page.goto(f"/corpora/1/{address}")
        save(page, name)

    api.site.run("translate", api.json("GET", "corpora/1/")["name"], input="le chat")
    page.goto("/corpora/1/translate/")
    page.locator("main textarea").first.fill("Le chat noir dort dans le jardin.")
    page.get_by_role("button", name="Translate").click()
    page.wait_for_load_state("networkidle")
    page.wait_for_timeout(8000)
    save(page, "translator")

    (folder / "tale.fr-en.tsv").write_text(TALE)
    page.goto("/corpora/new/")
    page.get_by_label("Sentences").set_input_files(folder / "tale.fr-en.tsv")
    page.get_by_role("button", name="Preview").click()
    page.get_by_role("button", name="Import").wait_for()
    save(page, "importing")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, learning_site(folder) as site:
        api = site.make_account("demo")
        train(site, 1)
        size = {"width": 1280, "height": 720}
        with chromium() as browser, browser.new_page(base_url=site.url, viewport=size) as page:
            sign_in(page, site.url, "demo")
            picture_the_editor(page, api)
            picture_the_other_pages(page, api, Path(folder))


if __name__ == "__main__":
    main()
