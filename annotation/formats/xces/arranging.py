"""Which of the files that came together is the alignment, its source and its target."""

import re

from annotation.formats.common.errors import FormatError
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.files.unpacking import Member
from annotation.formats.format import Parts
from annotation.formats.markup.prolog import root_name
from annotation.formats.xces.alignment import GIVE_ALL, Names, is_alignment, sentence_links
from annotation.formats.xces.finding import path_of, steps_of

_WORD = re.compile(r"[^\W_]+")


def arrange(files: list[TextFile]) -> Parts | None:
    alignments = [file for file in files if is_alignment(file)]
    if not alignments:
        return None
    if len(alignments) > 1:
        cause = f"{alignments[0].name} is an XCES alignment too. Import one at a time"
        raise FormatError(alignments[1].name, None, cause)
    (alignment,) = alignments
    documents = [file for file in files if file is not alignment and root_name(file)]
    if len(documents) == 2:
        # Files get renamed, so the closest names decide, and failing that the order given.
        names = next((names for _, names, _ in sentence_links(alignment)), ("", ""))
        if _similarity(names, documents[::-1]) > _similarity(names, documents):
            documents.reverse()
        return documents[0], documents[1], alignment
    if isinstance(alignment.input, Member):
        # Its many documents are looked up. With none, it is OPUS's record beside plain text.
        return (alignment, None, None) if documents else None
    raise FormatError(alignment.name, None, f"it needs two documents. {GIVE_ALL}")


def note_renamed(names: Names, documents: tuple[TextFile, TextFile], notes: list[str]) -> None:
    paths = [path_of(document.input) for document in documents]
    wanted = [steps_of(name) for name in names]
    if wanted[0][-1] != wanted[1][-1]:
        wanted = [steps[-1:] for steps in wanted]
    if any(steps_of(path)[-len(one) :] != one for path, one in zip(paths, wanted, strict=True)):
        notes.append(
            f"{paths[0]} was taken as the document {quoted(names[0])}, and {paths[1]} as "
            f"{quoted(names[1])}: check that they are the right way round."
        )


def _similarity(names: Names, documents: list[TextFile]) -> tuple[int, int]:
    """How many last names are the same, then how many words the paths have in common."""
    both = [(name, path_of(one.input)) for name, one in zip(names, documents, strict=True)]
    return (
        sum(steps_of(name)[-1] == steps_of(path)[-1] for name, path in both),
        sum(len(_words(name) & _words(path)) for name, path in both),
    )


def _words(path: str) -> set[str]:
    return set(_WORD.findall(path.lower()))
