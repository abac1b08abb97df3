"""XLIFF 1.2 and 2, the bilingual working files of translators' tools."""

from collections.abc import Iterator

from annotation.bitext.languages import normal_tag
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format, Upload
from annotation.formats.markup.elements import (
    XML_LANG,
    Element,
    child,
    children,
    inherited,
    line_of,
    name_of,
)
from annotation.formats.markup.inline import segment_text
from annotation.formats.markup.roots import kind_of, require_kind
from annotation.formats.markup.segments import Unit, read_units
from annotation.formats.markup.sides import LanguageSurvey
from annotation.formats.markup.stream import records

_UNTRANSLATED_STATES = ("new", "needs-translation")
_MEMOQ_STATUS = "{MQXliff}status"

_Segment = tuple[str, Element, Element | None]
"""Its identifier within its unit, its source and its target."""


def read(upload: Upload) -> Reading:
    require_kind(upload.file, "XLIFF")
    return read_units(upload, lambda: _units(upload.file), LanguageSurvey.as_labelled)


def _units(file: TextFile) -> Iterator[Unit]:
    for unit in records(file, ("trans-unit", "unit")):
        if name_of(unit) == "unit":
            segments = [_segment(file, one) for one in children(unit, "segment")]
        else:
            segments = _marked_segments(unit) or [_segment(file, unit)]
        for number, (name, source, target) in enumerate(segments, 1):
            if target is None or not _is_translated(file, source, target):
                yield Unit(line_of(source), "", (), ())
                continue
            ref = unit.get("id", "") + (f"/{name or number}" if len(segments) > 1 else "")
            languages = (
                inherited(unit, "source-language", "srcLang") or source.get(XML_LANG, ""),
                inherited(unit, "target-language", "trgLang") or target.get(XML_LANG, ""),
            )
            yield Unit(line_of(source), ref, tuple(map(normal_tag, languages)), (source, target))


def _segment(file: TextFile, element: Element) -> _Segment:
    source = child(element, "source")
    if source is None:
        raise FormatError(file.name, line_of(element), f"<{name_of(element)}> needs a <source>")
    return element.get("id", ""), source, child(element, "target")


def _marked_segments(unit: Element) -> list[_Segment]:
    """XLIFF 1.2 marks the sentences of a paragraph. They serve only if the target has them too."""
    segmented, target = child(unit, "seg-source"), child(unit, "target")
    if segmented is None or target is None:
        return []
    sources, targets = _marks(segmented), _marks(target)
    by_name = dict(targets)
    if not targets or len(by_name) < len(targets) or not by_name.keys() <= dict(sources).keys():
        return []
    return [(name, source, by_name.get(name)) for name, source in sources]


def _marks(element: Element) -> list[tuple[str, Element]]:
    marks = element.iterdescendants("{*}mrk")
    return [(mark.get("mid", ""), mark) for mark in marks if mark.get("mtype") == "seg"]


def _is_translated(file: TextFile, source: Element, target: Element) -> bool:
    """Tools fill a target that awaits translation with a near match, or a copy of the source."""
    state, text = inherited(target, "state"), segment_text(file.name, target)
    if state in _UNTRANSLATED_STATES or inherited(target, _MEMOQ_STATUS) == "NotStarted":
        return False
    is_awaited = state.startswith("needs-")
    if is_awaited and target.get("state-qualifier") == "fuzzy-match":
        return False
    if inherited(target, "translate") == "no":
        return False
    # XLIFF 2's state is `initial` unless it is given, and many tools never give it.
    is_initial = (state or ("initial" if inherited(target, "srcLang") else "")) == "initial"
    is_copy = (is_initial or is_awaited) and text == segment_text(file.name, source)
    return bool(text.strip()) and not is_copy


FORMAT = Format(
    name="xliff",
    title="XLIFF",
    extension=".xlf",
    media_type="application/xliff+xml",
    recognises=lambda file: kind_of(file) == "XLIFF",
    read=read,
)
