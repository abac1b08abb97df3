"""Splitting text into tokens, by rules alone.

Only spaCy's blank tokenizers are used, so the tokens of a text never depend on which pipelines
or word segmenters are installed.
"""

import re
import unicodedata
from collections.abc import Callable
from functools import cache, lru_cache
from typing import Any

import regex

from annotation.bitext.sentences import Sentence

_ANY_LANGUAGE = "xx"
# spaCy's tokenizers for these need another package, or cut even Latin words into letters.
_WITHOUT_OWN_RULES = {"ja", "ko", "th", "vi", "zh"}

_CHUNK = re.compile(r"[^\s\u200b]+")
_GRAPHEME = regex.compile(r"\X")
# Scripts that put no space between words get one token a character, since an annotator can
# group tokens but cannot link a part of one. A run of katakana is nearly always one word.
_UNSPACED = regex.compile(
    r"([\p{Katakana}ー]+|[\p{Han}\p{Hiragana}\p{Thai}\p{Lao}。、，！？；：「」『』（）《》【】။၊])"
)
_LONGEST_WORD = 200
"""spaCy's rules take quadratic time on a run with no space, and a longer one is no word."""


def primary_language(tag: str) -> str:
    """`pt` for `pt-BR` or `PT_br`."""
    return re.split(r"[-_]", tag.strip().lower())[0]


def tokenize(text: str, language: str) -> Sentence:
    """Every character but white space ends up in exactly one token, in order."""
    split = _splitter(primary_language(language))
    return Sentence(text, tuple(token for chunk in _CHUNK.findall(text) for token in split(chunk)))


@cache
def _splitter(language: str) -> Callable[[str], tuple[str, ...]]:
    rules = _rules(language)

    @lru_cache(maxsize=1 << 17)
    def split(chunk: str) -> tuple[str, ...]:
        # The rules see one character for each grapheme. So they cannot cut inside one, and they
        # treat a decomposed letter like the composed one.
        graphemes = _GRAPHEME.findall(chunk)
        outline = "".join(unicodedata.normalize("NFC", one)[0] for one in graphemes)
        lengths = []
        for position, piece in enumerate(_UNSPACED.split(outline)):
            if position % 2 or len(piece) > _LONGEST_WORD:
                lengths.append(len(piece))
            elif piece:
                lengths.extend(map(len, rules(piece)))
        tokens, start = [], 0
        for length in lengths:
            tokens.append("".join(graphemes[start : start + length]))
            start += length
        return tuple(tokens)

    return split


def _rules(language: str) -> Any:
    import spacy  # Takes a second, which text that is tokenised already need not wait for.

    if re.fullmatch(r"[a-z]{2,3}", language):
        try:
            if spacy.util.get_lang_class(language).lang not in _WITHOUT_OWN_RULES:
                return spacy.blank(language).tokenizer
        except ImportError:  # How spaCy says that it does not know a language.
            pass
    return spacy.blank(_ANY_LANGUAGE).tokenizer
