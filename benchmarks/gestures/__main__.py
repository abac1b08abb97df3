"""The keys, clicks and scrolls that take a pair from its suggestions to its gold, in Chromium.

python -m benchmarks.gestures DATA_FOLDER [--annotators NAME...]
"""

import argparse
import tempfile
from pathlib import Path

from playwright.sync_api import Browser

from benchmarks.gestures import annotators
from benchmarks.gestures.screen import Screen, kinds_of
from benchmarks.gold import GoldSet, fully_linked, load_gold
from benchmarks.live import (
    Api,
    EditorPage,
    as_json,
    chromium,
    learning_site,
    sign_in,
    train,
)
from benchmarks.tables import print_table

PAIRS = 30
WORDS = range(25, 41)
ANNOTATORS = {
    "keyboard": (annotators.KeyboardAnnotator, "Bands"),
    "mouse": (annotators.MouseAnnotator, "Bands"),
    "keyboard-0.1.0": (annotators.ArrowAnnotator, "Rows"),
    "mouse-0.1.0": (annotators.ClickAnnotator, "Rows"),
}


def scored_pairs(gold: GoldSet) -> list[int]:
    lengths = ((len(pair.source.tokens), len(pair.target.tokens)) for pair in gold.pairs)
    fitting = {index for index, both in enumerate(lengths) if all(n in WORDS for n in both)}
    return [index for index in gold.held_out if index in fitting][:PAIRS]


def corpus_with_sample(api: Api, gold: GoldSet) -> int:
    saved = {index: fully_linked(gold.links[index]) for index in gold.sample}
    rows = (
        f"{pair.source.text}\t{pair.target.text}\t{saved.get(index, '')}\n"
        for index, pair in enumerate(gold.pairs)
    )
    corpus = api.import_corpus("".join(rows), index_base=0, links_are="gold")
    train(api.site, corpus)
    return corpus


def measure(browser: Browser, api: Api, corpus: int, gold: GoldSet, name: str) -> list[str]:
    """Each annotator has an account, and leaves only drafts, which teach nothing."""
    kind, view = ANNOTATORS[name]
    api.site.make_account(name)
    size = {"width": 1440, "height": 900}
    with browser.new_page(base_url=api.site.url, viewport=size, reduced_motion="reduce") as page:
        sign_in(page, api.site.url, name)
        editor, screen = EditorPage(page, api, corpus), Screen(page)
        editor.open().button(view).click()
        editor.button("No thanks").click()
        pairs = scored_pairs(gold)
        for index in pairs:
            page.mouse.move(0, 0)
            editor.open(index + 1)
            kind(screen, kinds_of(as_json(fully_linked(gold.links[index]))["links"])).align()
    keys, clicks, scrolls = (screen.counts[x] / len(pairs) for x in ("keys", "clicks", "scrolls"))
    return [name, str(len(pairs)), *(f"{x:.1f}" for x in (keys, clicks, keys + clicks, scrolls))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--annotators", nargs="+", choices=ANNOTATORS, default=ANNOTATORS)
    options = parser.parse_args()
    gold = load_gold(options.data_folder, "alibi.fr-en")
    with tempfile.TemporaryDirectory() as folder, learning_site(folder) as site:
        api = site.make_account("admin")
        corpus = corpus_with_sample(api, gold)
        with chromium() as browser:
            rows = (measure(browser, api, corpus, gold, name) for name in options.annotators)
            header = ["Annotator", "Pairs", "Keys", "Clicks", "Both", "Scrolls"]
            print_table("Per pair", header, rows)


if __name__ == "__main__":
    main()
