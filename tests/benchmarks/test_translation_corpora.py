import gzip

from benchmarks import translation_corpora


def test_no_sentence_is_in_two_parts_and_the_test_part_is_the_same_at_any_size(
    tmp_path, monkeypatch
):
    for name, value in (("KEPT", tmp_path / "kept"), ("TEST_SIZE", 6), ("TUNING_SIZE", 3)):
        monkeypatch.setattr(translation_corpora, name, value)
    (tmp_path / "parallel").mkdir()
    rows = [f"{word} {n % 20}\tmot {n}\n" for n in range(40) for word in ("word", "Word ,")]
    with gzip.open(tmp_path / "parallel" / "hansards.xx-yy.tsv.gz", "wt") as file:
        file.writelines(rows)
    small, large = (translation_corpora.load_parts(tmp_path, "hansards.xx-yy", n) for n in (5, 99))
    assert (small.test, small.tuning) == (large.test, large.tuning)
    parts = large.test, large.tuning, large.training
    sources = [{pair.source.tokens[-1] for pair in part} for part in parts]
    assert (list(map(len, sources)), len(set.union(*sources))) == ([6, 3, 11], 20)
