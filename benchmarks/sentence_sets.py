"""The gold sentence alignments in a data folder, and strict F1."""

import json
import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import django

from annotation.bitext.documents import Passage, Unit
from memory.methods.sentences.aligner import Encode

GoldUnit = tuple[tuple[int, ...], tuple[int, ...]]
LANGUAGES = {"textberg": ("de", "fr"), "mac": ("zh", "en")}


class GoldDocument(NamedTuple):
    name: str
    source: list[Passage]
    target: list[Passage]
    units: set[GoldUnit]


def gold_documents(data: Path, collection: str, part: str) -> list[GoldDocument]:
    documents = []
    for path in sorted((data / "documents" / collection).glob(f"{part}*.gold")):
        texts = (path.with_suffix(f".{x}").read_text("utf-8") for x in LANGUAGES[collection])
        source, target = ([Passage(x) for x in text.split("\n")[:-1]] for text in texts)
        lists = ([tuple(json.loads(x)) for x in line.split(":")] for line in path.open())
        units = {(sides[0], sides[1]) for sides in lists}
        documents.append(GoldDocument(f"{collection}/{path.stem}", source, target, units))
    return documents


def site_encoder() -> Encode:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "alignapp.settings")
    django.setup()
    from memory.training.neural import ensure_encoder

    return ensure_encoder().subword_vectors


def strict_f1(results: Iterable[tuple[set[GoldUnit], Sequence[Unit]]]) -> float:
    """Precision counts every proposed unit, and recall the gold units with two sides."""
    proposed = right = expected = found = 0
    for gold, units in results:
        hits = gold & {(tuple(unit.source), tuple(unit.target)) for unit in units}
        proposed, right = proposed + len(units), right + len(hits)
        expected, found = expected + sum(map(all, gold)), found + sum(map(all, hits))
    precision, recall = right / proposed, found / expected
    return 2 * precision * recall / (precision + recall or 1)
