import io

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from hypothesis.extra import numpy as arrays

from annotation.bitext.sentences import BiSentence, Sentence, Word
from memory.methods.translation.array_file import read_arrays, write_arrays
from memory.methods.translation.examples.base import ExampleBase
from tests.support.notation import links


def parsed(text, *heads):
    lemmas = [token.rstrip("s") for token in text.split()]
    words = [Word(lemma, "X", head=head) for lemma, head in zip(lemmas, heads, strict=True)]
    return Sentence(text, tuple(text.split()), tuple(words))


def built(*rows):
    pairs = [(10 * n, BiSentence(*row[:2]), links(row[2])) for n, row in enumerate(rows, 1)]
    return ExampleBase.build(pairs, ("en", "fr"))


def found(base, side, level, text):
    return [
        (" ".join(word.form for word in one.target), one.frequency, one.trust)
        for one in base.find(side, level, text.split())
    ]


CAT = parsed("the black cat", 2, 2, -1), parsed("le chat noir", 1, -1, 1), "0-0 1-2 2-1"
CATS = parsed("black cats", 1, -1), parsed("chats noirs", -1, 0), "0-1 1-0"
POTATO = parsed("potato", -1), parsed("pomme de terre", -1, 2, 0), "0-0 0-1 0-2"


def test_examples_are_counted_and_found_by_form_and_lemma_from_either_side(tmp_path):
    with (tmp_path / "base").open("w+b") as file:
        built(CAT, CATS, CAT, POTATO).save(file)
        base = ExampleBase.load(file)
    assert found(base, "source", "form", "BLACK cat") == [("chat noir", 2, 2)]
    assert found(base, "target", "lemma", "chat noir") == [
        ("black cat", 2, 2),
        ("black cats", 1, 2),
    ]
    assert ("potato", 1, 1) in found(base, "target", "form", "pomme de terre")
    assert found(base, "source", "form", "the black") == []
    [gapped] = base.find("source", "form", ["the", "cat"])
    assert (gapped.source_offsets, base.pairs_of(gapped.row)) == ((0, 2), (10, 30))
    assert base.cells_of(20, "target") == [(1, 0), (0, 1)]


def test_a_base_is_the_same_however_few_places_are_read_at_once(monkeypatch):
    whole = built(CAT, CATS, CAT, POTATO).arrays
    monkeypatch.setattr("memory.methods.translation.examples.counting.PLACES_AT_ONCE", 4)
    np.testing.assert_equal(built(CAT, CATS, CAT, POTATO).arrays, whole)


def test_a_possible_link_counts_only_where_a_word_has_no_sure_one():
    base = built((*CAT[:2], "0p0 1-2 2-1 1p1"))
    assert [found(base, "source", "form", word)[0][0] for word in ("the", "black")] == [
        "le",
        "noir",
    ]


def test_a_link_past_the_sentence_never_reaches_compiled_code():
    with pytest.raises(ValueError, match="Pair 10"):
        built((*CAT[:2], "0-3"))


SHAPES = arrays.array_shapes(min_side=0, max_dims=2)
TYPES = st.sampled_from(["u1", "<i2", ">i4", "u8", "f4", "?"])


@settings(max_examples=30)
@given(st.dictionaries(st.text(), arrays.arrays(TYPES, SHAPES), max_size=4))
def test_arrays_come_back_from_their_file_exactly(written):
    def described(named):
        return [(name, one.dtype, one.shape, one.tobytes()) for name, one in named.items()]

    file = io.BytesIO()
    write_arrays(file, written.items())
    assert described(read_arrays(io.BytesIO(file.getvalue()))) == described(written)


def test_a_file_that_is_cut_short_or_of_another_kind_is_refused():
    file = io.BytesIO()
    write_arrays(file, [("words", np.arange(9))])
    for content in (file.getvalue()[:-1], b"\x80\x04pickle", b""):
        with pytest.raises(ValueError, match="not a whole file"):
            read_arrays(io.BytesIO(content))
