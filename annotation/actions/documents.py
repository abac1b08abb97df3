"""Describing a document, and reporting a pair of it as misaligned."""

from collections.abc import Mapping

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.alignments import lock_pair
from annotation.actions.discussion import start_thread
from annotation.actions.names import checked_name
from annotation.errors import StaleForm
from annotation.models import Document, Pair, Thread


@transaction.atomic
def describe(document: Document, title: str, metadata: Mapping[str, str], seen: str = "") -> None:
    """`seen` is the document's `description` when the form was drawn."""
    document.refresh_from_db(from_queryset=Document.objects.select_for_update(no_key=True))
    before = document.description
    document.title = checked_name(title, "document")
    document.metadata = [[name, value] for name, value in metadata.items()]
    if seen and before not in (seen, document.description):
        raise StaleForm("Someone changed this document after you opened the page. Look again.")
    document.save(update_fields=["title", "metadata"])


@transaction.atomic
def report_misaligned(pair: Pair, token_version: int, author: User, text: str) -> Thread:
    pair, text = lock_pair(pair, token_version), text or "The two sides do not match."
    same = pair.threads.filter(
        is_report=True, is_resolved=False, comments__author=author, comments__text=text
    )
    thread = same.first() or start_thread(pair, author, text)
    thread.is_report = True
    thread.save()
    return thread
