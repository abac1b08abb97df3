"""Reads CoNLL-U. The tokens are the syntactic words: `à` and `les`, not `aux`."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import zip_longest

from annotation.bitext.sentences import ROOT, Metadata, Sentence, Word
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.metadata import metadata_of
from annotation.formats.common.trees import head_fault
from annotation.formats.common.wording import counted, quoted
from annotation.formats.files.decoding import TextFile, is_blank
from annotation.formats.format import Upload
from annotation.formats.rows import Row, Rows, check_length, links_in, read_rows

_COLUMNS = 10
_ROW_ID = re.compile(r"([0-9]{1,6})(?:([-.])([0-9]{1,6}))?")
_COMMENT = re.compile(r"#\s*([^=]{1,200}?)\s*=(.*)", re.DOTALL)
_ALIGNED = re.compile(r"(?:^|\|)Align(Possible)?=([0-9]{1,6}(?:,[0-9]{1,6})*)(?=\||$)")
_OWN_COMMENTS = ("text", "sent_id")


@dataclass(slots=True)
class _Block:
    """The lines of one sentence."""

    line: int
    comments: dict[str, str] = field(default_factory=dict)
    forms: list[str] = field(default_factory=list)
    words: list[Word] = field(default_factory=list)
    word_lines: list[int] = field(default_factory=list)
    surface: list[str] = field(default_factory=list)
    links: list[str] = field(default_factory=list)
    contracted_until: int = 0

    def add_row(self, file: str, line: int, text: str) -> None:
        cells = [cell.strip(" ") for cell in text.rstrip(" \t").split("\t")]
        if len(cells) != _COLUMNS:
            cause = f"the row has {counted(len(cells), 'column')}; CoNLL-U has ten, between tabs"
            raise FormatError(file, line, cause)
        row_id = _ROW_ID.fullmatch(cells[0])
        if row_id and row_id[2] == ".":  # An empty node is no word of the sentence.
            return
        number = len(self.forms) + 1
        if not row_id or int(row_id[1]) != number:
            cause = f"the row is numbered {quoted(cells[0])}, where word {number} should be"
            raise FormatError(file, line, f"{cause}. A blank line must end each sentence")
        check_length(file, line, number)
        form = cells[1]
        if not form:
            raise FormatError(file, line, "the word has no form")
        if number > self.contracted_until:
            self.surface.append(form if "SpaceAfter=No" in cells[9] else form + " ")
        if row_id[2]:
            self.contracted_until = max(int(row_id[3]), number)
            return
        self.forms.append(form)
        self.words.append(_word(file, line, cells))
        self.word_lines.append(line)
        for possible, partners in _ALIGNED.findall(cells[9]):
            mark = "p" if possible else "-"
            self.links += [f"{number - 1}{mark}{int(x) - 1}" for x in partners.split(",")]

    def sentence(self, file: str) -> Sentence:
        if fault := head_fault(self.words):
            raise FormatError(file, self.word_lines[fault.word], fault.cause)
        text = self.comments.get("text") or "".join(self.surface).rstrip(" ")
        is_analysed = any(word != Word() for word in self.words)
        return Sentence(text, tuple(self.forms), tuple(self.words) if is_analysed else None)


def recognises(file: TextFile) -> bool:
    rows = [line.split("\t") for line in file.sample if not line.lstrip().startswith("#")]
    fitting = sum(len(row) >= _COLUMNS and bool(_ROW_ID.fullmatch(row[0].strip())) for row in rows)
    return 2 * fitting > len(rows) or ".conllu" in file.name.lower()


def read(upload: Upload) -> Reading:
    source, target = upload.both_sides()

    def each() -> Iterator[Row]:
        shared_keys: list[str] = []
        pairs = zip_longest(_blocks(source), _blocks(target))
        for count, (left, right) in enumerate(pairs):
            if left is None or right is None:
                long, short = (source, target) if left else (target, source)
                total = counted(count + 1 + sum(1 for _ in pairs), "sentence")
                cause = f"the file has {total}, but {short.name} has {count:,}"
                raise FormatError(long.name, (left or right).line, cause)
            if count == 0:  # Files that start with the same identifiers must go on so.
                shared_keys = [
                    key
                    for key in ("parallel_id", "sent_id")
                    if key in left.comments and left.comments[key] == right.comments.get(key)
                ]
            for key in shared_keys[:1]:
                expected, found = left.comments.get(key), right.comments.get(key)
                if expected and found and expected != found:
                    cause = f"the {key} is {quoted(found)}, but {quoted(expected)} in {source.name}"
                    raise FormatError(target.name, right.line, f"{cause}. They are out of step")
            ref = left.comments.get("sent_id", "")
            sides = left.sentence(source.name), right.sentence(target.name)
            yield Row(left.line, *sides, ref, " ".join(left.links), _metadata(left, right))

    has_links = any(
        "Align" in line and _ALIGNED.search(line.rpartition("\t")[2].rstrip())
        for _, line in source.lines()
    )
    links = links_in(upload, each) if has_links else None
    reading = read_rows(upload, Rows(each, has_links, tokenized=True, read_links=links))
    if any(re.match(r"\d+-\d+\t", line) for file in (source, target) for _, line in file.lines()):
        reading.notes.append("Contractions were read as the words that they stand for.")
    return reading


def _metadata(source: _Block, target: _Block) -> Metadata:
    """The target's comments are named as such where the source says otherwise."""
    items = [item for item in source.comments.items() if item[0] not in _OWN_COMMENTS]
    for name, value in target.comments.items():
        if name not in _OWN_COMMENTS and value != source.comments.get(name):
            items.append((f"target {name}" if name in source.comments else name, value))
    return metadata_of(items)


def _word(file: str, line: int, cells: list[str]) -> Word:
    lemma, pos, tag, morph, head, dep = ("" if cell == "_" else cell for cell in cells[2:8])
    if head and not re.fullmatch(r"[0-9]{1,6}", head):
        raise FormatError(file, line, f"the head {quoted(head)} is not the number of a word")
    if cells[1] == cells[2] == "_" and pos:  # The word is itself an underscore.
        lemma = "_"
    index = None if not head else ROOT if int(head) == 0 else int(head) - 1
    return Word(lemma, pos, tag, morph, index, dep)


def _blocks(file: TextFile) -> Iterator[_Block]:
    block = None
    for number, line in file.lines():
        if is_blank(line):
            if block and block.forms:
                yield block
                block = None
            continue
        block = block or _Block(number)
        line = line.lstrip(" ")
        if not line.startswith("#"):
            block.add_row(file.name, number, line)
        elif comment := _COMMENT.fullmatch(line):
            is_own = comment[1] in (*_OWN_COMMENTS, "parallel_id")
            if is_own and comment[1] in block.comments and not block.forms:
                cause = f"a second {comment[1]} comes before any word. A sentence is missing"
                raise FormatError(file.name, number, cause)
            block.comments[comment[1]] = comment[2].strip(" \t")
    if block and block.forms:
        yield block
