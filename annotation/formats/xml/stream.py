"""The header and the pairs of our XML as elements, one at a time."""

import re
from collections.abc import Iterator

from annotation.formats.common.errors import FormatError
from annotation.formats.files.decoding import TextFile
from annotation.formats.markup import prolog, stream
from annotation.formats.markup.elements import Element
from annotation.formats.markup.roots import require_kind
from annotation.formats.xml import ROOT_TAG, VERSION
from annotation.formats.xml.elements import Fault


def records(file: TextFile) -> Iterator[Element]:
    """Each child of the root. It is emptied when the next is asked for."""
    require_kind(file, "Alignapp XML")
    if line := prolog.doctype_line(file):
        cause = "it has a DOCTYPE, which Alignapp XML never has. Entities are not read"
        raise FormatError(file.name, line, cause)
    return stream.records(file, None, _check_root, is_strict=True)


def _check_root(root: Element) -> None:
    if root.tag != ROOT_TAG:
        raise Fault(root, f"<{ROOT_TAG}> must have no namespace")
    version = root.get("version", "")
    number = re.fullmatch(r"([0-9]{1,6})(?:\.[0-9]+)*", version)
    if version in map(str, range(1, VERSION + 1)):
        return
    if number and int(number[1]) >= VERSION:
        cause = f"the file is in version {version} of the format, and this Alignapp reads up to"
        raise Fault(root, f"{cause} version {VERSION}. Upgrade Alignapp to import it")
    raise Fault(root, f'<{ROOT_TAG}> needs version="{VERSION}"')
