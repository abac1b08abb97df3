"""The `statistical` aligner: beside eflomal, on small corpora, and as the corpus grows.

python -m benchmarks.statistical DATA_FOLDER [--only comparison|small|scaling|million]
"""

import gzip
import os
import resource
import subprocess
import sys
import tempfile
import time
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Sequence
from itertools import count, islice
from pathlib import Path
from typing import NamedTuple

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.metrics import Score, score
from benchmarks.gold import GoldSet, load_gold
from benchmarks.symmetrising import SYMMETRISATIONS
from benchmarks.tables import print_table
from memory.methods.statistical.training import train_on_tokens

ROOT = Path(__file__).resolve().parent.parent
EFLOMAL = ROOT / ".venv-benchmarks" / "bin" / "eflomal-align"
HANSARDS = "hansards.en-fr"
GOLD_SETS = (HANSARDS, "alibi.fr-en", "wpt.ro-en", "kftt.ja-en", "xlwa.en-nl", "xlwa.en-es")
SCALING_SIZES = (23_116, 231_164)
MILLION = 1_000_000
RARE = 5
COST_HEADER = ("Seconds", "CPU seconds", "Peak MB", "Load average")
ALIGN = ("align", "text", "--aligner", "statistical")

Lines = Sequence[tuple[str, str]]


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    megabytes: float
    load: float

    def cells(self) -> list[str]:
        times = f"{self.seconds:.1f}", f"{self.cpu_seconds:.1f}"
        return [*times, f"{self.megabytes:,.0f}", f"{self.load:.1f}"]


class Workspace:
    """A text in two files, and an installation on SQLite that has imported it."""

    def __init__(self, parent: Path, lines: Lines, languages: Sequence[str] = ("en", "fr")) -> None:
        self.folder = Path(tempfile.mkdtemp(dir=parent))
        self.source, self.target = self.folder / "source.txt", self.folder / "target.txt"
        for side, path in enumerate((self.source, self.target)):
            with path.open("w", encoding="utf-8") as file:
                file.writelines(f"{line[side]}\n" for line in lines)
        self.alignapp("migrate")
        files = self.source, self.target
        self.alignapp("import_corpus", "text", *files, "--tokenized", "--languages", *languages)

    def alignapp(self, *arguments: str | Path) -> Cost:
        return self.run(sys.executable, ROOT / "manage.py", *arguments)

    def run(self, *command: str | Path) -> Cost:
        """In a process of its own, so that starting up counts."""
        environment = {
            k: v for k, v in os.environ.items() if k not in ("DATABASE_URL", "REDIS_URL")
        }
        environment["ALIGNAPP_DATA_DIR"] = str(self.folder / "data")
        start = time.perf_counter()
        process = subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if status:
            raise SystemExit(f"Failed: {' '.join(map(str, command))}")
        cpu_seconds = usage.ru_utime + usage.ru_stime
        return Cost(seconds, cpu_seconds, usage.ru_maxrss / 1024, os.getloadavg()[0])

    def links(self, size: int) -> list[LinkSet]:
        path = self.folder / "links.txt"
        options = "--format", "pharaoh", "--layer", "statistical", "--output", path
        self.alignapp("export_corpus", "text", *options)
        return read_links(path, size)

    def eflomal(self, size: int) -> tuple[Cost, dict[str, list[LinkSet]]]:
        """With its defaults. Joining its two directions is not timed."""
        if not EFLOMAL.exists():
            raise SystemExit(f"There is no {EFLOMAL}. docs/benchmarks.md says how to install it.")
        forward, reverse = self.folder / "forward.txt", self.folder / "reverse.txt"
        cost = self.run(EFLOMAL, "-s", self.source, "-t", self.target, "-f", forward, "-r", reverse)
        directions = read_links(forward, size), read_links(reverse, size)
        return cost, {name: list(map(join, *directions)) for name, join in SYMMETRISATIONS.items()}


def read_links(path: Path, size: int) -> list[LinkSet]:
    with path.open() as file:
        return [
            LinkSet.of(Link(*map(int, link.split("-"))) for link in line.split())
            for line in islice(file, size)
        ]


def hansards_text(data: Path, size: int | None = None) -> Lines:
    with gzip.open(data / "parallel" / f"{HANSARDS}.tsv.gz", "rt", encoding="utf-8") as file:
        rows = (line.rstrip("\n").split("\t") for line in islice(file, size))
        return [(row[0], row[1]) for row in rows]


def text_of(gold: GoldSet) -> Lines:
    return [(pair.source.text, pair.target.text) for pair in gold.pairs]


