"""How long a person waits, on a running site, for what a finished pair taught.

python -m benchmarks.feedback DATA_FOLDER
"""

import argparse
import os
import statistics
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from benchmarks.gold import GoldSet, load_gold
from benchmarks.live import Api, as_json, learning_site, wait_until_idle
from benchmarks.tables import print_table

SETS = ("hansards.en-fr", "alibi.fr-en")
PAIRS_TIMED = 15
SECONDS_ON_A_PAIR = 1.0  # Far quicker than anyone, so that saves land during retraining.


def waits_on_a_new_corpus(api: Api, gold: GoldSet, before: int) -> list[float]:
    """The first `before` pairs are imported as done, in a layer that teaches."""
    rows = (
        f"{pair.source.text}\t{pair.target.text}\t{links if index < before else ''}\n"
        for index, (pair, links) in enumerate(zip(gold.pairs, gold.links, strict=True))
        if index <= before + PAIRS_TIMED
    )
    corpus = f"corpora/{api.import_corpus(''.join(rows), index_base=0)}"
    api.json("PATCH", f"{corpus}/", json={"free_links": True})
    api.site.run("shell", "-c", "Layer.objects.filter(name='imported').update(teaches=True)")
    wait_until_idle(api.site)

    def wait_for_suggestions(number: int) -> None:
        while api.json("GET", f"{corpus}/pairs/{number}/suggestions/")["state"] != "ready":
            time.sleep(0.05)

    wait_for_suggestions(before + 1)  # The person opens a pair, and works on it.
    waits = []
    for number in range(before + 1, before + PAIRS_TIMED + 1):
        time.sleep(SECONDS_ON_A_PAIR)
        body = {"revision": 0, "status": "done", **as_json(gold.links[number - 1])}
        start = time.perf_counter()
        api.json("PUT", f"{corpus}/pairs/{number}/alignment/", json=body)
        wait_for_suggestions(number + 1)
        waits.append(time.perf_counter() - start)
    return waits


def main(data_folder: Path) -> None:
    one, other = (load_gold(data_folder, name).with_source("fr") for name in SETS)
    gold = replace(one, pairs=one.pairs + other.pairs, links=one.links + other.links)
    rows = []
    with tempfile.TemporaryDirectory() as folder, learning_site(folder) as site:
        api = site.make_account("annotator")
        for before in (100, len(gold.pairs) - PAIRS_TIMED - 1):
            waits = waits_on_a_new_corpus(api, gold, before)
            figures = (statistics.median(waits), max(waits), os.getloadavg()[0])
            rows.append([f"{before:,}", *(f"{figure:.2f}" for figure in figures)])
    header = ("Pairs finished before", "Median (s)", "Worst (s)", "Load average")
    print_table("From Done to the next pair's new suggestions", header, rows)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    main(parser.parse_args().data_folder)
