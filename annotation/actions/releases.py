"""Freezing the gold under a name."""

import gzip
import hashlib
import io
from bisect import bisect_right
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.utils import timezone

from annotation.actions.names import checked_name
from annotation.batches import batched
from annotation.bitext.records import Credit, PairRecord, ReleaseRecord
from annotation.errors import UserError
from annotation.formats.writing import write_corpus
from annotation.models import Alignment, Corpus, Layer, LayerKind, Release, Status
from annotation.queries.agreement import agreement_of, annotators_among
from annotation.queries.batched_reads import batches_in_order, done_in
from annotation.queries.corpora import PAIRS_PER_READ
from annotation.queries.documents import placed_documents
from annotation.queries.export import header_of, pseudonyms_for


class ReleaseNameTaken(UserError):
    def __init__(self, name: str) -> None:
        super().__init__(f"There is already a release named “{name}”. Choose another name.")


def create_release(corpus: Corpus, name: str, user: User, *, pseudonyms: bool = False) -> Release:
    """Write the gold's done pairs as XML, and keep those very bytes."""
    name = checked_name(name, "release")
    if corpus.releases.filter(name=name).exists():
        raise ReleaseNameTaken(name)
    gold = corpus.layers.filter(kind=LayerKind.GOLD).first()
    settled = _settled_ids(gold)
    if gold is None or not settled:
        raise UserError("No pair is done in the gold yet, so there is nothing to release.")

    release = Release(corpus=corpus, name=name, released_by=user.get_username())
    release.released_at = timezone.now().replace(microsecond=0)
    release.pair_count = len(settled)
    header = replace(header_of(corpus, [gold]), release=_record(release, settled))
    records = _settled_records(corpus, gold, settled)
    if pseudonyms:
        hidden = pseudonyms_for(corpus)
        header, records = hidden.header(header), map(hidden.pair, records)
    release.gzipped_xml, release.sha256 = _packed(write_corpus("xml", header, records, []))
    try:
        with transaction.atomic():
            release.save()
    except IntegrityError:
        raise ReleaseNameTaken(name) from None
    return release


def _settled_ids(gold: Layer | None) -> set[int]:
    done = Alignment.objects.filter(layer=gold, status=Status.DONE)
    return set(done.values_list("pair", flat=True))


def _record(release: Release, settled: set[int]) -> ReleaseRecord:
    """The credits and figures are those of the released pairs, not of the whole corpus."""
    layers = annotators_among(release.corpus.layers.all())
    counts: Counter[int] = Counter()
    for ids in batched(settled, PAIRS_PER_READ):
        counts.update(done_in(layers).filter(pair__in=ids).values_list("layer", flat=True))
    layers = [layer for layer in layers if counts[layer.pk]]
    return ReleaseRecord(
        release.name,
        release.released_by,
        release.released_at,
        tuple(Credit(x.name, x.kind, x.author, x.model_labelled, counts[x.pk]) for x in layers),
        agreement_of(release.corpus, layers, settled),
    )


def _settled_records(corpus: Corpus, gold: Layer, settled: set[int]) -> Iterator[PairRecord]:
    done = done_in([gold]).select_related("pair")
    ends = [positions.stop for _, positions in placed_documents(corpus)]

    def read(ids: list[int]) -> list[Alignment]:
        wanted = settled.intersection(ids)
        alignments = list(done.filter(pair__in=wanted).order_by("pair__position"))
        if len(alignments) < len(wanted):
            raise UserError("A pair of the gold was reopened during the release. Try again.")
        return alignments

    for batch in batches_in_order(corpus, range(1, corpus.pair_count + 1), read):
        for alignment in batch:
            pair = alignment.pair
            # An import numbers pairs afresh, but keeps their identifiers.
            bisentence = replace(pair.bisentence, ref=pair.ref or str(pair.number))
            placement = replace(pair.placement, document=bisect_right(ends, pair.position or 0))
            yield PairRecord(
                bisentence, {gold.name: alignment.full_record}, (), pair.position, placement
            )


def _packed(chunks: Iterable[bytes]) -> tuple[bytes, str]:
    """Gzipped, and the SHA-256 of what went in."""
    packed, digest = io.BytesIO(), hashlib.sha256()
    with gzip.GzipFile(fileobj=packed, mode="wb", compresslevel=6, mtime=0) as file:
        for chunk in chunks:
            file.write(chunk)
            digest.update(chunk)
    return packed.getvalue(), digest.hexdigest()
