import json

import pytest

from memory.methods.neural.subwords import Scheme, Splitter, examine_tokenizer
from tests.support.tiny_bert import VOCABULARY, tokenizer_description


def test_a_word_that_reads_like_a_special_token_is_text(model):
    path = model / "tokenizer.json"
    scheme = examine_tokenizer(path, 512)
    assert scheme.closing not in Splitter(path, scheme).split(["[SEP]"]).ids


def test_words_are_split_as_the_models_tokenizer_says(tmp_path):
    path = tmp_path / "tokenizer.json"
    path.write_text(json.dumps(tokenizer_description(lowercase=True)))
    split = Splitter(path, examine_tokenizer(path, 512)).split(["CATS", "."])
    assert ([VOCABULARY[one] for one in split.ids], split.counts) == (["cat", "##s", "."], [2, 1])


@pytest.mark.parametrize("length", range(40))
def test_windows_fit_the_model_and_keep_each_subword_once(model, length):
    splitter = Splitter(model / "tokenizer.json", Scheme(-1, -2, 10))
    windows = splitter.windows(list(range(length)))
    assert [window.ids[place] for window in windows for place in window.kept] == [*range(length)]
    assert all(len(window.ids) <= 10 for window in windows)
    assert (len(windows) == 1) == (length <= 8)
