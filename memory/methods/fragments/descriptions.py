"""What a fragment remembers of a word: a broad condition and a detailed one."""

from functools import lru_cache

from annotation.bitext.sentences import BiSentence, Sentence
from memory.methods.fragments.conditions import Condition
from memory.methods.fragments.fragment import Pattern

# Taggers confuse these, and translations move freely between them.
KINDRED_TAGS = (["NOUN", "PROPN"],)
# The features that tend to survive translation. Gender does not.
FEATURES = ("Definite", "Number", "NumType", "Person", "Polarity", "Poss", "PronType", "VerbForm")
SHORT_WORD = 3


def describe(pair: BiSentence, detailed: bool) -> tuple[Pattern, Pattern]:
    """The condition that each source word and each target word would teach."""
    return _describe(pair.source, detailed), _describe(pair.target, detailed)


def _describe(sentence: Sentence, detailed: bool) -> Pattern:
    if sentence.analysis and sentence.is_tagged:
        if detailed:
            return tuple(_morphology(word.pos, word.tag, word.morph) for word in sentence.analysis)
        return tuple(_part_of_speech(word.pos) for word in sentence.analysis)
    return tuple(map(_form if detailed else _shape, sentence.tokens))


@lru_cache(maxsize=100)
def _part_of_speech(pos: str) -> Condition:
    return Condition.of({"pos": next((tags for tags in KINDRED_TAGS if pos in tags), [pos])})


@lru_cache(maxsize=10_000)
def _morphology(pos: str, tag: str, morph: str) -> Condition:
    clauses = {"pos": [pos]}
    if tag and tag != pos:
        clauses["tag"] = [tag]
    features = dict(item.partition("=")[::2] for item in morph.split("|"))
    clauses |= {name: features[name].split(",") for name in FEATURES if name in features}
    return Condition.of(clauses)


def _form(token: str) -> Condition:
    return Condition.of({"form": [token.casefold()]})


def _shape(token: str) -> Condition:
    """The nearest thing to a tag that spelling offers: short words are mostly function words."""
    if any(map(str.isdigit, token)):
        shape = "number"
    elif not any(map(str.isalpha, token)):
        shape = "punctuation"
    else:
        shape = "short" if len(token) <= SHORT_WORD else "long"
    return Condition.of({"shape": [shape]})
