"""How long the memory takes to suggest and to learn, with 1,000 and 10,000 pairs learned.

    python -m benchmarks.memory_speed DATA_FOLDER KEPT_FOLDER

The first run builds two SQLite databases in KEPT_FOLDER. Later runs time copies of them, on
PostgreSQL if DATABASE_URL is set. Each size has a new process, and no pair is asked for twice.
"""

from benchmarks import large_memory, scratch, snapshots

# isort: split

import argparse
import multiprocessing
import os
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import numpy as np
from django.db import connection

from annotation.models import Layer
from benchmarks.tables import print_table
from memory.fragments.jobs import learn
from memory.fragments.learning import pairs_to_learn
from memory.methods.interface import Query
from memory.suggestions.resources import Setup

SUGGESTED_PAIRS = 300
LEARNED_PAIRS = 60


def timed(work: Callable[[], object]) -> tuple[float, float]:
    """Milliseconds on the wall, and of this process's CPU time."""
    wall, cpu = time.perf_counter(), time.process_time()
    work()
    return (time.perf_counter() - wall) * 1000, (time.process_time() - cpu) * 1000


def measure(snapshot: Path, aligner_name: str) -> list[list[str]]:
    with scratch.database():
        snapshots.restore(snapshot)
        layer = Layer.objects.get()
        size = f"{layer.training_examples.count():,}"
        unlearned = pairs_to_learn(layer.pk)[-(SUGGESTED_PAIRS + LEARNED_PAIRS) :]
        asked = layer.corpus.pairs.filter(pk__in=unlearned[:SUGGESTED_PAIRS]).order_by("number")
        aligner = Setup(aligner_name, layer.corpus, [layer.pk]).load()
        suggesting = [timed(partial(aligner.align, [Query(pair.bisentence)])) for pair in asked]
        learning = [timed(partial(learn, layer, [pk])) for pk in unlearned[SUGGESTED_PAIRS:]]
    return [["Suggest", size, *_summary(suggesting)], ["Learn a pair", size, *_summary(learning)]]


def _summary(times: list[tuple[float, float]]) -> list[str]:
    wall, cpu = np.percentile(times, [50, 95], axis=0).T
    return [f"{figure:.1f}" for figure in (*wall, *cpu, os.getloadavg()[0])]


def main() -> None:
    parser = argparse.ArgumentParser(description="Time the alignment memory.")
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("kept_folder", type=Path, help="where the built databases are kept")
    parser.add_argument("--aligner", choices=("memory", "memory-contiguous"), default="memory")
    options = parser.parse_args()

    kept = [large_memory.snapshot_path(options.kept_folder, size) for size in large_memory.SIZES]
    if not all(path.exists() for path in kept):
        if connection.vendor != "sqlite":
            parser.error("run once without DATABASE_URL, to build the databases")
        options.kept_folder.mkdir(parents=True, exist_ok=True)
        large_memory.build(options.data_folder, options.kept_folder)

    rows = []
    for path in kept:
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            rows += process.submit(measure, path, options.aligner).result()
    print_table(
        f"`{options.aligner}` on {connection.display_name}, {os.cpu_count()} cores",
        ["Milliseconds", "Pairs learned", "Median", "95th", "CPU median", "CPU 95th", "Load"],
        sorted(rows, key=lambda row: row[0], reverse=True),
    )


if __name__ == "__main__":
    main()
