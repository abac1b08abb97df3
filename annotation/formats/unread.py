"""Structured text that holds no pairs as we read them. Its lines must never pass for sentences."""

import re

from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import TextFile

_SAVE_AS_TEXT = "Save its sentences as plain text, one a line"
_UNZIP = "Import it and its translation as documents, each a file of its own"
_KINDS = {
    "subtitles": (r"\s*(?:WEBVTT|\d+\s*\n\s*[\d:,.]+ *--> *\d|\[Script Info\])", _UNZIP),
    "HTML": (r"(?i)\s*<(?:html|head|body)\b", _UNZIP),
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
    "a bracketed treebank": (r"\s*\( ?\(?(?:ROOT|TOP|S|SENT|IP-MAT) +\(", _SAVE_AS_TEXT),
}


def refuse_structured(file: TextFile) -> None:
    for kind, (pattern, advice) in _KINDS.items():
        if re.match(pattern, file.start[:2000]):
            raise FormatError(file.name, None, f"it is {kind}, and not aligned sentences. {advice}")
