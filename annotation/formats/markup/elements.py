"""Reading parsed elements, whatever their namespace."""

from typing import Any, TypeAlias

Element: TypeAlias = Any
"""An lxml element. Its stubs allow bytes for every string, which parsing never gives."""

XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"


def name_of(element: Element) -> str:
    name: str = element.tag.rpartition("}")[2]
    return name


def children(element: Element, name: str) -> list[Element]:
    return list(element.iterchildren("{*}" + name))


def child(element: Element, name: str) -> Element | None:
    return next(element.iterchildren("{*}" + name), None)


def inherited(element: Element, *attributes: str) -> str:
    """The value of one of the attributes, on the element or the nearest ancestor that has one."""
    while element is not None:
        for attribute in attributes:
            if value := element.get(attribute):
                return str(value)
        element = element.getparent()
    return ""


def all_text(element: Element) -> str:
    return "".join(element.itertext()) if len(element) else element.text or ""


def line_of(element: Element) -> int:
    line: int = element.sourceline
    if line < 65535:
        return line
    # Past 16 bits, libxml2 gives the line on which the text after the start tag ends.
    while element.text is None and len(element):
        element = element[0]
    return line - (element.text or element.tail or "").count("\n")
