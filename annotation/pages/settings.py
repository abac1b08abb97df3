"""A corpus's settings. The form carries what it showed, so that it saves only what was changed."""

import json
from collections.abc import Sequence
from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from annotation.actions.corpora import SettingsConflict, update_corpus
from annotation.actions.deletion import KEPT_FOR
from annotation.models import Corpus
from annotation.pages.base import corpus_page, errors_shown_on, page_of, posted, render_in
from annotation.queries.permissions import Access, Permission


class SettingsForm(forms.Form):
    name = forms.CharField(max_length=200)
    source_language = forms.CharField(
        max_length=60, required=False, widget=forms.TextInput({"list": "language-codes"})
    )
    target_language = forms.CharField(
        max_length=60,
        required=False,
        widget=forms.TextInput({"list": "language-codes"}),
        help_text="A name or a code. Correcting one changes the tagger, and no token or link.",
    )
    guidelines = forms.CharField(
        required=False,
        widget=forms.Textarea({"rows": 9, "dir": "auto"}),
        help_text="Your team's conventions. Annotators have them at hand in the editor.",
    )
    link_labels = forms.CharField(
        required=False,
        widget=forms.Textarea({"rows": 4, "dir": "auto"}),
        help_text="One a line, such as “idiom”. They go on links and untranslated words.",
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
        "and everyone's suggestions learn from their own work alone.",
    )
    seen = forms.JSONField(required=False, widget=forms.HiddenInput)
    theirs: Sequence[tuple[object, str]] = ()
    """After a conflict, the label of each field in it and its stored value."""

    def clean_seen(self) -> dict[str, Any]:
        seen = self.cleaned_data["seen"]
        return seen if isinstance(seen, dict) else {}

    def clean_link_labels(self) -> list[str]:
        lines = (line.strip() for line in self.cleaned_data["link_labels"].splitlines())
        labels = list(dict.fromkeys(filter(None, lines)))
        if any(len(label) > 200 for label in labels):
            raise forms.ValidationError("A label has at most 200 characters.")
        return labels

    def clean_guidelines(self) -> str:
        return _as_typed(self.cleaned_data["guidelines"])


def _as_typed(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n").strip()


def _settings_of(corpus: Corpus) -> dict[str, Any]:
    return {name: getattr(corpus, name) for name in SettingsForm.base_fields if name != "seen"}


def _shown(settings: dict[str, Any]) -> dict[str, Any]:
    return settings | {"link_labels": "\n".join(settings["link_labels"])}


def _edits(form: SettingsForm) -> dict[str, Any]:
    """The fields that the person changed. A browser rewrites the line ends of the others."""
    data = dict(form.cleaned_data)
    seen = data.pop("seen")
    seen = seen | {key: _as_typed(value) for key, value in seen.items() if isinstance(value, str)}
    given = {key: value for key, value in data.items() if value or not key.endswith("_language")}
    return {key: value for key, value in given.items() if value != seen.get(key)}


def _after_conflict(corpus: Corpus, edits: dict[str, Any], conflicts: list[str]) -> SettingsForm:
    """The person's edits over today's settings."""
    current = _settings_of(corpus)
    form = SettingsForm(_shown(current | edits) | {"seen": json.dumps(current)})
    form.add_error(
        None,
        "Someone else changed these settings after you opened them, so nothing was saved. "
        "Your edits are below. Take what you want of theirs, and save again.",
    )
    form.theirs = [(form[name].label, _shown(current)[name]) for name in conflicts]
    return form


@corpus_page(Permission.MANAGE)
def corpus_settings(request: HttpRequest, access: Access) -> HttpResponse:
    corpus = access.corpus
    current = _settings_of(corpus)
    initial = _shown(current) | {"seen": current}
    form = SettingsForm(posted(request), initial=initial)
    if form.is_valid():
        with errors_shown_on(form):
            edits = _edits(form)
            try:
                update_corpus(corpus, form.cleaned_data["seen"], access.user, **edits)
                messages.success(request, "The settings are saved.")
                return redirect("corpus-settings", corpus.pk)
            except SettingsConflict as conflict:
                form = _after_conflict(corpus, edits, conflict.names)
    return render_in(
        request,
        access,
        "corpora/settings.html",
        form=form,
        days=KEPT_FOR.days,
        page=page_of(request, corpus.earlier_guidelines.all(), 10),
    )
