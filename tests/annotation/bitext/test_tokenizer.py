import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotation.bitext.tokenizer import tokenize


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("en", "great!", "great|!"),
        ("en-GB", "I don't know.", "I|do|n't|know|."),
        ("FR", "L'école, aujourd'hui\u202f?", "L'|école|,|aujourd'hui|?"),
        ("en", "  a \t b\u00a0c\u2028d ", "a|b|c|d"),
        ("zh", "好！", "好|！"),
        ("zh", "我用Python 3.11。", "我|用|Python|3.11|。"),
        ("ja", "コーヒーを飲む。", "コーヒー|を|飲む|。"),
        ("ko", "고양이가 잔다.", "고양이가|잔다|."),
        ("th", "ที่นี่", "ที่|นี่"),
        ("vi", "sinh viên!", "sinh|viên|!"),
        ("hi", "यह हिन्दी है।", "यह|हिन्दी|है|।"),
        ("my", "မြန်မာ စာ။", "မြန်မာ|စာ|။"),
        ("en", "😀hello", "😀|hello"),
        ("en", "👩🏽‍🎨 🇫🇷", "👩🏽‍🎨|🇫🇷"),
        ("qaa", "Unknown, but fine.", "Unknown|,|but|fine|."),
        ("", "No language.", "No|language|."),
        ("punctuation", "Not a code.", "Not|a|code|."),
    ],
)
def test_tokens(language, text, expected):
    sentence = tokenize(text, language)
    assert (sentence.text, "|".join(sentence.tokens)) == (text, expected)


def test_decomposed_letters_are_split_like_composed_ones_and_stay_decomposed():
    decomposed = unicodedata.normalize("NFD", "L'été au café.")
    expected = [unicodedata.normalize("NFD", one) for one in ("L'", "été", "au", "café", ".")]
    assert list(tokenize(decomposed, "fr").tokens) == expected


def test_a_very_long_run_is_left_whole():
    assert tokenize("(" * 50_000, "en").tokens == ("(" * 50_000,)


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.text(), st.sampled_from(["en", "fr", "ja"]))
def test_nothing_but_white_space_is_lost(text, language):
    tokens = tokenize(text, language).tokens
    assert "".join(tokens) == "".join(text.replace("\u200b", " ").split())
    assert all(tokens)
