import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.sentences import BiSentence
from annotation.bitext.tokenizer import tokenize
from memory.methods.aligners.base import Resources
from memory.methods.aligners.dictionary import DictionaryAligner
from memory.methods.interface import Query
from memory.methods.lexicon.entries import Entry, term_key
from memory.methods.lexicon.lexicon import Lexicon
from tests.support.notation import links, pair


def looked_up(source, target, *entries, **decided):
    lexicon = Lexicon(Entry(*entry) for entry in entries)
    aligner = DictionaryAligner(Resources("fr", "en", lexicon=lexicon))
    return str(aligner.align([Query(pair(source, target), **decided)])[0].links)


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("Well‐known", "well known"),
        ("d’abord", "d' abord"),
        ("ne ... pas", "ne…pas"),
        ("... ago", "ago"),
        ("e\u0301te\u0301", "Été"),
        ("prĳs", "prijs"),
        ("œil", "oeil"),
        ("İstanbul", "istanbul"),
        ("京都", "京 都"),
    ],
)
def test_spellings_of_one_term_share_a_key(one, other):
    assert term_key(one) == term_key(other)


@pytest.mark.parametrize(("one", "other"), [("a part", "apart"), ("ou", "où"), ("कम", "काम")])
def test_different_terms_do_not(one, other):
    assert term_key(one) != term_key(other)


@given(st.lists(st.sampled_from(["l'eau", "arc-en-ciel", "京都", "Été", "3,5"]), min_size=1))
def test_a_term_is_found_however_it_is_tokenised(words):
    term = " ".join(words)
    sentence = tokenize(term, "fr")
    matches = Lexicon([Entry(term, term)]).matches(BiSentence(sentence, sentence))
    assert [match.source for match in matches] == [tuple(range(len(sentence)))]


def test_entries_are_looked_up_from_either_side():
    lexicon = Lexicon([Entry("chat", "cat"), Entry("chatte", "Cat")])
    assert list(lexicon.translations("CAT", "target")) == ["chat", "chatte"]
    assert lexicon.swapped().entry("cat", "chat") == Entry("cat", "chat")


def test_lemmas_are_looked_up_with_no_tagger():
    entries = ("cheval", "horse"), ("dormir", "sleep")
    assert looked_up("chevaux dormaient", "horses slept", *entries) == "0-0 1-1"


def test_a_form_goes_before_a_likelier_lemma():
    entries = ("cheval", "horse", 10), ("chevaux", "steeds", 1)
    assert looked_up("chevaux", "horses steeds", *entries) == "0-1"


def test_the_higher_class_wins():
    assert looked_up("chat", "tom cat", ("chat", "tom", 1), ("chat", "cat", 7)) == "0-1"


def test_an_expression_goes_before_its_words():
    entries = ("pomme de terre", "potato"), ("pomme", "apple")
    found = looked_up("pommes de terre et pomme", "potatoes and apple", *entries)
    assert found == "0-0 1-0 2-0 4-2"


def test_an_expression_may_have_a_gap():
    found = looked_up("il ne dort pas", "he does not sleep", ("ne ... pas", "not"))
    assert found == "1-2 3-2"


def test_each_repeated_word_gets_its_own_partner():
    entries = ("avec", "with"), ("sel", "salt"), ("eau", "water")
    found = looked_up("avec sel avec eau", "and then with salt with water", *entries)
    assert found == "0-2 1-3 2-4 3-5"


def test_an_expression_is_not_suggested_in_part():
    entry = ("pomme de terre", "potato")
    assert looked_up("pomme de terre", "a potato", entry, fixed=links("1-0")) == ""
