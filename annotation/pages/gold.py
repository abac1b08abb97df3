"""Where the gold stands, and merging layers into it."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from annotation.actions.gold import MergeJob, WouldReopen, start_merge
from annotation.bitext.merging import Rule
from annotation.models import LayerKind
from annotation.pages.base import (
    corpus_page,
    errors_shown_on,
    explained_choice,
    posted,
    render_in,
)
from annotation.queries.coverage import awaited_people
from annotation.queries.pair_lists import PairList
from annotation.queries.permissions import Access, Permission
from annotation.queries.shares import gold_share


class MergeForm(forms.Form):
    layers: forms.ModelMultipleChoiceField = forms.ModelMultipleChoiceField(
        None, widget=forms.CheckboxSelectMultiple, error_messages={"required": "Tick some layers."}
    )
    rule = forms.TypedChoiceField(
        choices=[
            explained_choice(Rule.UNANIMITY, "Unanimity", "Settles the pairs on which all agree."),
            explained_choice(
                Rule.MAJORITY, "Majority", "Takes what more than half drew. A tie stays disputed."
            ),
            explained_choice(
                Rule.UNION, "Sure or possible", "Sure where all agree, and possible otherwise."
            ),
        ],
        coerce=Rule,
        initial=Rule.UNANIMITY,
        widget=forms.RadioSelect,
    )
    least = forms.IntegerField(label="Only pairs done in at least this many layers", min_value=1)

    def __init__(self, access: Access, data: Any) -> None:
        layers = access.layers().exclude(kind=LayerKind.GOLD)
        ticked = list(layers.filter(kind__in=LayerKind.annotating()))
        super().__init__(data, initial={"layers": ticked, "least": 1 if len(ticked) == 1 else 2})
        self.fields["layers"].queryset = layers  # type: ignore[attr-defined]


@corpus_page(Permission.COMPARE)
def gold(request: HttpRequest, access: Access) -> HttpResponse:
    if request.method == "POST":
        access.require(Permission.CURATE)
    form = MergeForm(access, posted(request))
    would_reopen = None
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            layers, agreed = list(data["layers"]), request.POST.get("max_reopened", "")
            limit = int(agreed) if agreed.isdecimal() and len(agreed) < 10 else 0
            try:
                start_merge(access.corpus, layers, data["rule"], data["least"], access.user, limit)
                return redirect("gold", access.corpus.pk)
            except WouldReopen as refusal:
                would_reopen = refusal
    waiting = PairList(access, "waiting", gold=True).pairs()
    return render_in(
        request,
        access,
        "team/gold.html",
        form=form,
        would_reopen=would_reopen,
        share=gold_share(access.gold, access.corpus),
        waiting=waiting.count(),
        awaited=awaited_people(waiting),
        unsettled=PairList(access, "unsettled", gold=True).pairs().count(),
        flagged=PairList(access, "flagged", gold=True).pairs().count(),
        job=access.corpus.jobs.filter(kind=MergeJob.name).first(),
    )
