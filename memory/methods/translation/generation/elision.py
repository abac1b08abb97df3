"""Words whose shape depends on the next one, which may come from another example."""

import re
import unicodedata
from collections.abc import Sequence

from memory.methods.concordance.word_classes import word_classes

_ELIDED = {
    word: f"{word[:-1]}'"
    for word in ("le", "la", "de", "je", "me", "te", "se", "ne", "que", "lorsque", "puisque")
} | {"jusque": "jusqu'"}
_RESTORED = {short: word for word, short in _ELIDED.items()} | {"l'": "le", "c'": "ce"}
_FEMININE = re.compile(r"(?!.*(ag|sm|èm|str|vr)e$).*(e|ion|té|son)")
_CONTRACTED = {("de", "le"): "du", ("de", "les"): "des", ("à", "le"): "au", ("à", "les"): "aux"}
_FRENCH_VOWEL = re.compile(
    r"(?!onz|oui$|et$|ou$)[aeiouœæ]|y$|yeux|h(omm|eur(?!t)|abit|ist|iver|ier$|onn|onor|opit|uma|uil|ote|erb)"
)
_IRREGULAR_INFINITIVE = re.compile(r"(re)?(faire|voir)|avoir|savoir|\w*[tv]enir|\w+cevoir")
_ENGLISH_VOWEL = re.compile(
    r"(?!eu|one$|once|u[bknrst][aeiou])[aeiou]|un(?!i|an)|hour|hon[eo]|heir"
)


def joined_up(words: Sequence[str], language: str) -> list[str]:
    """As many words as were given: one that merges into the word before it is left empty."""
    mend = {"fr": _french, "en": _english}.get(language)
    words = list(words)
    for at in range(len(words) - 1) if mend else ():
        if mend and words[at] and (mended := mend([w.lower() for w in words[at : at + 3]])):
            if words[at][0].isupper():
                if at and len(words[at]) == 1 and language == "en":
                    continue  # `vitamin A is`
                mended[0] = mended[0].capitalize()
            words[at : at + len(mended)] = mended
    return words


def written_out(word: str, language: str) -> list[str]:
    """The words behind a contraction or an elision, as treebanks and some corpora write them."""
    short = word.lower().replace("’", "'")
    if language == "fr" and short in _RESTORED:
        return [_RESTORED[short]]
    parts = [list(two) for two, one in _CONTRACTED.items() if one == short and language == "fr"]
    return parts[0] if parts else [word]


def _french(words: Sequence[str]) -> list[str]:
    word, following, after = [*words, ""][:3]
    if following == "'":
        return []
    if (word, following) in _CONTRACTED and after.isalpha():
        is_elided = following == "le" and _FRENCH_VOWEL.match(_plain(after))
        return [] if is_elided or _is_infinitive(after) else [_CONTRACTED[word, following], ""]
    if _FRENCH_VOWEL.match(_plain(following)):
        if (word, following) in (("si", "il"), ("si", "ils")):
            return ["s'"]
        if word == "ce" and following in ("est", "était", "étaient", "en"):
            return ["c'"]
        return [_ELIDED[word]] if word in _ELIDED else []
    short = word.replace("’", "'")
    if short in _RESTORED and re.match(r"[b-df-gj-np-tv-xz]", _plain(following)):
        return ["la" if short == "l'" and _FEMININE.fullmatch(following) else _RESTORED[short]]
    return []


def _english(words: Sequence[str]) -> list[str]:
    word, following = words[:2]
    # Short words may be letters and acronyms, which are read otherwise: `an MP`, `a US law`.
    is_a_word = following.isalpha() and len(following) > 3 and re.search("[aeiou]", following)
    if word in ("a", "an") and (is_a_word or following in ("old", "end", "act", "new", "big")):
        return ["an" if _ENGLISH_VOWEL.match(following) else "a"]
    return []


def _is_infinitive(word: str) -> bool:
    """`de le faire` keeps its pronoun. A verb is known by having a future tense."""
    future = f"{word.removesuffix('e')}ont"
    is_regular = word.endswith(("r", "re")) and word_classes("fr").lemma(future) == word
    return is_regular or bool(_IRREGULAR_INFINITIVE.fullmatch(word))


def _plain(word: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c))
