"""Whether a text looks like its language, and its tokens like words. These only ever warn."""

import re
import runpy
from collections.abc import Iterator, Sequence
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import regex

from annotation.bitext.languages import language_name, primary_language, usual_script
from annotation.bitext.sentences import SIDES, BiSentence, Sentence

_WORD = regex.compile(r"[\p{L}\p{M}]+")
_LETTER = regex.compile(r"\p{L}")
_SCRIPTS = {"Hans": ["Hani"], "Hant": ["Hani"], "Jpan": ["Hani", "Hira", "Kana"], "Kore": ["Hang"]}
# The default is CLDR's, but these are as often written in another.
_MANY_SCRIPTS = {"az", "kk", "ku", "mn", "pa", "pi", "sa", "sd", "sr", "tt", "ug", "uz"}
_MIN_WORDS = 30
_CLEAR_SHARE = 0.3
_LONG_TOKEN = 25
_STUCK = re.compile(r"[^\W\d]{3}[,;!?]$")


class Doubt(str):
    """A note that the text may be misread, which the preview shows as a warning."""


def resemblance(text: str, language: str) -> float | None:
    """From -1 for the wrong script, through 0 for no evidence, to 1. None if nothing can tell."""
    share = _script_share(text, language)
    if share is not None and share < _CLEAR_SHARE:
        return -1
    if share is not None and usual_script(language) != "Latn":
        return 0.5 + _stop_word_share(_words(text), language) / 2
    return _stop_word_share(_words(text), language) if _stop_words(language) else None


def doubts_about(pairs: Sequence[BiSentence], languages: tuple[str, str]) -> Iterator[Doubt]:
    return map(Doubt, _doubts(pairs, languages))


def _doubts(pairs: Sequence[BiSentence], languages: tuple[str, str]) -> Iterator[str]:
    texts = [" ".join(pair.side(side).text[:300] for pair in pairs[:200]) for side in SIDES]
    if all(languages) and _look_reversed(texts, languages):
        first, second = map(language_name, languages)
        yield f"The sides look reversed: the source reads like {second}, the target like {first}."
    else:
        for side, text, language in zip(SIDES, texts, languages, strict=True):
            if language and (reason := _mismatch(text, language)):
                yield f"The {side} does not look like {language_name(language)}: {reason}."
    for side in SIDES:
        if doubt := _doubt_about_tokens([pair.side(side) for pair in pairs]):
            yield f"Check the {side}'s tokens: {doubt}."


def _look_reversed(texts: list[str], languages: tuple[str, str]) -> bool:
    own, other = (
        [resemblance(text, language) or 0 for text, language in zip(texts, order, strict=True)]
        for order in (languages, languages[::-1])
    )
    gains = [theirs - ours for ours, theirs in zip(own, other, strict=True)]
    has_evidence = min(own) < 0 or sum(map(len, map(_words, texts))) >= 10
    return has_evidence and min(gains) > 0 and sum(gains) > _CLEAR_SHARE


def _mismatch(text: str, language: str) -> str:
    words = _words(text)
    if resemblance(text, language) == -1 and len(words) >= 3:
        return "it is in another script"
    if len(words) < _MIN_WORDS or not _stop_words(language) or usual_script(language) != "Latn":
        return ""
    own = _stop_word_share(words, language)
    if own > _CLEAR_SHARE + 0.1:
        return ""
    shares = {folder.name: _stop_word_share(words, folder.name) for folder in _lists().iterdir()}
    best = max(shares, key=shares.__getitem__)
    is_clear = shares[best] > max(_CLEAR_SHARE, 1.8 * own)
    return f"it reads like {language_name(best)}" if is_clear else ""


def _doubt_about_tokens(sentences: list[Sentence]) -> str:
    tokens = [token for sentence in sentences for token in sentence.tokens]
    whole = [one.tokens[0] for one in sentences if len(one.tokens) == 1]
    long = [x for x in tokens if len(x) > _LONG_TOKEN and _WORD.fullmatch(x[:_LONG_TOKEN])]
    long += [token for token in whole if len(token) > 6 and token[-1] in "。？！។။།"]
    if 5 * len(long) > len(sentences):
        return f"some are whole clauses, such as “{long[0][:_LONG_TOKEN]}…”"
    stuck = [token for token in tokens if _STUCK.search(token)]
    if len(stuck) > 2 and len(stuck) > sum(token in ",;!?" for token in tokens):
        return f"punctuation is stuck to words, as in “{stuck[0][-_LONG_TOKEN:]}”"
    return ""


def _words(text: str) -> list[str]:
    return _WORD.findall(text.lower())


def _script_share(text: str, language: str) -> float | None:
    script, letters = usual_script(language), "".join(_LETTER.findall(text[:5000]))
    if (
        not script
        or not letters
        or (primary_language(language) in _MANY_SCRIPTS and "-" not in language)
    ):
        return None
    classes = "".join(rf"\p{{Script={one}}}" for one in _SCRIPTS.get(script, [script]))
    try:
        return len(regex.findall(f"[{classes}]", letters)) / len(letters)
    except regex.error:  # ISO 15924 has codes that are no script of Unicode's.
        return None


def _stop_word_share(words: list[str], language: str) -> float:
    return sum(map(_stop_words(language).__contains__, words)) / max(len(words), 1)


@cache
def _stop_words(language: str) -> frozenset[str]:
    """spaCy's list, read without importing spaCy, which would take a second."""
    code = primary_language(language)
    path = _lists() / code / "stop_words.py"
    if not (code.isalpha() and len(code) <= 3 and path.is_file()):
        return frozenset()
    return frozenset(runpy.run_path(str(path)).get("STOP_WORDS", ()))


@cache
def _lists() -> Path:
    spec = find_spec("spacy")
    return Path(str(spec and spec.origin)).parent / "lang"
