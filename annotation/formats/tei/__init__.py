"""TEI with a `linkGrp` for each layer, in the CLARIN.SI customisation."""

from annotation.formats.common.losses import cannot_hold
from annotation.formats.format import Format
from annotation.formats.markup.roots import kind_of
from annotation.formats.tei import reader, writer

FORMAT = Format(
    name="tei",
    title="TEI",
    extension=".tei.xml",
    media_type="application/tei+xml",
    recognises=lambda file: kind_of(file) == "TEI",
    read=reader.read,
    read_links=reader.read_links,
    write=writer.write,
    cannot_hold=cannot_hold(writer.HOLDS),
    holds_many_layers=True,
)
