"""XCES, as OPUS and Uplug use it: an alignment that points into two documents."""

from annotation.formats.common.losses import cannot_hold
from annotation.formats.format import Format
from annotation.formats.markup.roots import kind_of
from annotation.formats.xces import arranging, reader, writer

FORMAT = Format(
    name="xces",
    title="XCES",
    extension=".xces.zip",
    media_type="application/zip",
    recognises=lambda file: kind_of(file) == "XCES",
    read=reader.read,
    read_links=reader.read_links,
    write_files=writer.write_files,
    arrange=arranging.arrange,
    cannot_hold=cannot_hold(writer.HOLDS),
)
