"""The Memory tab."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from annotation.bitext.sentences import SIDES
from annotation.errors import UserError
from annotation.pages.base import corpus_page, errors_as_messages, page_of, render_in
from annotation.queries.permissions import Access, Permission
from memory.api.fragments import FragmentFilterSerializer, SwitchSerializer
from memory.fragments.browsing import VisibleMemory
from memory.fragments.searching import KINDS, PAIRS_SEARCHED, FragmentSearch
from memory.fragments.switching import switch_fragment

FRAGMENTS_PER_PAGE = 25


@corpus_page()
def fragment_list(request: HttpRequest, access: Access) -> HttpResponse:
    memory, filters = VisibleMemory(access), FragmentFilterSerializer(data=request.GET)
    # A mistyped address shows every fragment, where the API would refuse it.
    query = filters.validated_data if filters.is_valid() else {}
    context: dict[str, Any] = {
        "query": query,
        "kinds": KINDS,
        "is_empty": not memory.fragments.exists(),
        "untagged": [
            access.corpus.language_of(side)
            for side in SIDES
            if memory.fragments.filter(**{f"{side}__startswith": "form="}).exists()
        ],
    }
    try:
        search = FragmentSearch(memory, **query)
    except UserError as error:
        context["error"] = error.for_page()
    else:
        page = page_of(request, search.rows, FRAGMENTS_PER_PAGE)
        context |= {"page": page, "fragments": search.show(page)}
        context["pairs_searched"] = search.is_partial and PAIRS_SEARCHED
    return render_in(request, access, "memory/fragments.html", **context)


@require_POST
@corpus_page(Permission.CURATE)
def fragment_switch(request: HttpRequest, access: Access) -> HttpResponse:
    """The query string is the list's, so that the curator comes back to the same place."""
    back = f"{reverse('memory', args=[access.corpus.pk])}?{request.GET.urlencode()}"
    switch = SwitchSerializer(data=request.POST)
    if switch.is_valid():
        with errors_as_messages(request):
            digest = switch.validated_data["digest"]
            switch_fragment(access, digest, on=switch.validated_data["on"])
            back += f"#fragment-{digest}"
    return redirect(back)
