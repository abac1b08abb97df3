"""The list of a corpus's documents, and the review of one."""

from bisect import bisect_left

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from annotation.actions.documents import describe
from annotation.api.corpora import CorpusSerializer
from annotation.api.documents import DescriptionSerializer
from annotation.api.errors import checked
from annotation.errors import UserError
from annotation.pages.base import corpus_page, errors_as_messages, page_of, render_in
from annotation.queries.documents import (
    document_named,
    placed_documents,
    positions_to_check,
)
from annotation.queries.permissions import Access, Permission


@corpus_page()
def document_list(request: HttpRequest, access: Access) -> HttpResponse:
    corpus, sent = access.corpus, request.POST
    if request.method == "POST":
        access.require(Permission.CURATE)
        with errors_as_messages(request):
            given = {"title": sent.get("title"), "metadata": _metadata(sent.get("metadata", ""))}
            document = document_named(corpus, _number(sent.get("document", "")))
            describe(
                document, **checked(DescriptionSerializer(data=given)), seen=sent.get("seen", "")
            )
            messages.success(request, f"Saved “{document}”.")
            return redirect(request.get_full_path())
    due = positions_to_check(corpus, range(1, corpus.pair_count + 1), access.threads())
    page = page_of(request, placed_documents(corpus))
    rows = [
        (
            document,
            span.start,
            span.stop - 1,
            bisect_left(due, span.stop) - bisect_left(due, span.start),
        )
        for document, span in page
    ]
    return render_in(request, access, "documents/list.html", page=page, rows=rows, sent=sent)


@corpus_page()
def review(request: HttpRequest, access: Access, document_id: int) -> HttpResponse:
    document = get_object_or_404(access.corpus.documents, pk=document_id)
    bootstrap = {
        "corpus": CorpusSerializer(access.corpus).data,
        "document": document.pk,
        "position": _number(request.GET.get("pair", "")),
        "may_curate": access.can(Permission.CURATE),
    }
    return render_in(
        request, access, "documents/review.html", document=document, bootstrap=bootstrap
    )


def _number(text: str) -> int:
    return int(text) if text.isdecimal() and len(text) < 10 else 0


def _metadata(text: str) -> dict[str, str]:
    items = [line.partition(":") for line in text.splitlines() if line.strip()]
    names = [name.strip() for name, _, _ in items]
    for name, (_, colon, _) in zip(names, items, strict=True):
        if not (name and colon) or names.count(name) > 1:
            raise UserError(f"Write each line as “name: value”, and each name once. See “{name}”.")
    return {name.strip(): value.strip() for name, _, value in items}
