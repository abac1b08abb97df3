"""Cutting a new sentence into tokens as a corpus is cut, which another tool may have done."""

import re
from collections.abc import Callable, Iterator, Sequence

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import Sentence
from annotation.bitext.tokenizer import tokenize
from memory.methods.translation.generation.elision import written_out

MAX_JOINED = 8
_PARTS = re.compile(r"\w+|\W")

IsKnown = Callable[[str], bool]


def fitted(text: str, language: str, is_known: IsKnown) -> Sentence:
    """Our own tokens, but joined where the corpus has `hon.`, and cut where it has `Mr .`."""
    tokens = [
        part
        for chunk in text.split()
        for token in _joined(tokenize(chunk, language).tokens, is_known)
        for part in _cut(token, primary_language(language), is_known)
    ]
    return Sentence(text, tuple(tokens))


def _joined(tokens: Sequence[str], is_known: IsKnown) -> Iterator[str]:
    start = 0
    while start < len(tokens):
        ends = range(min(start + MAX_JOINED, len(tokens)), start + 1, -1)
        end = next((end for end in ends if is_known("".join(tokens[start:end]))), start + 1)
        yield "".join(tokens[start:end])
        start = end


def _cut(token: str, language: str, is_known: IsKnown) -> Sequence[str]:
    if is_known(token) or any(map(str.isdigit, token)):
        return [token]
    ways = (
        _PARTS.findall(token),
        written_out(token, language),
        tokenize(token, language, "characters").tokens,
    )
    return next((parts for parts in ways if all(map(is_known, parts))), [token])
