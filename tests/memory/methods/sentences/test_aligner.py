import itertools
import random
import zlib

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotation.bitext.documents import Passage
from memory.methods.sentences.aligner import align_sentences
from memory.methods.sentences.band import band_through
from memory.methods.sentences.lattice import SHAPES, Lattice

CIPHER = str.maketrans("abcdefghij", "klmnopqrst")
BACK = {value: key for key, value in CIPHER.items()}


def encode(texts):
    """A word and its cipher have one vector."""
    for text in texts:
        seeds = [
            zlib.crc32(word.strip(".").lower().translate(BACK).encode()) for word in text.split()
        ]
        yield np.float32([np.random.default_rng(seed).normal(size=48) for seed in seeds]).reshape(
            -1, 48
        )


def invented(count, seed=0):
    words = ["".join(random.Random(n).choices("abcdefghij", k=3 + n % 5)) for n in range(400)]
    chance = random.Random(seed)
    return [" ".join(chance.choices(words, k=chance.randint(5, 20))) for _ in range(count)]


def passages(texts):
    return [Passage(f"{text.capitalize()}.") for text in texts]


@pytest.mark.parametrize("encoder", [encode, None])
def test_a_preface_a_missing_chapter_and_a_merge_derail_nothing(encoder):
    source = invented(400)
    kept = [*source[:200], *source[280:398], f"{source[398]} {source[399]}"]
    target = [text.translate(CIPHER) for text in invented(30, seed=1) + kept]
    units = align_sentences(passages(source), passages(target), encoder)
    found = {(tuple(unit.source), tuple(unit.target)) for unit in units}
    right = {((i,), (i + 30 - 80 * (i > 200),)) for i in (*range(200), *range(280, 398))}
    assert len(right - found) <= 6
    assert ((398, 399), (348,)) in found


@settings(max_examples=40)
@given(
    *[st.lists(st.text("ab 1.?«好", max_size=12), max_size=9)] * 2, st.sampled_from([encode, None])
)
def test_the_units_hold_every_sentence_once_and_in_order(source, target, encoder):
    units = align_sentences(*([Passage(x) for x in side] for side in (source, target)), encoder)
    assert [i for unit in units for i in unit.source] == list(range(len(source)))
    assert [j for unit in units for j in unit.target] == list(range(len(target)))
    assert all(0 <= unit.confidence <= 1 for unit in units)


def test_the_posteriors_are_those_of_all_paths_counted_one_by_one():
    lattice = Lattice(band_through([(0, 0), (2, 3)]))
    scores = np.random.default_rng(0).normal(size=lattice.origins.shape).astype(np.float32)

    def paths(node):
        edges = [
            (shape, origin) for shape, origin in enumerate(lattice.origins[node]) if origin >= 0
        ]
        return [[*path, (node, shape)] for shape, origin in edges for path in paths(origin)] or [[]]

    expected, total = np.zeros(scores.shape), 0
    for path in paths(len(scores) - 1):
        kinds = list(itertools.pairwise([2, *(min(shape, 2) for _, shape in path)]))
        openings = sum(before != kind != 2 for before, kind in kinds)
        weight = np.exp(sum(scores[edge] for edge in path) - 0.7 * openings) * ((1, 0) not in kinds)
        expected[tuple(zip(*path, strict=True))] += weight
        total += weight
    assert len(SHAPES) == scores.shape[1]
    assert lattice.posteriors(scores, -0.7)[0] == pytest.approx(expected / total, abs=1e-5)
