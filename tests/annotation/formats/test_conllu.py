import pytest

from annotation.bitext.sentences import ROOT, Sentence, Word
from tests.annotation.formats.files import linked
from tests.annotation.formats.fixtures import conllu

FRENCH = """# sent_id = s1
1|25 000|25 000|NUM|CD|Number=Plur|0|root|_|_
2-3|aux|_|_|_|_|_|_|_|_
2|à|à|ADP|_|_|4|case|_|_
3|les|le|DET|_|_|4|det|_|_
3.1|sont|être|AUX|_|_|_|_|1:cop|_
4|îles|île|NOUN|_|_|1|nmod|_|SpaceAfter=No
5|.|.|PUNCT|_|_|1|punct|_|_
""".replace("|", "\t")
ENGLISH = conllu("25,000 to the islands .")


def test_the_tokens_are_the_syntactic_words(files):
    reading = files.read(FRENCH, ENGLISH, "0-0 3-3", tokenized=False)
    pair = reading.pairs[0].pair
    assert pair.source.tokens == ("25 000", "à", "les", "îles", ".")
    assert (pair.source.text, pair.ref) == ("25 000 aux îles.", "s1")
    assert pair.source.analysis[:2] == (
        Word("25 000", "NUM", "CD", "Number=Plur", ROOT, "root"),
        Word("à", "ADP", "", "", 3, "case"),
    )
    assert linked(reading) == ["0-0 3-3"]


def test_the_text_comment_is_the_text_and_bare_forms_have_no_analysis(files):
    reading = files.read("# text = a=b\n" + conllu("a = b"), ENGLISH)
    assert reading.pairs[0].pair.source == Sentence("a=b", ("a", "=", "b"))


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("\tcase\t_", "\tcase", 4, "9 columns"),
        ("\n4\t", "\n1\t", 7, "where word 4 should be"),
        ("\t4\tcase", "\t9\tcase", 4, "points past"),
        ("\t4\tcase", "\tx\tcase", 4, "not the number"),
        ("\t0\troot", "\t4\troot", 7, "circle"),
        ("# sent_id = s1\n", "# sent_id = s0\n\n# sent_id = s1\n", 3, "sentence is missing"),
    ],
)
def test_a_bad_row_is_refused_with_its_line(files, old, new, line, cause):
    error = files.refusal(FRENCH.replace(old, new), ENGLISH)
    assert error.line == line
    assert cause in str(error)


def test_unequal_numbers_of_sentences_are_refused(files):
    assert "has 3 sentences, but text has 1" in str(files.refusal(FRENCH, ENGLISH * 3))


def test_shared_identifiers_must_stay_in_step(files):
    def treebank(*ids):
        return "".join(f"# sent_id = {one}\n{conllu('a')}" for one in ids)

    assert "out of step" in str(files.refusal(treebank(1, 2), treebank(1, 3)))
    assert files.read(treebank("fr1", "fr2"), treebank("en1", "en2")).count == 2
