"""Train the concordancer's default filter on ALIBI alone, and write its weights.

python -m benchmarks.fit_filter_weights DATA_FOLDER [--output FILE]
"""

import argparse
import json
from pathlib import Path

from benchmarks.gold import GoldSet, load_gold
from memory.methods.concordance.filter.labels import gold_examples
from memory.methods.concordance.filter.model import (
    DEFAULT_WEIGHTS,
    LabelledExamples,
    TranslationFilter,
)
from memory.methods.statistical.spotting_model import SpottingModel
from memory.methods.statistical.training import train

TRAINING_SET = "alibi.fr-en"
CREDIT = {
    "credit": "Trained on the text and links of the ALIBI data, by Xu and Yvon.",
    "licence": "CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/",
    "made_by": "python -m benchmarks.fit_filter_weights",
}


def examples_of(gold: GoldSet) -> list[LabelledExamples]:
    model = SpottingModel.of(train(gold.pairs))
    return gold_examples(list(zip(gold.pairs, gold.links, strict=True)), gold.languages, model)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--output", type=Path, default=DEFAULT_WEIGHTS)
    options = parser.parse_args()
    examples = examples_of(load_gold(options.data_folder, TRAINING_SET))
    weights = CREDIT | TranslationFilter.train(examples).to_json()
    text = json.dumps(weights, ensure_ascii=False, separators=(",", ":"))
    options.output.write_text(f"{text}\n", "utf-8")
    print(f"Wrote {options.output}, from {sum(len(one) for _, one in examples):,} examples.")


if __name__ == "__main__":
    main()
