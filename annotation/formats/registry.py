"""Every format. To add one, write its module and list it here."""

from annotation.formats import (
    alpheios,
    conllu,
    csv,
    fastalign,
    giza,
    html,
    intertext,
    jsonl,
    naacl,
    pharaoh,
    po,
    tei,
    text,
    tmx,
    tsv,
    usfm,
    xces,
    xliff,
    xlsx,
    yawat,
)
from annotation.formats.format import Format
from annotation.formats.xml import format as xml

# Detection takes the first that recognises a file, so the most distinctive come first.
_MODULES = (
    *(xlsx, tmx, xliff, xces, tei, alpheios, intertext, xml),
    *(jsonl, po, usfm, html),
    *(conllu, giza, naacl, yawat, pharaoh, fastalign, tsv, csv, text),
)
FORMATS: dict[str, Format] = {module.FORMAT.name: module.FORMAT for module in _MODULES}
