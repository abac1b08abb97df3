"""Splitting text into tokens: by ICU's dictionaries in unspaced scripts, or else spaCy's rules.

Only spaCy's blank tokenizers are used, so tokens never depend on which pipelines are installed.
"""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from typing import Any

import regex

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import Sentence

TOKENIZERS = {
    "words": "Words",
    "apostrophes": "Words, with apostrophes as letters",
    "characters": "Characters, in scripts with no spaces",
    "spaces": "At spaces only",
}
UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}ー\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}"
"""The scripts that put no space between words, for a character class of `regex`."""

_ANY_LANGUAGE = "xx"
# spaCy's tokenizers for these need another package, or cut even Latin words into letters.
_WITHOUT_OWN_RULES = {"ja", "ko", "th", "vi", "zh"}
# These write a consonant or a part of a word with it, at the word's edge too.
_APOSTROPHE_IS_A_LETTER = {
    *("ay", "cak", "ch", "fj", "gn", "ha", "haw", "kek", "mam", "mt", "nv", "om"),
    *("qu", "quc", "rar", "sm", "so", "to", "ty", "tzh", "tzo", "uz", "wls", "yua"),
}
_APOSTROPHE = regex.compile(r"(?<=\p{L})['’‘]|['’‘](?=\p{L})")

_CHUNK = re.compile(r"[^\s\u200b]+")
_GRAPHEME = regex.compile(r"\X")
# Punctuation that is never inside a word: stops, commas, brackets and quotation marks beyond ASCII,
# long dashes, and the maqaf.
_STOP = r"[[\p{Term}\p{Ps}\p{Pe}\p{Pi}\p{Pf}¡¿—―\u05be\u30fb]--[\p{ASCII}‘’]]"
_THAI_ABBREVIATION = r"(?<!\p{Thai})(?:\p{Thai}{1,2}\.){2,}"
_PIECE = regex.compile(
    rf"(?V1)(?P<whole>—+|…{{2,}}|{_THAI_ABBREVIATION}|{_STOP}|[\p{{Tibetan}}--\p{{P}}]+[\u0f0b\u0f0c]?)"
    rf"|(?P<unspaced>[[{UNSPACED}]--{_STOP}]+)"
    rf"|[^{UNSPACED}{_STOP}[\p{{Tibetan}}--\p{{P}}]]+"
)
# A run of katakana is nearly always one word.
_CHARACTER = regex.compile(r"[\p{Katakana}ー]+|.", regex.DOTALL)
# Apostrophes, hyphens and Hebrew's geresh may belong to the word. The rules decide on those.
_EDGE = r"[[\p{P}--\p{ASCII}--[’‘‐‑\u05f3\u05f4\u055a-\u055c\u055e]],;:!?]"
_EDGES = regex.compile(rf"(?V1)({_EDGE}*)(.*?[\p{{L}}\p{{N}}].*?)({_EDGE}*)", regex.DOTALL)
# spaCy sees a missing space after punctuation by the capital that follows, which most scripts lack.
# Hebrew writes its acronyms with a quotation mark.
_INFIX = regex.compile(
    r"(?V1)((?<=\p{Lo})[,;!?](?=\p{Lo})|(?<=\p{Lo}{3})\.(?=\p{Lo}{2})"
    r'|(?<=[\p{Lo}--\p{Hebrew}])"(?=\p{Lo}))'
)
_ENDS_IN_STOP = regex.compile(r"[^.]*[\p{L}\p{M}\p{N}]\.")
_CLOSING = regex.compile(r"[\p{Pe}\p{Pf}\p{Pi}\"']+")
_UNSPACED_LETTER = regex.compile(rf"(?V1)[[{UNSPACED}]&&\p{{L}}--[\p{{Katakana}}ー]]")
_LONGEST_WORD = 200
"""spaCy's rules take quadratic time on a run with no space, and a longer one is no word."""


def tokenize(text: str, language: str, tokenizer: str = "words") -> Sentence:
    """Every character but white space ends up in exactly one token, in order."""
    if tokenizer == "spaces":
        return Sentence.from_tokenized(text)
    splitter = _splitter(primary_language(language), tokenizer)
    tokens = [token for chunk in _CHUNK.findall(text) for token in splitter.split(chunk)]
    return Sentence(text, tuple(splitter.with_stops_apart(tokens)))


