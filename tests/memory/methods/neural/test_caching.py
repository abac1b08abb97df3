import shutil

import numpy as np
import pytest

from memory.methods.neural import caching
from memory.methods.neural.caching import CachingEncoder
from tests.support.notation import pair

A, B = pair("w1 w2", "w2 w1"), pair("w1", "w2 w2 w1")


class Counting:
    def __init__(self, encoder, name="counting"):
        self.encoder, self.name, self.asked = encoder, name, []

    def similarities(self, pairs):
        self.asked += pairs
        return self.encoder.similarities(pairs)


@pytest.fixture
def counting(encoder):
    caching._recent.clear()
    return Counting(encoder)


def test_a_pair_is_encoded_once_in_this_process_or_the_next(encoder, counting, tmp_path):
    first = CachingEncoder(counting, tmp_path).similarities([A, B, A])
    caching._recent.clear()
    second = CachingEncoder(counting, tmp_path).similarities([A, B, A])
    assert counting.asked == [A, B]
    for answers in zip(first, second, encoder.similarities([A, B, A]), strict=True):
        np.testing.assert_array_equal(answers[0], answers[1])
        np.testing.assert_allclose(answers[0], answers[2], atol=1e-3)


def test_another_encoder_shares_nothing(encoder, counting, tmp_path):
    other = Counting(encoder, "other")
    CachingEncoder(counting, tmp_path).similarities([A])
    CachingEncoder(other, tmp_path).similarities([A])
    assert other.asked == [A]


def test_the_folder_may_be_damaged_or_deleted(counting, tmp_path):
    encoder = CachingEncoder(counting, tmp_path / "cache")
    encoder.similarities([A])
    next((tmp_path / "cache").iterdir()).write_bytes(b"")
    caching._recent.clear()
    encoder.similarities([A])
    shutil.rmtree(tmp_path / "cache")
    encoder.similarities([A, B])
    assert counting.asked == [A, A, B]


def test_changing_an_answer_changes_no_later_one(counting, tmp_path):
    encoder = CachingEncoder(counting, tmp_path)
    encoder.similarities([A])[0].cosine[:] = 7
    assert encoder.similarities([A])[0].cosine.max() < 2


def test_the_folder_is_kept_within_its_limit(counting, tmp_path, monkeypatch):
    monkeypatch.setattr(caching, "BYTES_PER_FOLDER", 1000)
    monkeypatch.setattr(caching, "WRITES_BETWEEN_TRIMS", 1)
    CachingEncoder(counting, tmp_path).similarities([pair(f"w{n}", "w1") for n in range(20)])
    assert 500 < sum(path.stat().st_size for path in tmp_path.iterdir()) <= 1000
