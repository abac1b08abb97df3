"""What an annotator has to do to the editor's suggestions, through the editor's own route.

python -m benchmarks.fixes DATA_FOLDER [--sets SET...] [--samples N] [--tuning]
"""

from benchmarks import scratch

# isort: split

import argparse
import random
import statistics
import time
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from django.contrib.auth.models import User
from django.core.cache import cache
from django.test import Client, override_settings

from annotation.actions.importing.append import append_pairs
from annotation.bitext.groups import kinds_of_groups
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.metrics import Score, fixes, score
from annotation.management.base import UserCommand
from annotation.models import Corpus
from benchmarks.gold import SAMPLE_SIZE, GoldSet, fully_linked, load_gold
from benchmarks.tables import print_table
from memory.suggestions.resources import Setup
from memory.training.neural import ensure_encoder
from memory.training.tuning import start_tuning

SETS = ("alibi.fr-en", "xlwa.en-es", "kftt.ja-en", "xlwa.en-nl", "wpt.ro-en", "hansards.en-fr")
SCORED, COPIES, ALTERNATIVES = 120, 30, 4

Answer = dict[str, Any]


def links_in(answer: Answer) -> LinkSet:
    return LinkSet.of(Link(x["source"], x["target"], x["sure"]) for x in answer["links"])


def words_of(group: Answer) -> tuple[tuple[int, ...], tuple[int, ...]]:
    return tuple(group["source"]), tuple(group["target"])


class Annotator:
    """Only the sample's links ever reach the database."""

    def __init__(self, corpus: Corpus, name: str) -> None:
        self._corpus, self._client = corpus, Client(SERVER_NAME="localhost")
        self._user = User.objects.create_superuser(name)
        self._client.force_login(self._user)
        self.seconds: list[float] = []

    def finish(self, links_by_index: dict[int, LinkSet]) -> None:
        for index, links in links_by_index.items():
            drawn = [{"source": x.source, "target": x.target, "sure": x.sure} for x in links]
            body = {"revision": 0, "status": "done", "links": drawn}
            answer = self._client.put(self._url(index, "alignment"), body, "application/json")
            assert answer.status_code == 200, answer.content
        Setup("", self._corpus, [self._user.layers.get().pk]).prepare()

    def tune(self) -> None:
        """As a worker would, some minutes later."""
        UserCommand().run_job(start_tuning(self._corpus, [self._user.layers.get().pk], True))

    def suggestions(self, index: int) -> Answer:
        cache.clear()
        with override_settings(CELERY_TASK_ALWAYS_EAGER=True):
            start = time.perf_counter()
            self._client.get(self._url(index, "suggestions"))
            self.seconds.append(time.perf_counter() - start)
        return self._client.get(self._url(index, "suggestions")).json()

    def _url(self, index: int, route: str) -> str:
        return f"/api/v1/corpora/{self._corpus.pk}/pairs/{index + 1}/{route}/"


def counts_of(answer: Answer, gold: LinkSet) -> Counter[str]:
    wanted, counts = kinds_of_groups(gold), Counter(fixes=fixes(links_in(answer), gold))
    for group in answer["groups"]:
        is_wrong = wanted.get(words_of(group)) != group["sure"]
        counts.update(groups=1, wrong=is_wrong, marked=group["doubtful"])
        counts.update(caught=is_wrong and group["doubtful"], confidence=group["confidence"] or 0)
    others = list(map(words_of, answer["alternatives"]))
    for words in wanted.keys() - set(map(words_of, answer["groups"])):
        lists = (
            [other for other in others if word in other[axis]][:ALTERNATIVES]
            for axis in (0, 1)
            for word in words[axis]
        )
        counts.update(missed=1, offered=any(words in offered for offered in lists))
    return counts


def measure(gold: GoldSet, samples: int, with_tuning: bool, pooled: Counter[str]) -> list[str]:
    first = gold.sample[:COPIES]
    corpus = scratch.import_pairs(gold.name + gold.languages[1], gold.languages, gold.pairs)
    Corpus.objects.filter(pk=corpus.pk).update(is_blind=True)  # Each sample learns alone.
    Setup("", corpus).prepare()
    runs: list[list[float]] = []
    counts: Counter[str] = Counter()
    for seed in reversed(range(samples)):
        sample = random.Random(seed).sample(range(len(gold.pairs)), SAMPLE_SIZE)
        scored = sorted(set(range(len(gold.pairs))) - set(sample))[:SCORED]
        annotator, truths = (
            Annotator(corpus, f"{corpus.pk}-{seed}"),
            [gold.links[i] for i in scored],
        )
        untrained = [links_in(annotator.suggestions(index)) for index in scored]
        annotator.finish({index: fully_linked(gold.links[index]) for index in sample})
        answers = [annotator.suggestions(index) for index in scored]
        trained = list(map(links_in, answers))
        runs.append(
            [
                sum(map(fixes, x, truths)) / SCORED
                for x in ([LinkSet()] * SCORED, untrained, trained)
            ]
        )
    if with_tuning:  # Sample 0 came last.
        annotator.tune()
        answers = [annotator.suggestions(index) for index in scored]
        trained = list(map(links_in, answers))
    for answer, truth in zip(answers, truths, strict=True):
        counts.update(counts_of(answer, truth))
    pooled.update(counts)
    milliseconds = 1000 * statistics.median(annotator.seconds[-SCORED:])
    append_pairs(corpus, [gold.pairs[index] for index in first])
    copies = [links_in(annotator.suggestions(len(gold.pairs) + k)) for k in range(COPIES)]
    exact = sum(one == fully_linked(gold.links[i]) for one, i in zip(copies, first, strict=True))
    return [
        f"{gold.name}.{'-'.join(gold.languages)}",
        *map(_spread, zip(*runs, strict=True)),
        f"{sum(map(fixes, trained, truths)) / SCORED:.2f}",
        f"{100 * sum(map(score, trained, truths), Score()).aer:.1f}",
        *_doubts(counts),
        f"{exact} of {COPIES}",
        f"{milliseconds:.0f}",
    ]


def _spread(values: Sequence[float]) -> str:
    return f"{statistics.fmean(values):.2f} ({min(values):.2f}–{max(values):.2f})"


def _doubts(counts: Counter[str]) -> Iterator[str]:
    for part, whole in (("marked", "groups"), ("caught", "wrong"), ("offered", "missed")):
        yield f"{counts[part] / counts[whole]:.0%}"
    confidence, wrong = (counts[name] / counts["groups"] for name in ("confidence", "wrong"))
    yield f"{confidence:.0%} / {1 - wrong:.0%}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data_folder", type=Path)
    parser.add_argument("--sets", nargs="+", choices=SETS, default=SETS)
    parser.add_argument("--samples", type=int, default=3)
    parser.add_argument("--tuning", action="store_true", help="tune the encoder on sample 0")
    options = parser.parse_args()
    pooled: Counter[str] = Counter()
    doubts = [
        "Groups marked",
        "Wrong groups marked",
        "Misses among alternatives",
        "Confidence / right",
    ]
    with scratch.database():
        ensure_encoder()
        golds = (load_gold(options.data_folder, name) for name in options.sets)
        print_table(
            "Fixes per pair: mean and range over the samples. The other figures are of sample 0",
            [
                "Set",
                "From blank",
                "Untrained",
                "After 100",
                "Sample 0",
                "AER %",
                *doubts,
                "Copies",
                "ms",
            ],
            (measure(gold, options.samples, options.tuning, pooled) for gold in golds),
        )
    print_table("Over all these sets", doubts, [list(_doubts(pooled))])


if __name__ == "__main__":
    main()
