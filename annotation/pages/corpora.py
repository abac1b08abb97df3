"""The list of corpora, and deleting one."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from annotation.actions.deletion import KEPT_FOR, delete_corpus, undelete_corpus
from annotation.actions.importing.corpus import ImportJob
from annotation.pages.base import (
    SignedInRequest,
    corpus_page,
    errors_as_messages,
    render_in,
)
from annotation.queries.permissions import (
    Access,
    Permission,
    corpora_of,
    corpus_to_undelete,
    deleted_corpora_of,
)
from annotation.queries.shares import shares_of


def corpus_list(request: SignedInRequest) -> HttpResponse:
    corpora = list(corpora_of(request.user))
    shares = shares_of([request.user.pk], corpora)
    context = {
        "corpora": [(corpus, shares[request.user.pk, corpus.pk]) for corpus in corpora],
        "imports": request.user.jobs.active().filter(kind=ImportJob.name),
        "deleted": deleted_corpora_of(request.user),
    }
    return render(request, "corpora/list.html", context)


@corpus_page(Permission.MANAGE)
def deletion(request: HttpRequest, access: Access) -> HttpResponse:
    corpus = access.corpus
    if request.method == "POST":
        delete_corpus(corpus, access.user)
        messages.success(request, f"“{corpus}” is deleted. You can bring it back below.")
        return redirect("corpora")
    return render_in(
        request,
        access,
        "corpora/delete.html",
        days=KEPT_FOR.days,
        members=corpus.memberships.count(),
        layers=corpus.layers.count(),
        releases=corpus.releases.count(),
        jobs=corpus.jobs.active().count(),
    )


@require_POST
def undeletion(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus = corpus_to_undelete(request.user, corpus_id)
    name = corpus.name
    with errors_as_messages(request):
        undelete_corpus(corpus)
        renaming = "" if corpus.name == name else f", as “{corpus}”, since its name was taken"
        messages.success(request, f"“{name}” is back{renaming}.")
        return redirect(corpus)
    return redirect("corpora")
