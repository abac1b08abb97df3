"""The sentence aligner, through `align_sentences`: its accuracy, and its time and memory.

python -m benchmarks.sentences ../shared/data [accuracy | gaps | length]
"""

import gzip
import json
import os
import subprocess
import sys
import tempfile
import time
from collections import deque
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from annotation.bitext.documents import Passage, Unit, is_doubtful
from benchmarks.sentence_sets import (
    LANGUAGES,
    GoldDocument,
    gold_documents,
    site_encoder,
    strict_f1,
)

SETTINGS = {"with the encoder": {}, "without it": {"ALIGNAPP_ENCODER": "none"}}


def aligned(
    sides: Sequence[Sequence[Passage]], languages: Sequence[str], settings: dict[str, str]
) -> tuple[list[Unit], float, float]:
    """With the command's seconds, and its peak memory in MB."""
    with tempfile.TemporaryDirectory() as folder:
        paths = [Path(folder, name) for name in ("source", "target")]
        for path, side in zip(paths, sides, strict=True):
            path.write_text("".join(f"{one.text}\n" for one in side), "utf-8")
        flags = ["--languages", *languages, "--split", "lines", "--json"]
        command, start = (
            [sys.executable, "-m", "alignapp", "align_sentences", *paths, *flags],
            time.monotonic(),
        )
        process = subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, env=os.environ | settings
        )
        units = [Unit(**one) for one in json.load(process.stdout)]
        return units, time.monotonic() - start, os.wait4(process.pid, 0)[2].ru_maxrss / 1000


def score(title: str, documents: list[GoldDocument]) -> None:
    for name, settings in SETTINGS.items():
        results = [
            (one.units, aligned(one[1:3], LANGUAGES[one.name.split("/")[0]], settings)[0])
            for one in documents
        ]
        marks = [
            (is_doubtful(x.confidence, all(x[:2])), (tuple(x.source), tuple(x.target)) not in gold)
            for gold, units in results
            for x in units
        ]
        marked, caught = (
            sum(x for x, _ in marks) / len(marks),
            sum(map(all, marks)) / sum(x for _, x in marks),
        )
        doubts = f"{marked:.0%} marked, with {caught:.0%} of the errors"
        print(f"{title}, {name}: F1 {strict_f1(results):.3f}; {doubts}", flush=True)


def with_gaps(documents: list[GoldDocument]) -> GoldDocument:
    """End to end. The target opens with a preface from elsewhere, and lacks the third chapter."""
    preface, *chapters = documents
    source, target = [], list(preface.target)
    units = {((), (j,)) for j in range(len(target))}
    for number, chapter in enumerate(chapters):
        i, j = len(source), len(target)
        source += chapter.source
        if number == 2:
            units |= {((x,), ()) for x in range(i, len(source))}
        else:
            target += chapter.target
            units |= {(tuple(x + i for x in a), tuple(x + j for x in b)) for a, b in chapter.units}
    return GoldDocument(preface.name, source, target, units)


def measure_length(data: Path, count: int) -> None:
    with gzip.open(data / "parallel/hansards.en-fr.tsv.gz", "rt", encoding="utf-8") as file:
        rows = [line.rstrip("\n").split("\t") for line in islice(file, count)]
    sides = [[Passage(row[axis]) for row in rows] for axis in (0, 1)]
    runs = {name: aligned(sides, ("en", "fr"), settings) for name, settings in SETTINGS.items()}
    encode, start = site_encoder(), time.monotonic()
    deque(encode([one.text for side in sides for one in side]), maxlen=0)
    encoding = time.monotonic() - start
    for name, (_, seconds, peak) in runs.items():
        took = f"{seconds:.0f} s, {seconds / encoding:.2f} of encoding's"
        print(f"{count:,} a side, {name}: {took}, {peak:.0f} MB", flush=True)


if __name__ == "__main__":
    data, parts = Path(sys.argv[1]), sys.argv[2:] or ("accuracy", "gaps", "length")
    sets = {
        "Text+Berg test": gold_documents(data, "textberg", "test"),
        "MAC-Dev, which it was fitted on": gold_documents(data, "mac", "dev"),
    }
    for title, documents in sets.items():
        if "accuracy" in parts:
            score(title, documents)
        if "gaps" in parts:
            score(f"{title}, with gaps", [with_gaps(documents)])
    for count in (1_000, 10_000) if "length" in parts else ():
        measure_length(data, count)
