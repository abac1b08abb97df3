"""The button that scores the pairs' suitability."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from annotation.pages.base import corpus_page
from annotation.queries.pair_lists import BY_SUITABILITY
from annotation.queries.permissions import Access, Permission
from memory.lexicon.suitability import start_scoring_pairs


@require_POST
@corpus_page(Permission.RUN_JOBS)
def score_pairs(request: HttpRequest, access: Access) -> HttpResponse:
    start_scoring_pairs(access.corpus, access.user)
    return redirect(reverse("corpus", args=[access.corpus.pk], query={"order": BY_SUITABILITY}))
