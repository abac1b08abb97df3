"""CoNLL-U, one file a side, with any links in the MISC column."""

from annotation.formats.common.losses import cannot_hold
from annotation.formats.conllu import reader, writer
from annotation.formats.format import Format

FORMAT = Format(
    name="conllu",
    title="CoNLL-U, one file a side",
    extension=".zip",
    media_type="application/zip",
    recognises=reader.recognises,
    read=reader.read,
    write_files=writer.write_files,
    cannot_hold=cannot_hold(writer.HOLDS),
    two_files=True,
)
