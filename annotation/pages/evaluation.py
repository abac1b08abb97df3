"""Scoring one layer against another."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse

from annotation.bitext.groups import groups_of
from annotation.bitext.highlighting import words_at
from annotation.bitext.links import Cell
from annotation.models import Pair
from annotation.pages.base import corpus_page, errors_shown_on, render_in
from annotation.queries.evaluation import FIGURES, Evaluation, evaluate
from annotation.queries.permissions import Access


class EvaluateForm(forms.Form):
    layer: forms.ModelChoiceField = forms.ModelChoiceField(
        None, label="Layer to score", empty_label="Choose a layer"
    )
    against: forms.ModelChoiceField = forms.ModelChoiceField(
        None, label="Reference, taken as right", empty_label="Choose a layer"
    )
    common_only = forms.BooleanField(label="Only the pairs that both have done", required=False)

    def __init__(self, access: Access, data: Any) -> None:
        super().__init__(data)
        for name in ("layer", "against"):
            self.fields[name].queryset = access.layers()  # type: ignore[attr-defined]


@corpus_page()
def evaluation_page(request: HttpRequest, access: Access) -> HttpResponse:
    form = EvaluateForm(access, request.GET or None)
    context: dict[str, Any] = {"form": form, "has_two_layers": access.layers().count() > 1}
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            evaluation = evaluate(data["layer"], data["against"], common_only=data["common_only"])
            context |= _shown(evaluation)
    return render_in(request, access, "corpora/evaluation.html", **context)


def _shown(evaluation: Evaluation) -> dict[str, Any]:
    return {
        "evaluation": evaluation,
        "total": evaluation.total,
        "percent": {name: f"{getattr(evaluation.total, name):.1%}" for name in FIGURES},
        "worst": [
            (pair, scored.score, _in_words(pair, scored.wrong), _in_words(pair, scored.missed))
            for pair, scored in evaluation.worst
        ],
    }


def _in_words(pair: Pair, cells: list[Cell]) -> list[tuple[str, str]]:
    """A whole group reads as one phrase a side. Any other would then claim links that it lacks."""
    blocks: list[tuple[tuple[int, ...], tuple[int, ...]]] = []
    for group in groups_of(cells):
        if group.is_biclique:
            blocks.append((group.source, group.target))
        else:
            blocks += (((i,), tuple(j for k, j in group.cells if k == i)) for i in group.source)
    return [
        (words_at(pair.sentence("source"), source), words_at(pair.sentence("target"), target))
        for source, target in blocks
    ]
