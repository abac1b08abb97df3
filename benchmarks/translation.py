"""Translation by example on 600 held-out sentences: Irimia's Table 1, two baselines, and speed.

python -m benchmarks.translation DATA_FOLDER [--corpus NAME]
"""

import argparse
import os
import time
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path

from benchmarks.translation_corpora import NAMES, TRAINING_SIZE, Parts, load_parts
from memory.translation.examples import ExampleBase
from memory.translation.vocabulary import LEVELS
from sacrebleu.metrics import BLEU

from annotation.bitext.sentences import Sentence, Side
from benchmarks.gold import PIPELINES
from benchmarks.tables import print_table
from benchmarks.translation_systems import DIRECTIONS, NearestPair, WordForWord, example_base
from memory.analysis.parsing import analyse, load_pipeline
from memory.analysis.pipelines import find_pipeline
from memory.translation.scoring import shipped_weights
from memory.translation.translator import Translator

DEFAULT = "With n-grams, lemma matching"
BASELINES = {"Word for word": WordForWord, "Nearest pair": NearestPair}
METHOD_NAMES = {"fluent": "With n-grams", "paper": "The paper's method"}
SENTENCES_PARSED = 100

Outputs = dict[str, list[Sequence[str]]]


def translate_all(parts: Parts, base: ExampleBase, side: Side) -> tuple[Outputs, float]:
    """Each system's words for each sentence, and the default's processor seconds a sentence."""
    sentences = [pair.side(side) for pair in parts.test]
    outputs: Outputs = defaultdict(list)
    for name, kind in BASELINES.items():
        outputs[name] = list(map(kind(parts, side).translate, sentences))
    Translator(base, side).translate(parts.tuning[0].side(side))  # Loads the compiled search.
    seconds = 0.0
    for level in LEVELS:
        translator = Translator(base, side, level)
        for sentence in sentences:
            began = time.process_time()
            lattice = translator.lattice(sentence)
            for method, title in METHOD_NAMES.items():
                name = f"{title}, {level} matching"
                translation = translator.recombine(sentence, lattice, shipped_weights(method))
                outputs[name].append(translation.words)
                if name == DEFAULT:
                    translator.write(translation.words)
                    seconds += time.process_time() - began
    return outputs, seconds / len(sentences)


def parsing_seconds(sentences: Sequence[Sentence], language: str) -> float:
    """For a sentence that comes alone, as on the page."""
    name = find_pipeline(language, PIPELINES, Path(os.devnull))
    if name is None:
        return 0.0
    pipeline = load_pipeline(name)
    began = time.process_time()
    for sentence in sentences:
        analyse(pipeline, [sentence])
    return (time.process_time() - began) / len(sentences)


def scores(
    metric: BLEU, texts: Sequence[Sequence[str]], parts: Parts, base: ExampleBase, side: Side
) -> list[float]:
    """On lemmas and on forms. Every system and the reference get their lemmas the same way."""
    both = texts, [pair.side(side).tokens for pair in parts.test]
    tagged = [[base.words_of(Sentence("", tuple(one)), side) for one in text] for text in both]
    found = []
    for level in ("lemma", "form"):
        made, wanted = ([" ".join(getattr(w, level) for w in one) for one in t] for t in tagged)
        found.append(metric.corpus_score(made, [wanted]).score)
    return found


def report(parts: Parts, base: ExampleBase) -> None:
    metric = BLEU(lowercase=True, tokenize="none", force=True)
    header, notes = ["System"], []
    table: dict[str, list[float]] = defaultdict(list)
    for side, other in DIRECTIONS:
        direction = f"{base.languages[side]}-{base.languages[other]}"
        header += [f"{direction}, on lemmas", f"{direction}, on forms"]
        outputs, seconds = translate_all(parts, base, side)
        for name, texts in outputs.items():
            table[name] += scores(metric, texts, parts, base, other)
        sample = [pair.side(side) for pair in parts.test[:SENTENCES_PARSED]]
        parsing = parsing_seconds(sample, base.languages[side])
        lead = table[DEFAULT][-1] - max(table[name][-1] for name in BASELINES)
        notes.append(
            f"{direction}: the default is {lead:+.1f} BLEU from the better baseline, at "
            f"{1 / (seconds + parsing):.1f} sentences a processor second "
            f"({1000 * parsing:.0f} ms to parse, {1000 * seconds:.0f} ms to translate)."
        )
    title = f"{parts.name}: BLEU, {len(parts.training):,} training pairs, {len(parts.test)} scored"
    rows = [[name, *(f"{score:.1f}" for score in table[name])] for name in sorted(table)]
    print_table(title, header, rows)
    print(*notes, f"sacreBLEU: {metric.get_signature()}\n", sep="\n", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--corpus", choices=NAMES)
    parser.add_argument("--size", type=int, default=TRAINING_SIZE, help="training pairs")
    parser.add_argument("--keep", type=Path, help="a folder for the example bases")
    options = parser.parse_args()
    for name in [options.corpus] if options.corpus else NAMES:
        parts = load_parts(options.data_folder, name, options.size)
        report(parts, example_base(parts, options.keep))


if __name__ == "__main__":
    main()
