"""Streaming a corpus and some of its layers to a file format."""

from collections.abc import Iterable, Iterator, Sequence

from django.db.models import Min, QuerySet

from annotation.bitext.links import LinkSet
from annotation.bitext.pseudonyms import Pseudonyms
from annotation.bitext.records import (
    CorpusHeader,
)
from annotation.errors import UserError
from annotation.formats.registry import FORMATS, Format
from annotation.formats.svg import pair_as_svg
from annotation.formats.writing import write_corpus
from annotation.models import Alignment, Comment, Corpus, Document, Layer
from annotation.queries.corpora import comments_in
from annotation.queries.records import records_of


def writable_formats() -> dict[str, Format]:
    return {name: format for name, format in FORMATS.items() if format.can_write}


def export_corpus(
    corpus: Corpus,
    format_name: str,
    layers: Sequence[Layer],
    losses: list[str],
    *,
    visible: Iterable[Layer],
    comments: QuerySet[Comment] | None = None,
    pseudonyms: Pseudonyms | None = None,
    document: Document | None = None,
) -> Iterator[bytes]:
    """Check the request at once, then stream. With no layers named, XML holds all the visible.

    By the end of the stream, `losses` says what the format could not hold.
    """
    format = writable_formats().get(format_name)
    if format is None:
        names = ", ".join(writable_formats())
        raise UserError(f"Cannot export as “{format_name}”. The formats: {names}.")
    if not layers and format.holds_many_layers:
        layers = list(visible)
    if not layers and format.needs_layer:
        raise UserError(f"{format.title} needs links, so name the layer to export.")
    if len(layers) > 1 and not format.holds_many_layers:
        raise UserError(f"{format.title} holds one layer. Choose one, or export as XML.")
    if comments is not None and not format.holds_comments:
        raise UserError(f"{format.title} cannot hold comments. Leave them out, or export as XML.")
    header, records = (
        header_of(corpus, layers, document),
        records_of(corpus, layers, comments, document),
    )
    if pseudonyms:
        header, records = pseudonyms.header(header), map(pseudonyms.pair, records)
    return write_corpus(format.name, header, records, losses)


def pair_figure(corpus: Corpus, number: int, layer: Layer | None, view: str) -> str:
    """One pair as SVG. Where the layer has not touched it, that is its words alone."""
    if not 1 <= number <= corpus.last_number or not corpus.pairs.filter(number=number).exists():
        raise UserError(f"“{corpus}” has no pair {number}. It has 1 to {corpus.pair_count:,}.")
    # One query, so that the links are for these very words.
    aligned = Alignment.objects.filter(layer=layer, pair__corpus=corpus, pair__number=number)
    alignment = aligned.select_related("pair").first()
    pair = alignment.pair if alignment else corpus.pairs.get(number=number)
    links = alignment.link_set if alignment else LinkSet()
    return pair_as_svg(pair.bisentence, links, corpus.source_language, corpus.target_language, view)


def pseudonyms_for(corpus: Corpus) -> Pseudonyms:
    """From the whole corpus, since a name must be replaced whether or not its layer is written."""
    members = corpus.memberships.order_by("pk").values_list("user__username", flat=True)
    authors = comments_in(corpus).values("author_name")
    commenters = authors.annotate(first=Min("pk")).order_by("first")
    people = [*members, *(row["author_name"] for row in commenters)]
    return Pseudonyms([layer.record for layer in corpus.layers.all()], people)


def header_of(
    corpus: Corpus, layers: Sequence[Layer], only: Document | None = None
) -> CorpusHeader:
    return CorpusHeader(
        name=corpus.name,
        source_language=corpus.source_language,
        target_language=corpus.target_language,
        guidelines=corpus.guidelines,
        link_labels=tuple(corpus.link_labels),
        free_links=corpus.free_links,
        is_blind=corpus.is_blind,
        layers=tuple(layer.record for layer in layers),
        tokenizers=(corpus.source_tokenizer, corpus.target_tokenizer),
        metadata_names=tuple(corpus.metadata_names),
        documents=tuple(one.record for one in ([only] if only else corpus.documents.all())),
    )
