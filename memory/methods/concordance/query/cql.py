"""Conditions on words, in the Corpus Query Language: `[pos="NOUN" & lemma!="chat"] [pos="ADJ"]`.

A value is a regular expression for the whole attribute, in any case. A `*` that follows no `.`,
`]` or `)` is a wildcard, so `"be*"` and `"be.*"` are the same.
"""

import time
import unicodedata
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import regex

from annotation.errors import UserError

MAX_LENGTH = 500
SECONDS_TO_MATCH = 3


class WordType(NamedTuple):
    form: str
    lemma: str = ""
    pos: str = ""
    tag: str = ""
    feats: str = ""
    dep: str = ""


Condition = Callable[[WordType], bool]

_ALIASES = {"word": "form", "upos": "pos", "xpos": "tag", "morph": "feats", "deprel": "dep"}
_TOKEN = regex.compile(r"""\s*("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|!=|%[cd]+|\w+|\S)""")
_WILDCARD = regex.compile(r"\\.\*?|[.\])]\*|(\*)")
_EXAMPLE = 'Write a query as in [pos="NOUN" & lemma="chat"].'


def parse(query: str) -> list[Condition]:
    """One for each of some consecutive words. Text with no brackets or quotes is forms."""
    if len(query) > MAX_LENGTH or query.count("(") + query.count("!") > 50:
        raise UserError(f"A query has at most {MAX_LENGTH} characters, and 50 brackets.")
    if not query.lstrip().startswith(("[", '"')):
        return [with_wildcards("form", word) for word in query.split()]
    parser, conditions = _Parser(query), []
    while parser.tokens:
        conditions.append(parser.word())
    return conditions


def with_wildcards(attribute: str, text: str) -> Condition:
    """`*` is any letters, `?` after a letter is one more, and `|` parts alternatives."""
    pieces = regex.split(r"(\*|\||(?<=[\w?])\?|\?(?=[\w?]))", text)
    meanings = {"*": ".*", "?": ".", "|": "|"}
    written = (meanings[x] if at % 2 else regex.escape(x) for at, x in enumerate(pieces))
    return _matching(attribute, "".join(written))


def _matching(attribute: str, pattern: str) -> Condition:
    try:
        compiled = regex.compile(_folded(pattern), regex.IGNORECASE)
    except regex.error as error:
        raise UserError(f"“{pattern}” is no regular expression: {error}.") from None
    spent = 0.0

    @cache
    def fits(value: str) -> bool:
        nonlocal spent
        start = time.thread_time()
        try:
            left = max(SECONDS_TO_MATCH - spent, 1e-9)
            found = compiled.fullmatch(_folded(value), timeout=left)
        except TimeoutError:
            raise UserError(f"“{pattern}” takes too long to match. Make it simpler.") from None
        spent += time.thread_time() - start
        return found is not None

    attribute = _ALIASES.get(attribute, attribute)
    if attribute == "feats":
        return lambda word: fits(word.feats) or any(map(fits, word.feats.split("|")))
    if attribute in WordType._fields:
        return lambda word: fits(getattr(word, attribute))
    if not attribute.istitle() and not regex.fullmatch(r"(?:\p{Lu}\p{Ll}+)+", attribute):
        known = ", ".join(WordType._fields)
        raise UserError(f"A word has no “{attribute}”. Use {known}, or a feature such as Number.")
    start = f"{attribute}="
    return lambda word: any(
        fits(x[len(start) :]) for x in word.feats.split("|") if x.startswith(start)
    )


def _folded(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFC", text).replace("’", "'")


class _Parser:
    def __init__(self, query: str) -> None:
        self.tokens: list[str] = _TOKEN.findall(query)[::-1]

    def word(self) -> Condition:
        if not self._took("["):
            return self._value("form")
        if self._took("]"):
            return lambda word: True
        return self._closed(self._any_of(), "]")

    def _any_of(self) -> Condition:
        parts = [self._all_of()]
        while self._took("|"):
            parts.append(self._all_of())
        return parts[0] if len(parts) == 1 else lambda word: any(part(word) for part in parts)

    def _all_of(self) -> Condition:
        parts = [self._single()]
        while self._took("&"):
            parts.append(self._single())
        return parts[0] if len(parts) == 1 else lambda word: all(part(word) for part in parts)

    def _single(self) -> Condition:
        if self._took("("):
            return self._closed(self._any_of(), ")")
        if self._took("!"):
            denied = self._single()
        else:
            if not (self.tokens and self.tokens[-1].isalpha()):
                raise self._lacking("an attribute")
            attribute = self.tokens.pop()
            if self._took("="):
                return self._value(attribute)
            if not self._took("!="):
                raise self._lacking("= or !=")
            denied = self._value(attribute)
        return lambda word: not denied(word)

    def _value(self, attribute: str) -> Condition:
        if not (self.tokens and len(self.tokens[-1]) > 1 and self.tokens[-1][0] in "\"'"):
            raise self._lacking("a value in quotation marks")
        pattern = _WILDCARD.sub(
            lambda found: ".*" if found[1] else found[0], self.tokens.pop()[1:-1]
        )
        self._took("%c")
        return _matching(attribute, pattern)

    def _closed(self, condition: Condition, bracket: str) -> Condition:
        if not self._took(bracket):
            raise self._lacking(bracket)
        return condition

    def _took(self, token: str) -> bool:
        return self.tokens[-1:] == [token] and bool(self.tokens.pop())

    def _lacking(self, wanted: str) -> UserError:
        place = f"before “{self.tokens[-1]}”" if self.tokens else "at its end"
        return UserError(f"The query needs {wanted} {place}. {_EXAMPLE}")
