"""From the units of a translation tool's file to a Reading."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from annotation.bitext.sentences import Metadata
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import LineTally, counted
from annotation.formats.format import Upload
from annotation.formats.markup.elements import Element
from annotation.formats.markup.inline import has_codes, segment_text
from annotation.formats.markup.sides import LanguageSurvey, Sides
from annotation.formats.rows import Row, Rows, read_rows


class Unit(NamedTuple):
    """One sentence in several languages. Its elements last until the next unit is read."""

    line: int
    ref: str
    languages: tuple[str, ...]
    segments: tuple[Element, ...]
    metadata: Metadata = ()


def read_units(
    upload: Upload, units: Callable[[], Iterator[Unit]], choose: Callable[[LanguageSurvey], Sides]
) -> Reading:
    survey = LanguageSurvey(upload)
    count = 0
    for unit in units():
        survey.add(unit.line, unit.languages)
        count += 1
    if count and survey.is_empty:
        cause = f"it holds no sentence with a translation: {counted(count, 'unit')} left out as"
        raise FormatError(upload.file.name, None, f"{cause} untranslated, or not to be translated")
    sides = choose(survey)
    options = replace(
        upload.options, source_language=sides.source_language, target_language=sides.target_language
    )
    is_tokenized = options.tokenized or upload.links_file is not None
    is_first_pass = True

    def text(segment: Element) -> str:
        found = segment_text(upload.file.name, segment)
        return found.replace("\t", " ") if is_tokenized else found

    def rows() -> Iterator[Row]:
        nonlocal is_first_pass
        one_sided = LineTally()
        kept = with_codes = 0
        for unit in units():
            if not (places := sides.pick(unit.languages)):
                one_sided.add(unit.line)
                continue
            source, target = (unit.segments[place] for place in places)
            kept += 1
            with_codes += is_first_pass and (has_codes(source) or has_codes(target))
            yield Row(unit.line, text(source), text(target), unit.ref, metadata=unit.metadata)
        if not kept:
            cause = f"no unit has both {sides.source_language} and {sides.target_language}"
            raise FormatError(upload.file.name, None, cause)
        if is_first_pass:
            upload.notes.extend(_notes(one_sided, with_codes))
        is_first_pass = False

    reading = read_rows(replace(upload, options=options), Rows(rows))
    reading.languages_found = survey.found
    return reading


def _notes(one_sided: LineTally, with_codes: int) -> Iterator[str]:
    if one_sided.count:
        yield f"Left out {counted(one_sided.count, 'unit')} with no translation: {one_sided}."
    if with_codes:
        yield f"Formatting codes were left out of the text of {counted(with_codes, 'pair')}."
