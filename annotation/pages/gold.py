"""Where the gold stands, and merging layers into it."""

from collections import Counter
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from annotation.actions.gold import MergeJob, start_merge
from annotation.bitext.merging import Rule
from annotation.models import LayerKind
from annotation.pages.base import (
    corpus_page,
    errors_shown_on,
    explained_choice,
    posted,
    render_in,
)
from annotation.pair_lists import PairList
from annotation.permissions import Access, Permission
from annotation.queries import status_counts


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
    least = forms.IntegerField(
        label="Only pairs done in at least this many layers", min_value=1, initial=2
    )

    def __init__(self, access: Access, data: Any) -> None:
        layers = access.layers().exclude(kind=LayerKind.GOLD)
        super().__init__(data, initial={"layers": layers.filter(kind__in=LayerKind.annotating())})
        self.fields["layers"].queryset = layers  # type: ignore[attr-defined]


@corpus_page(Permission.COMPARE)
def gold(request: HttpRequest, access: Access) -> HttpResponse:
    if request.method == "POST":
        access.require(Permission.CURATE)
    form = MergeForm(access, posted(request))
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            start_merge(
                access.corpus, list(data["layers"]), data["rule"], data["least"], access.user
            )
            return redirect("gold", access.corpus.pk)
    layer = access.gold
    return render_in(
        request,
        access,
        "team/gold.html",
        form=form,
        counts=status_counts([layer])[layer.pk] if layer else Counter(),
        unsettled=PairList(access, "unsettled", gold=True).pairs().count(),
        flagged=PairList(access, "flagged", gold=True).pairs().count(),
        job=access.corpus.jobs.filter(kind=MergeJob.name).first(),
    )
