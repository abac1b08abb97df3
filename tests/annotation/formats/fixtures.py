"""One corpus, as each format holds it, and the schema of our XML."""

from importlib.resources import files

from lxml import etree

from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from tests.annotation.formats.files import written
from tests.notation import links, pair

SCHEMA = etree.XMLSchema(
    etree.XML(files("annotation.formats").joinpath("alignapp.xsd").read_bytes())
)

HEADER = CorpusHeader("Été", "fr", "en", layers=(LayerRecord("imported"),))
RECORDS = [
    PairRecord(pair("le thé glacé", "iced tea"), {"imported": AlignmentRecord(links("1-1 2-0"))}),
    PairRecord(pair("déjà vu", 'a " b')),
    PairRecord(pair("ma sœur", "my sister"), {"imported": AlignmentRecord(links("0p0 1-1"))}),
]


def conllu(*sentences):
    return "".join(
        "".join(f"{n}\t{form}" + "\t_" * 8 + "\n" for n, form in enumerate(one.split(" "), 1))
        + "\n"
        for one in sentences
    )


_SOURCES = [one.pair.source.text for one in RECORDS]
_TARGETS = [one.pair.target.text for one in RECORDS]
_LINKS = "1-1 2-0\n\n0p0 1-1\n"

# The text, the target file and the links file.
SAMPLES = {
    "text": ("\n".join(_SOURCES) + "\n", "\n".join(_TARGETS) + "\n", _LINKS),
    "fastalign": (
        'le thé glacé ||| iced tea\ndéjà vu ||| a " b\nma sœur ||| my sister\n',
        None,
        _LINKS,
    ),
    "tsv": (
        'le thé glacé\ticed tea\t1-1 2-0\ndéjà vu\ta " b\t\nma sœur\tmy sister\t0p0 1-1\n',
        None,
        None,
    ),
    "conllu": (conllu(*_SOURCES), conllu(*_TARGETS), _LINKS),
    "xml": (written("xml", HEADER, RECORDS)[0].decode(), None, None),
}
