"""JSON Lines and JSON, in the shapes that datasets come in."""

from annotation.formats.common.losses import cannot_hold
from annotation.formats.format import Format
from annotation.formats.jsonl import reader, records, writer

FORMAT = Format(
    name="jsonl",
    title="JSON Lines or JSON",
    extension=".jsonl",
    media_type="application/jsonl; charset=utf-8",
    recognises=records.recognises,
    read=reader.read,
    write=writer.write,
    cannot_hold=cannot_hold(writer.HOLDS),
    may_have_two_files=True,
)
