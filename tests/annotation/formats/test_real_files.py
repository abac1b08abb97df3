"""Published corpora, as their authors released them."""

import pytest

from tests.annotation.formats.files import SHARED, linked, needs_shared, notes, tokens, written
from tests.annotation.formats.samples import links_of

pytestmark = needs_shared
GOLD = SHARED / "data" / "gold"
PHARAOH, NAACL, GIZA, YAWAT = (
    SHARED / "samples" / name for name in ("pharaoh", "naacl", "giza", "yawat")
)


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


def test_the_shared_task_s_hansards_equal_the_pharaoh_ones_and_keep_their_nulls(files):
    reading = files.read(NAACL / "test.e", NAACL / "test.f", NAACL / "test.wa.nullalign")
    assert linked(reading) == linked(files.read(GOLD / "hansards.en-fr.tsv"))
    assert any(links_of(one).target_nulls for one in reading.pairs)
    assert files.read(written("naacl", reading.header, reading.pairs)[0]).pairs == reading.pairs


def test_the_one_hindi_pair_whose_links_are_off_by_a_word_is_named(files):
    text, links = (NAACL / "test.eng", NAACL / "test.hin"), NAACL / "test.eng.hin.wa"
    assert "line 678: “33 34” points past the 33 target words" in str(files.refusal(*text, links))
    others = [line for line in links.read_text().splitlines() if not line.startswith("68 ")]
    assert sum(map(bool, linked(files.read(*text, "\n".join(others))))) == 89


def test_naacl_links_and_berkeley_s_spelling_of_them_agree(files):
    text = PHARAOH / "berkeley-trial.e", PHARAOH / "berkeley-trial.f"
    berkeley = files.read(*text, PHARAOH / "berkeley-trial.align", swap_links=True)
    sizes = [(len(one.pair.source), len(one.pair.target)) for one in berkeley.pairs]
    found = files.layer(NAACL / "dev.wa.nonullalign", sizes)
    assert found == [links_of(one) for one in berkeley.pairs]


def test_question_marks_are_possible_links(files):
    found = files.layer(PHARAOH / "cmu-dev.align", [(200, 200)] * 150)
    assert str(found[1]).startswith("0-0 0p17 1-1")


def test_giza_s_second_line_is_the_target(files):
    reading = files.read(GIZA / "first_10_giza_out_giza.A3.final")
    assert (reading.count, linked(reading)[0]) == (10, "0-0 1-1")
    assert tokens(reading.pairs)[0] == (("Show", "All"), ("Visa", "alla"))


def test_yawat_s_own_sample_is_read_as_latin_1_and_comes_back(files):
    reading = files.read(*sorted(YAWAT.iterdir()))
    assert (reading.count, sum(map(bool, linked(reading)))) == (100, 16)
    assert reading.pairs[1].pair.target.tokens[1] == "déclare"
    content, losses = written("yawat", reading.header, reading.pairs)
    assert (tokens(files.read(content).pairs), losses) == (tokens(reading.pairs), "")
    assert linked(files.read(content)) == linked(reading)
