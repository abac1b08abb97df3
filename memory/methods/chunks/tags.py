"""The tags that chunking works on: the tagger's, refined, or else rough ones from word lists."""

from annotation.bitext.sentences import Sentence, Word
from memory.methods.analysis.word_lists import ClosedClass
from memory.methods.chunks.rules import rules_for
from memory.methods.concordance.word_classes import Kind, WordClasses, word_classes

UNKNOWN = "X"
FUNCTION_TAGS = frozenset({"DET", "ADP", "CCONJ", "PUNCT"})
"""The classes that get no lexical link. Possessive pronouns have been retagged as determiners."""

_PARTS_OF_WORDS = frozenset("-'’")
_ROUGH_TAGS = {
    ClosedClass.NEGATION: "NEG",
    ClosedClass.NEGATIVE_PARTICLE: "NEG",
    ClosedClass.ARTICLE: "DET",
    ClosedClass.PREPOSITION: "ADP",
    ClosedClass.CONJUNCTION: "CCONJ",
    ClosedClass.PRONOUN: "PRON",
    ClosedClass.AUXILIARY: "AUX",
    ClosedClass.MODAL: "AUX",
}


def tags_of(sentence: Sentence, language: str) -> list[str]:
    rules, classes = rules_for(language), word_classes(language)
    words = sentence.analysis or [Word()] * len(sentence)
    return [
        _checked(token, rules.tag_of(word), classes) if word.pos else _rough_tag(token, classes)
        for token, word in zip(sentence.tokens, words, strict=True)
    ]


def _checked(token: str, tag: str, classes: WordClasses) -> str:
    """Taggers take marks that they seldom met, such as `«` and `…`, for names."""
    is_mark = classes.kind(token) == Kind.PUNCTUATION
    return "PUNCT" if is_mark and token not in _PARTS_OF_WORDS else tag


def _rough_tag(token: str, classes: WordClasses) -> str:
    if classes.kind(token) == Kind.PUNCTUATION:
        return "PUNCT"
    if closed_class := classes.closed_class(token):
        return _ROUGH_TAGS[closed_class]
    return "NUM" if token[0].isdigit() else UNKNOWN
