"""How long the concordancer takes to give its first page, on the Hansards and on a million pairs.

    python -m benchmarks.concordance DATA_FOLDER --keep FOLDER [--only hansards|million]

FOLDER keeps the databases and the model between runs. With DATABASE_URL set, the databases are
kept on that server instead, as alignapp_benchmark_concordance and its `_million`.

Every request searches both sides, and no phrase is asked for twice.
"""

import argparse
import os
import time
from collections import Counter
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from random import Random

import numpy as np

from benchmarks.concordance_corpora import HANSARDS_PAIRS, open_hansards, open_million
from benchmarks.tables import print_table

# isort: split
from django.contrib.auth.models import User
from django.db import connection
from django.test import Client
from django.urls import reverse

from annotation.models import Corpus
from memory.methods.concordance.spotters.registry import CONTIGUOUS
from memory.training.tokens import tokens_between

Request = dict[str, str]

SAMPLED_RUNS, PAIRS_PER_RUN = 100, 100
SPOTTINGS = {"Stored links": {}, "Contiguous Viterbi": {"spotter": CONTIGUOUS}}
HEADER = ["Phrases", "Spotting", "Median, ms", "95th percentile, ms", "CPU, 95th", "Load average"]


def phrases(corpus: Corpus, count: int) -> dict[str, list[Request]]:
    """Runs of one to four words from both sides, by how many hits a sample predicts."""
    random, seen = Random(0), Counter[tuple[str, ...]]()
    for first in random.sample(range(1, HANSARDS_PAIRS - PAIRS_PER_RUN), SAMPLED_RUNS):
        for pair in tokens_between(corpus, first, first + PAIRS_PER_RUN - 1)[1]:
            for words in ([token.lower() for token in side] for side in pair):
                runs = (words[i : i + n] for n in range(1, 5) for i in range(len(words) - n + 1))
                seen.update(tuple(run) for run in runs if all(map(str.isalpha, run)))
    scale = HANSARDS_PAIRS / (SAMPLED_RUNS * PAIRS_PER_RUN)

    def between(least: float, most: float, words: int = 1) -> list[tuple[str, ...]]:
        band = [run for run, n in seen.items() if least <= n * scale < most and len(run) >= words]
        chosen = random.sample(band, count)
        for run in chosen:
            del seen[run]
        return chosen

    def asking(runs: list[tuple[str, ...]], joint: str = " ", **options: str) -> list[Request]:
        return [{"q": f"{run[0]}{joint}{' '.join(run[1:])}", **options} for run in runs]

    return {
        "Common: over 5,000 hits": asking(between(5000, np.inf)),
        "200 to 5,000 hits": asking(between(200, 5000)),
        "Rare": asking(between(0, 30)),
        "Common ones backwards": asking([run[::-1] for run in between(1500, np.inf, 2)]),
        "With a gap": asking(between(500, np.inf, 2), " .. "),
        "Inflected, any accents": asking(between(500, np.inf), inflected="1", ignore_accents="1"),
    }


def timed(client: Client, corpus: Corpus, request: Request) -> tuple[float, float]:
    """Milliseconds on the clock, and of this process's CPU."""
    wall, cpu = time.perf_counter(), time.process_time()
    response = client.get(reverse("concordance"), {"corpus": str(corpus.pk), **request})
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    if response.status_code != 200 or b'role="alert"' in response.content:
        raise SystemExit(f"{request} was refused, with status {response.status_code}.")
    return 1000 * wall, 1000 * cpu


def rows(corpus: Corpus, count: int) -> Iterator[list[str]]:
    client = Client(headers={"host": "localhost"})
    client.force_login(User.objects.get_or_create(username="reader", is_superuser=True)[0])
    bands = phrases(corpus, count * len(SPOTTINGS))
    import_module("alignapp.wsgi")  # What a web process loads before its first request.
    first = {"q": "parliament .. today", "inflected": "1", "ignore_accents": "1"}
    wall, cpu = timed(client, corpus, first | SPOTTINGS["Contiguous Viterbi"])
    yield ["A process's first, which loads the models", "", f"{wall:,.0f}", "", f"{cpu:,.0f}", ""]
    for band, requests in bands.items():
        for turn, (spotting, options) in enumerate(SPOTTINGS.items()):
            times = [
                timed(client, corpus, one | options) for one in requests[turn :: len(SPOTTINGS)]
            ]
            (median, _), slow = np.percentile(times, [50, 95], axis=0)
            figures = (f"{figure:,.0f}" for figure in (median, *slow))
            yield [band, spotting, *figures, f"{os.getloadavg()[0]:.1f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", metavar="DATA_FOLDER", type=Path)
    parser.add_argument("--keep", metavar="FOLDER", type=Path, required=True)
    parser.add_argument("--only", choices=["hansards", "million"])
    parser.add_argument("--phrases", type=int, default=40, help="for each row")
    arguments = parser.parse_args()
    corpus = open_hansards(arguments.data, arguments.keep.resolve())
    for size in [arguments.only] if arguments.only else ["hansards", "million"]:
        corpus = open_million() if size == "million" else corpus
        title = f"{corpus.pair_count:,} pairs on {connection.display_name}"
        print_table(title, HEADER, rows(corpus, arguments.phrases))


if __name__ == "__main__":
    main()
