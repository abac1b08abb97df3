"""The lexicons and the analysed gold sets that benchmarks share. Each is built once, and kept.

They are kept in ALIGNAPP_BENCHMARK_CACHE, or else in the system's temporary folder. Empty it after
changing how a lexicon is made.
"""

import gzip
import json
import os
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from annotation.bitext.sentences import BiSentence, Word
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.files.decoding import TextFile
from benchmarks.gold import GoldSet, load_gold
from memory.methods.interface import TokenPair
from memory.methods.lexicon.entries import Entry
from memory.methods.lexicon.freedict import read_entries
from memory.methods.lexicon.induction import induce
from memory.methods.lexicon.lexicon import Lexicon

LANGUAGES = ("en", "fr")
GOLD_SETS = ("hansards.en-fr", "alibi.fr-en")
SIZES = (10_000, 50_000, 231_164)
"""Pairs of the Hansards text. The last is all of it."""
CACHE = Path(os.environ.get("ALIGNAPP_BENCHMARK_CACHE", f"{tempfile.gettempdir()}/alignapp-cache"))


def analysed_gold(data: Path, name: str) -> GoldSet:
    """With English as its source, like the lexicons."""
    gold = load_gold(data, name).with_source("en")
    analyses = _kept(
        name, lambda: [(one.source.analysis, one.target.analysis) for one in gold.analysed().pairs]
    )
    pairs = [
        BiSentence(
            replace(pair.source, analysis=source and tuple(Word(*word) for word in source)),
            replace(pair.target, analysis=target and tuple(Word(*word) for word in target)),
        )
        for pair, (source, target) in zip(gold.pairs, analyses, strict=True)
    ]
    return replace(gold, pairs=pairs)


def induced_lexicon(data: Path, size: int = SIZES[-1], on_lemmas: bool = False) -> Lexicon:
    """English to French, from the first pairs of the Hansards text."""
    name = f"induced-{size}-{'lemmas' if on_lemmas else 'forms'}"
    rows = _kept(name, lambda: induce(_hansards(data, size), LANGUAGES if on_lemmas else None))
    return Lexicon((Entry(*row) for row in rows), on_lemmas)


def freedict_lexicon(data: Path, name: str = "eng-fra") -> Lexicon:
    path = data / "dictionaries" / f"{name}.tei.gz"
    file = TextFile(InputFile(path, path.name), ReadOptions(), [])
    return Lexicon(read_entries(file), on_lemmas=True)


def _hansards(data: Path, size: int) -> Iterator[TokenPair]:
    with gzip.open(data / "parallel" / "hansards.en-fr.tsv.gz", "rt", encoding="utf-8") as file:
        for line in islice(file, size):
            source, target = line.split("\t")
            yield source.split(), target.split()


def _kept(name: str, build: Callable[[], Any]) -> Any:
    path = CACHE / f"{name}.json"
    if not path.exists():
        CACHE.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_suffix(f".{os.getpid()}")
        unfinished.write_text(json.dumps(build()), "utf-8")
        unfinished.replace(path)
    return json.loads(path.read_text("utf-8"))
