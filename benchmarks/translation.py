"""Translation by example on 600 held-out sentences: Irimia's Table 1, two baselines, and speed.

python -m benchmarks.translation DATA_FOLDER [--corpus NAME]
"""

from benchmarks import scratch  # isort: skip

import argparse
import io
import os
import time
from collections import defaultdict
from collections.abc import Sequence
from pathlib import Path
from unittest.mock import patch

from django.core.management import call_command
from sacrebleu.metrics import BLEU

from annotation.bitext.records import PairRecord
from annotation.bitext.sentences import Sentence, Side
from annotation.db.bulk_pairs import PairBatch
from annotation.models import Corpus
from benchmarks.tables import print_table
from benchmarks.translation_corpora import NAMES, TRAINING_SIZE, Parts, load_parts
from benchmarks.translation_systems import DIRECTIONS, NearestPair, WordForWord
from memory.methods.translation.decoder.scoring import shipped_weights
from memory.methods.translation.examples.base import ExampleBase
from memory.methods.translation.vocabulary import LEVELS
from memory.training.statistical import statistics_for
from memory.translation.bases import required_base
from memory.translation.origins import Origin
from memory.translation.reading import aligned_pairs
from memory.translation.translating import Direction

BASELINES = {"Word for word": WordForWord, "Nearest pair": NearestPair}
METHOD_NAMES = {"paper": "The paper's method", "fluent": "With n-grams"}

Outputs = dict[str, list[Sequence[str]]]


def stored(parts: Parts) -> Corpus:
    """The training part alone, with no links, and with the analysis that a build would add."""
    source, target = parts.languages
    fields = {"source_language": source, "target_language": target, "is_ready": True}
    corpus = Corpus.objects.create(name=parts.name, **fields)
    PairBatch([PairRecord(pair) for pair in parts.training], {}).insert(corpus, 0)
    corpus.pair_count = corpus.last_number = len(parts.training)
    corpus.save()
    return corpus


def translate_command(corpus: Corpus, language: str, lines: Sequence[str]) -> list[str]:
    output = io.StringIO()
    with patch("sys.stdin", lines):
        call_command("translate", corpus.name, "--from", language, stdout=output)
    return output.getvalue().split("\n")[:-1]


def recombined(origin: Origin, side: Side, lines: Sequence[str]) -> Outputs:
    outputs: Outputs = defaultdict(list)
    reader = Direction(origin, side)
    sentences = [reader.analysed(reader.sentence(line)) for line in lines]
    for level in LEVELS:
        translator = Direction(origin, side, level).translator
        for sentence in sentences:
            lattice = translator.lattice(sentence)  # The two methods share it.
            for method, title in METHOD_NAMES.items():
                translation = translator.recombine(sentence, lattice, shipped_weights(method))
                outputs[f"{title}, {level} matching"].append(translation.words)
    return outputs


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


def report(parts: Parts) -> None:
    origin = Origin(corpus := stored(parts))
    translate_command(corpus, parts.languages[0], [])  # Builds the base.
    base, pairs = required_base(origin).examples, [*aligned_pairs(origin, statistics_for(corpus))]
    on_tokens = BLEU(lowercase=True, tokenize="none", force=True)
    on_text = BLEU(lowercase=True, force=True)
    header, command_rows = ["System"], []
    table: dict[str, list[float]] = defaultdict(list)
    for side, other in DIRECTIONS:
        direction = f"{base.languages[side]}-{base.languages[other]}"
        header += [f"{direction}, on lemmas", f"{direction}, on forms"]
        sentences = [pair.side(side) for pair in parts.test]
        lines = [sentence.text for sentence in sentences]
        # First, so that it finds nothing in the translator's caches.
        began = time.process_time()
        texts = [translate_command(corpus, base.languages[side], lines)]
        speed, load = len(lines) / (time.process_time() - began), os.getloadavg()[0]
        outputs: Outputs = {
            name: list(map(kind(pairs, side).translate, sentences))
            for name, kind in BASELINES.items()
        }
        write = Direction(origin, side).translator.write
        texts += [list(map(write, outputs[name])) for name in BASELINES]
        references = [[pair.side(other).text for pair in parts.test]]
        found = [on_text.corpus_score(text, references).score for text in texts]
        command_rows.append([direction, *(f"{one:.1f}" for one in (*found, speed, load))])
        for name, words in (outputs | recombined(origin, side, lines)).items():
            table[name] += scores(on_tokens, words, parts, base, other)
    title = f"{parts.name}: BLEU, {len(parts.training):,} training pairs, {len(parts.test)} scored"
    rows = [[name, *(f"{score:.1f}" for score in row)] for name, row in table.items()]
    print_table(f"{title}; {on_tokens.get_signature()}", header, rows)
    columns = ["Direction", "`translate`", *BASELINES, "Sentences a CPU second", "Load average"]
    print_table(f"The command's text; {on_text.get_signature()}", columns, command_rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--corpus", choices=NAMES)
    parser.add_argument("--size", type=int, default=TRAINING_SIZE, help="training pairs")
    options = parser.parse_args()
    with scratch.database():
        for name in [options.corpus] if options.corpus else NAMES:
            report(load_parts(options.data_folder, name, options.size))


if __name__ == "__main__":
    main()
