"""The registry's entry for our XML."""

from annotation.formats.files.decoding import TextFile
from annotation.formats.format import Format
from annotation.formats.markup.prolog import root_name
from annotation.formats.markup.roots import is_unknown_xml
from annotation.formats.xml import ROOT_TAG, reader, writer


def _recognises(file: TextFile) -> bool:
    """XML of no known format comes here to be refused, or its indentation would pass for TSV."""
    return root_name(file) == ROOT_TAG or is_unknown_xml(file)


FORMAT = Format(
    name="xml",
    title="Alignapp XML",
    extension=".xml",
    media_type="application/xml",
    recognises=_recognises,
    read=reader.read,
    read_links=reader.read_links,
    write=writer.write,
    holds_many_layers=True,
    holds_comments=True,
)
