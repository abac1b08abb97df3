"""Conditions in a linguist's words."""

from memory.methods.fragments.conditions import Condition
from memory.methods.fragments.descriptions import KINDRED_TAGS

# One word each, so that a run of them can be typed as a search.
TAG_NAMES = {
    "ADJ": "adjective",
    "ADP": "adposition",
    "ADV": "adverb",
    "AUX": "auxiliary",
    "CCONJ": "conjunction",
    "DET": "determiner",
    "INTJ": "interjection",
    "NOUN": "noun",
    "NUM": "numeral",
    "PART": "particle",
    "PRON": "pronoun",
    "PROPN": "name",
    "PUNCT": "punctuation",
    "SCONJ": "subordinator",
    "SYM": "symbol",
    "VERB": "verb",
    "X": "other",
}
SHAPE_NAMES = {"short": "short word", "long": "long word"}
VALUE_NAMES = {
    "Definite": {"Def": "definite", "Ind": "indefinite", "Cons": "construct"},
    "Number": {"Sing": "singular", "Plur": "plural", "Dual": "dual"},
    "NumType": {"Card": "cardinal", "Ord": "ordinal", "Mult": "multiplicative", "Frac": "fraction"},
    "Person": {"1": "1st person", "2": "2nd person", "3": "3rd person"},
    "Polarity": {"Neg": "negative", "Pos": "affirmative"},
    "Poss": {"Yes": "possessive"},
    "PronType": {
        "Art": "article",
        "Dem": "demonstrative",
        "Ind": "indefinite",
        "Int": "interrogative",
        "Neg": "negative",
        "Prs": "personal",
        "Rcp": "reciprocal",
        "Rel": "relative",
        "Tot": "total",
    },
    "VerbForm": {"Fin": "finite", "Inf": "infinitive", "Part": "participle", "Ger": "gerund"},
}


def in_words(condition: Condition) -> str:
    """What kind of word it asks for and, on a second line, with which features."""
    clauses = {name: sorted(values) for name, values in condition.clauses.items()}
    if "form" in clauses:
        return " or ".join(f"“{form}”" for form in clauses["form"])
    if "shape" in clauses:
        return " or ".join(SHAPE_NAMES.get(shape, shape) for shape in clauses["shape"])
    tags, own_tags = clauses.pop("pos", []), clauses.pop("tag", [])
    kind = " or ".join(
        TAG_NAMES.get(tag, tag) for tag in (tags[:1] if tags in KINDRED_TAGS else tags)
    )
    features = [
        " or ".join(VALUE_NAMES.get(name, {}).get(value, f"{name}={value}") for value in values)
        for name, values in clauses.items()
    ]
    return f"{kind}\n{', '.join(features + own_tags)}".strip()


def tag_named(name: str) -> str | None:
    """The tag that a person means by `ADJ`, `adj` or `adjective`."""
    name = name.casefold()
    if name in ("preposition", "postposition"):
        return "ADP"
    return next((tag for tag, word in TAG_NAMES.items() if name in (tag.casefold(), word)), None)
