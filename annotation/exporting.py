"""Streaming a corpus and some of its layers to a file format."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from annotation.bitext.records import AlignmentRecord, CorpusHeader, PairRecord
from annotation.errors import UserError
from annotation.formats.registry import FORMATS, Format
from annotation.formats.writing import write_corpus
from annotation.models import Alignment, Corpus, Layer
from annotation.queries import pair_batches


def writable_formats() -> dict[str, Format]:
    return {name: format for name, format in FORMATS.items() if format.can_write}


def export_corpus(
    corpus: Corpus, format_name: str, layers: Sequence[Layer], losses: list[str]
) -> Iterator[bytes]:
    """Check the request at once, then stream. With no layers named, write all that fit.

    By the end of the stream, `losses` says what the format could not hold.
    """
    format = writable_formats().get(format_name)
    if format is None:
        names = ", ".join(writable_formats())
        raise UserError(f"Cannot export as “{format_name}”. The formats: {names}.")
    if not layers and format.holds_many_layers:
        layers = list(corpus.layers.all())
    if not layers and format.needs_layer:
        raise UserError(f"{format.title} holds only links, so name the layer to export.")
    if len(layers) > 1 and not format.holds_many_layers:
        raise UserError(f"{format.title} holds one layer. Choose one, or export as XML.")
    return write_corpus(format.name, header_of(corpus, layers), records_of(corpus, layers), losses)


def header_of(corpus: Corpus, layers: Sequence[Layer]) -> CorpusHeader:
    return CorpusHeader(
        name=corpus.name,
        source_language=corpus.source_language,
        target_language=corpus.target_language,
        guidelines=corpus.guidelines,
        link_labels=tuple(corpus.link_labels),
        free_links=corpus.free_links,
        layers=tuple(layer.record for layer in layers),
    )


def records_of(corpus: Corpus, layers: Sequence[Layer]) -> Iterator[PairRecord]:
    names = {layer.pk: layer.name for layer in layers}
    for pairs in pair_batches(corpus):
        by_pair: dict[int, dict[str, AlignmentRecord]] = defaultdict(dict)
        alignments = Alignment.objects.filter(layer__in=layers, pair__in=pairs).order_by("layer_id")
        for alignment in alignments:
            by_pair[alignment.pair_id][names[alignment.layer_id]] = alignment.record
        for pair in pairs:
            yield PairRecord(pair.bisentence, by_pair[pair.pk])
