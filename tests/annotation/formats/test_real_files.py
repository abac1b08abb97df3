"""Published corpora, as their authors released them."""

import pytest

from tests.annotation.formats.files import SHARED, linked, needs_shared, notes, written

pytestmark = needs_shared
GOLD = SHARED / "data" / "gold"
PHARAOH = SHARED / "samples" / "pharaoh"


@pytest.mark.parametrize(
    "name", ["alibi.fr-en", "hansards.en-fr", "kftt.ja-en", "wpt.ro-en", "xlwa.en-es", "xlwa.en-nl"]
)
def test_gold_comes_back_byte_for_byte_through_xml(files, name):
    path = GOLD / f"{name}.tsv"
    gold = files.read(path, tokenized=False)
    again = files.read(written("xml", gold.header, gold.pairs)[0])
    assert written("tsv", again.header, again.pairs) == (path.read_bytes(), "")


def test_one_based_hansards_equal_the_zero_based_ones(files):
    reading = files.read(PHARAOH / "enfr.src-tgt", links=PHARAOH / "enfr.gold")
    assert "1-based" in notes(reading)
    assert linked(reading) == linked(files.read(GOLD / "hansards.en-fr.tsv"))


@pytest.mark.parametrize(
    ("names", "count"),
    [
        (("grc_lat.txt", None, "alignment_grc_lat.txt"), 100),
        (("sample_eng.txt", "sample_deu.txt", "sample_eng_deu.gold"), 5),
        (("berkeley-trial.f", "berkeley-trial.e", "berkeley-trial.align"), 37),
    ],
)
def test_every_pair_of_a_sample_gets_its_links(files, names, count):
    reading = files.read(*(name and PHARAOH / name for name in names))
    assert sum(map(bool, linked(reading))) == count


def test_parallel_treebanks_are_read_with_their_parses(files):
    folder = SHARED / "data" / "treebanks"
    reading = files.read(*(folder / f"{code}_pud-ud-test.conllu.gz" for code in ("fr", "en")))
    assert reading.count == 1000
    assert all(one.pair.source.is_parsed and one.pair.target.is_tagged for one in reading.pairs)
