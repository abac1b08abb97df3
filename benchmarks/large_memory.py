"""Building the databases on which the memory is timed. It takes minutes, so they are kept."""

from benchmarks import scratch, snapshots

# isort: split

import gzip
import random
from pathlib import Path

from tqdm import tqdm

from annotation.bitext.sentences import BiSentence
from benchmarks.gold import load_gold, tokenised_pair
from memory.fragments.learning import learn_pairs, pairs_to_learn
from memory.methods.aligners.base import Resources
from memory.methods.aligners.memory import MemoryAligner
from memory.methods.fragments.segment import segment
from memory.methods.fragments.store import InMemoryFragments
from memory.methods.interface import Query

SIZES = (1_000, 10_000)
# Left unlearned, to be timed. About one pair in a hundred gets no link and is of no use.
SPARE_PAIRS = 500


def snapshot_path(folder: Path, size: int) -> Path:
    return folder / f"memory-{size}.sqlite3"


def build(data_folder: Path, folder: Path) -> None:
    with scratch.database():
        corpus = scratch.import_pairs("hansards", ("fr", "en"), _hansards(data_folder))
        aligner = _aligner(data_folder)
        pairs = tqdm(scratch.stored_pairs(corpus), "Align", disable=None)
        links = [aligner.align([Query(pair)])[0].links for pair in pairs]
        layer = scratch.import_layer(corpus, "machine", dict(enumerate(links)))
        for size in SIZES:
            wanted = size - layer.training_examples.count()
            learn_pairs(layer.pk, pairs_to_learn(layer.pk)[:wanted])
            snapshots.save(snapshot_path(folder, size))


def _hansards(data_folder: Path) -> list[BiSentence]:
    path = data_folder / "parallel" / "hansards.en-fr.tsv.gz"
    with gzip.open(path, "rt", encoding="utf-8", newline="\n") as file:
        rows = [line.rstrip("\n").split("\t") for line in file]
    drawn = random.Random(1).sample(rows, max(SIZES) + SPARE_PAIRS)
    return [tokenised_pair(row[1], row[0]) for row in drawn]


def _aligner(data_folder: Path) -> MemoryAligner:
    """No gold set has 10,000 pairs, so the memory of 200 gold pairs supplies the links."""
    fragments = InMemoryFragments()
    for name in ("alibi.fr-en", "hansards.en-fr"):
        gold = load_gold(data_folder, name).with_source("fr")
        sample = gold.only(gold.sample).analysed()
        for pair, links in zip(sample.pairs, sample.links, strict=True):
            fragments.add(example.fragment for example in segment(pair, links))
    return MemoryAligner(Resources(fragments=fragments))
