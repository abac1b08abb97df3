"""InterText: a list of sentence links, and the two texts that it points into."""

from annotation.formats.common.losses import cannot_hold
from annotation.formats.format import Format
from annotation.formats.intertext import reader, writer

FORMAT = Format(
    name="intertext",
    title="InterText",
    extension=".intertext.zip",
    media_type="application/zip",
    recognises=reader.is_alignment,
    read=reader.read,
    write_files=writer.write_files,
    arrange=reader.arrange,
    cannot_hold=cannot_hold(writer.HOLDS),
)
