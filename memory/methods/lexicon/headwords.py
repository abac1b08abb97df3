"""What dictionaries write around their terms: lists, glosses and parts of speech."""

import re
import unicodedata

from annotation.formats.markup.escaping import has_forbidden

_GLOSS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|\{[^{}]*\}|（[^（）]*）")
_BETWEEN_TERMS = re.compile(r"[;；،、，|\n]|,(?!\d)|(?<!\d),| / ")
_TAGS = {
    name: tag
    for tag, names in {
        "NOUN": "n noun nom subst substantive substantif nm nf",
        "PROPN": "pn prop proper",
        "VERB": "v vb vt vi vti vr verbe",
        "AUX": "auxiliary",
        "ADJ": "a adjective adjectif",
        "ADV": "adverb adverbe",
        "ADP": "prep prép preposition préposition postp postposition",
        "PRON": "pronoun pronom",
        "DET": "art article determiner",
        "NUM": "numeral number",
        "CCONJ": "conj conjunction conjonction",
        "SCONJ": "",
        "PART": "particle",
        "INTJ": "int interj interjection",
    }.items()
    for name in (tag.lower(), *names.split())
}
TAGS = tuple(dict.fromkeys(_TAGS.values()))


def tidy(term: str) -> str:
    """Composed, on one line, with single spaces and no control character."""
    if has_forbidden(term):
        term = "".join(" " if has_forbidden(one) else one for one in term)
    return " ".join(unicodedata.normalize("NFC", term).split())


def without_glosses(text: str) -> str:
    return tidy(_GLOSS.sub("", text)) or tidy(text)


def terms_in(text: str) -> list[str]:
    """`bien, fortune (argent)` holds two. Punctuation alone is a term as it stands."""
    pieces = (tidy(piece) for piece in _BETWEEN_TERMS.split(_GLOSS.sub("", text)))
    terms = [piece for piece in pieces if any(map(str.isalnum, piece))]
    return terms or ([tidy(text)] if tidy(text) else [])


def universal_tag(label: str) -> str:
    """For `n.`, `loc. conj.` or `VERB`. Empty if it is none that we know."""
    words = re.findall(r"[^\W\d_]+", label.lower())
    return next((_TAGS[word] for word in words if word in _TAGS), "")