def error_rates(gold: GoldSet, links: Sequence[LinkSet]) -> list[str]:
    """On the held-out pairs, and on all."""
    totals = (
        sum((score(links[i], gold.links[i]) for i in indexes), Score())
        for indexes in (gold.held_out, range(len(links)))
    )
    return [f"{100 * total.aer:.1f}" for total in totals]


def compare(data: Path, folder: Path, pairs: int) -> None:
    gold = load_gold(data, HANSARDS)
    workspace = Workspace(folder, [*text_of(gold), *hansards_text(data, pairs)])
    ours = workspace.alignapp(*ALIGN)
    print(f"statistical took {ours.seconds:.1f} s. Now eflomal.", file=sys.stderr)
    theirs, joined = workspace.eflomal(len(gold.pairs))
    rows = [["statistical", *error_rates(gold, workspace.links(len(gold.pairs))), *ours.cells()]]
    for name, links in joined.items():
        rows.append([f"eflomal, {name}", *error_rates(gold, links), *theirs.cells()])
    header = ["Aligner", "AER, held out", "AER, all", *COST_HEADER]
    print_table(f"The Hansards gold plus {pairs:,} pairs", header, rows)
    print(
        f"eflomal takes {theirs.seconds / ours.seconds:.1f} times as long, "
        f"and {theirs.cpu_seconds / ours.cpu_seconds:.1f} times the CPU.\n"
    )


def small(data: Path, folder: Path) -> None:
    def row(name: str) -> list[str]:
        gold = load_gold(data, name)
        workspace = Workspace(folder, text_of(gold), gold.languages)
        ours, size = workspace.alignapp(*ALIGN), len(gold.pairs)
        theirs, joined = workspace.eflomal(size)
        rates = (error_rates(gold, links)[0] for links in (workspace.links(size), *joined.values()))
        return [name, str(size), *rates, f"{ours.megabytes:.0f} / {theirs.megabytes:.0f}"]

    peers = [f"eflomal, {name}" for name in SYMMETRISATIONS]
    print_table(
        "AER % on the held-out pairs, trained on each gold set's text alone",
        ["Set", "Pairs", "statistical", *peers, "Peak MB, ours / eflomal's"],
        map(row, GOLD_SETS),
    )


def scale(data: Path, folder: Path) -> None:
    def row(size: int) -> list[str]:
        lines = hansards_text(data, size)
        words = sum(source.count(" ") + target.count(" ") + 2 for source, target in lines)
        cost = Workspace(folder, lines).alignapp(*ALIGN)
        return [f"{size:,}", f"{words:,}", f"{1e6 * cost.seconds / size:.0f}", *cost.cells()]

    print_table(
        "The whole command", ["Pairs", "Words", "µs a pair", *COST_HEADER], map(row, SCALING_SIZES)
    )


def million(data: Path) -> None:
    """Training alone, in this process. Each repeat of the text has rare words of its own."""
    lines = hansards_text(data)
    counts = Counter(word for line in lines for side in line for word in side.split(" "))
    rare = {word for word, times in counts.items() if times <= RARE}

    def tokens(side: str, repeat: int) -> list[str]:
        return [f"{word}{repeat}" if word in rare else word for word in side.split(" ")]

    pairs = ((tokens(one, k), tokens(other, k)) for k in count() for one, other in lines)
    start, cpu_start = time.perf_counter(), time.process_time()
    model = train_on_tokens(islice(pairs, MILLION))
    seconds = time.perf_counter() - start, time.process_time() - cpu_start
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    row = [f"{MILLION:,}", f"{len(model.source) + len(model.target):,}"]
    row += Cost(*seconds, peak, os.getloadavg()[0]).cells()
    print_table("Training alone", ["Pairs", "Distinct words", *COST_HEADER], [row])


def main() -> None:
    parser = ArgumentParser(description=__doc__)
    parser.add_argument("data", metavar="DATA_FOLDER", type=Path)
    parser.add_argument("--only", choices=("comparison", "small", "scaling", "million"))
    parser.add_argument("--pairs", type=int, default=100_000, help="to add, in the comparison")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="alignapp-benchmark-") as name:
        data, folder = options.data, Path(name)
        first = Workspace(folder, hansards_text(data, 10)).alignapp(*ALIGN)
        print(f"A first run on 10 pairs, which compiles if need be: {first.seconds:.1f} s.\n")
        parts = {
            "comparison": lambda: compare(data, folder, options.pairs),
            "small": lambda: small(data, folder),
            "scaling": lambda: scale(data, folder),
            "million": lambda: million(data),
        }
        for part in [options.only] if options.only else parts:
            parts[part]()


if __name__ == "__main__":
    main()
