"""What a workbook says of itself: its sheets, its calendar and the number formats of its cells."""

import posixpath
from dataclasses import dataclass
from typing import NamedTuple

from annotation.formats.common.errors import FormatError
from annotation.formats.tables.workbook.numbers import BUILT_IN_FORMATS
from annotation.formats.tables.workbook.package import Listener, Package

_ELEMENTS = 70_000
"""Excel itself stops at 65,490 cell formats."""
_VALUE_CHARACTERS = 300
_ATTRIBUTES = {"id", "Id", "Type", "Target", "name", "state", "date1904", "numFmtId", "formatCode"}
_SHEETS = 1_000


class Sheet(NamedTuple):
    name: str
    part: str
    is_hidden: bool


@dataclass(frozen=True, slots=True)
class Contents:
    sheets: list[Sheet]
    strings_part: str | None
    formats: list[str]
    """The number format of each cell style."""
    counts_from_1904: bool


def read_contents(package: Package) -> Contents:
    main = _part_of_kind(_relations(package, ""), "officeDocument")
    found = _collect(package, main, "sheet", "workbookPr") if main and main.endswith(".xml") else {}
    relations = _relations(package, main) if main else {}
    sheets = [
        Sheet(one["name"], relations[one["id"]][1], one.get("state", "visible") != "visible")
        for one in found.get("sheet", [])
        if relations[one["id"]][0] == "worksheet"
    ]
    if not sheets:
        raise FormatError(package.name, None, "it is not an XLSX workbook with a sheet of cells")
    if len(sheets) > _SHEETS:
        raise FormatError(package.name, None, f"it is over the limit of {_SHEETS:,} sheets")
    styles = _part_of_kind(relations, "styles")
    return Contents(
        sheets,
        _part_of_kind(relations, "sharedStrings"),
        _formats(package, styles) if styles else [],
        any(one.get("date1904") in ("1", "true") for one in found["workbookPr"]),
    )


def _relations(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """The kind and the path of each part that this one refers to, by the identifier it uses."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    found = _collect(package, listing, "Relationship") if package.has(listing) else {}
    return {
        one["Id"]: (one["Type"].rpartition("/")[2], posixpath.join(folder, one["Target"]))
        for one in found.get("Relationship", [])
    }


def _part_of_kind(relations: dict[str, tuple[str, str]], wanted: str) -> str | None:
    return next((path for kind, path in relations.values() if kind == wanted), None)


def _formats(package: Package, part: str) -> list[str]:
    found = _collect(package, part, "numFmts/numFmt", "cellXfs/xf")
    codes = BUILT_IN_FORMATS | {
        int(one["numFmtId"]): one.get("formatCode", "") for one in found["numFmts/numFmt"]
    }
    return [codes.get(int(one.get("numFmtId", 0)), "") for one in found["cellXfs/xf"]]


def _collect(package: Package, part: str, *wanted: str) -> dict[str, list[dict[str, str]]]:
    """The attributes of the elements that are wanted, as `tag` or `parent/tag`."""
    collector = _Collector(wanted)
    for _ in package.parse(part, collector):
        if any(len(elements) > _ELEMENTS for elements in collector.found.values()):
            cause = f"it is over the limit of {_ELEMENTS:,} styles or parts"
            raise FormatError(package.name, None, cause)
    return collector.found


class _Collector(Listener):
    def __init__(self, wanted: tuple[str, ...]) -> None:
        self.found: dict[str, list[dict[str, str]]] = {name: [] for name in wanted}
        self._open = [""]

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        elements = self.found.get(tag, self.found.get(f"{self._open[-1]}/{tag}"))
        if elements is not None:
            plain = {name.rpartition(":")[2]: value for name, value in attributes.items()}
            elements.append({one: plain[one][:_VALUE_CHARACTERS] for one in _ATTRIBUTES & {*plain}})
        self._open.append(tag)

    def end(self, tag: str) -> None:
        self._open.pop()
