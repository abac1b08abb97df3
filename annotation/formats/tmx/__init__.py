"""TMX, the translation memories of translators' tools."""

from annotation.formats.common.losses import cannot_hold
from annotation.formats.format import Format
from annotation.formats.markup.roots import kind_of
from annotation.formats.tmx import reader, writer

FORMAT = Format(
    name="tmx",
    title="TMX",
    extension=".tmx",
    media_type="application/x-tmx+xml",
    recognises=lambda file: kind_of(file) == "TMX",
    read=reader.read,
    write=writer.write,
    cannot_hold=cannot_hold(writer.HOLDS),
)
