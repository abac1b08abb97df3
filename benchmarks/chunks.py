"""Table 3.5 of Macken and Daelemans (2008), by lexicon, and the speed of look-up and of chunks.

python -m benchmarks.chunks DATA_FOLDER [--only quality|speed]
"""

import argparse
import time
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.metrics import Score, score
from annotation.bitext.sentences import BiSentence
from benchmarks.gold import GoldSet, tokenised_pair
from benchmarks.lexicons import (
    GOLD_SETS,
    LANGUAGES,
    SIZES,
    analysed_gold,
    freedict_lexicon,
    induced_lexicon,
)
from benchmarks.tables import print_table
from memory.methods.aligners.base import Aligner, Resources
from memory.methods.aligners.chunks import ChunkAligner
from memory.methods.aligners.dictionary import DictionaryAligner
from memory.methods.interface import Query
from memory.methods.lexicon.lexicon import Lexicon

STEPS = ("Look-up", "Look-up and chunks", "Chunks alone", "`dictionary`")
LONG_PAIR = 600
TIMED_RUNS = 3


def _lexicons(data: Path) -> dict[str, Lexicon]:
    induced = {
        f"{size:,} pairs, {'lemmas' if on_lemmas else 'forms'}": induced_lexicon(
            data, size, on_lemmas
        )
        for size in SIZES
        for on_lemmas in (False, True)
    }
    return induced | {"FreeDict": freedict_lexicon(data)}


def _scores(gold: GoldSet, lexicon: Lexicon) -> list[Score]:
    """One for each of STEPS. The paper's look-up is the whole lexical link matrix."""
    resources = Resources(*LANGUAGES, lexicon=lexicon)
    queries = [Query(pair, bicliques=False) for pair in gold.pairs]
    chunks = ChunkAligner(resources)
    aligners = chunks, ChunkAligner(replace(resources, preset="anchors"))
    steps = [
        [LinkSet.of(Link(*cell) for cell in chunks.matrix(query).lexical) for query in queries],
        *(
            [proposal.links for proposal in aligner.align(queries)]
            for aligner in (*aligners, DictionaryAligner(resources))
        ),
    ]
    return [sum(map(score, proposed, gold.links), Score()) for proposed in steps]


def _quality(gold: GoldSet, lexicons: dict[str, Lexicon]) -> Iterator[list[str]]:
    for name, lexicon in lexicons.items():
        yield [name, f"{len(lexicon):,}", *map(_figures, _scores(gold, lexicon))]
    untagged = replace(gold, pairs=list(map(_untagged, gold.pairs)))
    name = f"{SIZES[-1]:,} pairs, forms"
    yield [f"{name}, no tagger", "", *map(_figures, _scores(untagged, lexicons[name]))]


def _figures(result: Score) -> str:
    plain = f"{result.precision:.3f} {result.recall:.3f}"
    weighted = f"{result.weighted_precision:.3f} {result.weighted_recall:.3f}"
    return f"{plain} ({weighted})".replace("0.", ".")


def _untagged(pair: BiSentence) -> BiSentence:
    return BiSentence(replace(pair.source, analysis=None), replace(pair.target, analysis=None))


def _speeds(golds: list[GoldSet], lexicon: Lexicon) -> Iterator[list[str]]:
    sides = (
        [word for pair in golds[0].pairs for word in pair.side(side).tokens][:LONG_PAIR]
        for side in ("source", "target")
    )
    long = tokenised_pair(*map(" ".join, sides))
    for kind in (DictionaryAligner, ChunkAligner):
        aligner = kind(Resources(*LANGUAGES, lexicon=lexicon))
        rates = (f"{len(gold.pairs) / _seconds(aligner, gold.pairs):.0f}" for gold in golds)
        yield [f"`{aligner.name}`", *rates, f"{_seconds(aligner, [long]):.2f}"]


def _seconds(aligner: Aligner, pairs: Iterable[BiSentence]) -> float:
    """The median, so that the first run's loading of lemmas does not count."""
    queries, times = [Query(pair, bicliques=False) for pair in pairs], []
    for _ in range(TIMED_RUNS):
        start = time.process_time()
        aligner.align(queries)
        times.append(time.process_time() - start)
    return sorted(times)[TIMED_RUNS // 2]


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure the anchor-chunk aligner.")
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--only", choices=["quality", "speed"])
    options = parser.parse_args()
    data = options.data_folder
    golds = [analysed_gold(data, name) for name in GOLD_SETS]
    if options.only != "speed":
        lexicons = _lexicons(data)
        for gold in golds:
            print_table(
                f"{gold.name}: precision and recall (weighted) on the held-out pairs",
                ["Lexicon", "Entries", *STEPS],
                _quality(gold.only(gold.held_out), lexicons),
            )
    if options.only != "quality":
        print_table(
            "Analysed pairs a second of CPU",
            ["Aligner", *(gold.name for gold in golds), f"Seconds for {LONG_PAIR} words a side"],
            _speeds(golds, induced_lexicon(data)),
        )


if __name__ == "__main__":
    main()
