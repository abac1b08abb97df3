import json

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from memory.methods.neural.subwords import Scheme, Splitter, examine_tokenizer, library_tokenizer
from memory.methods.neural.wordpiece import WordPiece
from tests.support.tiny_bert import VOCABULARY, tokenizer_description


def test_our_wordpiece_splits_as_the_library_does(model):
    ours, theirs = WordPiece(tokenizer_description()), library_tokenizer(model / "tokenizer.json")
    pieces = ["cat", "ing", "w1", *"as.'$«é猫犬ね\t\0\x1f\x85\xa0\xad\u0301\u200b\u2028\ufffd"]

    @given(st.lists(st.sampled_from(pieces)).map("".join))
    @example("[SEP]")
    @example("a" * 100)
    @example("a" * 101)
    def check(word):
        assert ours(word) == theirs(word)

    check()


def test_any_other_tokenizer_is_left_to_the_library(tmp_path):
    path = tmp_path / "tokenizer.json"
    path.write_text(json.dumps(tokenizer_description(lowercase=True)))
    split = Splitter(path, examine_tokenizer(path, 512)).split(["CATS", "."])
    assert ([VOCABULARY[one] for one in split.ids], split.counts) == (["cat", "##s", "."], [2, 1])


@pytest.mark.parametrize("length", range(40))
def test_windows_fit_the_model_and_keep_each_subword_once(model, length):
    splitter = Splitter(model / "tokenizer.json", Scheme(-1, -2, 10, is_cased_bert=True))
    windows = splitter.windows(list(range(length)))
    assert [window.ids[place] for window in windows for place in window.kept] == [*range(length)]
    assert all(len(window.ids) <= 10 for window in windows)
    assert (len(windows) == 1) == (length <= 8)
