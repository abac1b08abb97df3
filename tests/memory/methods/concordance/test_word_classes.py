import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.tokenizer import tokenize
from memory.methods.analysis.word_lists import LISTED_LANGUAGES, ClosedClass, read_word_lists
from memory.methods.concordance.word_classes import Kind, word_classes


@pytest.mark.parametrize(
    ("language", "words", "kinds"),
    [
        ("en", "The cat ca n’t sit on it !", "a c x g c g g p"),
        ("fr", "L’ eau qu' il a mise aux pieds …", "a c g g x c g c p"),
        ("fr-CA", "l ' eau", "a p c"),
        ("de", "Das ist außer ausser im Haus", "a x g g g c"),
        ("nl", "'t huis is van hem", "a c x g g"),
        ("es", "¿ Está al lado del mar ?", "p x g c g c p"),
        ("it", "L' acqua è nell' orto", "a c x g c"),
        ("PT_br", "A água está no copo", "a c x g c"),
        ("ro", "Şi și într- un sat e", "g g g a c x"),
        ("xx", "« de 5 % 。", "p c c c p"),
    ],
)
def test_kinds(language, words, kinds):
    letters = {kind: kind[0] for kind in Kind} | {Kind.AUXILIARY: "x"}
    kind = word_classes(language).kind
    assert " ".join(letters[kind(word)] for word in words.split()) == kinds


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "I can't, won't and they've"),
        ("fr", "jusqu'à ce qu'il n'y en ait, a-t-elle"),
        ("it", "c'è dell'una"),
        ("ro", "într-o n-a l-am să-și"),
    ],
)
def test_the_lists_know_contractions_as_the_tokeniser_cuts_them(language, text):
    kind = word_classes(language).kind
    assert [token for token in tokenize(text, language).tokens if kind(token) == "content"] == []


@pytest.mark.parametrize(
    ("language", "forms"),
    [
        ("en", "take takes took Taken taking"),
        ("en", "leave left leaves"),
        ("en", "build building built"),
        ("fr", "prendre prend pris prise prises"),
        ("fr", "porter porte portes porté"),
        ("fr", "suivre suis"),
        ("fr", "être suis ÉTÉ"),
        ("de", "Straße strasse Straßen STRASSEN"),
        ("ro", "țară ţara ţării"),
        ("el", "λόγοσ λόγου"),
    ],
)
def test_the_forms_of_a_word_share_a_lemma(language, forms):
    assert frozenset.intersection(*map(word_classes(language).lemmas, forms.split()))


@pytest.mark.parametrize(
    ("language", "one", "other"),
    [("en", "news", "new"), ("en", "beings", "is"), ("fr", "conformément", "conforme")],
)
def test_other_words_do_not(language, one, other):
    lemmas = word_classes(language).lemmas
    assert not lemmas(one) & lemmas(other)


def test_in_an_unknown_language_a_word_is_its_own_lemma():
    assert word_classes("../fr").lemmas("Chats") == {"chats"}


@given(st.sampled_from(["en", "fr", "de", "el", "xx"]), st.text(max_size=12))
def test_any_text_is_a_word(language, word):
    classes = word_classes(language)
    assert classes.lemma(word) in classes.lemmas(word)
    assert classes.root(word) or not word


@pytest.mark.parametrize("language", LISTED_LANGUAGES)
def test_every_list_has_prepositions_and_negations_in_lower_case(language):
    classes = read_word_lists(language).classes
    assert {ClosedClass.PREPOSITION, ClosedClass.NEGATION} <= set(classes.values())
    assert [word for word in classes if not word or word != word.lower()] == []


def test_a_lemma_does_not_import_spacy():
    script = (
        "import sys; from memory.methods.concordance.word_classes import word_classes;"
        "print(word_classes('en').lemma('cats'), 'spacy' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "cat False\n"
