"""The sentences of XCES documents by identifier. They wait on disk, so memory stays flat."""

import marshal
import sqlite3
import tempfile
from collections.abc import Iterator
from typing import Any, NamedTuple

from annotation.bitext.sentences import ROOT, Word
from annotation.formats.common.errors import FormatError
from annotation.formats.common.trees import head_fault
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.markup.elements import (
    XML_ID,
    XML_LANG,
    Element,
    all_text,
    inherited,
    line_of,
)
from annotation.formats.markup.inline import on_one_line
from annotation.formats.markup.stream import records
from annotation.formats.rows import check_length

_SENTENCES = ("s",)


class Stored(NamedTuple):
    text: str
    """Only for a sentence that is not divided into words."""
    tokens: list[str]
    identifiers: list[str]
    analysis: list[tuple[Any, ...]]
    """The fields of a Word for each token, or nothing."""


def language_of(file: TextFile) -> str:
    roots: list[Element] = []
    first = next(records(file, _SENTENCES, roots.append), None)
    return inherited(roots[0] if first is None else first, XML_LANG, "lang")


class Shelf:
    """One side's documents. Each is parsed once, and only as far as has been asked for."""

    def __init__(self) -> None:
        # A named file, since some builds of SQLite keep their temporary databases in memory.
        self._file = tempfile.NamedTemporaryFile(prefix="alignapp-")  # noqa: SIM115
        self._database = sqlite3.connect(self._file.name, check_same_thread=False)
        self._database.execute("PRAGMA journal_mode=OFF")
        self._database.execute(
            "CREATE TABLE sentence (document, name, data, is_used, PRIMARY KEY (document, name))"
        )
        self._numbers: dict[str, int] = {}
        self._current = 0
        self._unread: Iterator[tuple[int, str, Stored]] = iter(())
        self.file_name = ""
        self.has_other_tags = False
        """Whether words have tags that are not those of Universal Dependencies."""

    def open(self, name: str, file: TextFile) -> None:
        self._read_on(None)
        is_new = name not in self._numbers
        self._current = self._numbers.setdefault(name, len(self._numbers))
        self.file_name = file.name
        if is_new:
            self._unread = self._sentences(file)

    def sentence(self, name: str) -> Stored | None:
        key = self._current, name
        where = "WHERE document = ? AND name = ?"
        row = self._database.execute(f"SELECT data FROM sentence {where}", key).fetchone()
        if row is None:
            return self._read_on(name)
        self._database.execute(f"UPDATE sentence SET is_used = 1 {where}", key)
        return Stored(*marshal.loads(row[0]))

    def count_unused(self) -> int:
        """Reads to the end, so that a damaged document is not passed over."""
        self._read_on(None)
        query = "SELECT count(*) FROM sentence WHERE NOT is_used"
        return int(self._database.execute(query).fetchone()[0])

    def close(self) -> None:
        self._database.close()
        self._file.close()

    def _read_on(self, wanted: str | None) -> Stored | None:
        for line, name, stored in self._unread:
            row = self._current, name, marshal.dumps(tuple(stored)), name == wanted
            try:
                self._database.execute("INSERT INTO sentence VALUES (?, ?, ?, ?)", row)
            except sqlite3.IntegrityError:
                cause = f"two sentences have the id {quoted(name)}"
                raise FormatError(self.file_name, line, cause) from None
            if name == wanted:
                return stored
        return None

    def _sentences(self, file: TextFile) -> Iterator[tuple[int, str, Stored]]:
        for element in records(file, _SENTENCES):
            line, name = line_of(element), _identifier(element)
            if not name:
                raise FormatError(file.name, line, "<s> needs an id")
            words = list(element.iter("{*}w"))
            check_length(file.name, line, len(words))
            if not words:
                yield line, name, Stored(on_one_line(all_text(element)).strip(" "), [], [], [])
                continue
            identifiers = list(map(_identifier, words))
            analysis = _analysis(file.name, words, identifiers) if "upos" in words[0].attrib else []
            self.has_other_tags |= not analysis and "pos" in words[0].attrib
            tokens = [on_one_line(all_text(word)) for word in words]
            yield line, name, Stored("", tokens, identifiers, list(map(tuple, analysis)))


def _identifier(element: Element) -> str:
    return str(element.get("id") or element.get(XML_ID, ""))


def _analysis(file: str, elements: list[Element], identifiers: list[str]) -> list[Word]:
    """As in OPUS's parsed corpora, where a head is a word's identifier, or 0 for the root."""
    places = {"0": ROOT} | {name: place for place, name in enumerate(identifiers) if name}
    words = []
    for element in elements:
        lemma, pos, tag, morph, head, dep = (
            element.get(name, "") for name in ("lemma", "upos", "xpos", "feats", "head", "deprel")
        )
        if head and head not in places:
            cause = f"the head {quoted(head)} is no word of this sentence"
            raise FormatError(file, line_of(element), cause)
        words.append(Word(lemma, pos, tag, "" if morph == "_" else morph, places.get(head), dep))
    if fault := head_fault(words):
        raise FormatError(file, line_of(elements[fault.word]), fault.cause)
    return words
