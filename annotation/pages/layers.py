"""A corpus's layers."""

from django.contrib.auth.models import User
from django.db.models import Exists, OuterRef, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.http import require_POST

from annotation.actions.layers import delete_layer, give_layer, set_teaching
from annotation.models import Alignment
from annotation.pages.base import corpus_page, errors_as_messages, render_in
from annotation.queries.permissions import Access, Permission
from annotation.queries.shares import layer_shares


@corpus_page()
def layer_list(request: HttpRequest, access: Access) -> HttpResponse:
    has_work = Exists(Alignment.objects.filter(layer=OuterRef("pk")))
    layers = list(access.layers().annotate(has_work=has_work))
    rows = list(zip(layers, layer_shares(layers, access.corpus), strict=True))
    return render_in(
        request,
        access,
        "corpora/layers.html",
        layers=rows,
        newcomers=_members_with_no_layer(access),
    )


@require_POST
@corpus_page(Permission.MANAGE)
def layer_teaching(request: HttpRequest, access: Access, layer_id: int) -> HttpResponse:
    layer = get_object_or_404(access.layers(), pk=layer_id)
    set_teaching(layer, request.POST.get("teaches") == "yes")
    return redirect("layers", access.corpus.pk)


@require_POST
@corpus_page(Permission.MANAGE)
def layer_deletion(request: HttpRequest, access: Access, layer_id: int) -> HttpResponse:
    with errors_as_messages(request):
        if layer := access.layers().filter(pk=layer_id).first():
            delete_layer(layer)
    return redirect("layers", access.corpus.pk)


@require_POST
@corpus_page(Permission.MANAGE)
def layer_owner(request: HttpRequest, access: Access, layer_id: int) -> HttpResponse:
    layer = get_object_or_404(access.layers(), pk=layer_id)
    with errors_as_messages(request):
        for user in _members_with_no_layer(access):
            if user.username == request.POST.get("username"):
                give_layer(layer, user)
    return redirect("layers", access.corpus.pk)


def _members_with_no_layer(access: Access) -> QuerySet[User]:
    members = User.objects.filter(memberships__corpus=access.corpus)
    return members.exclude(layers__corpus=access.corpus).order_by("username")
