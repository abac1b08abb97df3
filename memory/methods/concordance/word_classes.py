"""Lemmas and classes of words out of context, in any language and with no tagger.

Lemmas come from simplemma, and closed classes from our own lists. Where a language has neither,
a word is its own lemma, and all but punctuation is content.
"""

import unicodedata
from enum import StrEnum
from functools import lru_cache

from simplemma.strategies import DefaultStrategy, DictionaryLookupStrategy, StreamDictionaryFactory
from simplemma.strategies.dictionaries.dictionary_factory import SUPPORTED_LANGUAGES

from annotation.bitext.languages import primary_language
from memory.methods.analysis.negative_forms import hides_negation
from memory.methods.analysis.word_lists import ClosedClass, read_word_lists

_LANGUAGES_KEPT = 16
_WORDS_KEPT = 1 << 16
_LONGEST_WORD = 60
_SHORTEST_STEM = 3
# Every web process holds these. Streamed, German takes 19 MB and French 4, against 106 and 26.
_DICTIONARIES = StreamDictionaryFactory(cache_max_size=_LANGUAGES_KEPT)
_LEMMATIZER = DefaultStrategy(dictionary_factory=_DICTIONARIES)
_LOOKUP = DictionaryLookupStrategy(_DICTIONARIES)
_DICTIONARY_NAMES = {"no": "nb", "bs": "hbs", "hr": "hbs", "sr": "hbs", "sh": "hbs", "fil": "tl"}
_APOSTROPHES = dict.fromkeys("’‘ʼ", "'")
_SAME_LETTERS = {"de": {"ß": "ss"}, "ro": {"ş": "ș", "ţ": "ț"}}


class Kind(StrEnum):
    """From the class that says least to the one that says most."""

    PUNCTUATION = "punctuation"
    ARTICLE = "article"
    GRAMMATICAL = "grammatical"
    AUXILIARY = "auxiliary"
    CONTENT = "content"


_KINDS = {
    None: Kind.CONTENT,
    ClosedClass.ARTICLE: Kind.ARTICLE,
    ClosedClass.AUXILIARY: Kind.AUXILIARY,
    ClosedClass.MODAL: Kind.AUXILIARY,
}


class WordClasses:
    """Words may come in any case. Lemmas are in lower case."""

    def __init__(self, language: str) -> None:
        self.language = language
        self._lists = read_word_lists(language)
        name = _DICTIONARY_NAMES.get(language, language)
        self._dictionary = name if name in SUPPORTED_LANGUAGES else None
        self._letters = str.maketrans(_APOSTROPHES | _SAME_LETTERS.get(language, {}))
        remembered = lru_cache(maxsize=_WORDS_KEPT)
        self.kind = remembered(self._kind)
        self.closed_class = remembered(self._closed_class)
        self.lemma = remembered(self._lemma)
        """The likeliest lemma."""
        self.root = remembered(self._root)
        """One name for the forms of a word, even if their lemmas differ. Negation sets apart."""
        self.lemmas = remembered(self._lemmas)
        """Every lemma that the word may have. Two words that share one may be forms of it."""

    def hides_negation(self, word: str) -> bool:
        """Whether the word is negative and its lemma is not."""
        if self.closed_class(word) or not self._dictionary:
            return False
        return hides_negation(self._spelling(word), self._last_lemma(word), self._dictionary)

    def _closed_class(self, word: str) -> ClosedClass | None:
        return self._lists.classes.get(self._spelling(word))

    def _kind(self, word: str) -> Kind:
        if all(_is_punctuation(character) for character in word):
            return Kind.PUNCTUATION
        return _KINDS.get(self.closed_class(word), Kind.GRAMMATICAL)

    def _lemma(self, word: str) -> str:
        form = self._spelling(word)
        if listed := self._lists.lemmas.get(form):
            return listed[0]
        if not self._dictionary or len(form) > _LONGEST_WORD or not any(map(str.isalpha, form)):
            return form
        if self.language == "de" and "ss" in form:
            sharp = "ß".join(form.rsplit("ss", 1))
            form = sharp if _LOOKUP.get_lemma(sharp, "de") else form
        return self._spelling(_LEMMATIZER.get_lemma(form, self._dictionary) or form)

    def _root(self, word: str) -> str:
        return "¬" * self.hides_negation(word) + self._last_lemma(word)

    def _last_lemma(self, word: str) -> str:
        """The dictionary may reach a verb in steps: `meetings`, `meeting`, `meet`."""
        steps = [self.lemma(word)]
        while (step := self.lemma(steps[-1])) not in steps:
            if self.closed_class(step):  # `beings` is no form of the auxiliary.
                return steps[-1]
            steps.append(step)
        return min(steps[steps.index(step) :])

    def _lemmas(self, word: str) -> frozenset[str]:
        form, lemma = self._spelling(word), self.lemma(word)
        found = {form, lemma, *self._lists.other_readings.get(form, ())}
        if form in self._lists.lemmas:
            return frozenset(found.union(self._lists.lemmas[form]))
        guesses = {self._last_lemma(word), *self._headwords(form)}
        return frozenset(found | (guesses - self._lists.classes.keys()))

    def _headwords(self, form: str) -> list[str]:
        """What else the form may be, where the dictionary gives a noun: `porter` for `porte`."""
        if not self._dictionary:
            return []
        guesses = [
            form.removesuffix(ending) + replacement
            for ending, replacement in self._lists.endings
            if form.endswith(ending) and len(form) - len(ending) >= _SHORTEST_STEM
        ]
        found = [word for word in guesses if _LOOKUP.exact_lemma(word, self._dictionary) == word]
        if self.language == "de" and (noun := _LOOKUP.exact_lemma(form.capitalize(), "de")):
            found.append(noun.lower())
        return found

    def _spelling(self, word: str) -> str:
        if self.language == "tr":
            word = word.replace("İ", "i").replace("I", "ı")
        form = unicodedata.normalize("NFC", word.lower()).translate(self._letters)
        return form[:-1] + "ς" if form.endswith("σ") else form  # Folding loses the final sigma.


def word_classes(language: str) -> WordClasses:
    """For a tag such as `fr` or `pt-BR`. The dictionary loads when a lemma first needs it."""
    return _shared_classes(primary_language(language))


_shared_classes = lru_cache(maxsize=_LANGUAGES_KEPT)(WordClasses)


def _is_punctuation(character: str) -> bool:
    """Unicode counts as punctuation some signs that are read out as words."""
    return character == "`" or (
        unicodedata.category(character).startswith("P") and character not in "%‰&§#@"
    )
