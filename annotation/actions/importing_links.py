"""Adding a file's links to a stored corpus, as a new layer."""

from dataclasses import replace

from django.db import IntegrityError, transaction

from annotation.actions.alignments import replace_alignments
from annotation.actions.names import checked_name
from annotation.batches import batches
from annotation.errors import UserError
from annotation.formats.base import InputFile, ReadOptions
from annotation.formats.reading import read_corpus, read_links
from annotation.formats.registry import FORMATS
from annotation.models import Corpus, Layer, LayerKind, Pair
from annotation.models.pairs import fold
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
    if FORMATS[reading.format].can_read:
        _check_same_text(corpus, file, options)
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


def _check_same_text(corpus: Corpus, file: InputFile, options: ReadOptions) -> None:
    """Other sentences of the same lengths would take the links silently. A mended word is fine."""
    records = read_corpus(file, None, None, replace(options, tokenized=True)).pairs
    stored = (pair for pairs in pair_batches(corpus) for pair in pairs)
    for pair, record in zip(stored, records, strict=False):
        ours = (*pair.source_tokens, *pair.target_tokens)
        theirs = (*record.pair.source.tokens, *record.pair.target.tokens)
        differing = sum(fold(one) != fold(other) for one, other in zip(ours, theirs, strict=False))
        if len(ours) == len(theirs) and 2 * differing > len(ours):
            raise UserError(
                f"{file.name}: pair {pair.number:,} reads “{record.pair.source.text[:60]}”, but in "
                f"the corpus it reads “{pair.source_text[:60]}”. The links are for other sentences."
            )
