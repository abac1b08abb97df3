"""The options of a search, which give the same hits with the index and without it."""

import pytest

from annotation.errors import UserError
from memory.concordance import finding
from memory.concordance.options import SearchOptions
from memory.concordance.search import search
from tests.memory.concordance.searching import corpus_of, find, numbers

pytestmark = pytest.mark.django_db

LINES = (
    "Well done | bravo",
    "well , done | bon , fini",
    "she took it into account | elle en a tenu compte",
    "take into account the tea | tenir compte de le thé",
    "the Canada | le Canada",
    'a* OR "b" NEAR ( c ) | x : y & ! z',
    "I do n't know | je ne sais pas",
    "我 爱 中 国 | काम ข้าว",
    "我 爱 中国 | कम ข่าว",
)
CASES = [
    ("well done", {}, [1]),
    ("canada", {}, [5, 5]),
    ("canada", {"side": "target"}, [5]),
    ("bravo", {"side": "source"}, []),
    ("take .. into account", {}, [4]),
    ("take .. into account", {"inflected": True}, [3, 4]),
    ("tenir compte", {"inflected": True}, [3, 4]),
    ("the", {"side": "target"}, []),
    ("the", {"side": "target", "ignore_accents": True}, [4]),
    ("into account", {"other": "tenu"}, [3]),
    ("into account", {"other": "tenu", "inflected": True}, [3, 4]),
    ("into account", {"other": "tea"}, []),
    ("don’t know", {}, [7]),
    ("中国", {}, [8, 9]),
    ("कम", {"ignore_accents": True}, [9]),
    ("ข้าว", {"ignore_accents": True}, [8]),
    ('a* OR "b" NEAR(c)', {}, [6]),
    ("x:y & !z", {}, [6]),
    *((syntax, {}, []) for syntax in ("well OR took", "wel*", '"well', "well | tea", "%", "\\")),
]


@pytest.mark.parametrize("indexed", [True, False])
def test_each_option_finds_its_pairs(indexed):
    corpus = corpus_of(*LINES, indexed=indexed)
    assert [(q, options, numbers(corpus, q, **options)) for q, options, _ in CASES] == CASES


def test_a_language_is_searched_on_whichever_side_each_corpus_has_it():
    corpora = [
        corpus_of("a chat | une discussion", "a cat | un chat"),
        corpus_of("un chat | a cat", "une discussion | a chat", languages=("fr-CA", "en")),
    ]
    found = search(corpora, SearchOptions("chat", language="fr", filtering=False))
    assert [(hit.side, hit.number) for hit in found.hits] == [("target", 2), ("source", 1)]
    assert [(one.key, one.count) for one in found.translations] == [("en:cat", 2)]
    with pytest.raises(UserError, match="Their languages: en, fr, fr-CA"):
        search(corpora, SearchOptions("chat", language="nl"))


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"limit": 30}, (30, 30, False)),
        ({"limit": 29}, (29, 29, True)),
        ({"limit": 2, "count_all": True}, (2, 30, True)),
    ],
)
def test_hits_stop_at_the_limit_and_say_so(options, expected, monkeypatch):
    monkeypatch.setattr(finding, "PAIRS_PER_READ", 4)
    found = find(corpus_of(*["yes | oui"] * 30), "yes", **options)
    assert (len({hit.number for hit in found.hits}), found.total, found.is_capped) == expected


def test_one_corpus_does_not_crowd_out_another():
    corpora = [corpus_of(*["yes | oui"] * 300), corpus_of("yes | si")]
    found = search(corpora, SearchOptions("yes", limit=200))
    assert {hit.corpus for hit in found.hits} == set(corpora)
