"""Conditions on words, in the Corpus Query Language: `[pos="NOUN" & lemma!="chat"] [pos="ADJ"]`.

A value is a regular expression for the whole attribute, in any case. A `*` that follows no `.`,
`]` or `)` is a wildcard, so `"be*"` and `"be.*"` are the same. `%d` after a value ignores accents.
"""

import time
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple, Protocol

import numpy as np
import regex

from annotation.bitext.stacks import Booleans, Integers
from annotation.errors import UserError

ATTRIBUTES = ("form", "lemma", "pos", "tag", "feats", "dep")
MAX_LENGTH, MAX_NESTING = 500, 50
SECONDS_TO_MATCH = 3

_ALIASES = {"word": "form", "upos": "pos", "xpos": "tag", "morph": "feats", "deprel": "dep"}
_FEATURE = regex.compile(r"\p{Lu}\p{Ll}\w*")
_TOKEN = regex.compile(r"""\s*("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|!=|%[cd]+|\w+|\S)""")
_WITHOUT_BRACKETS = regex.compile(r"""\w+\s*!?=\s*["']""")
_STAR = regex.compile(r"\\.\*?|[.\])]\*|(?P<wildcard>\*)")
_WILDCARD = regex.compile(r"(\*|\||(?<=[\w?])\?|\?(?=[\w?]))")
_WILDCARD_MEANINGS = {"*": ".*", "?": ".", "|": "|"}
_ACCENT = regex.compile(r"\p{Mn}")
_EXAMPLE = 'Write a query as in [pos="NOUN" & lemma="chat"].'


class Words(Protocol):
    def column(self, attribute: str) -> tuple[Sequence[str], Integers]:
        """The attribute's distinct values, and which of them each word has."""


class Condition(NamedTuple):
    holds: Callable[[Words], Booleans]
    """For each word."""
    attributes: frozenset[str]
    """Those that it reads."""


def parse(query: str) -> list[Condition]:
    """One for each of some consecutive words. Text with no brackets or quotes is forms."""
    query = query.strip()
    if len(query) > MAX_LENGTH or query.count("(") + query.count("!") > MAX_NESTING:
        raise UserError(f"A query has at most {MAX_LENGTH} characters, and {MAX_NESTING} brackets.")
    if _WITHOUT_BRACKETS.match(query):
        query = f"[{query}]"
    if query in ("[", '"') or not query.startswith(("[", '"')):
        return [with_wildcards("form", word) for word in query.split()]
    return _Parser(query).words()


def with_wildcards(attribute: str, text: str) -> Condition:
    """`*` is any letters, `?` beside a letter is one more, and `|` parts alternatives."""
    pieces = enumerate(_WILDCARD.split(text))
    written = (_WILDCARD_MEANINGS[x] if at % 2 else regex.escape(x) for at, x in pieces)
    return _matching(attribute, "".join(written))


def all_of(parts: Sequence[Condition]) -> Condition:
    return _combined(np.logical_and, parts)


def _combined(operation: np.ufunc, parts: Sequence[Condition]) -> Condition:
    return Condition(
        lambda words: operation.reduce([part.holds(words) for part in parts]),
        frozenset[str]().union(*(part.attributes for part in parts)),
    )


def _negated(condition: Condition) -> Condition:
    return Condition(lambda words: ~condition.holds(words), condition.attributes)


def _matching(name: str, pattern: str, ignore_accents: bool = False) -> Condition:
    name = _ALIASES.get(name, name)
    if name not in ATTRIBUTES and not _FEATURE.fullmatch(name):
        known = ", ".join(ATTRIBUTES)
        raise UserError(f"A word has no “{name}”. Use {known}, or a feature such as Number.")
    attribute, fits = name if name in ATTRIBUTES else "feats", _matcher(pattern, ignore_accents)

    def holds(words: Words) -> Booleans:
        values, ids = words.column(attribute)
        return np.array([any(map(fits, _readings(name, value))) for value in values], bool)[ids]

    return Condition(holds, frozenset({attribute}))


def _readings(name: str, value: str) -> Iterable[str]:
    """What a pattern may match. Of `Case=Nom|Number=Sing`, that is the whole or one feature."""
    if name == "feats":
        return value, *value.split("|")
    if name in ATTRIBUTES:
        return (value,)
    features = (feature.partition("=") for feature in value.split("|"))
    return [one for key, _, values in features if key == name for one in values.split(",")]


def _matcher(pattern: str, ignore_accents: bool) -> Callable[[str], bool]:
    try:
        compiled = regex.compile(_folded(pattern, ignore_accents), regex.IGNORECASE)
    except regex.error as error:
        raise UserError(f"“{pattern}” is no regular expression: {error}.") from None
    spent = 0.0

    @cache
    def fits(value: str) -> bool:
        nonlocal spent
        start = time.thread_time()
        try:
            left = max(SECONDS_TO_MATCH - spent, 1e-9)
            found = compiled.fullmatch(_folded(value, ignore_accents), timeout=left)
        except TimeoutError:
            raise UserError(f"“{pattern}” takes too long to match. Make it simpler.") from None
        spent += time.thread_time() - start
        return found is not None

    return fits


def _folded(text: str, ignore_accents: bool) -> str:
    if text.isascii():
        return text
    if ignore_accents:
        text = _ACCENT.sub("", unicodedata.normalize("NFD", text))
    return unicodedata.normalize("NFC", text).replace("’", "'")


class _Parser:
    def __init__(self, query: str) -> None:
        self._tokens: list[str] = _TOKEN.findall(query)[::-1]

    @property
    def _next(self) -> str:
        return self._tokens[-1] if self._tokens else ""

    def words(self) -> list[Condition]:
        conditions = []
        while self._tokens:
            conditions.append(self._word())
        return conditions

    def _word(self) -> Condition:
        if not self._took("["):
            return self._value("form")
        if self._took("]"):
            return _matching("form", ".*")
        return self._closed(self._any_of(), "]")

    def _any_of(self) -> Condition:
        parts = [self._all_of()]
        while self._took("|"):
            parts.append(self._all_of())
        return _combined(np.logical_or, parts)

    def _all_of(self) -> Condition:
        parts = [self._single()]
        while self._took("&"):
            parts.append(self._single())
        return all_of(parts)

    def _single(self) -> Condition:
        if self._took("("):
            return self._closed(self._any_of(), ")")
        if self._took("!"):
            return _negated(self._single())
        if not self._next.isalpha():
            raise self._lacking("an attribute")
        attribute = self._tokens.pop()
        if self._took("!="):
            return _negated(self._value(attribute))
        if not self._took("="):
            raise self._lacking("= or !=")
        return self._value(attribute)

    def _value(self, attribute: str) -> Condition:
        if len(self._next) < 2 or self._next[0] not in "\"'":
            raise self._lacking("a value in quotation marks")
        pattern = _STAR.sub(lambda x: ".*" if x["wildcard"] else x[0], self._tokens.pop()[1:-1])
        flags = self._tokens.pop() if self._next.startswith("%") else ""
        return _matching(attribute, pattern, ignore_accents="d" in flags)

    def _closed(self, condition: Condition, bracket: str) -> Condition:
        if not self._took(bracket):
            raise self._lacking(bracket)
        return condition

    def _took(self, token: str) -> bool:
        if self._next != token:
            return False
        self._tokens.pop()
        return True

    def _lacking(self, wanted: str) -> UserError:
        place = f"before “{self._next}”" if self._tokens else "at its end"
        return UserError(f"The query needs {wanted} {place}. {_EXAMPLE}")
