import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotation.bitext.tokenizer import tokenize
from memory.methods.translation.generation.surface import spell, write


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("en", "He said, \"I don't know (yet).\" She's well-known; it costs $5, or 10%!"),
        ("en", "The members' bill is 'new' and an MP likes vitamin A every day."),
        ("fr", "L'homme qu'elle aime dit\u00a0: «\u00a0vient-il aujourd'hui\u00a0?\u00a0»"),
        ("fr", "Il refuse de le faire et de les prendre, comme le héros."),
        ("de", "Er sagt: „Das ist gut“, und geht."),
        ("es", "¿Dónde está? ¡Aquí!"),
        ("ro", "Un trecător l-a găsit într-o barcă."),
        ("ja", "彼は「京都」へ行った。"),
        ("zh-Hans", "我用Python写了3本书。"),
        ("ar", "نعم، هل أنت هنا؟"),
    ],
)
def test_well_written_text_comes_back_from_its_tokens(language, text):
    assert write(tokenize(text, language).tokens, language) == text


@pytest.mark.parametrize(
    ("language", "words", "text"),
    [
        ("fr", "je ai vu le ami de le ministre à les îles", "J'ai vu l'ami du ministre aux îles"),
        ("fr", "si il parle de le homme , ce est bien", "S'il parle de l'homme, c'est bien"),
        ("fr", "l' maison d' Paul et l' chat", "La maison de Paul et le chat"),
        ("fr-CA", "l ' eau", "L'eau"),
        (
            "en",
            "i saw a eagle and an horse . it ' s a union",
            "I saw an eagle and a horse. It's a union",
        ),
        ("en", "iPhone sales at 3 : 15", "iPhone sales at 3:15"),
        ("en", '" yes', '"Yes'),
        ("en", "the word 幼 名 is unknown", "The word 幼名 is unknown"),
        ("nl", "ijs", "IJs"),
        ("tr", "iyi", "İyi"),
        ("en", "", ""),
    ],
)
def test_words_from_different_examples_are_joined_up(language, words, text):
    assert write(words.split(), language) == text


WORDS = st.sampled_from(["de", "le", "les", "l'", "eau", "an", "n't", *"àai猫3\"'«»-.():"])


@settings(derandomize=True, max_examples=80, deadline=None)
@given(st.lists(WORDS, max_size=8), st.sampled_from(["en", "fr", "ja", "xx"]))
def test_spelling_keeps_one_entry_a_word_and_loses_no_letter(words, language):
    assert len(spell(words, language)) == len(words)
    text = write(words, language, elide=False)
    assert "".join(text.lower().split()) == "".join(words)
    assert text == text.strip()
