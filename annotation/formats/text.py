"""Two text files with one sentence a line, bare, as `id TAB text`, or in `<s snum=…>` tags."""

import re
from collections.abc import Callable, Iterator

from annotation.formats.common.base import Reading
from annotation.formats.common.errors import AS_DOCUMENTS, FormatError
from annotation.formats.common.identifiers import VERSE, same_identifier, split_identifier
from annotation.formats.common.wording import counted, quoted
from annotation.formats.files.decoding import TextFile, is_blank
from annotation.formats.format import Format, Upload
from annotation.formats.ranges import with_ranges_joined
from annotation.formats.rows import Row, Rows, read_rows

_TAGGED = re.compile(r"""\s*<s snum=["']?([^\s"'>]+)["']?>(.*)</s>\s*""", re.DOTALL)

# Fields before the last tab, a verse's reference before a space, and Tanzil's `1|1|`.
_LABELLED = re.compile(rf"([^.!?]*\S|\S+)\t(?=[^\t]*$)|({VERSE}) |(\d+\|\d+)\|")
_ID_HEADINGS = ("id", "key", "ref", "index", "verse")

_Splitter = Callable[[str], tuple[str, str]]


def is_tagged(file: TextFile) -> bool:
    return _splitter(file) is _split_tagged


def read(upload: Upload) -> Reading:
    return read_rows(upload, rows_of(upload))


def rows_of(upload: Upload) -> Rows:
    source, target = files = upload.both_sides()
    _require_same_length(source, target)
    splitters = [_splitter(file) for file in files]
    if _share_labels(source, target):
        splitters = [_split_label, _split_label]
    for file, splitter in zip(files, splitters, strict=True):
        if splitter:
            upload.notes.append(f"Each line of {file.name} has an identifier, kept apart.")

    def lines() -> Iterator[Row]:
        sides = zip(
            _sentences(source, splitters[0]), _sentences(target, splitters[1]), strict=False
        )
        for (line, source_id, source_text), (_, target_id, target_text) in sides:
            if source_id and target_id and not same_identifier(source_id, target_id):
                cause = (
                    f"the identifier is {quoted(target_id)}, but {quoted(source_id)} in "
                    f"{source.name}. The two files are out of step"
                )
                raise FormatError(target.name, line, cause)
            ref = source_id or target_id
            if line == 1 and ref.lower() in _ID_HEADINGS:
                source.note("The first line of each file was taken as a header.")
            elif ref or not (is_blank(source_text) and is_blank(target_text)):
                yield Row(line, source_text, target_text, ref)

    return Rows(lambda: with_ranges_joined(lines(), source), one_a_line=True)


def _require_same_length(source: TextFile, target: TextFile) -> None:
    for short, long in ((source, target), (target, source)):
        has, needs = short.line_counts[-1], long.line_counts[0]
        if has < needs:
            cause = (
                f"it has {counted(needs, 'line')}, but {short.name} has {has:,}. "
                "They are not aligned line by line"
            )
            raise FormatError(long.name, has + 1, cause, AS_DOCUMENTS)


def _split_tagged(line: str) -> tuple[str, str]:
    match = _TAGGED.fullmatch(line)
    return (match[1], match[2]) if match else ("", line)


def _split_label(line: str) -> tuple[str, str]:
    if not (match := _LABELLED.match(line)):
        return "", line
    return " ".join("".join(match.groups("")).split()), line[match.end() :]


def _share_labels(source: TextFile, target: TextFile) -> bool:
    """What could be words is an identifier if it begins every line alike in both languages."""
    ours, theirs = ([_split_label(line)[0] for line in file.sample] for file in (source, target))
    return len(set(ours)) > 1 and all(ours) and ours == theirs


def _splitter(file: TextFile) -> _Splitter | None:
    for splitter in (_split_tagged, split_identifier):
        if 2 * sum(bool(splitter(line)[0]) for line in file.sample) > len(file.sample):
            return splitter
    return None


def _sentences(file: TextFile, splitter: _Splitter | None) -> Iterator[tuple[int, str, str]]:
    for number, line in file.lines():
        if not splitter or is_blank(line):
            yield number, "", line.strip(" \t")
            continue
        identifier, text = splitter(line)
        if not identifier:  # An editor may have trimmed the tab after that of an empty sentence.
            identifier, text = splitter(line + "\t")
        if not identifier:
            cause = "the line has no identifier, though others have"
            if splitter is _split_tagged:
                cause = "the line is not wholly inside <s snum=…> and </s>, though others are"
            raise FormatError(file.name, number, cause)
        yield number, identifier, text.strip(" \t")


FORMAT = Format(
    name="text",
    title="Two text files",
    extension=".txt",
    media_type="text/plain; charset=utf-8",
    recognises=lambda file: True,
    read=read,
    two_files=True,
)
