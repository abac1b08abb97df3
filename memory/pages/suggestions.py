"""The Suggestions tab: which aligner suggests, and how well each one does."""

from collections.abc import Container
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.views.decorators.http import require_POST

from annotation.actions.corpora import update_corpus
from annotation.errors import UserError
from annotation.models import Status
from annotation.pages.base import corpus_page, errors_as_messages, render_in
from annotation.queries.corpora import status_counts
from annotation.queries.pair_lists import BY_CONFIDENCE
from annotation.queries.permissions import Access, Permission, jobs_of
from memory.fragments.jobs import training_layers_for
from memory.methods.aligners.base import Need
from memory.methods.aligners.registry import ALIGNERS, DEFAULT_ALIGNER, aligner_named
from memory.quality import scoring
from memory.quality.plotting import Plot
from memory.quality.trends import trends_for
from memory.suggestions.bulk import AlignJob, start_alignment
from memory.suggestions.suppliers import SUPPLIERS, Scope


class ScoreForm(forms.Form):
    reference: forms.ModelChoiceField = forms.ModelChoiceField(
        None, label="Score against", empty_label=None
    )

    def __init__(self, access: Access, data: Any = None) -> None:
        super().__init__(data)
        layers = scoring.references_for(access)
        self.fields["reference"].queryset = layers  # type: ignore[attr-defined]
        done = {pk: counts[Status.DONE] for pk, counts in status_counts(layers).items()}
        self.has_enough = max(done.values(), default=0) >= scoring.MIN_PAIRS
        gold_id = access.gold.pk if access.gold else 0
        fullest = max(done, key=done.__getitem__, default=None)
        is_gold_usable = done.get(gold_id, 0) >= scoring.MIN_PAIRS
        self.initial["reference"] = gold_id if is_gold_usable else fullest


@corpus_page()
def suggestions_page(request: HttpRequest, access: Access) -> HttpResponse:
    corpus = access.corpus
    if request.method == "POST":
        access.require(Permission.MANAGE)
        with errors_as_messages(request):
            aligner = aligner_named(request.POST.get("aligner", ""))
            seen = {"aligner": request.POST["seen"]} if "seen" in request.POST else None
            update_corpus(corpus, seen, aligner=aligner.name)
            messages.success(request, f"Suggestions now come from “{aligner.title}”.")
        return redirect("suggestions", corpus.pk)

    board, missing = scoring.latest_scoreboard(access), _missing_for(access)
    job = jobs_of(access.user).filter(corpus=corpus, kind=scoring.ScoreJob.name).first()
    return render_in(
        request,
        access,
        "memory/suggestions.html",
        chosen=corpus.aligner or DEFAULT_ALIGNER,
        aligners=_aligners(access, missing),
        missing=list(dict.fromkeys(missing.values())),
        plot=Plot(trends_for(access), 720, 170),
        board=board,
        scores=[(ALIGNERS[row.aligner].title, row) for row in scoring.ranked(board)]
        if board
        else [],
        job=job if job and (job.is_active or job.error) else None,
        form=ScoreForm(access) if access.can(Permission.RUN_JOBS) else None,
        least=scoring.MIN_PAIRS,
    )


def _missing_for(access: Access) -> dict[Need, str]:
    scope = Scope(access.corpus, list(training_layers_for(access).values_list("pk", flat=True)))
    return {need: why for need, one in SUPPLIERS.items() if (why := one.why_missing(scope))}


def _aligners(access: Access, missing: Container[Need]) -> list[dict[str, Any]]:
    chosen = access.corpus.aligner or DEFAULT_ALIGNER
    return [
        {
            "name": aligner.name,
            "title": aligner.title,
            "summary": aligner.summary,
            "needs": [
                (supplier.title, need in missing)
                for need, supplier in SUPPLIERS.items()
                if supplier.title and need in aligner.needs
            ],
        }
        for aligner in sorted(ALIGNERS.values(), key=lambda each: each.name != chosen)
    ]


@require_POST
@corpus_page(Permission.RUN_JOBS)
def score_aligners(request: HttpRequest, access: Access) -> HttpResponse:
    form = ScoreForm(access, request.POST)
    with errors_as_messages(request):
        if not form.is_valid():
            raise UserError("Choose the gold, a person’s layer or an imported one.")
        scoring.start_scoring(form.cleaned_data["reference"], access.user)
    return redirect("suggestions", access.corpus.pk)


@require_POST
@corpus_page(Permission.RUN_JOBS)
def rate_pairs(request: HttpRequest, access: Access) -> HttpResponse:
    """Run the aligner that suggests over every pair, so that they can be ordered by confidence."""
    corpus = access.corpus
    with errors_as_messages(request):
        if not corpus.jobs.active().filter(kind=AlignJob.name).exists():
            start_alignment(corpus, corpus.aligner or DEFAULT_ALIGNER, user=access.user)
    return redirect(reverse("corpus", args=[corpus.pk], query={"order": BY_CONFIDENCE}))
