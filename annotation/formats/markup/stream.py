"""The one place where XML is parsed: record by record, in flat memory, with nothing fetched."""

import re
from collections.abc import Callable, Collection, Iterator
from itertools import chain, islice

from lxml import etree

from annotation.formats.common import limits
from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import TextFile
from annotation.formats.markup import limits as xml_limits
from annotation.formats.markup import prolog
from annotation.formats.markup.elements import Element, name_of
from annotation.formats.markup.mending import mended


def records(
    file: TextFile,
    names: Collection[str] | None,
    check_root: Callable[[Element], None] | None = None,
    *,
    is_strict: bool = False,
) -> Iterator[Element]:
    """Each outermost element that has one of the names; with None, each child of the root.

    Its ancestors keep their attributes. It is emptied when the next is asked for.
    A strict reading mends nothing that XML forbids.
    """
    start = prolog.safe_start(file)
    parser = _parser(prolog.root_name(file))
    root: Element = None
    characters = nodes = 0
    try:
        chunks = chain([start], islice(file.chunks(), 1, None))
        for chunk in chunks if is_strict else mended(file, chunks):
            parser.feed(chunk.encode())
            for _, element in parser.read_events():
                if root is None:
                    root = element
                    if check_root:
                        check_root(root)
            characters += len(chunk)
            nodes += chunk.count("<") + chunk.count("=")
            if root is not None:
                record = None
                for record in _finished(root, names, is_open=True):
                    yield record
                if record is not None:  # The limits also end a search that finds no record.
                    characters, nodes = _weight(_open_elements(root, names))
            _check_size(file, root, names, characters, nodes)
        root = parser.close()
    except etree.XMLSyntaxError as error:
        raise FormatError(file.name, error.lineno, _cause(error.msg)) from None
    yield from _finished(root, names, is_open=False)


def count_end_tags(file: TextFile, name: str) -> int:
    """By searching the text, which takes a small part of the time that parsing does."""
    end_tag = f"</{name}>"
    count, tail = 0, ""
    for chunk in file.chunks():
        text = tail + chunk
        count += text.count(end_tag)
        tail = text[1 - len(end_tag) :]
    return count


def _parser(root: str) -> etree.XMLPullParser:
    """It reports the root alone: an event for each element would double the time."""
    return etree.XMLPullParser(
        events=("start",),
        tag="{*}" + root,
        encoding="utf-8",
        # With no DOCTYPE there is none to resolve. False would hide the error at an unknown one.
        resolve_entities="internal",  # type: ignore[arg-type]
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )


def _finished(parent: Element, names: Collection[str] | None, is_open: bool) -> Iterator[Element]:
    """Yield the finished records, and drop them with all else that the parser has left behind."""
    element = next(iter(parent), None)
    while element is not None:
        following = element.getnext()
        may_be_open = is_open and following is None
        if names is not None and name_of(element) not in names:
            yield from _finished(element, names, may_be_open)
        elif not may_be_open:
            yield element
        if not may_be_open:
            element.clear()
            parent.remove(element)
        element = following


def _open_elements(root: Element, names: Collection[str] | None) -> list[Element]:
    """From the root down to the parent of the record that is being parsed."""
    path = [root]
    while names is not None and len(path[-1]) and name_of(path[-1][-1]) not in names:
        path.append(path[-1][-1])
    return path


def _weight(elements: list[Element]) -> tuple[int, int]:
    """The characters and the attributes that stay in memory for as long as these are open."""
    names = [name for element in elements for name in element.attrib]
    texts = (text for element in elements for text in (element.text or "", *element.values()))
    return sum(map(len, chain(names, texts))), len(names)


def _check_size(
    file: TextFile, root: Element, names: Collection[str] | None, characters: int, nodes: int
) -> None:
    if characters > limits.XML_RECORD_CHARACTERS:
        limit = f"{limits.XML_RECORD_CHARACTERS:,} characters"
    elif nodes > xml_limits.RECORD_NODES:
        limit = f"{xml_limits.RECORD_NODES:,} tags and attributes"
    else:
        return
    line = None
    if root is not None:
        parent = _open_elements(root, names)[-1]
        line = (parent[-1] if len(parent) else parent).sourceline
    raise FormatError(
        file.name, line, f"a pair, or what lies between two, is over the limit of {limit}"
    )


def _cause(message: str) -> str:
    if "Excessive depth" in message:
        return f"its elements are nested past the limit of {xml_limits.DEPTH} levels"
    if "XML_PARSE_HUGE" in message:
        return "one text or tag is over the limit of 10,000,000 bytes"
    if control := re.search(r"invalid (?:xml)?Char value (\d+)", message):
        return f"it holds the character U+{int(control[1]):04X}, which XML forbids. Remove it"
    reason = re.sub(r", line \d+, column \d+.*", "", message, flags=re.DOTALL).strip()
    return f"the XML is damaged or cut short ({reason[:200]})"
