"""The encoder's vectors against `transformers`, and `neural`'s quality and speed.

python -m benchmarks.neural DATA_FOLDER [--only vectors|quality|speed] [--pairs N]
"""

import argparse
import gzip
import json
import os
import resource
import statistics
import subprocess
import sys
import time
from collections.abc import Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

import numpy as np
from django.db import connection

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.metrics import Score, score
from annotation.bitext.sentences import BiSentence
from benchmarks import scratch
from benchmarks.gold import load_gold, tokenised_pair
from benchmarks.tables import print_table
from memory.methods.aligners.base import Resources
from memory.methods.aligners.neural import NeuralAligner
from memory.methods.interface import Query
from memory.methods.neural.loading import prepare
from memory.methods.neural.runtime import OnnxEncoder
from memory.methods.neural.sources import LIGHT_MODEL, Source

MBERT = "google-bert/bert-base-multilingual-cased"
MODELS = {"mBERT": MBERT, "MiniLM": LIGHT_MODEL}
SETS = ("hansards.en-fr", "wpt.ro-en", "kftt.ja-en", "xlwa.en-nl", "xlwa.en-es")
CHECKOUT = Path(__file__).parent.parent
PAIRS_CHECKED_PER_SET = 4


class Timing(NamedTuple):
    seconds: float
    cpu_seconds: float


def check_vectors(data_folder: Path) -> None:
    pairs = [p for name in SETS for p in load_gold(data_folder, name).pairs[:PAIRS_CHECKED_PER_SET]]
    sentences = [side.tokens for pair in pairs for side in (pair.source, pair.target)]
    rows = []
    for title, model in MODELS.items():
        encoder, result = _encoder(model), scratch.FOLDER / "vectors.npz"
        _run_peer("vectors", model, pairs, result)
        reference = np.load(result)
        split = [encoder.splitter.split(words) for words in sentences]
        if any(one.ids != reference[f"ids{i}"].tolist() for i, one in enumerate(split)):
            raise SystemExit(f"{title} splits words otherwise than `transformers` does.")
        ours = np.concatenate(encoder.vectors(split), axis=1)
        theirs = np.concatenate([reference[f"states{i}"] for i in range(len(split))], axis=1)
        for layer, a, b in zip(encoder.layers, ours, theirs[list(encoder.layers)], strict=True):
            cosines = (a * b).sum(1) / np.linalg.norm(a, axis=1) / np.linalg.norm(b, axis=1)
            figures = (f"{cosines.mean():.4f}", f"{cosines.min():.4f}")
            rows.append([title, str(layer), f"{len(cosines):,}", *figures])
    header = ["Model", "Layer", "Subwords", "Mean", "Least"]
    print_table("Cosine with the float32 vectors of `transformers`", header, rows)


def measure_quality(data_folder: Path) -> None:
    sets = [load_gold(data_folder, name) for name in SETS]
    rows = []
    for title, model in MODELS.items():
        aligner, row = NeuralAligner(Resources(encoder=_encoder(model))), [title]
        for gold in (whole.only(whole.held_out) for whole in sets):
            proposals = aligner.align([Query(pair, bicliques=False) for pair in gold.pairs])
            row.append(_aer([proposal.links for proposal in proposals], gold.links))
        rows.append(row)
    print_table("AER % on the held-out pairs", ["Model", *SETS], rows)


def measure_speed(data_folder: Path, count: int) -> None:
    """Both start from a model on disk. Ours runs before and after the peer."""
    gold = load_gold(data_folder, "hansards.en-fr")
    with gzip.open(data_folder / "parallel/hansards.en-fr.tsv.gz", "rt", encoding="utf-8") as file:
        lines = islice(file, max(0, count - len(gold.pairs)))
        pairs = gold.pairs + [tokenised_pair(*line.rstrip("\n").split("\t")) for line in lines]
    _encoder(MBERT)
    load = os.getloadavg()[0]
    with scratch.database():
        corpus = scratch.import_pairs("hansards", gold.languages, pairs)
        runs = [_run_align(corpus.name) for _ in range(2)]
        peer = _run_peer("simalign", MBERT, pairs, scratch.FOLDER / "simalign.json")
        runs.append(_run_align(corpus.name))
        alignments = corpus.layers.get(name="neural").alignments.order_by("pair__number")
        our_aer = _aer([alignment.link_set for alignment in alignments], gold.links)
    answer = json.loads((scratch.FOLDER / "simalign.json").read_bytes())
    peer_aer = _aer([LinkSet.of(Link(*c) for c in cells) for cells in answer["cells"]], gold.links)
    ours = Timing(*map(statistics.median, zip(*runs, strict=True)))

    def row(title: str, seconds: float, cpu: str, aer: str) -> list[str]:
        speed, ratio = len(pairs) / seconds, seconds / ours.seconds
        return [title, f"{seconds:.1f}", cpu, f"{speed:.1f}", f"{ratio:.1f}", aer]

    print_table(
        f"{len(pairs):,} Hansards pairs. Load average at the start: {load:.1f}",
        ["Work", "Seconds", "CPU seconds", "Pairs a second", "Times as long", "AER % on the gold"],
        [
            row("`align`, whole, median of 3", ours.seconds, f"{ours.cpu_seconds:.1f}", our_aer),
            row("SimAlign, whole", peer.seconds, f"{peer.cpu_seconds:.1f}", peer_aer),
            row("SimAlign, once loaded", answer["seconds"], "", ""),
        ],
    )


def _encoder(model: str) -> OnnxEncoder:
    source = Source(model, scratch.FOLDER / "encoders")
    prepare(source)
    return OnnxEncoder(source.built)


def _aer(proposed: Sequence[LinkSet], gold: Sequence[LinkSet]) -> str:
    return f"{100 * sum(map(score, proposed, gold), Score()).aer:.1f}"


def _run_align(name: str) -> Timing:
    database = connection.settings_dict["NAME"]
    if connection.vendor == "sqlite":
        url = f"sqlite:///{database}"
    else:
        url = f"{os.environ['DATABASE_URL'].rpartition('/')[0]}/{database}"
    command = [sys.executable, "-m", "alignapp", "align", name, "--aligner", "neural"]
    return _timed(command, DATABASE_URL=url, ALIGNAPP_ENCODER=MBERT)


def _run_peer(task: str, model: str, pairs: Sequence[BiSentence], result: Path) -> Timing:
    python = CHECKOUT / ".venv-benchmarks/bin/python"
    if not python.exists():
        raise SystemExit(f"There is no {python}. docs/benchmarks.md says how to make it.")
    path = scratch.FOLDER / "pairs.json"
    path.write_text(json.dumps([[pair.source.tokens, pair.target.tokens] for pair in pairs]))
    return _timed(
        [python, "-P", CHECKOUT / "benchmarks/neural_peers.py", task, model, path, result]
    )


def _timed(command: Sequence[str | Path], **environment: str) -> Timing:
    def cpu_seconds() -> float:
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    start, cpu_start = time.perf_counter(), cpu_seconds()
    subprocess.run(command, env=os.environ | environment, stdout=sys.stderr, check=True)
    return Timing(time.perf_counter() - start, cpu_seconds() - cpu_start)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--only", choices=("vectors", "quality", "speed"))
    parser.add_argument("--pairs", type=int, default=0, help="fill up the timed gold pairs to N")
    options = parser.parse_args()
    if options.only in (None, "vectors"):
        check_vectors(options.data_folder)
    if options.only in (None, "quality"):
        measure_quality(options.data_folder)
    if options.only in (None, "speed"):
        measure_speed(options.data_folder, options.pairs)


if __name__ == "__main__":
    main()
