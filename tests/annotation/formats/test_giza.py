import pytest

from annotation.formats.common.errors import FormatError
from tests.annotation.formats.files import linked, texts
from tests.annotation.formats.samples import links_of
from tests.support.notation import links


def a3(target, source, lengths=(2, 3)):
    heading = "# Sentence pair (4) source length {} target length {} alignment score : 1e-05"
    return f"{heading.format(*lengths)}\n{target} \n{source} \n"


CAT = a3("le chat noir", "NULL ({ 1 }) black ({ 3 }) cat ({ 2 })")


def test_the_second_line_is_the_target_and_null_s_words_are_not_translated(files):
    reading = files.read(CAT, tokenized=False)
    assert (texts(reading), reading.pairs[0].pair.ref) == ([("black cat", "le chat noir")], "4")
    assert links_of(reading.pairs[0]) == links("0-2 1-1", target_nulls=[0])


def test_brackets_and_null_can_be_words(files):
    source = "NULL ({ }) ( ({ 1 }) ({ ({ }) }) ({ 2 3 }) NULL ({ })"
    reading = files.read(a3("( x )", source, (4, 3)))
    assert (texts(reading), linked(reading)) == ([("( ({ }) NULL", "( x )")], ["0-0 2-1 2-2"])


def test_the_other_direction_is_a_layer_once_swapped(files):
    assert files.layer(CAT, [(2, 3)]) == [links("0-2 1-1", target_nulls=[0])]
    with pytest.raises(FormatError, match="or for the other direction"):
        files.layer(CAT, [(3, 2)])
    assert files.layer(CAT, [(3, 2)], swap_links=True) == [links("1-1 2-0", source_nulls=[0])]
    assert texts(files.read(CAT, swap_links=True)) == [("le chat noir", "black cat")]


def test_it_can_give_the_links_for_a_text_in_another_format(files):
    assert linked(files.read("Black cat ||| Le chat noir", links=CAT)) == ["0-2 1-1"]
    assert "has 1 pair, but" in str(files.refusal("a b ||| x y z\nc ||| w", links=CAT))


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (CAT.replace("noir", ""), "line 1: the heading gives 3 target words, but there are 2"),
        (CAT.replace("{ 3", "{ 4"), "line 3: “black ({ 4 })” points past the 3 target words"),
        (CAT.replace("{ 2", "{ 0"), "line 3: “cat ({ 0 })” is not a word with its links"),
        (CAT.replace("NULL ({ 1 })", ""), "line 3: “black"),
        (CAT + "more\n", "line 4: “more” stands where"),
        (CAT[: CAT.index("NULL")], "line 1: the file ends before"),
    ],
)
def test_a_fault_is_named(files, content, fault):
    assert fault in str(files.refusal(content))
