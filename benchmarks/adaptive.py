"""How `adaptive` improves as pairs are saved, beside fine-tuned awesome-align.

python -m benchmarks.adaptive DATA_FOLDER [--only quality|tuning|speed] [--sets SET...]
"""

from benchmarks import scratch

# isort: split

import argparse
import os
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from itertools import cycle, islice
from pathlib import Path

import numpy as np
from django.core.management import call_command
from django.test import override_settings

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.metrics import Score, fixes, score
from benchmarks.gold import GoldSet, load_gold, tokenised_pair
from benchmarks.tables import print_table
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.interface import Query
from memory.suggestions.resources import Setup
from memory.training.finished_pairs import latest_finished
from memory.training.neural import ensure_encoder

SETS = ("hansards.en-fr", "wpt.ro-en", "kftt.ja-en", "xlwa.en-nl", "xlwa.en-es")
SAVED = (0, 10, 25, 50, 100)
SAVED_WITH_TUNING, SCORED_WITH_TUNING = (100, 200, 300, 380), 200
CONFIDENCE_BINS = 10
TIMED_PAIRS = 1000
LONG_PAIR = 600


class Curve:
    """One gold set, imported. The scored pairs' links never reach the database."""

    def __init__(self, data_folder: Path, name: str) -> None:
        self._gold = load_gold(data_folder, name)
        self._corpus = scratch.import_pairs(name, self._gold.languages, self._gold.pairs)
        self._peer = data_folder / "gold" / f"{name}.awesome-align.txt"
        self._saved, self._scored = self._gold.sample, self._gold.held_out

    def row(self) -> list[str]:
        proposals = [self._align(saved) for saved in SAVED]
        with override_settings(ENCODER="none"):
            without_encoder = [self._align(saved) for saved in (0, SAVED[-1])]
        return [
            self._corpus.name,
            *map(self._figures, proposals),
            self._figures(_read_links(self._peer)) if self._peer.is_file() else "",
            *map(self._figures, without_encoder),
            " / ".join(f"{self._calibration_error(proposals[k]) * 100:.1f}" for k in (1, -1)),
        ]

    def tuning_rows(self, counts: Sequence[int]) -> Iterator[list[str]]:
        """The last pairs are scored, which leaves the others to be saved after the sample."""
        gold = self._gold
        self._scored = gold.held_out[-SCORED_WITH_TUNING:]
        self._saved = gold.sample + gold.held_out[:-SCORED_WITH_TUNING]
        for saved in sorted({min(count, len(self._saved)) for count in counts}):
            quick, cpu = self._align(saved), time.process_time()
            tuned = self._align(saved, with_tuning=True)
            seconds = f"{time.process_time() - cpu:.0f}"
            yield [self._corpus.name, str(saved), *map(self._figures, (quick, tuned)), seconds]

    def _align(self, saved: int, with_tuning: bool = False) -> dict[int, LinkSet]:
        corpus, gold = self._corpus, self._gold
        run = corpus.layers.count()
        options = ["--aligner", "adaptive", "--layer", f"proposed {run}"]
        options += [] if with_tuning else ["--no-tuning"]
        if saved:
            links = {index: gold.links[index] for index in self._saved[:saved]}
            options += ["--learn-from", scratch.import_layer(corpus, f"saved {run}", links).name]
        else:
            corpus.layers.update(teaches=False)
        call_command("align", corpus.name, *options, stdout=sys.stderr)
        rows = corpus.layers.get(name=f"proposed {run}").alignments.select_related("pair")
        return {row.pair.number - 1: row.link_set for row in rows}

    def _figures(self, proposed: dict[int, LinkSet]) -> str:
        scored = [(proposed[i], self._gold.links[i]) for i in self._scored]
        result = sum((score(*both) for both in scored), Score())
        return f"{result.aer * 100:.2f} ({sum(fixes(*both) for both in scored) / len(scored):.2f})"

    def _calibration_error(self, proposed: dict[int, LinkSet]) -> float:
        """How far confidence is from the share of links that are right, averaged over bins."""
        confidence, is_right = np.array(
            [
                (link.confidence, link.cell in self._gold.links[index].cells)
                for index in self._gold.held_out
                for link in proposed[index]
            ]
        ).T
        bins = np.minimum(confidence * CONFIDENCE_BINS, CONFIDENCE_BINS - 1).astype(int)
        return np.abs(np.bincount(bins, confidence - is_right)).sum() / len(bins)


