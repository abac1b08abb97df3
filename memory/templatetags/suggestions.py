"""Tags, because the corpus page belongs to `annotation`, which cannot import this app."""

from typing import Any

from django import template

from annotation.models import Job
from annotation.models.jobs import ACTIVE
from annotation.queries.permissions import Access, jobs_of
from memory.methods.aligners.registry import ALIGNERS
from memory.quality.plotting import Plot
from memory.quality.scoring import latest_scoreboard, ranked
from memory.quality.trends import trends_for
from memory.suggestions.bulk import AlignJob

register = template.Library()


@register.inclusion_tag("memory/suggestions_card.html")
def suggestions_card(access: Access) -> dict[str, Any]:
    board = latest_scoreboard(access)
    best = next((row for row in ranked(board) if row.counts), None) if board else None
    return {
        "access": access,
        "corpus": access.corpus,
        "plot": Plot(trends_for(access), 150, 64, has_axes=False),
        "board": board,
        "best": best,
        "best_title": ALIGNERS[best.aligner].title if best else "",
    }


@register.simple_tag
def running_alignment(access: Access) -> Job | None:
    jobs = jobs_of(access.user).filter(corpus=access.corpus, kind=AlignJob.name)
    return jobs.filter(status__in=ACTIVE).first()


@register.filter
def percent(share: float) -> str:
    return f"{share:.1%}"
