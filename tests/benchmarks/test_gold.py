import random

import pytest

from benchmarks.gold import load_gold


@pytest.fixture
def gold(tmp_path):
    (tmp_path / "gold").mkdir()
    lines = (f"black cat {n}\tchat noir\t0-1 1-0 2p0\n" for n in range(130))
    (tmp_path / "gold" / "cats.en-fr.tsv").write_text("".join(lines))
    return load_gold(tmp_path, "cats.en-fr")


def test_the_sample_and_the_held_out_pairs_divide_the_set(gold):
    assert gold.sample == random.Random(0).sample(range(130), 100)
    assert sorted(gold.sample + gold.held_out) == list(range(130))


def test_choosing_the_source_swaps_text_and_links_together(gold):
    french = gold.with_source("fr")
    assert french.languages == ("fr", "en")
    assert french.pairs[0].source.tokens == ("chat", "noir")
    assert str(french.links[0]) == "0-1 0p2 1-0"
    assert gold.with_source("en") == gold


def test_a_missing_set_is_named(tmp_path):
    with pytest.raises(SystemExit, match=r"cats\.en-fr\.tsv"):
        load_gold(tmp_path, "cats.en-fr")
