"""The phrase aligner: words in the right phrase, finding wrong translations, and speed.

python -m benchmarks.phrases DATA_FOLDER
"""

import argparse
import time
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from annotation.bitext.phrasing import Phrase
from annotation.bitext.sentences import BiSentence, Sentence
from benchmarks import phrase_mismatches
from benchmarks.gold import GoldSet
from benchmarks.lexicons import GOLD_SETS, SIZES, analysed_gold, freedict_lexicon, induced_lexicon
from benchmarks.phrase_reference import Tally, reference_of
from benchmarks.tables import print_table
from memory.methods.aligners.base import Resources
from memory.methods.aligners.dictionary import DictionaryAligner
from memory.methods.aligners.phrases import PhraseAligner
from memory.methods.interface import Query
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.phrases.parser import phrases_of
from memory.methods.phrases.settings import PRESETS
from memory.methods.phrases.steps import Step
from memory.methods.phrases.tag_pairs import PAIRS_TO_TAG_ENTRIES

Row = list[str]
Task = tuple[GoldSet, Lexicon]
"""Its target is the parsed side."""


def measure(gold: GoldSet, lexicon: Lexicon, preset: str = "") -> Tally:
    text = gold.pairs[:PAIRS_TO_TAG_ENTRIES] if preset else []
    resources = Resources(*gold.languages, lexicon=lexicon, analysed_text=text, preset=preset)
    projector = PhraseAligner(resources).projector
    tally = Tally()
    for pair, links in zip(gold.pairs, gold.links, strict=True):
        found = projector.project(pair, parsed="target")
        placed = {word: place for place, one in enumerate(found.phrases) for word in one.source}
        tally.add(len(pair.source), reference_of(links, found.phrases), placed, found.steps)
    return tally


def diagonal(gold: GoldSet) -> tuple[Tally, float]:
    """Each word goes to the phrase at the same share of its sentence. Also their mean length."""
    tally, lengths = Tally(), []
    for pair, links in zip(gold.pairs, gold.links, strict=True):
        chunks = phrases_of(pair.target, gold.languages[1])
        phrases = [Phrase("phrase", one.label, (), tuple(one.words)) for one in chunks]
        phrase_of = [place for place, one in enumerate(phrases) for _ in one.target]
        words, scale = len(pair.source), len(pair.target) / len(pair.source)
        placed = {word: phrase_of[int((word + 0.5) * scale)] for word in range(words)}
        tally.add(words, reference_of(links, phrases), placed, {})
        lengths += [len(one.target) for one in phrases]
    return tally, sum(lengths) / len(lengths)


def overview(tasks: Sequence[Task], tallies: Sequence[Tally]) -> Iterator[Row]:
    trivial, lengths = zip(*(diagonal(gold) for gold, _ in tasks), strict=True)
    yield ["Words in the right phrase", *map(_accuracy, tallies)]
    yield ["Allowing one phrase a word", *(_share(t.right_first, t.linked) for t in tallies)]
    yield ["Counting unlinked words as wrong", *(_share(t.right, t.words) for t in tallies)]
    yield ["Baseline: the diagonal", *map(_accuracy, trivial)]
    yield ["Words judged", *(f"{t.linked:,} of {t.words:,}" for t in tallies)]
    yield ["Mean words a parsed phrase", *(f"{length:.2f}" for length in lengths)]


def by_stage(tallies: Sequence[Tally]) -> Iterator[Row]:
    def cell(tally: Tally, steps: Sequence[Step]) -> str:
        judged = sum(tally.judged_by_step[step] for step in steps)
        return f"{_share(sum(tally.right_by_step[step] for step in steps), judged)} of {judged:,}"

    for stage in (1, 2, 3):
        steps = [step for step in Step if step.stage == stage]
        yield [f"Stage {stage}", *(cell(tally, steps) for tally in tallies)]
        yield from ([f"– {s.value[1]}", *(cell(tally, [s]) for tally in tallies)] for s in steps)
    yield ["In no phrase", *(str(tally.judged_by_step[None]) for tally in tallies)]


def speed(gold: GoldSet, lexicon: Lexicon) -> Row:
    """By processor time, once the dictionaries have loaded."""
    queries, rates = [Query(pair, bicliques=False) for pair in gold.pairs], []
    for kind in (PhraseAligner, DictionaryAligner):
        aligner = kind(Resources(*gold.languages, lexicon=lexicon))
        aligner.align(queries[:5])
        start = time.process_time()
        aligner.align(queries)
        rates.append(len(queries) / (time.process_time() - start))
    return [gold.name, f"{rates[0]:,.0f}", f"{rates[0] / rates[1]:.2f}"]


def _untagged(gold: GoldSet) -> GoldSet:
    """The phrases stay the parser's, so the reference does not change."""
    pairs = [BiSentence(Sentence(p.source.text, p.source.tokens), p.target) for p in gold.pairs]
    return replace(gold, pairs=pairs)


def _accuracy(tally: Tally) -> str:
    return _share(tally.right, tally.linked)


def _share(part: int, whole: int) -> str:
    return f"{part / whole:.1%}" if whole else "–"


def main(data: Path) -> None:
    golds = [analysed_gold(data, name) for name in GOLD_SETS]
    held_out = [gold.only(gold.held_out) for gold in golds]

    def tasks_with(lexicon: Lexicon) -> list[Task]:
        ways = (("en", lexicon), ("fr", lexicon.swapped()))
        return [(gold.with_source(source), one) for gold in held_out for source, one in ways]

    def row(title: str, tasks: Sequence[Task], preset: str = "") -> Row:
        return [title, *(_accuracy(measure(*task, preset)) for task in tasks)]

    tasks = tasks_with(induced_lexicon(data, on_lemmas=True))
    header = ["", *(f"{gold.name}, {gold.languages[1]} parsed" for gold, _ in tasks)]
    tallies = [measure(*task) for task in tasks]
    print_table("Accuracy", header, overview(tasks, tallies))
    print_table("By stage", header, by_stage(tallies))
    print_table("By configuration", header, (row(preset, tasks, preset) for preset in PRESETS))
    others = {
        "Lexicon on word forms": tasks_with(induced_lexicon(data)),
        f"Lexicon from {SIZES[0]:,} pairs": tasks_with(induced_lexicon(data, SIZES[0], True)),
        "FreeDict": tasks_with(freedict_lexicon(data)),
        "No tagger on the other side": [(_untagged(gold), lexicon) for gold, lexicon in tasks],
    }
    print_table("With other resources", header, (row(*item) for item in others.items()))
    rows = (one for task in tasks[::2] for one in phrase_mismatches.mismatch_rows(*task))
    print_table("One pair in ten with a wrong translation", phrase_mismatches.HEADER, rows)
    columns = ["Gold", "Pairs a second", "Ratio to `dictionary`"]
    print_table("Speed", columns, (speed(*task) for task in tasks[::2]))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="The data folder.")
    main(parser.parse_args().data)
