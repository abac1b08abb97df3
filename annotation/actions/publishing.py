"""Publishing a release at a read-only address, and withdrawing it."""

import gzip
import uuid
from collections.abc import Iterator
from dataclasses import replace
from itertools import groupby

from django.db import transaction

from annotation.actions.names import checked_name
from annotation.batches import batched
from annotation.bitext.records import DocumentRecord
from annotation.errors import StaleForm
from annotation.formats.reading import read_stored_xml
from annotation.formats.writing import write_corpus
from annotation.models import PublishedPage, Release


def publish(release: Release, licence: str) -> None:
    """Its address stays the same, if it is withdrawn and published again."""
    licence = checked_name(licence, "licence")
    pages = [] if release.pages.exists() else list(_pages(release))
    with transaction.atomic():
        now = Release.objects.select_for_update().defer("gzipped_xml").get(pk=release.pk)
        if now.is_published and now.licence != licence:
            raise StaleForm(
                f"“{now}” is published already, under {now.licence}. Withdraw it first."
            )
        if not now.pages.exists():
            PublishedPage.objects.bulk_create(pages, batch_size=50)
        public_id = now.public_id or uuid.uuid4()
        Release.objects.filter(pk=now.pk).update(
            is_published=True, public_id=public_id, licence=licence
        )
    release.refresh_from_db(fields=["is_published", "public_id", "licence"])


def withdraw(release: Release) -> None:
    release.is_published = False
    release.save(update_fields=["is_published"])


def _pages(release: Release) -> Iterator[PublishedPage]:
    with read_stored_xml(release.gzipped_xml) as reading:
        documents = reading.header.documents or (DocumentRecord(reading.header.name),)
        for index, records in groupby(reading.pairs, lambda record: record.placement.document):
            header = replace(reading.header, documents=(documents[index],))
            for number, some in enumerate(batched(records, PublishedPage.PAIRS)):
                pairs = [replace(x, placement=replace(x.placement, document=0)) for x in some]
                yield PublishedPage(
                    release=release,
                    title=documents[index].title,
                    opens_document=not number,
                    gzipped_xml=gzip.compress(b"".join(write_corpus("xml", header, pairs, [])), 6),
                )
