"""Time and memory of a first `translate` on all the Hansards, which have no links yet.

python -m benchmarks.translation_building DATA_FOLDER [--size N]
"""

import argparse
import os
import tempfile
from pathlib import Path

from benchmarks.statistical import COST_HEADER, HANSARDS, Workspace
from benchmarks.tables import print_table
from benchmarks.translation_corpora import read_texts
from memory.methods.translation.examples.base import ExampleBase

TRANSLATE = ("translate", "text", "--from", "en", "--no-parse")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--size", type=int, help="pairs; all by default")
    options = parser.parse_args()
    lines = [(a, b) for a, b in read_texts(options.data_folder, HANSARDS)[: options.size]]
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)  # The command gets nothing to translate.
    with tempfile.TemporaryDirectory() as folder:
        workspace = Workspace(Path(folder), lines)
        runs = ("The first: statistics, links and examples", "The next: starting up")
        rows = [[run, *workspace.alignapp(*TRANSLATE).cells()] for run in runs]
        print_table(f"`translate` on {len(lines):,} pairs", ["Run", *COST_HEADER], rows)
        path = max(Path(folder).glob("**/models/*/*"), key=lambda one: one.stat().st_size)
        with path.open("rb") as file:
            base = ExampleBase.load(file)
        print(
            f"{len(base):,} examples, {base.count_at_least(2):,} of them seen more than once, "
            f"in a file of {path.stat().st_size / 2**20:,.0f} MB."
        )


if __name__ == "__main__":
    main()
