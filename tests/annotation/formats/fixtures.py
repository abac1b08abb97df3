"""One corpus, as each format holds it, and the schema of our XML."""

from importlib.resources import files

from lxml import etree

from annotation.bitext.records import AlignmentRecord, CorpusHeader, LayerRecord, PairRecord
from tests.support.notation import links, pair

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


SOURCES = [one.pair.source.text for one in RECORDS]
TARGETS = [one.pair.target.text for one in RECORDS]
LINKS = "1-1 2-0\n\n0p0 1-1\n"
