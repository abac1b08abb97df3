"""The header and the pairs of our XML as elements, one at a time, with nothing fetched."""

import re
from collections.abc import Iterator

from lxml import etree

from annotation.formats import limits
from annotation.formats.decoding import TextFile
from annotation.formats.errors import FormatError
from annotation.formats.wording import quoted
from annotation.formats.xml import ROOT_TAG, VERSION
from annotation.formats.xml.elements import Element, Fault, unexpected

_FIRST_TAG = re.compile(r"(?:\s|<\?.*?\?>|<!--.*?-->)*+<([^\s<>/]+)", re.DOTALL)
_PAIR_END = "</pair>"


def looks_like_xml(file: TextFile) -> bool:
    """A sentence may begin with a tag too, so one tag is not enough."""
    start = file.start.lstrip()
    first = _FIRST_TAG.match(start)
    is_named_so = file.name.lower().removesuffix(".gz").endswith((".xml", ".tmx", ".xlf", ".xliff"))
    return start.startswith("<?xml") or bool(first and (first[1] == ROOT_TAG or is_named_so))


def count_pairs(file: TextFile) -> int:
    """By searching the text, which takes a small part of the time that parsing does."""
    count, tail = 0, ""
    for chunk in file.chunks():
        text = tail + chunk
        count += text.count(_PAIR_END)
        tail = text[1 - len(_PAIR_END) :]
    return count


def records(file: TextFile) -> Iterator[Element]:
    """Each child of the root. It is emptied when the next is asked for."""
    _check_prolog(file)
    parser = etree.XMLPullParser(
        events=("start",),
        tag=ROOT_TAG,
        encoding="utf-8",
        # With no DOCTYPE there is none to resolve. False would hide the error at an unknown one.
        resolve_entities="internal",  # type: ignore[arg-type]
        load_dtd=False,
        no_network=True,
        remove_comments=True,
        remove_pis=True,
        collect_ids=False,
    )
    root: Element = None
    pending = 0
    try:
        for position, chunk in enumerate(file.chunks()):
            if position == 0:  # Nothing may come before the declaration, but editors let it.
                chunk = _move_leading_space(chunk)
            parser.feed(chunk.encode())
            for _, element in parser.read_events():
                if root is not None:
                    raise unexpected(element)
                root = element
                _check_version(root)
            pending += len(chunk)
            while root is not None and len(root) > 1:  # The last child may be unfinished.
                yield root[0]
                root[0].clear()
                del root[0]
                pending = 0
            if pending > limits.XML_RECORD_CHARACTERS:
                cause = f"a pair is over the limit of {limits.XML_RECORD_CHARACTERS:,} characters"
                raise FormatError(file.name, None, cause)
        parser.close()
    except etree.XMLSyntaxError as error:
        reason = re.sub(r", line \d+, column \d+.*", "", error.msg, flags=re.DOTALL).strip()
        cause = f"the XML is damaged or cut short ({reason})"
        raise FormatError(file.name, error.lineno, cause) from None
    if root is None:
        raise FormatError(file.name, None, f"<{ROOT_TAG}> must have no namespace")
    yield from root


def _move_leading_space(start: str) -> str:
    """Put it after the declaration, so that lines keep their numbers."""
    return re.sub(r"\A(\s+)(<\?xml.*?\?>)", r"\2\1", start, count=1)


def _check_prolog(file: TextFile) -> None:
    first = _FIRST_TAG.match(file.start)
    if not first:
        raise FormatError(file.name, 1, f"it is not XML that begins with <{ROOT_TAG}>")
    line = file.start.count("\n", 0, first.end()) + 1
    if first[1].upper() == "!DOCTYPE":
        cause = "it has a DOCTYPE, which Alignapp XML never has. Entities are not read"
        raise FormatError(file.name, line, cause)
    if first[1] != ROOT_TAG:
        cause = f"it is not Alignapp XML: its root is {quoted(first[1])}, not “{ROOT_TAG}”"
        raise FormatError(file.name, line, cause)


def _check_version(root: Element) -> None:
    version = root.get("version", "")
    number = re.fullmatch(r"([0-9]{1,6})(?:\.[0-9]+)*", version)
    if version == str(VERSION):
        return
    if number and int(number[1]) >= VERSION:
        cause = f"the file is in version {version} of the format, and this Alignapp reads up to"
        raise Fault(root, f"{cause} version {VERSION}. Upgrade Alignapp to import it")
    raise Fault(root, f'<{ROOT_TAG}> needs version="{VERSION}"')