def tokenizer_behind(sentences: Iterable[Sentence]) -> str:
    """For tokens that came ready-made: whether they are characters, or else anything at all."""
    unspaced = [token for one in sentences for token in one.tokens if _UNSPACED_LETTER.match(token)]
    is_by_character = len(unspaced) >= 20 and all(len(_GRAPHEME.findall(x)) == 1 for x in unspaced)
    return "characters" if is_by_character else "spaces"


class _Splitter:
    def __init__(self, language: str, tokenizer: str) -> None:
        self._rules, self._stop_words = _rules(language)
        self._by_character = tokenizer == "characters"
        self._keeps_apostrophes = tokenizer == "apostrophes" or language in _APOSTROPHE_IS_A_LETTER
        self.split = lru_cache(maxsize=1 << 17)(self._split)

    def with_stops_apart(self, tokens: list[str]) -> list[str]:
        """Dutch `hand.` is on the list of abbreviations, but not where a sentence ends."""
        for at in reversed([at for at, token in enumerate(tokens) if token[-1] == "." != token]):
            rest = (token for token in tokens[at + 1 : at + 5] if not _CLOSING.fullmatch(token))
            following = next(rest, "")
            opens = following.istitle() and following.lower() in self._stop_words
            is_quoted = tokens[at + 1 : at + 2] in (['"'], ["”"], ["»"])
            is_last = not following or ((opens or is_quoted) and len(tokens[at]) > 3)
            if is_last and _ENDS_IN_STOP.fullmatch(tokens[at]):
                tokens[at : at + 1] = tokens[at][:-1], "."
        return tokens

    def _split(self, chunk: str) -> tuple[str, ...]:
        graphemes = _GRAPHEME.findall(chunk)
        # The rules see one character for each grapheme. So they cannot cut inside one, and they
        # treat a decomposed letter like the composed one.
        outline = "".join(unicodedata.normalize("NFC", one)[0] for one in graphemes)
        if self._keeps_apostrophes:
            outline = _APOSTROPHE.sub("x", outline)
        tokens, start = [], 0
        for piece in _PIECE.finditer(outline):
            if piece["unspaced"] and not self._by_character:
                lengths = _dictionary_words(graphemes[piece.start() : piece.end()])
            elif piece["unspaced"]:
                lengths = map(len, _CHARACTER.findall(piece[0]))
            elif piece["whole"] or len(piece[0]) > _LONGEST_WORD:
                lengths = iter([len(piece[0])])
            else:
                lengths = (
                    len(part) for word in self._rules(piece[0]) for part in self._peeled(word.text)
                )
            for length in lengths:
                tokens.append("".join(graphemes[start : start + length]))
                start += length
        return tuple(tokens)

    def _peeled(self, word: str) -> list[str]:
        """spaCy knows the letters and punctuation of some scripts only. Unicode knows them all."""
        edges = None if word.isascii() or word in self._rules.rules else _EDGES.fullmatch(word)
        if not edges:
            return [word]
        before, inner, after = edges.groups()
        has_stop = _ENDS_IN_STOP.fullmatch(inner) and not (len(inner) == 2 and inner.isupper())
        words = _INFIX.split(inner[:-1] if has_stop else inner)
        return [*before, *words, *(["."] if has_stop else []), *after]


_splitter = cache(_Splitter)


def _dictionary_words(graphemes: list[str]) -> Iterator[int]:
    """Their lengths in graphemes. A break that ICU puts inside a grapheme is not taken."""
    from icu4py.breakers import WordBreaker

    ends, offset = set(), 0
    for word in WordBreaker("".join(graphemes), "und"):
        ends.add(offset := offset + len(word))
    offset = length = 0
    for grapheme in graphemes:
        offset, length = offset + len(grapheme), length + 1
        if offset in ends:
            yield length
            length = 0


def _rules(language: str) -> tuple[Any, set[str]]:
    import spacy  # Takes a second, which text that is tokenised already need not wait for.

    name = _ANY_LANGUAGE
    if re.fullmatch(r"[a-z]{2,3}", language):
        try:
            if spacy.util.get_lang_class(language).lang not in _WITHOUT_OWN_RULES:
                name = language
        except ImportError:  # How spaCy says that it does not know a language.
            pass
    pipeline = spacy.blank(name)
    return pipeline.tokenizer, pipeline.Defaults.stop_words
