"""Structured text that holds no pairs as we read them. Its lines must never pass for sentences."""

import re
from pathlib import PurePath

from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.files.decoding import TextFile

_SAVE_AS_TEXT = "Save its sentences as plain text, one a line"
_AS_DOCUMENTS = "Import it and its translation as documents, each a file of its own"
_KINDS = {
    "subtitles": (r"\s*(?:WEBVTT|\d+\s*\n\s*[\d:,.]+ *--> *\d|\[Script Info\])", _AS_DOCUMENTS),
    "HTML": (r"(?i)\s*<(?:html|head|body)\b", _AS_DOCUMENTS),
    "the SGML of the WMT and NIST test sets": (
        r"(?i)\s*<(?:srcset|refset|tstset|doc docid)\b",
        _SAVE_AS_TEXT,
    ),
    "Rich Text Format": (r"\s*\{\\rtf", "Save it as DOCX, and import it as a document"),
    "LaTeX": (r"(?:\s*%.*\n)*\s*\\(?:documentclass|begin\{|chapter\{|section\{)", _SAVE_AS_TEXT),
    "a Praat TextGrid": (r'\s*File type = "ooTextFile', _SAVE_AS_TEXT),
    "a Toolbox file": (r"\s*\\(?:_sh|ref|lx) ", _SAVE_AS_TEXT),
    "a CHAT transcript": (r"\s*@(?:UTF8|Begin)\s", _SAVE_AS_TEXT),
    "YAML": (r"\s*(?:%YAML|(?:---\s*\n)?[\w-]+:\s*\n +[\w\"-]+:)", _SAVE_AS_TEXT),
    "an Apple strings file": (r'(?:\s*/\*.*\*/)*\s*"[^\n]*" *= *"[^\n]*"; *\n', _SAVE_AS_TEXT),
    "a file of keys and values": (
        r"(?:\s*[#\[].*\n)*(?:\s*\w+[._][\w.-]+ ?=.*\n){2}",
        _SAVE_AS_TEXT,
    ),
    "a Markdown table": (r"(?:.*\n){1,5} *\|? *:?-{3,}:? *\| *:?-{3,}", "Save it as CSV or XLSX"),
    "Markdown": (r"---\n(?:[\w-]+:.*\n)+---\n", _AS_DOCUMENTS),
    "the markup of Europarl or IWSLT": (
        r"\s*<(?:(?:CHAPTER|SPEAKER) ID=|url>|talkid>)",
        _SAVE_AS_TEXT,
    ),
    "a PHP program": (r"\s*<\?php\b", _SAVE_AS_TEXT),
    "an SQL dump": (r"(?:\s*(?:--|/\*).*\n)*\s*(?:CREATE TABLE|INSERT INTO) ", _SAVE_AS_TEXT),
    "a bank of meaning representations": (r"(?:\s*#.*\n)*?\s*# ::(?:id|snt) ", _SAVE_AS_TEXT),
    "a bracketed treebank": (r"\s*\( ?\(?(?:ROOT|TOP|S|SENT|IP-MAT) +\(", _SAVE_AS_TEXT),
}
# A sentence may look like any of these, so each counts only if most lines of a text do.
_KINDS_OF_LINE = {
    "markup, with tags on most lines": r"<(?!s snum|range>)/?[A-Za-z].*>$",
    "timed text, such as subtitles or lyrics": (
        r"\[\d+:\d\d[\d.:]*\]|\{\d+\}\{\d+\}|[\d:]+\.\d+,[\d:]+\.\d+$"
    ),
    "a file of keys and values": r"[A-Za-z][\w.-]* ?= ?\S|[a-z][a-z_.-]*[\d_.][\w.-]*: \S",
    "a table of identifiers and sentences": r'[\w-]*\d[,;](?:"|[^\W\d])',
    "a list of records": r"""\{\s*(["'])[^"']+\1\s*:.*\},?$""",
    "tagged text, with one word a line": (
        r"\S+(?:\s\S+)?\s(?:[BI]-[A-Z]+|O|[A-Z$]{2,5}\t\S+)(?:\s\S+)?$"
    ),
}
_BY_EXTENSION = {
    ".yml": "YAML",
    ".yaml": "YAML",
    ".ftl": "a Fluent file",
    ".properties": "a file of keys and values",
    ".ini": "a file of keys and values",
    ".toml": "TOML",
    ".vrt": "vertical text",
    ".tex": "LaTeX",
}
_MIN_LINES = 3
_READ_ANYWAY = Remedy(
    "format",
    "save the sentences as plain text, one a line, or add --format text to read it as it is",
    "save the sentences as plain text, one a line, or choose “Two text files” to read it as it is",
)


def refuse_structured(file: TextFile) -> None:
    for kind, (pattern, advice) in _KINDS.items():
        if re.match(pattern, file.start[:2000]):
            raise FormatError(file.name, None, f"it is {kind}, and not aligned sentences. {advice}")


def refuse_structured_lines(file: TextFile) -> None:
    """For a file that would otherwise be read as one sentence a line."""
    lines = [line.strip()[:2000] for line in file.sample]
    kinds = [_BY_EXTENSION.get(PurePath(file.name.lower().removesuffix(".gz")).suffix)]
    for kind, pattern in _KINDS_OF_LINE.items():
        count = sum(bool(re.match(pattern, line)) for line in lines)
        kinds.append(kind if count >= _MIN_LINES and 2 * count >= len(lines) else None)
    if found := next(filter(None, kinds), None):
        raise FormatError(file.name, None, f"it is {found}", _READ_ANYWAY)
