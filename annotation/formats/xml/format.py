"""The registry's entry for our XML."""

from annotation.formats.format import Format
from annotation.formats.xml import reader, stream, writer

FORMAT = Format(
    name="xml",
    title="Alignapp XML",
    extension=".xml",
    media_type="application/xml",
    recognises=stream.looks_like_xml,
    read=reader.read,
    read_links=reader.read_links,
    write=writer.write,
    holds_many_layers=True,
    holds_comments=True,
)
