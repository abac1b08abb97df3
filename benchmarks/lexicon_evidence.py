"""Whether a lexicon's aligners help `adaptive`, by cross-validation inside each set's sample.

python -m benchmarks.lexicon_evidence DATA_FOLDER BUILT_ENCODER_FOLDER
"""

import argparse
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.metrics import score
from benchmarks.gold import SAMPLE_SIZE, load_gold
from benchmarks.lexicons import CACHE, GOLD_SETS, freedict_lexicon, induced_lexicon
from benchmarks.tables import print_table
from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.methods.aligners.base import Resources
from memory.methods.aligners.building import build
from memory.methods.interface import Encoder, Finished, Query
from memory.methods.lexicon.induction import induce
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.neural.caching import CachingEncoder
from memory.methods.neural.loading import load_built
from memory.methods.statistical.training import train as train_statistics

SETS = (*GOLD_SETS, "wpt.ro-en", "xlwa.en-nl", "kftt.ja-en")
RESAMPLES = np.random.default_rng(0).integers(0, SAMPLE_SIZE, (1000, SAMPLE_SIZE))


def _rows(data: Path, name: str, encoder: Encoder) -> Iterator[list[str]]:
    gold = load_gold(data, name)
    gold = gold.with_source("en") if name in GOLD_SETS else gold
    sample = gold.only(gold.sample).analysed()
    finished = list(map(Finished, sample.pairs, sample.links))
    own = Lexicon(induce((pair.source.tokens, pair.target.tokens) for pair in gold.pairs))
    lexicons = own, _outside_lexicon(data, name)
    statistics = train_statistics(gold.pairs)
    for used in (encoder, None):
        resources = Resources(*gold.languages, statistics=statistics, encoder=used)
        without = _counts(finished, resources)
        changes = (
            _compared(_counts(finished, replace(resources, lexicon=one)), without) if one else ""
            for one in lexicons
        )
        yield [name, "yes" if used else "no", f"{_aer(without):.2f}", *changes]


def _outside_lexicon(data: Path, name: str) -> Lexicon | None:
    if name in GOLD_SETS:
        return induced_lexicon(data)
    return freedict_lexicon(data, "eng-nld") if name.endswith("en-nl") else None


def _counts(finished: list[Finished], resources: Resources) -> NDArray:
    """For each pair, the two terms of its AER, having learned from the other half of the pairs."""
    halves, counts = (finished[: SAMPLE_SIZE // 2], finished[SAMPLE_SIZE // 2 :]), []
    for taught, scored in (halves, halves[::-1]):
        aligner = build(AdaptiveAligner, resources, finished=taught)
        queries = [Query(one.pair, bicliques=False) for one in scored]
        for proposal, one in zip(aligner.align(queries), scored, strict=True):
            result = score(proposal.links, one.links)
            counts.append((result.found + result.right, result.proposed + result.sure))
    return np.array(counts)


def _aer(counts: NDArray) -> NDArray:
    return 100 * (1 - counts[..., 0].sum(axis=-1) / counts[..., 1].sum(axis=-1))


def _compared(counts: NDArray, without: NDArray) -> str:
    changes = _aer(counts[RESAMPLES]) - _aer(without[RESAMPLES])
    low, high = np.percentile(changes, [2.5, 97.5])
    return f"{_aer(counts):.2f} ({low:+.2f} to {high:+.2f})"


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure a lexicon as evidence for `adaptive`.")
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("encoder", type=Path, help="encoders/*/built-* in the site's data folder")
    options = parser.parse_args()
    encoder = CachingEncoder(load_built(options.encoder), CACHE / "similarities")
    print_table(
        "AER % (95% interval of the change), with 50 pairs to learn from",
        ["Set", "Encoder", "No lexicon", "From the set's own text", "From outside"],
        (row for name in SETS for row in _rows(options.data_folder, name, encoder)),
    )


if __name__ == "__main__":
    main()
