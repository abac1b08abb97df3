"""Telling the kinds of document apart, by their content."""

import re
from collections.abc import Mapping

import regex

from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import AS_DOCUMENTS, FormatError
from annotation.formats.files.archives import entries_of
from annotation.formats.files.decoding import TextFile
from annotation.formats.files.unpacking import opened

PLAIN_TEXT = "plain text"
_BY_ENTRY = {"word/document": "DOCX", "META-INF/container.xml": "EPUB", "content.xml": "ODT"}
_BY_START = {
    "subtitles": r"\s*(?:WEBVTT|(?:\d+\s*\n\s*)?\d+:[\d:,.]+ *--> *\d|\[Script Info\])",
    "HTML": r"(?is)\s*(?:<\?.*?\?>\s*|<!--.*?-->\s*)*+<(?:!doctype html|html|head|body|meta)\b",
}
_SENTENCE_BREAK = regex.compile(r"\p{L}{3} ?[.!?؟।]\W+[\p{Lu}\p{Lo}]|[。！？]\w")


def kind_of(file: InputFile) -> str:
    with opened(file) as stream:
        start = stream.read(1024)
    if start.startswith(b"PK\x03\x04"):
        names = [entry.filename for entry in entries_of(file)]
        is_other = b"opendocument." in start and b"opendocument.text" not in start
        found = (kind for x, kind in _BY_ENTRY.items() if any(y.startswith(x) for y in names))
        return PLAIN_TEXT if is_other else next(found, PLAIN_TEXT)
    if start.lstrip().startswith(b"%PDF-"):
        return "PDF"
    # The start alone is enough here, where finding the encoding would read the whole file.
    text = start.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe").decode("latin-1")
    text = re.sub(r"\r\n?", "\n", text)
    if file.name.lower().endswith((".html", ".htm", ".xhtml")) and "<" in text:
        return "HTML"
    return next((kind for kind, x in _BY_START.items() if re.match(x, text)), PLAIN_TEXT)


def are_documents(files: Mapping[str, InputFile]) -> bool:
    """For a first guess. Two plain texts are, if their lines hold several sentences each."""
    if any(kind_of(file) != PLAIN_TEXT for file in files.values()):
        return True
    if files.keys() != {"file", "target_file"}:
        return False
    lines = [x for file in files.values() for x in TextFile(file, ReadOptions(), []).sample]
    breaks = sum(len(_SENTENCE_BREAK.findall(line)) for line in lines)
    return breaks >= len(lines) > 0 and not lines[0].startswith(("{", "<", "\\", "#"))


def refuse_documents(file: InputFile, target_file: InputFile | None, options: ReadOptions) -> None:
    for one in filter(None, (file, target_file)):
        if (kind := kind_of(one)) != PLAIN_TEXT and options.format != "text":
            raise FormatError(one.name, None, f"it is {kind}, not aligned sentences", AS_DOCUMENTS)
