"""“Check my work”: a person's doubtful links, worst first."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from annotation.bitext.highlighting import words_at
from annotation.bitext.sentences import SIDES
from annotation.jobs.control import cancel_job
from annotation.models import JobStatus
from annotation.pages.base import corpus_page, errors_as_messages, page_of, render_in
from annotation.queries.permissions import Access, Permission
from memory.models import Doubt
from memory.quality import checking

WORDS_AROUND = 5


@corpus_page(Permission.ANNOTATE)
def check_my_work(request: HttpRequest, access: Access) -> HttpResponse:
    job = checking.checks_by(access).first()
    if request.method == "POST":
        with errors_as_messages(request):
            if "cancel" not in request.POST:
                checking.start_check(access)
            elif job:
                cancel_job(job)
        return redirect("check", access.corpus.pk)
    page = page_of(request, checking.open_doubts(access), 25)
    return render_in(
        request,
        access,
        "memory/check.html",
        job=job,
        last=checking.checks_by(access).filter(status=JobStatus.DONE).first(),
        finished=checking.finished_count(access),
        least=checking.MIN_PAIRS,
        most=checking.MAX_PAIRS,
        page=page,
        rows=[_row(doubt) for doubt in page],
    )


@require_POST
@corpus_page(Permission.ANNOTATE)
def dismiss_doubt(request: HttpRequest, access: Access, doubt_id: int) -> HttpResponse:
    checking.dismiss(access, doubt_id)
    query = {"page": request.POST["page"]} if "page" in request.POST else None
    return redirect(reverse("check", args=[access.corpus.pk], query=query))


def _row(doubt: Doubt) -> dict[str, Any]:
    pair = doubt.alignment.pair
    anchor = "cell" if doubt.is_linked else "link"
    row: dict[str, Any] = {
        "doubt": doubt,
        "number": pair.position,
        "url": f"{pair.get_absolute_url()}#{anchor}={doubt.source}-{doubt.target}",
        "percent": min(99, int(100 * doubt.strength)),
    }
    for side in SIDES:
        sentence, index = pair.sentence(side), getattr(doubt, side)
        start, end = max(0, index - WORDS_AROUND), min(index + 1 + WORDS_AROUND, len(sentence))
        word = sentence.tokens[index]
        before, after = (
            words_at(sentence, range(start, index + 1)),
            words_at(sentence, range(index, end)),
        )
        row[side] = {
            "before": "… " * (start > 0) + before.removesuffix(word),
            "word": word,
            "after": after.removeprefix(word) + " …" * (end < len(sentence)),
        }
    return row
