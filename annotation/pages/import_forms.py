"""The forms of a new corpus: where its text comes from, and how to read it."""

from typing import Any

from django import forms
from django.core.files import File
from django.core.files.base import ContentFile

from annotation.formats.base import ReadOptions
from annotation.formats.registry import FORMATS


class UploadForm(forms.Form):
    file = forms.FileField(
        label="Sentences",
        help_text="Both languages in one file (TSV, “source ||| target” or Alignapp's XML), "
        "or the source language alone (plain text or CoNLL-U).",
    )
    target_file = forms.FileField(
        label="Translations, if they are in a file of their own",
        required=False,
        help_text="The same sentences in the same order.",
    )
    links_file = forms.FileField(
        label="Links, if you have some",
        required=False,
        help_text="One line a pair, such as “0-0 1-2 2p1”.",
    )

    def parts(self) -> dict[str, File]:
        return {part: file for part, file in self.cleaned_data.items() if file}


def _pasted_text(label: str, help_text: str) -> forms.CharField:
    widget = forms.Textarea({"rows": 8, "dir": "auto"})
    # Stripping a leading blank line would put the two texts out of step.
    return forms.CharField(label=label, help_text=help_text, widget=widget, strip=False)


class PasteForm(forms.Form):
    file = _pasted_text("Source text", "One sentence a line.")
    target_file = _pasted_text("Target text", "Each line translates the same line of the source.")

    def parts(self) -> dict[str, File]:
        return {
            part: ContentFile(text.rstrip().encode(), name=str(self.fields[part].label))
            for part, text in self.cleaned_data.items()
        }


def _language(label: str, example: str) -> forms.CharField:
    widget = forms.TextInput({"list": "language-codes", "placeholder": f"such as {example}"})
    return forms.CharField(label=label, max_length=35, required=False, widget=widget)


class OptionsForm(forms.Form):
    ADVANCED = ("format", "encoding", "index_base", "swap_links", "layer")

    name = forms.CharField(label="Corpus name", max_length=200, required=False)
    source_language = _language("Source language", "fr")
    target_language = _language("Target language", "en")
    tokenized = forms.BooleanField(
        label="The text is already split into words",
        required=False,
        help_text="It is then split at spaces only, as text that comes with links always is.",
    )
    format = forms.ChoiceField(
        required=False,
        choices=[("", "Detect"), *((n, f.title) for n, f in FORMATS.items() if f.can_read)],
    )
    encoding = forms.CharField(
        required=False, max_length=40, widget=forms.TextInput({"placeholder": "Detect"})
    )
    index_base = forms.TypedChoiceField(
        label="Links count words from",
        required=False,
        choices=[("", "Detect"), ("0", "0"), ("1", "1")],
        coerce=int,
        empty_value=None,
    )
    swap_links = forms.BooleanField(label="Links give the target word first", required=False)
    layer = forms.CharField(
        label="Layer for the links",
        required=False,
        max_length=200,
        widget=forms.TextInput({"placeholder": ReadOptions().layer}),
    )

    def advanced_fields(self) -> list[forms.BoundField]:
        return [self[name] for name in self.ADVANCED]

    def advanced_is_in_use(self) -> bool:
        return any(field.errors or field.value() for field in self.advanced_fields())

    def read_options(self) -> ReadOptions:
        chosen: dict[str, Any] = getattr(self, "cleaned_data", {})
        return ReadOptions(
            **{k: v for k, v in chosen.items() if k != "name" and v not in ("", None)}
        )
