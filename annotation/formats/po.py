"""Gettext catalogues: each message with its translation."""

import gettext
import re
from collections.abc import Iterator
from dataclasses import replace

import polib

from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.metadata import metadata_of
from annotation.formats.common.wording import LineTally, counted
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format, Upload
from annotation.formats.markup.inline import on_one_line
from annotation.formats.markup.sides import fixed_sides
from annotation.formats.rows import Row, Rows, read_rows

_ENTRY = re.compile(r'^\s*msgid\s+".*\n(?:\s*(?:"|msgid_plural).*\n)*\s*msgstr', re.MULTILINE)
# Translators put their own names here.
_CREDITS = {"translator-credits", "translator_credits", "Your names", "Your emails"}


def read(upload: Upload) -> Reading:
    catalogue = _parsed(upload.file)
    said = [catalogue.metadata.get(key, "") for key in ("X-Source-Language", "Language")]
    if not said[0] and not upload.options.source_language:
        upload.notes.append("The messages were taken to be in English, as gettext's usually are.")
    if "en" in (upload.options.source_language or "en", upload.options.target_language):
        said[0] = said[0] or "en"
    source, target, is_swapped = fixed_sides(upload, said[0], said[1].partition("@")[0])
    rows, left_out = list[Row](), LineTally()
    places = _singular_and_plural(catalogue)
    for entry in catalogue:
        if entry.msgid in _CREDITS:
            continue
        if entry.translated():
            rows += _rows(entry, places, is_swapped)
        elif not entry.obsolete:
            left_out.add(entry.linenum)
    if left_out.count:
        what = counted(left_out.count, "untranslated or fuzzy message")
        if not rows:
            raise FormatError(upload.file.name, None, f"it holds only {what}")
        upload.notes.append(f"Left out {what}: {left_out}.")
    options = replace(upload.options, source_language=source, target_language=target)
    return read_rows(replace(upload, options=options), Rows(lambda: iter(rows)))


def _parsed(file: TextFile) -> polib.POFile:
    try:  # With its last line end, the text cannot be taken for a file's name.
        return polib.pofile(file.whole() + "\n", encoding="utf-8")
    except (OSError, ValueError, KeyError) as error:
        line = re.search(r"line (\d+)", str(error))
        cause = "this is not valid in a PO file"
        raise FormatError(file.name, int(line[1]) if line else None, cause) from None


def _singular_and_plural(catalogue: polib.POFile) -> tuple[int, int]:
    """The places of the forms for one and for five. Arabic's first is for none."""
    rule = re.search(r"\bplural\s*=([^;]+)", catalogue.metadata.get("Plural-Forms", ""))
    try:
        place = gettext.c2py(rule[1] if rule else "n != 1")
        return place(1), place(5)
    except (ValueError, ZeroDivisionError):
        return 0, 1


def _rows(entry: polib.POEntry, places: tuple[int, int], is_swapped: bool) -> Iterator[Row]:
    """A plural message gives two pairs, or one in a language that has a single form."""
    messages = dict(zip(places, (entry.msgid, entry.msgid_plural), strict=True))
    forms = [(messages[at], text) for at, text in entry.msgstr_plural.items() if at in messages]
    used = " ".join(":".join(filter(None, place)) for place in entry.occurrences)
    remarks = {"context": entry.msgctxt or "", "comment": entry.comment, "used in": used}
    for both in forms or [(entry.msgid, entry.msgstr)]:
        source, target = (
            on_one_line(text).replace("\t", " ") for text in both[:: -1 if is_swapped else 1]
        )
        yield Row(entry.linenum, source, target, metadata=metadata_of(remarks.items()))


FORMAT = Format(
    name="po",
    title="Gettext PO",
    extension=".po",
    media_type="text/x-gettext-translation",
    recognises=lambda file: bool(_ENTRY.search(file.start)),
    read=read,
)
