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
        ("es", "¿Qué?¡Sí!—dijo.", "¿|Qué|?|¡|Sí|!|—|dijo|."),
        ("zh", "他说：“好……”——是", "他|说|：|“|好|……|”|——|是"),
        ("th", "เมื่อ พ.ศ. 2560", "เมื่อ|พ.ศ.|2560"),
        ("ko", '"안녕"이라고 했다.', '"|안녕|"|이라고|했다|.'),
        ("ar", "ثم عادوا.هل", "ثم|عادوا|.|هل"),
        ("he", 'צה"ל אמר.', 'צה"ל|אמר|.'),
        ("to", "Na'e pehē: 'Oku sai.'", "Na'e|pehē|:|'Oku|sai|.|'"),
        ("nl", '"Kom, Tom." zei hij.', '"|Kom|,|Tom|.|"|zei|hij|.'),
        ("de", "Am 3. Mai 1990.", "Am|3.|Mai|1990|."),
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