def _read_links(path: Path) -> dict[int, LinkSet]:
    return {
        index: LinkSet.of(Link(*map(int, link.split("-"))) for link in line.split())
        for index, line in enumerate(path.read_text().splitlines())
    }


def _speeds(golds: list[GoldSet]) -> Iterator[list[str]]:
    """No gold set has 1,000 pairs, so two are joined and the first few pairs come again."""
    aligned = [one for gold in golds for one in zip(gold.pairs, gold.links, strict=True)]
    pairs, links = zip(*islice(cycle(aligned), TIMED_PAIRS), strict=True)
    corpus = scratch.import_pairs("timed", golds[0].languages, pairs)

    def layer(name: str, count: int) -> list[int]:
        return [scratch.import_layer(corpus, name, dict(enumerate(links[:count]))).pk]

    Setup("adaptive", corpus, layer("warming up", TIMED_PAIRS)).prepare()  # Caches similarities.
    few, many = layer("few", 100), layer("many", TIMED_PAIRS)
    yield _timed("Retrain on 100 saved pairs", Setup("adaptive", corpus, few).prepare)
    yield _timed("Retrain on 1,000 saved pairs", Setup("adaptive", corpus, many).prepare)
    finished = latest_finished(many)
    yield _timed("Count the links of 1,000 pairs", lambda: LinkCounts(finished))

    aligner = Setup("adaptive", corpus, few).load()
    queries = [Query(one.pair) for one in finished[100::9]]
    aligner.align(queries)
    yield _timed("Suggest for 100 pairs, one by one", lambda: [aligner.align([q]) for q in queries])
    sides = ([word for pair in pairs for word in pair.side(s).tokens] for s in ("source", "target"))
    long = [Query(tokenised_pair(*(" ".join(side[:LONG_PAIR]) for side in sides)))]
    aligner.align(long)
    yield _timed("Suggest for one pair of 600 words a side", lambda: aligner.align(long))


def _timed(work: str, run: Callable[[], object]) -> list[str]:
    wall, cpu = time.perf_counter(), time.process_time()
    run()
    wall, cpu = time.perf_counter() - wall, time.process_time() - cpu
    return [work, f"{wall:.2f}", f"{cpu:.2f}", f"{os.getloadavg()[0]:.1f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the adaptive aligner.")
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--only", choices=["quality", "tuning", "speed"])
    parser.add_argument("--saved", nargs="+", type=int, default=SAVED_WITH_TUNING)
    parser.add_argument("--sets", nargs="+", choices=SETS, default=SETS)
    options = parser.parse_args()
    with scratch.database():
        ensure_encoder()  # Or `align` would do without, and say so only in a note.
        if options.only in (None, "quality"):
            others = ["awesome-align", "No encoder, 0", "No encoder, 100", "Calibration, 10 / 100"]
            print_table(
                "AER % (fixes per pair) on the held-out pairs, by pairs saved",
                ["Set", *map(str, SAVED), *others],
                (Curve(options.data_folder, name).row() for name in options.sets),
            )
        if options.only in (None, "tuning"):
            curves = (Curve(options.data_folder, name) for name in options.sets)
            print_table(
                "AER % (fixes per pair) on the last held-out pairs",
                ["Set", "Saved", "Classifier", "With tuning", "CPU seconds"],
                (row for curve in curves for row in curve.tuning_rows(options.saved)),
            )
        if options.only in (None, "speed"):
            names = ("hansards.en-fr", "alibi.fr-en")
            golds = [load_gold(options.data_folder, name).with_source("en") for name in names]
            print_table("Seconds", ["Work", "Wall", "CPU", "Load average"], _speeds(golds))


if __name__ == "__main__":
    main()
