"""Translation spotting and its filter: Tables 1 and 2 of Bourdaillet et al. (2009).

python -m benchmarks.spotting DATA_FOLDER [--sets NAME...] [--encoders FOLDER]
"""

import argparse
import gzip
import tempfile
from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from annotation.bitext.links import LinkSet
from benchmarks.fit_filter_weights import TRAINING_SET, examples_of
from benchmarks.gold import GoldSet, load_gold
from benchmarks.spotting_queries import Queries
from benchmarks.spotting_tables import table_1, table_2
from benchmarks.tables import print_table
from memory.methods.aligners.base import Aligner, Resources
from memory.methods.aligners.neural import NeuralAligner
from memory.methods.aligners.statistical import StatisticalAligner
from memory.methods.concordance.filter.features import Direction
from memory.methods.concordance.filter.model import (
    LabelledExamples,
)
from memory.methods.interface import Query, TokenPair
from memory.methods.neural.loading import load_encoder
from memory.methods.statistical.spotting_model import SpottingModel
from memory.methods.statistical.training import train_on_tokens

SETS = ("alibi.fr-en", "xlwa.en-nl", "hansards.en-fr", "kftt.ja-en")
MBERT = "google-bert/bert-base-multilingual-cased"


def measure(
    whole: GoldSet, text: Iterator[TokenPair], neural: Aligner, alibi: list[LabelledExamples]
) -> None:
    """The model also learns from `text`. Without `alibi`, the filter is not scored."""
    own_text = ((pair.source.tokens, pair.target.tokens) for pair in whole.pairs)
    model, gold = train_on_tokens(chain(own_text, text)), whole.only(whole.held_out)
    queries = Queries(gold, Direction("source", gold.languages, SpottingModel.of(model)))
    aligners = {"Statistical": StatisticalAligner(Resources(statistics=model)), "Neural": neural}
    layers = {name: _layer(aligner, gold) for name, aligner in aligners.items()}
    name = f"{gold.name}.{'-'.join(gold.languages)}"
    print_table(
        f"Table 1, {name}: {len(queries.references):,} queries in {len(gold.pairs)} held-out pairs,"
        " averaged for each distinct query and reference, and then over those",
        ["Spotter", "Precision", "Recall", "F", "Hidden %", "F if hidden scores 0"],
        table_1(queries, layers, filtering=bool(alibi)),
    )
    if alibi:
        print_table(
            f"Table 2, {name}: bad translations among the distinct ones of contiguous Viterbi",
            ["Classifier", "Correct", "Precision", "Recall", "F"],
            table_2(queries, whole.only(whole.sample), alibi),
        )


def _layer(aligner: Aligner, gold: GoldSet) -> list[LinkSet]:
    proposals = aligner.align([Query(pair, bicliques=False) for pair in gold.pairs])
    return [proposal.links for proposal in proposals]


def _extra_text(data_folder: Path, name: str) -> Iterator[TokenPair]:
    """The parallel corpus of that name, if there is one."""
    path = data_folder / "parallel" / f"{name}.tsv.gz"
    if path.is_file():
        with gzip.open(path, "rt", encoding="utf-8") as file:
            for line in file:
                source, target = line.rstrip("\n").split("\t")
                yield source.split(" "), target.split(" ")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--sets", nargs="+", default=SETS, metavar="NAME")
    parser.add_argument("--encoders", type=Path, help="where built encoders are kept between runs")
    options = parser.parse_args()
    sets = {name: load_gold(options.data_folder, name) for name in options.sets}
    alibi = examples_of(load_gold(options.data_folder, TRAINING_SET))
    with tempfile.TemporaryDirectory() as folder:
        encoder = load_encoder(MBERT, options.encoders or Path(folder))
        for name, gold in sets.items():
            text = _extra_text(options.data_folder, name)
            examples = [] if name == TRAINING_SET else alibi
            measure(gold, text, NeuralAligner(Resources(encoder=encoder)), examples)


if __name__ == "__main__":
    main()
