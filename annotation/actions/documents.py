"""Describing a document, and reporting a pair of it as misaligned."""

from collections.abc import Mapping

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.alignments import lock_pair
from annotation.actions.discussion import start_thread
from annotation.actions.names import checked_name
from annotation.errors import StaleForm
from annotation.models import Document, Notice, Pair, Thread
from annotation.queries.mentions import people_of
from annotation.queries.permissions import Permission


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
    curators = (x.user for x in people_of(pair.corpus) if x.can(Permission.CURATE))
    comment = thread.comments.earliest("pk")
    notices = [Notice(user=user, comment=comment) for user in curators if user != author]
    Notice.objects.bulk_create(notices, ignore_conflicts=True)
    return thread
