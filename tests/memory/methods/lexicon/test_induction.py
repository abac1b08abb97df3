import random
from collections import Counter, defaultdict

import pytest

from memory.methods.interface import Finished
from memory.methods.lexicon.collecting import collect
from memory.methods.lexicon.entries import Entry, frequency_class
from memory.methods.lexicon.induction import induce
from memory.methods.lexicon.model_one import PASSES, train_both_ways
from memory.methods.statistical.text import read_text
from tests.support.notation import links, pair

WORDS = {"Haus": "house", "Straße": "street", "Baum": "tree", "Hund": "dog", "rot": "red"}


def text(count, translations=WORDS):
    draw = random.Random(0)
    sources = [draw.sample(list(translations), draw.randint(1, 3)) for _ in range(count)]
    return [(words, [translations[word] for word in reversed(words)]) for words in sources]


def textbook_model_one(pairs):
    """p(generated | given), from the first counts that the compiled trainer makes."""
    counts = defaultdict(Counter)
    for given, generated in pairs:
        for word in given:
            counts[word].update(dict.fromkeys(generated, 2 / (len(given) + len(generated))))
        counts[None].update(generated)
    for _ in range(PASSES + 1):
        table = {e: {f: n / row.total() for f, n in row.items()} for e, row in counts.items()}
        counts = defaultdict(Counter)
        for given, generated in pairs:
            for f in generated:
                for e in (None, *given):
                    counts[e][f] += table[e][f] / sum(table[one][f] for one in (None, *given))
    return table


def test_each_direction_is_the_textbooks_model_one():
    pairs = [([w.casefold() for w in s], [*t, "the"] if len(t) > 1 else t) for s, t in text(12)]
    numbered, source, target = read_text(pairs)
    table = train_both_ways(numbered, len(source), len(target))
    forward, backward = textbook_model_one(pairs), textbook_model_one([p[::-1] for p in pairs])
    words = zip(table.entries.sources, table.entries.targets, strict=True)
    expected = [
        (forward[source.words[e]][target.words[f]], backward[target.words[f]][source.words[e]])
        for e, f in words
    ]
    assert table.probabilities[:-1].tolist() == [pytest.approx(x, abs=1e-4) for x in expected]


def test_the_translations_are_found_and_keep_their_spelling():
    assert {entry[:2] for entry in induce(text(100))} == set(WORDS.items())


def test_a_word_with_two_translations_has_them_in_classes_of_their_own():
    pairs = [(["chat"], ["cat"])] * 15 + [(["chat"], ["tom"])] * 5
    # The means of 3/4 and 1, and of 1/4 and 1.
    assert induce(pairs) == [Entry("chat", "cat", 8), Entry("chat", "tom", 6)]


def test_lemmas_pool_the_forms_of_a_word():
    pairs = [(["cheval"], ["horse"]), (["chevaux"], ["horses"])]
    assert induce(pairs) == []
    assert induce(pairs, ("fr", "en")) == [Entry("cheval", "horse", 10)]


@pytest.mark.parametrize("pairs", [[], [([], ["a"])]])
def test_no_text_gives_no_entry(pairs):
    assert induce(pairs) == []


@pytest.mark.parametrize(("mean", "expected"), [(0.1, 1), (0.199, 1), (0.3, 3), (0.7, 7), (1, 10)])
def test_a_class_is_the_whole_tenths(mean, expected):
    assert frequency_class(mean) == expected


def test_each_group_of_sure_links_is_collected():
    finished = [
        Finished(pair("ne dort pas", "does not sleep"), links("0-1 2-1 1-2 1p0")),
        Finished(pair("dort", "rests"), links("0-0")),
    ]
    assert collect(finished) == [
        Entry("ne … pas", "not", 10),
        Entry("dort", "sleep", 7),
        Entry("dort", "rests", 7),
    ]
    assert collect(finished, ("fr", "en"))[2] == Entry("dormir", "rest", 7)
