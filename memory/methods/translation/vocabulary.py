"""The words of one side of an example base, each with its lemma and tags."""

import hashlib
import json
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

import numpy as np

from annotation.bitext.sentences import Sentence, Word
from memory.methods.chunks.tags import tags_of
from memory.methods.concordance.word_classes import word_classes
from memory.methods.translation.array_file import Arrays

Level = Literal["form", "lemma"]
LEVELS: tuple[Level, Level] = ("form", "lemma")

_WORDS_KEPT = 1 << 15
_SAME_LETTERS = str.maketrans("’‘ʼşţ", "'''șț")


class TaggedWord(NamedTuple):
    form: str
    lemma: str
    """In lower case."""
    pos: str
    """The tagger's. With no tagger it is a rough one, and X for every content word."""
    morph: str = ""

    @property
    def tag(self) -> str:
        """What the paper calls the MSD."""
        return f"{self.pos}|{self.morph}" if self.morph else self.pos


def tagged_words(sentence: Sentence, language: str) -> list[TaggedWord]:
    """From the sentence's analysis, and from word lists for whatever that lacks."""
    if sentence.analysis is None:
        return [_untagged(token, language) for token in sentence.tokens]
    return [
        TaggedWord(token, word.lemma.lower(), word.pos, word.morph)
        if word.lemma and word.pos
        else _completed(token, word, language)
        for token, word in zip(sentence.tokens, sentence.analysis, strict=True)
    ]


@lru_cache(maxsize=_WORDS_KEPT)
def _untagged(token: str, language: str) -> TaggedWord:
    [pos] = tags_of(Sentence(token, (token,)), language)
    return TaggedWord(token, word_classes(language).lemma(token), pos)


def _completed(token: str, word: Word, language: str) -> TaggedWord:
    guess = _untagged(token, language)
    return TaggedWord(token, word.lemma.lower() or guess.lemma, word.pos or guess.pos, word.morph)


@lru_cache(maxsize=_WORDS_KEPT)
def key_of(text: str) -> int:
    """64 bits that stand for a form or a lemma, whatever its case and its apostrophes."""
    folded = text.casefold().translate(_SAME_LETTERS).encode(errors="surrogatepass")
    return int.from_bytes(hashlib.blake2b(folded, digest_size=8).digest(), "little")


class Vocabulary:
    """A word is decoded only when it is asked for, so opening a large one costs nothing."""

    def __init__(self, arrays: Arrays) -> None:
        self.arrays = arrays
        self.counts = arrays["counts"]
        self.keys = {level: arrays[f"{level}_keys"] for level in LEVELS}
        self.word = lru_cache(maxsize=_WORDS_KEPT)(self._word)

    @classmethod
    def of(cls, words: Sequence[TaggedWord], counts: np.ndarray) -> "Vocabulary":
        entries = [json.dumps(word, separators=(",", ":")).encode() for word in words]
        forms = np.array([key_of(word.form) for word in words], np.uint64)
        by_form = np.lexsort((-counts, forms))
        arrays = {
            "entries": np.frombuffer(b"".join(entries), np.uint8),
            "starts": np.cumsum([0, *map(len, entries)]),
            "counts": counts,
            "form_keys": forms,
            "lemma_keys": np.array([key_of(word.lemma) for word in words], np.uint64),
            "by_form": by_form.astype(np.int32),
            "sorted_forms": forms[by_form],
        }
        return cls(arrays)

    def __len__(self) -> int:
        return len(self.counts)

    def __iter__(self) -> Iterator[TaggedWord]:
        """In the order of their numbers, which is that of `counts`."""
        return map(self._word, range(len(self)))

    def commonest(self, form: str) -> TaggedWord | None:
        """The spelling, lemma and tags that the corpus most often gives this form."""
        forms, key = self.arrays["sorted_forms"], np.uint64(key_of(form))
        place = forms.searchsorted(key)
        if place == len(forms) or forms[place] != key:
            return None
        return self.word(self.arrays["by_form"].item(place))

    def _word(self, number: int) -> TaggedWord:
        start, end = self.arrays["starts"][number : number + 2].tolist()
        return TaggedWord(*json.loads(self.arrays["entries"][start:end].tobytes()))
