import pytest

from annotation.formats.files import unpacking
from tests.annotation.formats.files import notes, texts


@pytest.mark.parametrize("char", ["\x85", "\u2028", "\f", "\v", "\x1c"])
def test_only_cr_and_lf_end_a_line(files, char):
    assert texts(files.read(f"a{char}b\tx\nc\ty\n")) == [(f"a{char}b", "x"), ("c", "y")]


@pytest.mark.parametrize("padding", range(16))
def test_a_character_or_a_line_end_may_straddle_two_blocks(files, monkeypatch, padding):
    monkeypatch.setattr(unpacking, "_BLOCK_BYTES", 16)
    first = "a" + "b" * padding
    reading = files.read(f"{first}\r\n日本\r\nc\r\n", "x\ny\nz\n")
    assert texts(reading) == [(first, "x"), ("日本", "y"), ("c", "z")]


@pytest.mark.parametrize(
    ("language", "encoding", "text"),
    [
        ("fr", "cp1252", "L’été à Noël"),
        ("fr", "iso8859-15", "Un cœur à 5 €"),
        ("fr", "cp850", "Il était déjà là"),
        ("pl", "cp1250", "Zażółć gęślą jaźń"),
        ("pl", "iso8859-2", "Zażółć gęślą jaźń"),
        ("ru", "cp1251", "Кошка спит на кухне"),
        ("ru", "koi8-r", "Кошка спит на кухне"),
        ("ja", "cp932", "猫は台所で寝ています。今日は天気がいいですね。"),
    ],
)
def test_a_code_page_that_the_language_makes_evident_is_used_and_named(
    files, language, encoding, text
):
    content = f"{text}\tx\n".encode(encoding)
    reading = files.read(content, source_language=language, target_language="en")
    assert texts(reading) == [(text, "x")]
    assert f"read as {encoding}" in notes(reading)


@pytest.mark.parametrize("language", ["", "fr"])
def test_any_other_code_page_is_asked_for(files, language):
    content = "a\tx\nКошка спит\ty\n".encode("cp1251")
    error = files.refusal(content, source_language=language)
    assert (error.line, error.option) == (2, "encoding")
    assert texts(files.read(content, encoding="cp1251"))[1] == ("Кошка спит", "y")


def test_a_chosen_encoding_does_not_garble_the_file_that_is_utf8(files):
    assert texts(files.read("été".encode("cp1252"), "café", encoding="latin-1")) == [
        ("été", "café")
    ]


def test_a_stray_byte_in_utf8_is_not_taken_for_a_code_page(files):
    error = files.refusal("été\tx\n".encode() + b"caf\xe9\ty\n", source_language="fr")
    assert error.line == 2
    assert "mixes encodings" in str(error)


def test_a_wrong_choice_of_encoding_names_the_line(files):
    error = files.refusal(b"a\tx\r\ncaf\xe9\ty\n", encoding="utf-8")
    assert (error.line, error.option) == (2, "encoding")


@pytest.mark.parametrize("name", ["klingon", "base64", "unicode_escape", "idna"])
def test_an_unknown_encoding_is_refused(files, name):
    assert files.refusal("a\tx\n", encoding=name).option == "encoding"
