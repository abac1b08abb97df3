"""The memory and time that each aligner, and each kind of learning, takes on the largest pairs.

python -m benchmarks.long_pairs DATA_FOLDER [--only cost|quality] [--pairs NAME...]
"""

import argparse
import multiprocessing
import random
import resource
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.metrics import Score, score
from annotation.bitext.sentences import BiSentence, Sentence
from annotation.formats.common.limits import LINE_CHARACTERS, PAIR_LINKS, SENTENCE_TOKENS
from benchmarks.gold import GoldSet, load_gold
from benchmarks.tables import print_table
from memory.methods.adaptive.examples import in_windows
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.adaptive.training import cross_validated, train
from memory.methods.aligners.adaptive import AdaptiveAligner, models_of
from memory.methods.aligners.base import Aligner, Resources
from memory.methods.aligners.registry import ALIGNERS
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.interface import Finished, Query
from memory.methods.lexicon.induction import induce
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.neural.loading import load_encoder
from memory.methods.statistical import training as statistical
from memory.methods.windows import MAX_WHOLE_TOKENS

ENCODER = "google-bert/bert-base-multilingual-cased"
BYTES_PER_RSS_UNIT = 1 if sys.platform == "darwin" else 1024


def measured(work: Callable[[], Any]) -> tuple[Any, str]:
    """The result, and the peak memory added and CPU time taken, in a process of its own."""

    def run() -> None:
        before, start = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, time.process_time()
        result = work()
        added = (resource.getrusage(resource.RUSAGE_SELF).ru_maxrss - before) * BYTES_PER_RSS_UNIT
        sender.send((result, f"{added / 1e6:.0f} MB, {time.process_time() - start:.1f} s"))

    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.get_context("fork").Process(target=run)
    process.start()
    sender.close()
    answer = receiver.recv()
    process.join()
    return answer


def finished_in(gold: GoldSet) -> list[Finished]:
    return list(map(Finished, gold.pairs, gold.links))


def joined(finished: Sequence[Finished]) -> Finished:
    source: tuple[str, ...] = ()
    target: tuple[str, ...] = ()
    links = []
    for pair, own in finished:
        links += [Link(x.source + len(source), x.target + len(target), x.sure) for x in own]
        source, target = source + pair.source.tokens, target + pair.target.tokens
    return Finished(pair_of(source, target), LinkSet.of(links))


def pair_of(source: Sequence[str], target: Sequence[str]) -> BiSentence:
    return BiSentence(*(Sentence(" ".join(side), tuple(side)) for side in (source, target)))


def fitting(gold: GoldSet) -> list[Finished]:
    """As many held-out pairs as one pair can hold."""
    finished, sizes = [], [0, 0]
    for one in finished_in(gold.only(gold.held_out)):
        sizes = [sizes[0] + len(one.pair.source), sizes[1] + len(one.pair.target)]
        if max(sizes) > SENTENCE_TOKENS:
            break
        finished.append(one)
    return finished


def one_word(length: int) -> Finished:
    """Linked in short runs of every shape, so that many fragments fit everywhere."""
    draw = random.Random(0).choice
    cells = {(i, min(max(i + draw([-1, 0, 0, 1]), 0), length - 1)) for i in range(length)}
    return Finished(pair_of(*[["table"] * length] * 2), LinkSet.of(Link(*x) for x in cells))


