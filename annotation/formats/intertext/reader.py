"""Reads InterText. A link names the sentences of `toDoc` first, and then those of `fromDoc`."""

import re
from collections.abc import Iterator
from pathlib import PurePath

from annotation.bitext.documents import Passage
from annotation.bitext.records import CorpusHeader, PairRecord, Placement
from annotation.bitext.recutting import joined_text
from annotation.bitext.sentences import SIDES, BiSentence
from annotation.formats.common.base import Reading
from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import counted, quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.files.names import twin_languages
from annotation.formats.files.unpacking import Member
from annotation.formats.format import Parts, Upload
from annotation.formats.markup.elements import XML_ID, all_text, inherited, line_of, name_of
from annotation.formats.markup.prolog import root_name
from annotation.formats.markup.stream import records
from annotation.formats.rows import check_length

_GIVE_ALL = "Give InterText's links together with their two texts, as three files or in one zip"
_SPACES = re.compile(r"[ \t\n]+")

Link = tuple[int, list[list[str]], bool]
"""Its line, the ids on each side, and whether a person confirmed it."""


def is_alignment(file: TextFile) -> bool:
    return root_name(file) == "linkGrp"


def arrange(files: list[TextFile]) -> Parts | None:
    alignment, *others = filter(is_alignment, files)
    texts = [file for file in files if file is not alignment]
    if others or len(texts) != 2:
        raise FormatError(alignment.name, None, f"it needs two texts. {_GIVE_ALL}")
    is_unordered = isinstance(alignment.input, Member) and not twin_languages(
        *(x.name for x in texts)
    )
    if is_unordered and _is_named_in_reverse(alignment, texts):
        texts.reverse()
    return texts[0], texts[1], alignment


def read(upload: Upload) -> Reading:
    if not (upload.target_file and upload.links_file and is_alignment(upload.links_file)):
        raise FormatError(upload.file.name, None, f"some file is missing. {_GIVE_ALL}")
    files, options, alignment = upload.both_sides(), upload.options, upload.links_file
    texts, links = [_elements(file) for file in files], list(_links(alignment))
    if not links:
        raise FormatError(alignment.name, None, "it holds no sentence links")

    def misfits(order: int) -> int:
        sides = (zip(ids[::order], texts, strict=True) for _, ids, _ in links)
        return sum(x not in text for both in sides for ids, text in both for x in ids)

    is_reversed = (misfits(1), _is_named_in_reverse(alignment, list(files))) > (misfits(-1), False)
    links = [(line, ids[:: -1 if is_reversed else 1], is_sure) for line, ids, is_sure in links]
    links += _unlinked(links, texts, upload.notes)

    def pairs() -> Iterator[PairRecord]:
        for line, ids, is_confirmed in links:
            sides, opens = [], ""
            for side, own, text, file in zip(SIDES, ids, texts, files, strict=True):
                if missing := [one for one in own if one not in text]:
                    raise FormatError(
                        alignment.name, line, f"{file.name} has no sentence {quoted(missing[0])}"
                    )
                parts = [text[one][0].text for one in own]
                sides.append(
                    options.tokenized_as(
                        " ".join(parts) if options.tokenized else joined_text(parts), side
                    )
                )
                check_length(file.name, None, len(sides[-1]))
                opens = opens or (text[own[0]][0].opens if own else "")
            yield PairRecord(
                BiSentence(sides[0], sides[1]), placement=Placement(0, opens, None, is_confirmed)
            )

    header = CorpusHeader(
        "", options.source_language, options.target_language, tokenizers=options.tokenizers
    )
    return Reading(upload.format, upload.file.encoding, header, upload.notes, len(links), pairs())


def _is_named_in_reverse(alignment: TextFile, texts: list[TextFile]) -> bool:
    for link in records(alignment, ("link",)):
        first, second = (PurePath(inherited(link, x)).name for x in ("fromDoc", "toDoc"))
        return PurePath(texts[0].name).name == second or PurePath(texts[1].name).name == first
    return False


def _links(file: TextFile) -> Iterator[Link]:
    for link in records(file, ("link",)):
        ids = [side.split() for side in link.get("xtargets", "").split(";")][::-1]
        if len(ids) != 2:
            raise FormatError(file.name, line_of(link), "the link's xtargets need one semicolon")
        if any(ids):
            yield line_of(link), ids, link.get("status") == "man"


def _elements(file: TextFile) -> dict[str, tuple[Passage, bool]]:
    """By id, since any element may be aligned: its text, and whether it is a sentence."""
    found = {}
    for block in records(file, None):
        for element in block.iter():
            if identifier := element.get("id") or element.get(XML_ID):
                is_sentence = name_of(element) == "s"
                holder = name_of(element.getparent() if is_sentence else element)
                opens = "heading" if holder == "head" else "paragraph"
                if is_sentence and (element is block or element.getprevious() is not None):
                    opens = ""
                found[identifier] = (
                    Passage(_SPACES.sub(" ", all_text(element)).strip(" "), opens),
                    is_sentence,
                )
    return found


def _unlinked(
    links: list[Link], texts: list[dict[str, tuple[Passage, bool]]], notes: list[str]
) -> list[Link]:
    """InterText saves an alignment that is only begun, too."""
    rest: list[Link] = []
    for axis, text in enumerate(texts):
        named = {one for _, ids, _ in links for one in ids[axis]}
        if any(text[one][1] for one in named & text.keys()):
            left = (
                one for one, (_, is_sentence) in text.items() if is_sentence and one not in named
            )
            rest += [(0, [[], [one]] if axis else [[one], []], False) for one in left]
    if rest:
        notes.append(
            f"No link names {counted(len(rest), 'sentence')}, kept at the end as untranslated."
        )
    return rest
