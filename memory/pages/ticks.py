"""Ticked hits, as a page's form carries them."""

import json
from collections.abc import Collection, Iterable
from typing import Any

from django.core.paginator import Page
from django.http import HttpRequest
from rest_framework import serializers

from annotation.api.decisions import OccurrenceSerializer, ProposalSerializer
from annotation.api.errors import checked
from annotation.bitext.sentences import SIDES
from annotation.errors import UserError
from annotation.models import Verdict
from annotation.queries.decision_plans import MAX_OCCURRENCES, Occurrence, Proposal
from memory.concordance.results import Hit


class TickSerializer(OccurrenceSerializer):
    side = serializers.ChoiceField(SIDES, default=None, help_text="Where the query is.")


class TicksSerializer(ProposalSerializer):
    occurrences = TickSerializer(many=True)


def tick_of(hits: Iterable[Hit]) -> str:
    """A tick carries the words that were on screen, since a new search may spot others."""
    return json.dumps(
        [
            {"corpus": hit.corpus.pk, "number": hit.number, "token_version": hit.token_version}
            | {"side": hit.side, "source": hit.source_positions, "target": hit.target_positions}
            for hit in hits
        ]
    )


def ticks_beyond(page: Page, editable: Collection[int]) -> dict[str, Any] | None:
    """One tick for all the pages, or for as many from this one on as a decision can hold."""
    hits = page.paginator.object_list
    is_all = page.paginator.count <= MAX_OCCURRENCES
    reached = hits if is_all else hits[page.start_index() - 1 :][:MAX_OCCURRENCES]
    ticked = [hit for hit in reached if hit.corpus.pk in editable]
    if len(reached) <= len(page):
        return None
    return {"value": tick_of(ticked), "count": len(ticked), "is_all": is_all}


def proposal_in(request: HttpRequest) -> Proposal:
    try:
        ticks = [one for value in request.POST.getlist("tick") for one in json.loads(value)]
    except (ValueError, TypeError):
        raise UserError("The ticks could not be read. Search again.") from None
    sent = request.POST.dict() | {"occurrences": ticks}
    data = checked(TicksSerializer(data=sent))
    verdict, occurrences = Verdict(data["verdict"]), []
    for tick in data["occurrences"]:
        query_side = tick.pop("side")
        for side in SIDES:
            is_spared = verdict == Verdict.UNTRANSLATED and query_side not in (None, side)
            tick[side] = () if is_spared else tuple(tick[side])
        occurrences.append(Occurrence(**tick))
    return Proposal(verdict, list(dict.fromkeys(occurrences)), data["label"], data["gold"])
