import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.highlighting import excerpt, highlight, words_at
from annotation.bitext.sentences import Sentence
from annotation.bitext.tokenizer import tokenize

FAMILY = "👨\u200d👩\u200d👧"


@pytest.mark.parametrize(
    ("text", "tokens", "positions", "shown"),
    [
        ("Well,  done!", "Well|,|done|!", [1, 2], "Well[,  done]!"),
        ("a cat, a cat", "a|cat|,|a|cat", [3], "a cat, [a] cat"),
        ("ne dort pas", "ne|dort|pas", [2, 0], "[ne] dort [pas]"),
        (f"{FAMILY} the\u0301.", f"{FAMILY}|the\u0301|.", [1], f"{FAMILY} [the\u0301]."),
        ("e\u0301te\u0301 chaud", "été|chaud", [0], "[e\u0301te\u0301] chaud"),
        ("我喜欢𠮷野家。", "我|喜|欢|𠮷|野|家|。", [3, 4, 5], "我喜欢[𠮷野家]。"),
        ("שָׁלוֹם, עולם", "שָׁלוֹם|,|עולם", [0], "[שָׁלוֹם], עולם"),
        ("ไป\u200bมา", "ไป|มา", [1], "ไป\u200b[มา]"),
        ("in New York.", "in|NewYork|.", [1], "in [New York]."),
        ("a \u00a0 b", "a|\u00a0|b", [2], "a \u00a0 [b]"),
        ("Le prix du pain de mie", "Le|prix|de|le|pain|de|mie", [2], "Le prix [de] le pain de mie"),
        ("", "", [], ""),
    ],
)  # fmt: skip
def test_tokens_are_marked_in_the_text_as_typed(text, tokens, positions, shown):
    pieces = highlight(Sentence(text, tuple(filter(None, tokens.split("|")))), positions)
    assert "".join(f"[{text}]" if marked else text for text, marked in pieces) == shown


@given(st.text(max_size=30), st.integers(0, 30))
def test_each_token_of_our_tokeniser_is_found_and_the_text_is_kept(text, index):
    sentence = tokenize(text, "xx")
    assert "".join(piece.text for piece in highlight(sentence, [index])) == text
    assert words_at(sentence, [index]) == "".join(sentence.tokens[index : index + 1])


@pytest.mark.parametrize(
    ("positions", "shown"),
    [([3], "one two {three four five} six seven"), ([1, 5], "{one two three four five six seven}")],
)
def test_the_far_ends_of_a_long_sentence_are_cut_between_words(positions, shown):
    sentence = Sentence.from_tokenized("one two three four five six seven")
    before, pieces, after = excerpt(sentence, positions, context=7)
    assert f"{before}{{{''.join(piece.text for piece in pieces)}}}{after}" == shown
