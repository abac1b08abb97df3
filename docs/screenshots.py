"""Make the pictures in docs/images again, on a new site with the demo corpus.

python -m docs.screenshots
"""

import tempfile
from pathlib import Path

from playwright.sync_api import Page, expect

from benchmarks.live import Api, EditorPage, chromium, learning_site, sign_in, train

IMAGES = Path(__file__).parent / "images"
DISPUTED_PAIR = 31
LONG_PAIR = (
    "Quand le dernier train est parti, ma sœur a décidé de rentrer à pied par le vieux pont, bien "
    "qu'il n'ait pas cessé de pleuvoir depuis le matin.\tWhen the last train had left, my sister "
    "decided to walk home over the old bridge, although it had not stopped raining since morning.\n"
)
TALE = "Le roi dort.\tThe king is asleep.\nLa reine n'est pas là.\tThe queen is not here.\n"
LETTER = {
    "fr": (
        "Nous sommes arrivés hier soir, après neuf heures de train. La maison est petite. Elle "
        "donne sur le port. Ce matin, les pêcheurs nous ont réveillés bien avant le jour.\n"
        "Il pleut, naturellement. Les enfants s'en moquent et sont déjà sur la plage. "
        "Viendras-tu pour la fête du 14 août ? Écris-nous vite.\n"
    ),
    "en": (
        "We arrived last night, after nine hours on the train. The house is small, and looks out "
        "on the harbour. This morning the fishermen woke us well before dawn.\n"
        "It is raining, of course. The children do not care. They are on the beach already. "
        "(The beach is a mile from the village.) Will you come for the fair on 14 August? "
        "Write soon.\n"
    ),
}


def save(page: Page, name: str) -> None:
    page.mouse.move(0, 0)
    page.wait_for_timeout(1000)
    page.screenshot(path=IMAGES / f"{name}.png")


def picture_the_editor(page: Page, api: Api, folder: Path) -> None:
    (folder / "long.tsv").write_text(LONG_PAIR)
    demo = api.json("GET", "corpora/1/")
    api.site.run("import_corpus", demo["name"], "long.tsv", "--append")
    train(api.site, 1)
    editor = EditorPage(page, api, 1).open(number := demo["pair_count"] + 1)
    editor.button("No thanks").click()
    editor.open(number).expect_suggestions_ready()
    editor.press("y " * 6)
    editor.expect_saving("saved")
    editor.expect_suggestions_ready()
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
    demo = api.json("GET", "corpora/1/")["name"]
    api.site.run("build_lexicon", demo)
    for name, address in {
        "agreement": "agreement/",
        "suggestions": "suggestions/",
        "lexicons": "lexicon/?q=ma",
        "concordancer": "concordance/?q=dans",
        "links": "links/?layer=model-a&count_by=source.pos&count_by=target.pos",
    }.items():
        page.goto(f"/corpora/1/{address}")
        save(page, name)

    api.site.run("translate", demo, "--from", "fr", input="le chat")
    page.goto("/corpora/1/translate/")
    page.locator("main textarea").first.fill("Le chat noir joue dans le jardin.")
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


def picture_the_documents(page: Page, api: Api, folder: Path) -> None:
    page.goto("/corpora/1/documents/1/read/?layer=model-a")
    page.locator(".source").get_by_text("jardin", exact=True).first.hover()
    page.wait_for_timeout(500)
    page.screenshot(path=IMAGES / "reading.png")

    for language, text in LETTER.items():
        (folder / f"letter.{language}.txt").write_text(text)
    files = "letter.fr.txt", "letter.en.txt"
    api.site.run("import_documents", "A letter", *files, "--languages", "fr", "en")
    letter = next(x for x in api.json("GET", "corpora/")["results"] if x["name"] == "A letter")
    page.goto(f"/corpora/{letter['id']}/documents/")
    page.get_by_role("link", name="Check the sentences").click()
    page.wait_for_load_state("networkidle")
    page.keyboard.press("n")
    save(page, "documents")


def main() -> None:
    expect.set_options(timeout=60_000)
    with tempfile.TemporaryDirectory() as folder, learning_site(folder) as site:
        api = site.make_account("demo")
        size = {"width": 1280, "height": 720}
        with chromium() as browser, browser.new_page(base_url=site.url, viewport=size) as page:
            sign_in(page, site.url, "demo")
            picture_the_editor(page, api, Path(folder))
            picture_the_documents(page, api, Path(folder))
            picture_the_other_pages(page, api, Path(folder))


if __name__ == "__main__":
    main()
