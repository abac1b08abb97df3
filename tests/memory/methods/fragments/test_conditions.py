import pytest
from hypothesis import given
from hypothesis import strategies as st

from memory.methods.fragments.conditions import Condition
from memory.methods.fragments.descriptions import describe
from memory.methods.fragments.fragment import Fragment, read_fragment
from tests.support.notation import pair
from tests.support.tagged import tagged

PLURAL_NAME = Condition.of({"pos": ["NOUN", "PROPN"], "Number": ["Plur"]})


@pytest.mark.parametrize(
    ("word", "holds"),
    [
        ("pos=NOUN&Number=Plur", True),
        ("pos=PROPN&Number=Plur&Person=3", True),
        ("pos=NOUN&Number=Plur|Sing", True),
        ("pos=NOUN&Number=Sing", False),
        ("pos=VERB&Number=Plur", False),
        ("pos=NOUN", False),
    ],
)
def test_every_feature_must_have_one_of_its_values(word, holds):
    assert PLURAL_NAME.holds_for(Condition(word)) is holds


def test_a_condition_reads_as_in_the_paper():
    assert str(PLURAL_NAME) == "(pos = NOUN ∨ PROPN) ∧ (Number = Plur)"


def test_an_undecided_feature_becomes_a_disjunction_and_no_word_form_is_kept():
    source, _ = describe(tagged("qui/PRON/Gender=Fem|PronType=Int,Rel", "who/PRON"), detailed=True)
    assert source[0].clauses == {"pos": {"PRON"}, "PronType": {"Int", "Rel"}}


def test_with_no_tagger_the_conditions_are_forms_and_shapes():
    untagged = pair("Le 3 chats !", "x")
    assert describe(untagged, detailed=True)[0][0].text == "form=le"
    shapes = [word.clauses["shape"] for word in describe(untagged, detailed=False)[0]]
    assert shapes == [{"short"}, {"number"}, {"long"}, {"punctuation"}]


@given(st.text(min_size=1) | st.text("%&|= 20\0", min_size=1))
def test_any_word_form_survives_being_stored(form):
    word = Condition.of({"form": [form]})
    fragment = Fragment(True, (word, word), (word,), ((0, 0), (1, 0)))
    read = read_fragment(True, *fragment.texts)
    assert read == fragment
    assert read.source[1].clauses == {"form": {form}}
