"""From ticked hits of the concordancer to a preview, a decision and its undoing."""

import json
from typing import Any

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.http import require_POST

from annotation.actions import decisions
from annotation.bitext.sentences import SIDES
from annotation.formats.common.wording import counted
from annotation.pages.base import SignedInRequest, errors_as_messages
from annotation.queries.decision_plans import Change, Occurrence, plan
from memory.concordance.listing import MarkedSentence
from memory.pages.ticks import proposal_in

OUTCOME = "decision outcome"
"""Where the session keeps it for the next page. A message could hold no button and no links."""


@require_POST
def preview(request: SignedInRequest) -> HttpResponse:
    with errors_as_messages(request):
        proposal = proposal_in(request)
        changes = plan(request.user, proposal)
        context = {
            "proposal": proposal,
            "rows": [_row(change) for change in changes if not change.skipped],
            "skipped": [change for change in changes if change.skipped],
            "back": _way_back(request),
        }
        return render(request, "concordance/preview.html", context)
    return go_back(request)


@require_POST
def decide(request: SignedInRequest) -> HttpResponse:
    with errors_as_messages(request):
        outcome = decisions.decide(request.user, proposal := proposal_in(request))
        layer = "the gold" if proposal.gold else "your layer"
        said = f"Changed {counted(len(outcome.changed), 'pair')} in {layer}."
        _keep(request, outcome, said, undo=outcome.decision.pk if outcome.decision else None)
    return go_back(request)


@require_POST
def undo(request: SignedInRequest, decision_id: int) -> HttpResponse:
    try:
        outcome = decisions.undo(request.user, decision_id)
    except Http404 as error:  # Undone in another tab.
        messages.error(request, str(error))
    else:
        _keep(request, outcome, f"Undone in {counted(len(outcome.changed), 'pair')}.", undo=None)
    return go_back(request)


def go_back(request: HttpRequest) -> HttpResponse:
    return redirect(_way_back(request))


def _way_back(request: HttpRequest) -> str:
    back = request.POST.get("back", "")
    is_ours = back.startswith("/") and url_has_allowed_host_and_scheme(back, allowed_hosts=None)
    return back if is_ours else reverse("concordance")


def _row(change: Change) -> dict[str, Any]:
    pair, revision = change.pair, change.before.revision
    occurrences = (
        Occurrence(pair.corpus_id, pair.number, *place, pair.token_version, revision)
        for place in change.places
    )
    sentences = [
        MarkedSentence(
            getattr(pair.corpus, f"{side}_language"),
            pair.sentence(side),
            [index for place in change.places for index in getattr(place, side)],
        )
        for side in SIDES
    ]
    tick = json.dumps([one._asdict() for one in occurrences])
    return {"change": change, "sentences": sentences, "tick": tick}


def _keep(request: HttpRequest, outcome: decisions.Outcome, said: str, undo: int | None) -> None:
    skipped = [
        {"pair": f"{pair} of {pair.corpus}", "url": pair.get_absolute_url(), "reason": reason}
        for pair, reason in outcome.skipped
    ]
    request.session[OUTCOME] = {"said": said, "undo": undo, "skipped": skipped}
