import io
import random

import numpy as np
import pytest

from memory.methods.aligners.base import Resources
from memory.methods.aligners.statistical import StatisticalAligner
from memory.methods.interface import Query
from memory.methods.statistical import agreement, compiling
from memory.methods.statistical.model import StatisticalModel
from memory.methods.statistical.text import read_text
from memory.methods.statistical.training import train
from tests.memory.methods.statistical.phrasebook import ADJECTIVES, LINES, NOUNS, PAIRS, VERBS
from tests.support.notation import links, pair


@pytest.fixture(scope="module")
def model():
    return train(PAIRS)


def aligned(model, source, target, **decided):
    query = Query(pair(source, target), **decided)
    return str(StatisticalAligner(Resources(statistics=model)).align([query])[0].links)


def saved(model):
    file = io.BytesIO()
    model.save(file)
    return io.BytesIO(file.getvalue())


@pytest.mark.parametrize(
    ("source", "target", "expected"),
    [
        ("un chien noir dort", "a black dog sleeps", "0-0 1-2 2-1 3-3"),
        ("loup rouge", "red wolf", "0-1 1-0"),
        ("LOUP Rouge", "Red WOLF", "0-1 1-0"),
        ("chiens rouges", "red dog", "0-1 1-0"),
        ("un Борис noir dort", "a black Boris sleeps", "0-0 1-2 2-1 3-3"),
        ("1984 Zanzibar", "Zanzibar 1984", "0-1 1-0"),
        ("loup dort loup mange", "wolf sleeps wolf eats", "0-0 1-1 2-2 3-3"),
        ("", "wolf", ""),
        ("loup", "", ""),
        ("", "", ""),
    ],
)
def test_a_pair_is_aligned_without_retraining(model, source, target, expected):
    assert aligned(model, source, target) == expected


def test_decisions_are_respected(model):
    decided = {"fixed": links("0-0"), "rejected": frozenset({(3, 3)})}
    assert aligned(model, "un chien noir dort", "a black dog sleeps", **decided) == "1-2 2-1"


def test_a_600_word_pair_is_aligned_to_its_last_word(model):
    lines = random.Random(0).choices([line for line in LINES if line[0].startswith("un ")], k=150)
    result = aligned(model, *map(" ".join, zip(*lines, strict=True)))
    expected = (f"{i}-{i + (0, 1, -1, 0)[i % 4]}" for i in range(600))
    assert result == " ".join(expected)


@pytest.mark.parametrize("table", ["ibm1_table", "ibm2_table", "hmm_table"])
def test_each_table_holds_the_lexicon(model, table):
    entries = model.translations(getattr(model, table), 0.1)
    likely = {source: target for source, target, *both in entries if min(both) > 0.4}
    assert likely == {"un": "a", **NOUNS, **ADJECTIVES, **VERBS}


def test_a_pairs_cells_are_looked_up_in_the_table(model):
    table = model.ibm2_table
    listed = {(e, f): both for e, f, *both in model.translations(table, 0)}
    pairs = [pair("loup dort loup", "eats wolf"), *PAIRS[:9]]
    for one, grid in zip(pairs, model.translation_probabilities(table, pairs), strict=True):
        missing = table.probabilities[-1].tolist()
        expected = [
            [listed.get((e, f), missing) for f in one.target.tokens] for e in one.source.tokens
        ]
        assert grid.transpose(1, 2, 0).tolist() == expected


def test_spelling_decides_when_the_counts_cannot():
    line = "gouvernement canadien", "Canadian government"
    assert aligned(train([pair(*line)]), *line) == "0-1 1-0"


def test_a_saved_model_gives_the_same_posteriors(model):
    loaded = StatisticalModel.load(saved(model))
    np.testing.assert_array_equal(loaded.posteriors(PAIRS[1:5]), model.posteriors(PAIRS[1:5]))
    assert saved(loaded).read() == saved(model).read()


def test_a_pairs_posteriors_do_not_depend_on_its_batch(model):
    pairs = random.Random(0).choices(
        [*PAIRS, pair("Zoé dort", "Zoe sleeps"), pair("", "a")], k=1100
    )
    for one, grid in zip(pairs, model.posteriors(pairs), strict=True):
        np.testing.assert_allclose(grid, model.posteriors([one])[0], atol=1e-6)


def test_the_model_is_the_same_on_any_number_of_cores(monkeypatch):
    monkeypatch.setattr(agreement, "CELLS_PER_BLOCK", 50)
    files = set()
    for cores in (1, 2, 5):
        monkeypatch.setattr(compiling, "core_count", lambda cores=cores: cores)
        files.add(saved(train(PAIRS)).read())
    assert len(files) == 1


@pytest.mark.parametrize("pairs", [[], [pair("", "")], [pair("chat", "")]])
def test_a_model_of_no_text_still_answers(pairs):
    empty = StatisticalModel.load(saved(train(pairs)))
    assert aligned(empty, "Paris 1900", "1900 Paris") == "0-1 1-0"


def test_progress_rises_to_the_number_of_pairs():
    reports = []
    train(iter(PAIRS), lambda *report: reports.append(report))
    assert reports == sorted(reports)
    assert reports[0][0] < len(PAIRS)
    assert reports[-1] == (len(PAIRS), len(PAIRS))


def test_spellings_of_one_word_share_a_number():
    text, source, _ = read_text([(["Été", "e\u0301te\u0301", "l’", "L'", "sinh viên"], ["x"])])
    assert [source.words[n] for n in text.source.words] == ["été", "été", "l'", "l'", "sinh viên"]


def test_code_is_compiled_even_where_no_cache_can_be_kept():
    namespace = {}
    exec("def double(x): return 2 * x", namespace)  # With no file, it has no cache folder.
    assert compiling.compiled(namespace["double"])(21) == 42
