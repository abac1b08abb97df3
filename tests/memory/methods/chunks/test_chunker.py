import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.sentences import Sentence, Word
from memory.methods.chunks.chunker import chunks_of
from memory.methods.chunks.rules import TRAITS, rules_for
from tests.support.tagged import sentence, sentences

UNIVERSAL = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"


def chunked(one, language):
    chunks = chunks_of(one, language)
    return " | ".join(f"{c.label} {' '.join(one.tokens[c.start : c.end])}" for c in chunks)


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        (
            "en",
            "the/DET old/ADJ town/NOUN hall/NOUN has/AUX burned/VERB in/ADP May/PROPN ./PUNCT",
            "NP the old town hall | VP has burned | PP in May | PUNCT .",
        ),
        ("en", "came/VERB/VerbForm=Fin saw/VERB/VerbForm=Fin", "VP came | VP saw"),
        ("en", "on/ADP her/PRON/Poss=Yes painted/VERB", "PP on her painted"),
        ("en", "her/PRON/Poss=Yes cat/NOUN her/PRON cats/NOUN", "NP her cat | NP her | NP cats"),
        ("en", "a/DET cat/NOUN asleep/ADJ", "NP a cat | ADJP asleep"),
        ("fr", "un/DET chat/NOUN noir/ADJ", "NP un chat noir"),
        ("pt-BR", "um/DET gato/NOUN preto/ADJ", "NP um gato preto"),
        ("fr", "«/PROPN Paul/PROPN", "PUNCT « | NP Paul"),
        (
            "ja",
            "猫/NOUN が/ADP 魚/NOUN を/ADP 食べ/VERB た/AUX",
            "PP 猫 が | PP 魚 を | VP 食べ た",
        ),
        ("id", "kucing/NOUN hitam/ADJ itu/DET ikan/NOUN", "NP kucing hitam itu | NP ikan"),
        ("xx", "a/NOUN b/ADP c/NOUN", "NP a | PP b c"),
    ],
)
def test_a_boundary_falls_between_tags_that_cannot_share_a_chunk(language, text, expected):
    assert chunked(sentence(text), language) == expected


def test_the_english_genitive_stays_in_its_noun_phrase():
    words = Word(pos="PROPN"), Word(pos="PART", tag="POS"), Word(pos="NOUN")
    assert chunked(Sentence("", ("Ann", "'s", "cat"), words), "en") == "NP Ann 's cat"


def test_word_lists_stand_in_for_a_tagger():
    plain = Sentence.from_tokenized("le chat dort dans la cour , et il rêve")
    expected = "NP le chat | X dort | PP dans la cour | PUNCT , | CONJ et | NP il | X rêve"
    assert chunked(plain, "fr") == expected
    assert chunked(Sentence.from_tokenized("le chat"), "xx") == "X le | X chat"
    assert chunks_of(Sentence.from_tokenized(""), "fr") == []


def test_the_rules_name_only_tags_that_a_word_can_have():
    for language in TRAITS:
        rules = rules_for(language)
        known = {*UNIVERSAL.split(), *(retag.becomes for retag in rules.retags)}
        assert {tag for two in rules.joined for tag in two} <= known


@given(sentences(), st.sampled_from(["", *TRAITS]))
def test_every_word_is_in_exactly_one_chunk(one, language):
    chunks = chunks_of(one, language)
    assert [word for chunk in chunks for word in chunk.words] == list(range(len(one)))
    assert all(chunk.words for chunk in chunks)
