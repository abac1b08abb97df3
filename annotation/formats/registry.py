"""Every format. To add one, write its module and list it here."""

from annotation.formats import conllu, fastalign, pharaoh, text, tsv
from annotation.formats.format import Format
from annotation.formats.xml import format as xml

# Detection takes the first that recognises a file, so the most distinctive come first.
FORMATS: dict[str, Format] = {
    module.FORMAT.name: module.FORMAT for module in (xml, conllu, pharaoh, fastalign, tsv, text)
}
