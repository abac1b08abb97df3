"""Adding a file's links to a stored corpus, as a new layer."""

from django.db import IntegrityError, transaction

from annotation.actions.alignments import replace_alignments
from annotation.actions.names import checked_name
from annotation.batches import batches
from annotation.errors import UserError
from annotation.formats.base import InputFile, ReadOptions
from annotation.formats.reading import read_links
from annotation.models import Corpus, Layer, LayerKind, Pair
from annotation.queries import pair_batches


def import_links(corpus: Corpus, file: InputFile, options: ReadOptions) -> tuple[Layer, list[str]]:
    """Return the new layer, and notes on how the file was read."""
    name = checked_name(options.layer, "layer")
    sizes = {
        Pair(pk=pair.pk, token_version=pair.token_version): (
            len(pair.source_tokens),
            len(pair.target_tokens),
        )
        for pairs in pair_batches(corpus)
        for pair in pairs
    }
    reading = read_links(file, list(sizes.values()), options)
    annotated = (
        (pair, links) for pair, links in zip(sizes, reading.links, strict=True) if links is not None
    )
    with transaction.atomic():
        try:
            layer = corpus.layers.create(name=name, kind=LayerKind.IMPORTED)
        except IntegrityError:
            raise UserError(f"“{corpus}” already has a layer named “{name}”.") from None
        for batch in batches(annotated, 500):
            replace_alignments(layer, dict(batch))
    return layer, reading.notes