def largest_pairs(gold: GoldSet) -> dict[str, Finished]:
    text, size = joined(fitting(gold)), SENTENCE_TOKENS
    source, target = text.pair.source.tokens, text.pair.target.tokens
    band = (Link(i, j) for i in range(size) for j in range(i, min(i + PAIR_LINKS // size, size)))
    characters = LINE_CHARACTERS // 2 // MAX_WHOLE_TOKENS
    tokens = [f"{i}{'.-' * characters}"[: characters - 1] for i in range(MAX_WHOLE_TOKENS)]
    return {
        "Text": text,
        "Lopsided": Finished(
            pair_of(source, target[:3]), LinkSet.of(Link(i, 0) for i in range(len(source)))
        ),
        "Repeated": one_word(size),
        "Uncut": one_word(MAX_WHOLE_TOKENS),
        "Dense": Finished(one_word(size).pair, LinkSet.of(band)),
        "Long tokens": Finished(
            pair_of(tokens, tokens), LinkSet.of(Link(i, i) for i in range(len(tokens)))
        ),
    }


def taught(resources: Resources, finished: Sequence[Finished]) -> Resources:
    fragments = InMemoryFragments(x.fragment for one in finished for x in segment(*one))
    return replace(resources, fragments=fragments, link_counts=LinkCounts(finished))


def prepared(gold: GoldSet, encoder_folder: Path) -> tuple[Resources, list[Finished]]:
    """Every need of every aligner, and the analysed sample that taught them."""
    sample = finished_in(gold.only(gold.sample).analysed())
    entries = induce((pair.source.tokens, pair.target.tokens) for pair in gold.pairs)
    resources = Resources(
        *gold.languages,
        statistics=statistical.train(gold.pairs),
        encoder=load_encoder(ENCODER, encoder_folder),
        lexicon=Lexicon(entries, False),
    )
    classifier, _ = measured(partial(train, sample, models_of(resources)))
    return replace(resources, classifier=classifier), sample


def costs(
    gold: GoldSet, resources: Resources, sample: list[Finished], one: Finished
) -> Iterator[tuple[str, str]]:
    """Aligners have learned from the pair itself, which makes the most of their fragments fit."""
    analysed, cost = measured(GoldSet("", gold.languages, [one.pair], []).analysed)
    yield "Tagging and parsing", cost
    pair = analysed.pairs[0]
    finished = [*sample, Finished(pair, one.links)]
    known, plain = taught(resources, finished), replace(resources, encoder=None)
    aligners = {f"`{name}`": aligner(known) for name, aligner in ALIGNERS.items()}
    aligners["`adaptive`, no encoder"] = AdaptiveAligner(replace(known, encoder=None))
    tokens = [(x.source.tokens, x.target.tokens) for x in (*gold.pairs, pair)]
    works: dict[str, Callable[[], object]] = {
        **{name: partial(aligner.align, [Query(pair)]) for name, aligner in aligners.items()},
        "Learning fragments and link counts": partial(taught, resources, finished[-1:]),
        "Training statistics": partial(statistical.train_on_tokens, tokens),
        "Inducing a lexicon": partial(induce, tokens),
        "Training the classifier": partial(train, finished[-10:], models_of(resources)),
        "The same, no encoder": partial(train, finished[-10:], models_of(plain)),
        "Check my work, no encoder": lambda: cross_validated(
            in_windows(finished[-10:]), models_of(plain)
        ),
    }
    for name, work in works.items():
        yield name, measured(lambda work=work: work() is None)[1]


def error_rates(aligner: Aligner, sentences: list[Finished]) -> list[str]:
    rates = []
    for finished in (sentences, [joined(sentences)]):
        proposals = aligner.align([Query(one.pair, bicliques=False) for one in finished])
        scores = (score(x.links, one.links) for x, one in zip(proposals, finished, strict=True))
        rates.append(f"{100 * sum(scores, Score()).aer:.1f}")
    return rates


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--only", choices=["cost", "quality"])
    parser.add_argument("--pairs", nargs="+", help="the columns to measure")
    parser.add_argument("--encoders", type=Path, default=Path("encoders"), help="a cache folder")
    options = parser.parse_args()
    gold = load_gold(options.data_folder, "alibi.fr-en")
    resources, sample = prepared(gold, options.encoders)
    if options.only != "quality":
        columns = {}
        for name, one in largest_pairs(gold).items():
            if not options.pairs or name in options.pairs:
                columns[name] = dict(costs(gold, resources, sample, one))
                print(name, columns[name], file=sys.stderr, flush=True)
        works = next(iter(columns.values()))
        rows = ([work, *(column[work] for column in columns.values())] for work in works)
        print_table("Peak memory added, and CPU time", ["", *columns], rows)
    if options.only != "cost":
        known, sentences = taught(resources, sample), fitting(gold)
        rows = (
            [f"`{name}`", *error_rates(ALIGNERS[name](known), sentences)]
            for name in ("statistical", "neural", "adaptive")
        )
        print_table("AER", ["", f"{len(sentences)} pairs", "Joined into one"], rows)


if __name__ == "__main__":
    main()
