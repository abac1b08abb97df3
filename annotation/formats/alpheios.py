"""The aligned texts of the Alpheios and Ugarit editors, in both versions of their schema."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from annotation.bitext.languages import normal_tag
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from annotation.bitext.sentences import BiSentence, Sentence
from annotation.formats.common.base import Reading, Size
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import LineTally, counted, quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format, Upload
from annotation.formats.markup import linked
from annotation.formats.markup.elements import (
    XML_LANG,
    Element,
    all_text,
    child,
    children,
    line_of,
    name_of,
)
from annotation.formats.markup.inline import on_one_line
from annotation.formats.markup.roots import kind_of, require_kind
from annotation.formats.markup.sides import LanguageSurvey, Sides
from annotation.formats.markup.stream import records

_MAX_DECLARED = 100


class _Bead(NamedTuple):
    element: Element
    languages: tuple[str, ...]
    word_sets: list[Element]


def read(upload: Upload) -> Reading:
    header, count, found, languages = _open(upload)
    return linked.as_corpus(upload, header, count, found, languages)


def read_links(upload: Upload, sizes: Sequence[Size]) -> Iterator[LinkSet | None]:
    header, _, found, _ = _open(upload)
    return linked.as_layer(upload, header, found, sizes)


def _open(upload: Upload) -> tuple[CorpusHeader, int, linked.Found, tuple[str, ...]]:
    require_kind(upload.file, "Alpheios")
    linked.refuse_links_file(upload)
    survey = LanguageSurvey(upload)
    for bead in _beads(upload.file):
        survey.add(line_of(bead.element), bead.languages)
    sides = survey.as_labelled()
    count = sum(bool(sides.pick(bead.languages)) for bead in _beads(upload.file))
    if not count:
        raise FormatError(upload.file.name, None, "no sentence has both of the languages")
    layers = (LayerRecord(upload.options.layer),)
    header = CorpusHeader("", sides.source_language, sides.target_language, layers=layers)
    return header, count, _pairs(upload, sides), survey.found


def _beads(file: TextFile) -> Iterator[_Bead]:
    """Version 1 declares its languages ahead of its sentences; version 2 has them on each bead."""
    declared: dict[str, str] = {}
    for element in records(file, ("language", "sentence", "bead")):
        if name_of(element) != "language":
            word_sets = children(element, "wds")
            if not any(one.get(XML_LANG) for one in word_sets):
                word_sets.sort(key=lambda one: one.get("lnum", ""))
            tags = (one.get(XML_LANG) or declared.get(one.get("lnum"), "") for one in word_sets)
            yield _Bead(element, tuple(map(_language, tags)), word_sets)
        elif len(declared) < _MAX_DECLARED:
            declared[element.get("lnum", "")[:20]] = element.get(XML_LANG, "")[:50]


def _language(tag: str) -> str:
    """These are classicists' tools, whose “greek” is the ancient language."""
    return "grc" if tag.lower() == "greek" else normal_tag(tag)


def _pairs(upload: Upload, sides: Sides) -> linked.Found:
    file = upload.file.name
    one_sided = LineTally()
    for element, languages, word_sets in _beads(upload.file):
        line = line_of(element)
        if not (places := sides.pick(languages)):
            one_sided.add(line)
            continue
        source, target = (word_sets[place] for place in places)
        cells = set(_references(file, source, target))
        cells.update((i, j) for j, i in _references(file, target, source))
        ref = element.get("id") or element.get("n", "")
        pair = BiSentence(_sentence(file, source), _sentence(file, target), ref)
        alignment = AlignmentRecord(LinkSet.of(Link(*cell) for cell in cells))
        alignments = {upload.options.layer: alignment} if cells else {}
        yield linked.checked(file, line, PairRecord(pair, alignments))
    if one_sided.count:
        left_out = counted(one_sided.count, "sentence")
        upload.notes.append(f"Left out {left_out} with no translation: {one_sided}.")


def _sentence(file: str, word_set: Element) -> Sentence:
    tokens = []
    for word in children(word_set, "w"):
        text = child(word, "text")
        if text is None:
            raise FormatError(file, line_of(word), "<w> needs a <text>")
        tokens.append(on_one_line(all_text(text)))
    return Sentence(" ".join(tokens), tuple(tokens))


def _references(file: str, word_set: Element, other: Element) -> Iterator[tuple[int, int]]:
    """The links that one side's words state. Either side's word is enough to make a link."""
    places: dict[str, int] = {}
    for place, word in enumerate(children(other, "w")):
        if "n" in word.attrib and places.setdefault(word.get("n"), place) != place:
            raise FormatError(
                file, line_of(word), f"two words are numbered {quoted(word.get('n'))}"
            )
    set_names = {one.get("n") for one in children(other.getparent(), "wds")}
    count = 0
    for place, word in enumerate(children(word_set, "w")):
        for refs in children(word, "refs"):
            named_set = refs.get("wref", other.get("n"))
            if named_set not in set_names:
                cause = f"<refs> points to the words {quoted(named_set)}, which the bead lacks"
                raise FormatError(file, line_of(refs), cause)
            for name in refs.get("nrefs", "").split() if named_set == other.get("n") else ():
                if name not in places:
                    cause = f"<refs> points to the word {quoted(name)}, which the other side lacks"
                    raise FormatError(file, line_of(refs), cause)
                count += 1
                linked.check_link_count(file, refs.sourceline, count)
                yield place, places[name]


FORMAT = Format(
    name="alpheios",
    title="Alpheios",
    extension=".xml",
    media_type="application/xml",
    recognises=lambda file: kind_of(file) == "Alpheios",
    read=read,
    read_links=read_links,
)
