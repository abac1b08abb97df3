"""What an exported model loses against its corpus, and whether `align_text`'s memory stays flat.

python -m benchmarks.model_file DATA_FOLDER [--only quality|memory] [--sets SET...] [--no-tuning]
"""

from benchmarks import scratch

# isort: split

import argparse
import subprocess
import sys
from collections.abc import Iterator, Sequence
from itertools import cycle, islice
from pathlib import Path

from django.core.management import call_command
from django.test import override_settings

from annotation.bitext.links import LinkSet
from annotation.bitext.metrics import Score, score
from annotation.bitext.sentences import BiSentence
from annotation.models import Corpus
from benchmarks.adaptive import SETS
from benchmarks.gold import GoldSet, load_gold, read_links, tokenised_pair
from benchmarks.tables import print_table
from memory.training.neural import ensure_encoder

LINE_COUNTS = (2000, 6000)
MEMORY_SET = "xlwa.en-es"
# A child's peak starts at its parent's size, so a small process stands between.
_MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[2:], stdout=open(sys.argv[1], "w"), check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def _taught_corpus(name: str, gold: GoldSet, indexes: Sequence[int]) -> Corpus:
    """It holds these pairs, and its layer `saved` has the sample's links."""
    corpus = scratch.import_pairs(name, gold.languages, [gold.pairs[i] for i in indexes])
    sample = set(gold.sample)
    saved = {place: gold.links[i] for place, i in enumerate(indexes) if i in sample}
    scratch.import_layer(corpus, "saved", saved)
    return corpus


def _exported(name: str, gold: GoldSet, options: Sequence[str]) -> Path:
    """From a corpus that holds the sample alone."""
    corpus, path = _taught_corpus(name, gold, sorted(gold.sample)), scratch.FOLDER / "model"
    arguments = ("--learn-from", "saved", "--output", str(path), *options)
    call_command("export_model", corpus.name, *arguments, stdout=sys.stderr)
    return path


def _align_text(model: Path, pairs: Sequence[BiSentence]) -> tuple[list[LinkSet], int]:
    """In a process of its own. With its peak memory in kB."""
    text, links = scratch.FOLDER / "pairs.tsv", scratch.FOLDER / "pairs.links"
    text.write_text("".join(f"{x.source.text}\t{x.target.text}\n" for x in pairs), "utf-8")
    command = [sys.executable, "-m", "alignapp", "align_text", "--model", str(model), "--tokenized"]
    with text.open() as given:
        measured = [sys.executable, "-c", _MEASURE, str(links), *command]
        peak = int(subprocess.check_output(measured, stdin=given))
    return list(map(read_links, links.read_text().splitlines())), peak


def _aer(proposed: Sequence[LinkSet], gold: Sequence[LinkSet]) -> float:
    return 100 * sum((score(*both) for both in zip(proposed, gold, strict=True)), Score()).aer


def _quality_row(data_folder: Path, name: str, options: Sequence[str]) -> list[str]:
    gold = load_gold(data_folder, name)
    scored = gold.only(gold.held_out)
    whole = _taught_corpus(name, gold, range(len(gold.pairs)))
    arguments = ("--aligner", "adaptive", "--learn-from", "saved", *options)
    call_command("align", whole.name, *arguments, stdout=sys.stderr)
    rows = whole.layers.get(name="adaptive").alignments.select_related("pair")
    by_index = {row.pair.number - 1: row.link_set for row in rows}
    inside = _aer([by_index[index] for index in gold.held_out], scored.links)
    model = _exported(f"{name} sample", gold, options)
    outside = _aer(_align_text(model, scored.pairs)[0], scored.links)
    figures = f"{inside:.2f}", f"{outside:.2f}", f"{outside - inside:+.2f}"
    return [name, str(len(scored.pairs)), *figures, f"{model.stat().st_size / 1000:,.0f}"]


def _memory_rows(gold: GoldSet) -> Iterator[list[str]]:
    """Without the encoder, which takes minutes for so many lines. No two lines are the same."""
    with override_settings(ENCODER="none"):
        model = _exported("no encoder", gold, ["--no-tuning"])
    for count in LINE_COUNTS:
        repeated = enumerate(islice(cycle(gold.pairs), count))
        pairs = [
            tokenised_pair(f"{n} {x.source.text}", f"{n} {x.target.text}") for n, x in repeated
        ]
        yield [f"{count:,}", f"{_align_text(model, pairs)[1] / 1000:,.0f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure an exported model.")
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--only", choices=["quality", "memory"])
    parser.add_argument("--sets", nargs="+", choices=SETS, default=SETS)
    parser.add_argument("--no-tuning", action="store_true")
    options = parser.parse_args()
    learning = ["--no-tuning"] if options.no_tuning else []
    with scratch.database():
        if options.only in (None, "quality"):
            ensure_encoder()  # Or the commands would do without, and say so only in a note.
            print_table(
                "AER % on the held-out pairs, after 100 saved pairs",
                ["Set", "Pairs", "In the corpus", "By align_text", "Difference", "File, kB"],
                (_quality_row(options.data_folder, name, learning) for name in options.sets),
            )
        if options.only in (None, "memory"):
            rows = _memory_rows(load_gold(options.data_folder, MEMORY_SET))
            print_table("align_text with no encoder", ["Lines", "Peak memory, MB"], rows)


if __name__ == "__main__":
    main()
