"""How long the editor takes to redraw an edit, and to show the next pair.

    python -m benchmarks.editor

It runs the real application in Chromium, on pairs of 150 words a side. A time runs from the key
press until the page is laid out and every canvas is rasterised.
"""

import random
import statistics
import tempfile

from playwright.sync_api import Page

from benchmarks.live import EditorPage, Site, chromium, sign_in

WORDS = 150
EDITS = 100
PAIRS = 20

TIME_KEYS = """() => {
    window.times = [];
    let start;
    addEventListener("keydown", () => (start = performance.now()), { capture: true });
    addEventListener("keydown", () => {
        document.body.getBoundingClientRect();
        for (const canvas of document.querySelectorAll("canvas")) {
            if (canvas.clientWidth) canvas.getContext("2d").getImageData(0, 0, 1, 1);
        }
        times.push(performance.now() - start);
        window.shown = document.querySelector(".editor").dataset.pair;
    });
}"""


def corpus_text() -> str:
    rng = random.Random(0)

    def sentence() -> str:
        words = (rng.choices("aeioulmnrst", k=rng.randint(2, 9)) for _ in range(WORDS))
        return " ".join(map("".join, words))

    return "".join(f"{sentence()}\t{sentence()}\n" for _ in range(PAIRS + 1))


def link_every_word(editor: EditorPage, number: int) -> None:
    """Neighbours swap places, so that every link crosses another."""
    links = [{"source": i, "target": i ^ 1, "sure": i % 4 > 0} for i in range(WORDS)]
    body = {"revision": 0, "status": "draft", "links": links}
    editor.api.json("PUT", f"corpora/{editor.corpus}/pairs/{number}/alignment/", json=body)


def timed(page: Page, key: str, pause_ms: int) -> float:
    page.keyboard.press(key)
    milliseconds: float = page.evaluate("times.at(-1)")
    page.wait_for_timeout(pause_ms)
    return milliseconds


def report(name: str, times: list[float]) -> None:
    slow = statistics.quantiles(times, n=20)[-1]
    print(f"| {name} | {statistics.median(times):.1f} | {slow:.1f} |")


def measure(editor: EditorPage, density: int) -> None:
    page = editor.page
    for view in ("Bands", "Interlinear", "Rows", "Matrix"):
        editor.open().button(view).click()
        page.evaluate(TIME_KEYS)
        report(f"Edit, {view.lower()}, {density}x", [timed(page, "p", 30) for _ in range(EDITS)])
        times = []
        for number in range(2, PAIRS + 2):
            times.append(timed(page, "f", 400))
            # Had the pair not been fetched ahead, the time would leave out the wait for it.
            assert page.evaluate("shown") == str(number), f"Pair {number} was not fetched ahead"
        report(f"Next pair, {view.lower()}, {density}x", times)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder, Site(folder) as site, chromium() as browser:
        site.start()
        api = site.make_account("benchmark")
        corpus = api.import_corpus(corpus_text(), ("eo", "io"))
        print("| Milliseconds | Median | 95th percentile |\n|---|---|---|")
        for density in (1, 2):
            size = {"width": 1280, "height": 720}
            page = browser.new_page(base_url=site.url, viewport=size, device_scale_factor=density)
            sign_in(page, site.url, "benchmark")
            editor = EditorPage(page, api, corpus)
            if density == 1:
                for number in range(1, PAIRS + 2):
                    link_every_word(editor, number)
            measure(editor, density)
            page.close()


if __name__ == "__main__":
    main()
