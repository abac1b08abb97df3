"""A corpus's jobs, and starting the memory's own."""

from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from annotation.bitext.sentences import Side
from annotation.pages.base import (
    corpus_page,
    errors_as_messages,
    errors_shown_on,
    explained_choice,
    page_of,
    posted,
    render_in,
)
from annotation.queries.permissions import Access, Permission, require_site_admin
from memory.methods.aligners.registry import ALIGNERS, DEFAULT_ALIGNER
from memory.suggestions.bulk import start_alignment
from memory.training.analysis import start_analysis, start_install


class AlignForm(forms.Form):
    aligner = forms.ChoiceField(
        choices=[
            explained_choice(name, aligner.title, aligner.summary)
            for name, aligner in ALIGNERS.items()
        ],
        initial=DEFAULT_ALIGNER,
        widget=forms.RadioSelect,
    )
    learn_from: forms.ModelChoiceField = forms.ModelChoiceField(
        None, required=False, empty_label="The layers that teach"
    )
    layer = forms.CharField(
        label="Layer to write",
        required=False,
        max_length=200,
        widget=forms.TextInput({"placeholder": "The aligner's name"}),
    )
    preset = forms.ChoiceField(
        choices=[
            ("", "The aligner's default"),
            *(
                (one.title, [(name, f"{name}: {text}") for name, text in one.presets.items()])
                for one in ALIGNERS.values()
                if one.presets
            ),
        ],
        required=False,
        help_text="Each belongs to the aligner that it is listed under.",
    )

    def __init__(self, access: Access, data: Any) -> None:
        super().__init__(data)
        self.fields["learn_from"].queryset = access.layers()  # type: ignore[attr-defined]


@corpus_page(Permission.COMPARE)
def job_list(request: HttpRequest, access: Access) -> HttpResponse:
    if request.method == "POST":
        access.require(Permission.RUN_JOBS)
    form = AlignForm(access, posted(request))
    if form.is_valid():
        with errors_shown_on(form):
            data = form.cleaned_data
            start_alignment(
                access.corpus,
                data["aligner"],
                learn_from=data["learn_from"],
                layer_name=data["layer"],
                preset=data["preset"],
                user=access.user,
            )
            return redirect("jobs", access.corpus.pk)
    page = page_of(request, access.corpus.jobs.select_related("started_by"), 20)
    return render_in(request, access, "memory/jobs.html", form=form, page=page)


@require_POST
@corpus_page(Permission.RUN_JOBS)
def analyse(request: HttpRequest, access: Access) -> HttpResponse:
    start_analysis(access.corpus, access.user)
    return redirect("jobs", access.corpus.pk)


@require_POST
@corpus_page(Permission.RUN_JOBS)
def install_pipeline(request: HttpRequest, access: Access) -> HttpResponse:
    require_site_admin(access.user, "install software on the server")
    side: Side = "source" if request.POST.get("side") == "source" else "target"
    with errors_as_messages(request):
        return redirect(start_install(access.corpus, side, access.user))
    return redirect(access.corpus)
