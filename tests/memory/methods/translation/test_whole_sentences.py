import pytest
from hypothesis import given
from hypothesis import strategies as st

from memory.methods.translation.examples.sightings import sighting
from memory.methods.translation.examples.whole_sentences import (
    SentenceIndex,
    SentenceList,
    difference,
)
from memory.methods.translation.fitting import fitted
from tests.support.notation import pair

SENTENCES = st.lists(st.sampled_from(["a", "A", "b", "chat", "猫"]), max_size=5)


@given(st.lists(SENTENCES, max_size=8), SENTENCES)
def test_the_index_finds_what_comparing_with_every_sentence_would(stored, asked):
    sentences = SentenceList()
    for number, tokens in enumerate(stored):
        sentences.add(number, tokens)
    scored = [(difference(asked, one).similarity, number) for number, one in enumerate(stored)]
    wanted = [number for similarity, number in sorted(scored, reverse=True) if similarity >= 0.6]
    assert SentenceIndex(sentences.arrays).nearest(asked, 0.6, 3) == wanted[:3]


@given(SENTENCES, SENTENCES)
def test_without_their_marked_words_two_sentences_are_the_same(asked, stored):
    _, own, other = difference(asked, stored)
    assert [word.lower() for at, word in enumerate(asked) if at not in own] == [
        word.lower() for at, word in enumerate(stored) if at not in other
    ]


@pytest.mark.parametrize(
    ("language", "known", "text", "tokens"),
    [
        ("en", "hon. .", "The hon. member left.", "The hon. member left ."),
        ("en", "mr .", "Mr. Lee", "Mr . Lee"),
        ("en", "1 . 5", "1.5", "1.5"),
        ("fr", "de le à les", "du pain aux noix, l’eau", "de le pain à les noix , le eau"),
        ("fr", "de le du l'", "du pain, l'eau", "du pain , l' eau"),
        ("ja", "京都 京都大学 です", "京都大学です。", "京都大学 です 。"),
    ],
)
def test_a_new_sentence_is_cut_as_the_corpus_is(language, known, text, tokens):
    sentence = fitted(text, language, lambda word: word.lower() in known.split())
    assert " ".join(sentence.tokens) == tokens


def test_of_a_repeated_word_the_linked_occurrence_is_shown():
    stored, cells = pair("la vie , la mort", "life , the death"), [(1, 0), (3, 2), (4, 3)]
    assert sighting(stored, cells, ["La"], ["the"]) == ([3], [2])
    assert sighting(stored, cells, ["la"], []) == ([0], [])
    assert sighting(stored, cells, ["la", "mort"], ["gone"]) == ([3, 4], [])
