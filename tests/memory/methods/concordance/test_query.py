"""The query language, and the promise that the index's terms never lose a hit."""

import re
import unicodedata

import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.folding import without_accents
from annotation.bitext.tokenizer import tokenize
from annotation.errors import UserError
from memory.methods.concordance.query.atoms import atoms_of, folding_for
from memory.methods.concordance.query.language import MAX_QUERY_LENGTH, parse, pattern_of
from memory.methods.concordance.query.matching import LONGEST_GAP, Matcher
from memory.methods.concordance.query.terms import Terms


def found(query, tokens, language="en"):
    """The hits, having checked that the index would have proposed the sentence."""
    pattern = pattern_of(parse(query, language), lambda atom: [atom])
    hits = Matcher(pattern, language).find(tokens)
    terms = Terms("salt", language)
    held = terms.of_sentences([["before"], tokens, []])[1].split()
    formula = re.sub(r"\w+", lambda term: str(term[0] in held), terms.condition(pattern, "&", "|"))
    assert eval(formula) or not hits
    return hits


@pytest.mark.parametrize(
    ("language", "query", "sentence", "hits"),
    [
        ("en", "well done", "Well DONE , well done", [(0, 1), (3, 4)]),
        ("en", "well done", "well , done", []),
        ("en", "well, done", "well , done", [(0, 1, 2)]),
        ("en", "cat", "cats scat", []),
        ("en", "into", "in to", []),
        ("en", "in to", "into", []),
        ("en", "don't", "do n't don’t don ' t", [(0, 1), (2,), (3, 4, 5)]),
        ("en", "DON’T", "do n't", [(0, 1)]),
        ("en", "cannot", "can not cannot", [(0, 1), (2,)]),
        ("en", "well-known", "well - known well-known", [(0, 1, 2), (3,)]),
        ("xx", "l'eau", "L’ eau l'eau l ' eau", [(0, 1), (2,), (3, 4, 5)]),
        ("xx", "thé", unicodedata.normalize("NFD", "THÉ the"), [(0,)]),
        ("xx", "STRASSE", "Straße", [(0,)]),
        ("tr", "ışık", "Işık IŞIK işik", [(0,), (1,)]),
        ("zh", "中国", "我 爱 中 国", [(2, 3)]),
        ("zh", "中国", "我 爱 中国", [(2,)]),
        ("zh", "中国", "中 ， 国", []),
        ("hi", "कम", "काम कम कमी", [(1,)]),
        ("th", "ข้าว", "ข่าว ข้าว ขาว ข้ า ว", [(1,), (3, 4, 5)]),
        ("en", "take .. into account", "take it into account", [(0, 2, 3)]),
        ("en", "take..into account", "take into account", [(0, 1, 2)]),
        ("en", "take .. account", f"take {'x ' * LONGEST_GAP}account", [(0, LONGEST_GAP + 1)]),
        ("en", "take .. account", f"take {'x ' * LONGEST_GAP}x account", []),
        ("en", "well ... no", "well , no well ... no", [(3, 4, 5)]),
        ("en", "a.c", "abc", []),
    ],
)
def test_what_a_query_finds(language, query, sentence, hits):
    assert found(query, sentence.split(), language) == hits


def test_a_token_may_hold_a_space():
    assert found("100 000", ["of", "100\u00a0000", "men"]) == [(1,)]


@given(st.text("aAn't’-.,5é\u0301 中国ข้ำकाİß\u200c", min_size=1, max_size=12))
def test_any_text_finds_itself_however_it_was_tokenised(text):
    if text.strip() and ".." not in text:
        for tokens in (tokenize(text, "en").tokens, text.split()):
            assert found(text, tokens) == [tuple(range(len(tokens)))]


@given(*(st.lists(st.sampled_from(["a", "b", "ab", ","]), min_size=1, max_size=n) for n in (3, 9)))
def test_hits_are_those_of_a_scan_of_the_tokens(query, tokens):
    expected, start = [], 0
    while start < len(tokens):
        if tokens[start : start + len(query)] == query:
            expected.append(tuple(range(start, start + len(query))))
        start = max(start, expected[-1][-1] if expected else 0) + 1
    assert found(" ".join(query), tokens) == expected


def test_only_optional_marks_count_as_accents():
    words = ["été", "țară", "cœur", "كَتَبَ", "काम", "ข้", "が"]
    assert list(map(without_accents, words)) == ["ete", "tara", "coeur", "كتب", *words[4:]]


@pytest.mark.parametrize(
    ("query", "message"),
    [
        (" .. ", "no words"),
        ("a .. b .. c .. d .. e", "at most 3 gaps"),
        ("a" * (MAX_QUERY_LENGTH + 1), "at most 500 characters"),
        ("a\0", "NUL"),
        ("caf\udce9", "not UTF-8"),
    ],
)
def test_a_query_that_cannot_be_searched_says_why(query, message):
    with pytest.raises(UserError, match=message):
        parse(query, "en")


@pytest.mark.parametrize("language", ["en", "de", "nl", "it", "pt", "ru", "ar", "la", "sv"])
def test_a_query_finds_every_word_that_the_tokeniser_has_a_rule_for(language):
    for word in [*spacy.util.get_lang_class(language).Defaults.tokenizer_exceptions, "10km"]:
        cut = atoms_of(folding_for(language)(" ".join(tokenize(word, language).tokens)))
        if any(map(str.isalpha, word)) and ".." not in word:
            assert tuple(cut) in parse(word, language)[0]
