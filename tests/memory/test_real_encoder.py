"""Suggestions with the language model that users get. `.ci/run` asks for its download."""

import os
from pathlib import Path

import pytest

from annotation.bitext.metrics import Score, score
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.reading import read_corpus
from annotation.management.commands.load_demo import DEMO_FILE
from memory.methods.aligners.base import Resources
from memory.methods.aligners.building import build
from memory.methods.aligners.registry import ALIGNERS, DEFAULT_ALIGNER
from memory.methods.interface import Finished, Query
from memory.methods.neural.loading import load_encoder
from tests.support.passes import on_sqlite_only

MODEL = "google-bert/bert-base-multilingual-cased"
FOLDER = os.environ.get("ALIGNAPP_TEST_ENCODERS")


@on_sqlite_only
@pytest.mark.skipif(not FOLDER, reason="ALIGNAPP_TEST_ENCODERS names no folder to download to")
def test_on_the_demo_suggestions_start_well_and_learn():
    reading = read_corpus(InputFile(DEMO_FILE, "demo.xml"), None, None, ReadOptions())
    records = list(reading.pairs)
    linked = [
        Finished(x.pair, x.alignments["model-a"].links)
        for x in records
        if "model-a" in x.alignments
    ]
    taught, scored = linked[::2], linked[1::2]
    given = Resources("fr", "en", encoder=load_encoder(MODEL, Path(FOLDER)))

    def error_rate(finished):
        aligner = build(ALIGNERS[DEFAULT_ALIGNER], given, [x.pair for x in records], finished)
        proposals = aligner.align([Query(one.pair) for one in scored])
        scores = (score(x.links, one.links) for x, one in zip(proposals, scored, strict=True))
        return sum(scores, Score()).aer

    untrained, trained = error_rate([]), error_rate(taught)
    assert untrained < 0.12
    assert trained < 0.85 * untrained
