"""Reads two languages of a TMX file, of version 1.1 to 1.4b."""

from collections.abc import Iterator

from annotation.bitext.languages import normal_tag
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.metadata import metadata_of
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Upload
from annotation.formats.markup.elements import XML_LANG, all_text, children, line_of
from annotation.formats.markup.inline import on_one_line
from annotation.formats.markup.roots import require_kind
from annotation.formats.markup.segments import Unit, read_units
from annotation.formats.markup.stream import records


def read(upload: Upload) -> Reading:
    file = upload.file
    require_kind(file, "TMX")
    first = next(records(file, ("header", "tu")), None)
    source = "" if first is None else first.get("srclang", "")
    return read_units(upload, lambda: _units(file), lambda survey: survey.as_selected(source))


def _units(file: TextFile) -> Iterator[Unit]:
    for unit in records(file, ("tu",)):
        languages, segments = [], []
        for variant in children(unit, "tuv"):
            language = variant.get(XML_LANG) or variant.get("lang")
            found = children(variant, "seg")
            if not language or len(found) != 1:
                cause = "<tuv> needs exactly one <seg>" if language else "<tuv> needs an xml:lang"
                raise FormatError(file.name, line_of(variant), cause)
            languages.append(normal_tag(language))
            segments.append(found[0])
        properties = metadata_of(
            (one.get("type", "note").removeprefix("x-"), on_one_line(all_text(one)))
            for one in unit.iter("{*}prop", "{*}note")
        )
        yield Unit(
            line_of(unit), unit.get("tuid", ""), tuple(languages), tuple(segments), properties
        )
