"""Putting together the lines that a page's width has parted."""

from collections.abc import Sequence
from itertools import pairwise

import regex

from annotation.bitext.languages import primary_language
from annotation.bitext.tokenizer import UNSPACED

ENDS_SENTENCE = regex.compile(r"(?r)[\p{STerm}…:][\p{Pe}\p{Pf}\p{Pi}\"'\s]*$")
_WORD = regex.compile(r"\p{L}[\p{L}\p{M}]*(?:-\p{L}[\p{L}\p{M}]*)*")
_BROKEN = regex.compile(r"(?r)([\p{L}\p{M}]+)[-‐]$")
_UNSPACED = regex.compile(rf"[{UNSPACED}\u3000-\u303f\uff01-\uff60]")
_BREAK_IN_UNSPACED = regex.compile(rf"(?<={_UNSPACED.pattern}) *\n\s*(?={_UNSPACED.pattern})")
_MAX_HEADING_CHARACTERS = 80


class Unwrapper:
    """A hyphen at a line's end is the word's own if the document or the lemma lists say so."""

    def __init__(self, lines: Sequence[str], language: str) -> None:
        self._words = {word for line in lines for word in _WORD.findall(line.lower())}
        self._language = primary_language(language)

    def joined(self, lines: Sequence[str]) -> str:
        pieces = [line.strip() for line in lines if line.strip()]
        for at, (line, following) in enumerate(pairwise(pieces.copy())):
            head, tail = _BROKEN.search(line), _WORD.match(following)
            if head and tail:
                pieces[at] = line if self._keeps_hyphen(head[1], tail[0]) else line[:-1]
            elif not (line[-1] == "\xad" or all(map(_UNSPACED.match, (line[-1], following[0])))):
                pieces[at] += " "
        return "".join(pieces)

    def _keeps_hyphen(self, head: str, tail: str) -> bool:
        if (tail.istitle() and not head.isupper()) or f"{head}-{tail}".lower() in self._words:
            return True
        if (whole := head + tail).lower() in self._words or self._is_listed(whole):
            return False
        are_words = min(len(head), len(tail)) > 1 and all(map(self._is_listed, (head, tail)))
        return are_words or self._is_listed(f"{head}-{tail}")

    def _is_listed(self, word: str) -> bool:
        from simplemma import is_known

        try:
            return bool(self._language) and is_known(word, self._language)
        except ValueError:  # It has no list for the language.
            return False


def unbroken(text: str) -> str:
    """A line break in markup is a space, except in scripts that are written without spaces."""
    return _BREAK_IN_UNSPACED.sub("", text) if "\n" in text else text


def looks_like_heading(text: str) -> bool:
    return len(text) <= _MAX_HEADING_CHARACTERS and text[-1:].isalnum()
