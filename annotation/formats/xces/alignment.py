"""The sentence links of an XCES alignment, and the documents that they point into."""

from collections.abc import Iterator
from typing import NamedTuple

from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import TextFile
from annotation.formats.markup.elements import Element, child, inherited, line_of
from annotation.formats.markup.prolog import root_name
from annotation.formats.markup.roots import XCES_DOCUMENTS, kind_of
from annotation.formats.markup.stream import records

GIVE_ALL = "Give the alignment together with its two documents, as three files or in one zip"

Names = tuple[str, str]
"""What an alignment calls its source document and its target document."""


class Survey(NamedTuple):
    links: int
    has_word_links: bool
    is_one_pair: bool
    first_line: int
    first_names: Names


def is_alignment(file: TextFile) -> bool:
    """Uplug wraps some alignments in the root of a document."""
    is_document = root_name(file) in XCES_DOCUMENTS and "<cesAlign" not in file.start
    return kind_of(file) == "XCES" and not is_document


def sentence_links(file: TextFile) -> Iterator[tuple[int, Names, Element]]:
    for link in records(file, ("link", "sentLink")):
        yield line_of(link), (inherited(link, "fromDoc"), inherited(link, "toDoc")), link


def survey_of(file: TextFile) -> Survey:
    count, has_word_links, is_one_pair = 0, False, True
    first = None
    for line, names, link in sentence_links(file):
        if inherited(link, "targType") == "w":
            cause = "its <link>s join words, not sentences. Only a <wordLink> can join words"
            raise FormatError(file.name, line, cause)
        first = first or (line, names)
        count += 1
        has_word_links = has_word_links or child(link, "wordLink") is not None
        is_one_pair = is_one_pair and names == first[1]
    if first is None:
        raise FormatError(file.name, None, "it holds no sentence links")
    return Survey(count, has_word_links, is_one_pair, *first)
