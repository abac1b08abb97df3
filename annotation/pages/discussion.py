"""A corpus's list of threads, and a person's inbox."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from annotation.actions.discussion import mark_inbox_read
from annotation.models import Thread
from annotation.pages.base import SignedInRequest, corpus_page, page_of, render_in
from annotation.queries.permissions import Access, notices_of
from annotation.queries.threads import address_of, latest_first, phrase_of, readable_threads


def _subject(thread: Thread) -> dict[str, object]:
    phrases = [phrase_of(thread, "source"), phrase_of(thread, "target")]
    return {"pair": thread.pair, "url": address_of(thread), "phrases": list(filter(None, phrases))}


@corpus_page()
def thread_list(request: HttpRequest, access: Access) -> HttpResponse:
    resolved = request.GET.get("resolved") == "true"
    threads = readable_threads(access)
    page = page_of(request, latest_first(access, threads.filter(is_resolved=resolved)))
    rows = []
    for thread in page:
        comments = [comment for comment in thread.shown if comment.text]
        if comments:  # The last one may be deleted between the two queries.
            rows.append((_subject(thread), comments, any(x.is_unread for x in comments)))
    return render_in(
        request,
        access,
        "discussion/threads.html",
        page=page,
        rows=rows,
        resolved=resolved,
        open_count=threads.filter(is_resolved=False).count(),
        resolved_count=threads.filter(is_resolved=True).count(),
    )


def inbox(request: SignedInRequest) -> HttpResponse:
    if request.method == "POST":
        mark_inbox_read(request.user)
        return redirect("inbox")
    notices = notices_of(request.user)
    page = page_of(request, notices.select_related("comment__thread__pair__corpus"))
    context = {
        "page": page,
        "rows": [(_subject(notice.comment.thread), notice) for notice in page],
        "has_unread": notices.filter(is_read=False).exists(),
    }
    return render(request, "discussion/inbox.html", context)
