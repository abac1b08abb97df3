"""The translation benchmarks' corpora, split and analysed once, and then kept."""

import gzip
import json
import os
import random
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from annotation.batches import batched
from annotation.bitext.sentences import SIDES, BiSentence, Sentence, Side, Word
from annotation.bitext.tokenizer import tokenize
from benchmarks.gold import PIPELINES
from memory.methods.analysis.parsing import analyse, load_pipeline
from memory.methods.analysis.pipelines import find_pipeline

NAMES = ("hansards.en-fr", "rosts.en-ro")
TEST_SIZE, TUNING_SIZE, TRAINING_SIZE = 600, 300, 30_000
SENTENCES_PER_FILE = 1000
KEPT = Path(tempfile.gettempdir()) / "translation"


@dataclass(frozen=True)
class Parts:
    name: str
    languages: tuple[str, str]
    training: list[BiSentence]
    tuning: list[BiSentence]
    test: list[BiSentence]


def load_parts(data_folder: Path, name: str, size: int = TRAINING_SIZE) -> Parts:
    """With at most `size` training pairs. The tuning and test parts are the same at any size."""
    held_out = TEST_SIZE + TUNING_SIZE
    pairs = _drawn(data_folder, name, size)
    sources, targets = (_analysed(name, pairs, side) for side in SIDES)
    pairs = list(map(BiSentence, sources, targets))
    tuning, test = pairs[TEST_SIZE:held_out], pairs[:TEST_SIZE]
    return Parts(name, languages_of(name), pairs[held_out:], tuning, test)


def languages_of(name: str) -> tuple[str, str]:
    source, target = name.partition(".")[2].split("-")
    return source, target


def read_texts(data_folder: Path, name: str) -> list[list[str]]:
    path = data_folder / "parallel" / f"{name}.tsv.gz"
    if not path.is_file():
        raise SystemExit(f"There is no {path}. docs/benchmarks.md describes the data folder.")
    with gzip.open(path, "rt", encoding="utf-8", newline="\n") as lines:
        return [line.rstrip("\n").split("\t")[:2] for line in lines]


def _drawn(data_folder: Path, name: str, size: int) -> list[BiSentence]:
    """Test, tuning and training pairs, in that order."""

    def draw() -> list[Any]:
        rows = [row for row in read_texts(data_folder, name) if all(map(str.strip, row))]
        random.Random(0).shuffle(rows)
        held_out: set[str] = set()
        drawn: list[Any] = []
        for row in rows:
            # Sentences that differ only in case, spacing or punctuation count as repeats.
            spellings = {"".join(filter(str.isalnum, text.casefold())) for text in row}
            if held_out.isdisjoint(spellings):
                if len(drawn) < TEST_SIZE + TUNING_SIZE:
                    held_out |= spellings
                sides = zip(row, languages_of(name), strict=True)
                drawn.append([(text, _tokens(name, text, language)) for text, language in sides])
            if len(drawn) == TEST_SIZE + TUNING_SIZE + size:
                break
        return drawn

    rows = _kept(f"{name}.pairs.{size}", draw)
    return [BiSentence(*(Sentence(text, tuple(tokens)) for text, tokens in row)) for row in rows]


def _tokens(name: str, text: str, language: str) -> tuple[str, ...]:
    is_tokenised = name.startswith("hansards")
    return (Sentence.from_tokenized(text) if is_tokenised else tokenize(text, language)).tokens


def _analysed(name: str, pairs: Sequence[BiSentence], side: Side) -> list[Sentence]:
    sentences = [pair.side(side) for pair in pairs]
    pipeline = find_pipeline(languages_of(name)[SIDES.index(side)], PIPELINES, Path(os.devnull))
    if pipeline is None:
        return sentences
    analyses = []
    for number, batch in enumerate(batched(sentences, SENTENCES_PER_FILE)):
        analyses += _kept(f"{name}.{side}.{number}.{len(batch)}", partial(_parse, pipeline, batch))
    return [
        replace(sentence, analysis=tuple(map(Word._make, words)))
        for sentence, words in zip(sentences, analyses, strict=True)
    ]


def _parse(pipeline: str, sentences: Sequence[Sentence]) -> list[Any]:
    return analyse(load_pipeline(pipeline), sentences)


def _kept(name: str, make: Callable[[], list[Any]]) -> list[Any]:
    path = KEPT / f"{name}.json"
    if not path.is_file():
        KEPT.mkdir(exist_ok=True)
        unfinished = path.with_suffix(f".{os.getpid()}")
        unfinished.write_text(json.dumps(make()))
        unfinished.replace(path)
    return json.loads(path.read_text())
