"""Threads as one person may read them."""

from collections.abc import Sequence

from django.db.models import Exists, OuterRef, Prefetch, QuerySet, Subquery
from django.urls import reverse

from annotation.bitext.sentences import Side
from annotation.models import Notice, Thread
from annotation.queries.permissions import Access


def readable_threads(access: Access) -> QuerySet[Thread]:
    """Each has in `shown` the comments that this person may see, marked with `is_unread`."""
    unread = Notice.objects.filter(comment=OuterRef("pk"), user=access.user, is_read=False)
    comments = access.comments().annotate(is_unread=Exists(unread))
    threads = access.threads().select_related("pair")
    return threads.prefetch_related(Prefetch("comments", comments, to_attr="shown"))


def latest_first(access: Access, threads: QuerySet[Thread]) -> QuerySet[Thread]:
    """By the comments that this person may see: the order must not betray a hidden reply."""
    latest = access.comments().filter(thread=OuterRef("pk")).order_by("-pk").values("pk")[:1]
    return threads.order_by(Subquery(latest).desc())


def address_of(thread: Thread) -> str:
    editor = reverse("editor", args=[thread.pair.corpus_id, thread.pair.number])
    return f"{editor}?thread={thread.pk}"


def phrase_of(thread: Thread, side: Side) -> str:
    """The thread's words on one side, with an ellipsis for each gap."""
    tokens: Sequence[str] = getattr(thread.pair, f"{side}_tokens")
    indexes = [index for index in getattr(thread, f"{side}_words") if index < len(tokens)]
    return " ".join(
        f"… {tokens[index]}" if at and index > indexes[at - 1] + 1 else tokens[index]
        for at, index in enumerate(indexes)
    )
