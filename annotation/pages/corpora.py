"""The list of corpora, a corpus's settings, and deleting it."""

from collections import Counter

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from annotation.actions.corpora import update_corpus
from annotation.actions.deletion import KEPT_FOR, delete_corpus, undelete_corpus
from annotation.actions.importing import ImportJob
from annotation.pages.base import (
    SignedInRequest,
    corpus_page,
    errors_as_messages,
    errors_shown_on,
    posted,
    render_in,
)
from annotation.permissions import Access, Permission, corpora_of, deleted_corpora_of
from annotation.queries import status_counts


def corpus_list(request: SignedInRequest) -> HttpResponse:
    layers = list(request.user.layers.all())
    counts = status_counts(layers)
    by_corpus = {layer.corpus_id: counts[layer.pk] for layer in layers}
    context = {
        "corpora": [(c, by_corpus.get(c.pk, Counter())) for c in corpora_of(request.user)],
        "imports": request.user.jobs.active().filter(kind=ImportJob.name),
        "deleted": deleted_corpora_of(request.user),
    }
    return render(request, "corpora/list.html", context)


class SettingsForm(forms.Form):
    name = forms.CharField(max_length=200)
    guidelines = forms.CharField(
        required=False,
        widget=forms.Textarea({"rows": 9, "dir": "auto"}),
        help_text="Your team's conventions. Annotators have them at hand in the editor.",
    )
    link_labels = forms.CharField(
        required=False,
        widget=forms.Textarea({"rows": 4, "dir": "auto"}),
        help_text="One a line, such as “idiom”. Annotators can put one on any link.",
    )
    free_links = forms.BooleanField(
        label="Allow free links",
        required=False,
        help_text="Otherwise, each word of a group is linked to all its words on the other side.",
    )
    is_blind = forms.BooleanField(
        label="Blind annotation",
        required=False,
        help_text="Annotators and viewers see nobody else's links or comments, nor the gold, "
        "and suggestions learn from their own work alone.",
    )

    def clean_link_labels(self) -> list[str]:
        lines = (line.strip() for line in self.cleaned_data["link_labels"].splitlines())
        labels = list(dict.fromkeys(filter(None, lines)))
        if any(len(label) > 200 for label in labels):
            raise forms.ValidationError("A label has at most 200 characters.")
        return labels

    def clean_guidelines(self) -> str:
        return self.cleaned_data["guidelines"].replace("\r\n", "\n")


@corpus_page(Permission.MANAGE)
def corpus_settings(request: HttpRequest, access: Access) -> HttpResponse:
    corpus = access.corpus
    initial = {name: getattr(corpus, name) for name in SettingsForm.base_fields}
    initial["link_labels"] = "\n".join(corpus.link_labels)
    form = SettingsForm(posted(request), initial=initial)
    if form.is_valid():
        with errors_shown_on(form):
            update_corpus(corpus, **form.cleaned_data)
            messages.success(request, "The settings are saved.")
            return redirect("corpus-settings", corpus.pk)
    return render_in(request, access, "corpora/settings.html", form=form, days=KEPT_FOR.days)


@corpus_page(Permission.MANAGE)
def deletion(request: HttpRequest, access: Access) -> HttpResponse:
    corpus = access.corpus
    if request.method == "POST":
        delete_corpus(corpus, access.user)
        messages.success(request, f"“{corpus}” is deleted. You can bring it back below.")
        return redirect("corpora")
    return render_in(
        request,
        access,
        "corpora/delete.html",
        days=KEPT_FOR.days,
        members=corpus.memberships.count(),
        layers=corpus.layers.count(),
        releases=corpus.releases.count(),
        jobs=corpus.jobs.active().count(),
    )


@require_POST
def undeletion(request: SignedInRequest, corpus_id: int) -> HttpResponse:
    corpus = get_object_or_404(deleted_corpora_of(request.user), pk=corpus_id)
    name = corpus.name
    with errors_as_messages(request):
        undelete_corpus(corpus)
        renaming = "" if corpus.name == name else f", as “{corpus}”, since its name was taken"
        messages.success(request, f"“{name}” is back{renaming}.")
        return redirect(corpus)
    return redirect("corpora")
