import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.segmenting import sentences_in


@pytest.mark.parametrize(
    ("language", "marked"),
    [
        ("en", "So did I. |Then J. K. Bos wrote it. |1. First."),
        ("en", '"It is late. |We must go." |She went. |"Why?" she asked.'),
        ("en", '"It began. |It went on. |"And more," he said.'),
        ("en", "He said 'no.' |The boys' dog ran... ...and ran."),
        ("en", "We left. |(It was late.) |Who came? |It was (I think!) John. |[Laughter.] |No."),
        ("en", 'Be quiet. " |What a day !'),
        ("fr", "« Viens ! » dit M. Bos. |« Non. |Jamais. » |Il partit… |Elle resta."),
        ("de", "»Komm!« rief er. |„Nein.“ |Am 3. Mai ging er."),
        ("ru", "А. С. Пушкин жил здесь. |Это я."),
        ("zh", "他说：“你好。|我来了。”|“好！”|她笑了。"),
        ("ja", "「行こう。」と彼は言った。|雨だ。"),
    ],
)
def test_a_paragraph_is_cut_at_the_bars(language, marked):
    sentences = [one.strip() for one in marked.split("|")]
    assert sentences_in(marked.replace("|", ""), language) == sentences


@given(st.text("aA .!…\"'«»“。好", max_size=30), st.sampled_from(["en", "fr", "zh"]))
def test_no_character_is_lost(paragraph, language):
    assert "".join(sentences_in(paragraph, language)).replace(" ", "") == paragraph.replace(" ", "")
