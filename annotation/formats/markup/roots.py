"""The root elements by which the XML formats are told apart."""

from annotation.formats.common.errors import FormatError, Remedy
from annotation.formats.common.wording import quoted
from annotation.formats.files.decoding import TextFile
from annotation.formats.markup import prolog

XCES_DOCUMENTS = ("cesDoc", "cesAna", "document")
ROOTS = {
    "Alignapp XML": ("alignapp",),
    "TMX": ("tmx",),
    "XLIFF": ("xliff",),
    "XCES": ("cesAlign", "liuAlign", *XCES_DOCUMENTS),
    "TEI": ("TEI", "teiCorpus"),
    "Alpheios": ("aligned-text",),
    "InterText": ("linkGrp",),
}
_TITLES = {root: title for title, roots in ROOTS.items() for root in roots}
_DECLARATIONS = ("<?xml", "<!doctype")
_EXTENSIONS = (".xml", ".tmx", ".xlf", ".xliff", ".xces", ".tei", ".html")
_OTHER_FORMAT = Remedy("format", "leave --format out", "choose that format")


def kind_of(file: TextFile) -> str | None:
    """A key of ROOTS."""
    return _TITLES.get(prolog.root_name(file))


def is_unknown_xml(file: TextFile) -> bool:
    """A sentence may begin with a tag too, so one tag is not enough."""
    is_named_so = file.name.lower().removesuffix(".gz").endswith(_EXTENSIONS)
    has_root = prolog.root_name(file) not in ("", "s")  # NAACL's lines begin with <s>.
    is_declared = file.start.lstrip()[:9].lower().startswith(_DECLARATIONS)
    return (is_declared or (is_named_so and has_root)) and not kind_of(file)


def require_kind(file: TextFile, kind: str) -> None:
    prolog.safe_start(file)
    found, line = kind_of(file), prolog.root_line(file)
    if found is None:
        cause = f"its root is {quoted(prolog.root_name(file))}, so it is none of the kinds of XML"
        raise FormatError(file.name, line, f"{cause} that can be read: {', '.join(ROOTS)}")
    if found != kind:
        raise FormatError(file.name, line, f"it is {found}, not {kind}", _OTHER_FORMAT)
