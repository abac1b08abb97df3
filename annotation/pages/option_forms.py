"""The choices beside a preview. Each shows what was detected, and only where it applies."""

from dataclasses import fields
from typing import Any

from django import forms
from django.http import QueryDict

from annotation.actions.importing.previews import Preview
from annotation.actions.names import MAX_NAME_LENGTH
from annotation.bitext.tokenizer import TOKENIZERS
from annotation.formats.common.base import PURPOSES, SEPARATORS, SPLITS, ReadOptions, TableLayout
from annotation.formats.registry import FORMATS

LANGUAGE_FIELDS = ("source_language", "target_language")
TOKENIZER_FIELDS = ("source_tokenizer", "target_tokenizer")
_READING_FIELDS = (
    *("split", "format", "encoding", "sheet", "separator", "has_header", "start_row"),
    *("index_base", "swap_links", "tokenized", *TOKENIZER_FIELDS),
)
_TABLE_FIELDS = {"sheet", "separator", "has_header", "start_row"}
_GIVE_THEIR_TOKENS = {"xml", "conllu", "xces", "tei", "alpheios", "giza", "yawat", "naacl"}
_YES_OR_NO = {"True": "Yes", "False": "No"}


def _language(label: str, example: str) -> forms.CharField:
    widget = forms.TextInput({"list": "language-codes", "placeholder": example})
    return forms.CharField(label=label, max_length=35, required=False, widget=widget)


def _detectable(label: str, choices: dict[str, str], coerce: Any = str) -> forms.TypedChoiceField:
    options = [("", "Detect"), *choices.items()]
    return forms.TypedChoiceField(
        label=label, required=False, choices=options, coerce=coerce, empty_value=None
    )


def _tokenizer(label: str) -> forms.ChoiceField:
    choices = [("" if name == "words" else name, title) for name, title in TOKENIZERS.items()]
    return forms.ChoiceField(label=label, required=False, choices=choices[:-1])


class OptionsForm(forms.Form):
    name = forms.CharField(label="Corpus name", max_length=MAX_NAME_LENGTH, required=False)
    source_language = _language("Source language", "French or fr")
    target_language = _language("Target language", "English or en")
    links_are = forms.ChoiceField(
        label="What are these links?",
        choices=PURPOSES,
        required=False,
        widget=forms.RadioSelect({"required": True}),
        help_text="The gold and your own work show in the editor, and teach the suggestions.",
    )
    title = forms.CharField(
        label="Title of the document", max_length=MAX_NAME_LENGTH, required=False
    )
    layer = forms.CharField(
        label="Layer for the links",
        required=False,
        max_length=MAX_NAME_LENGTH,
        widget=forms.TextInput({"placeholder": ReadOptions().layer, "list": "layer-names"}),
    )
    split = forms.ChoiceField(
        label="The texts are", required=False, choices=[("", "Aligned already"), *SPLITS.items()]
    )
    format = _detectable("Format", {})
    encoding = forms.CharField(
        required=False,
        max_length=40,
        widget=forms.TextInput({"placeholder": "Detect", "list": "encodings"}),
    )
    sheet = forms.CharField(required=False, strip=False, widget=forms.Select)
    separator = _detectable("Separator", {name: name.capitalize() for name in SEPARATORS})
    has_header = _detectable("Header row", _YES_OR_NO, "True".__eq__)
    start_row = forms.IntegerField(
        label="First pair’s line",
        required=False,
        min_value=1,
        widget=forms.NumberInput({"placeholder": "Detect"}),
    )
    index_base = _detectable("Links count from", {"0": "0", "1": "1"}, int)
    swap_links = forms.BooleanField(label="Links give the target word first", required=False)
    tokenized = forms.BooleanField(
        label="The text is already split into words",
        required=False,
        help_text="It is then split at spaces only.",
    )
    source_tokenizer = _tokenizer("Source tokens")
    target_tokenizer = _tokenizer("Target tokens")

    def __init__(self, data: QueryDict, without: tuple[str, ...], for_links: bool) -> None:
        super().__init__(data)
        for name in without:
            del self.fields[name]
        usable = (
            one for one in FORMATS.values() if (one.can_read_links if for_links else one.can_read)
        )
        titles = sorted(((one.name, one.title) for one in usable), key=lambda both: both[1])
        self.fields["format"].choices = [("", "Detect"), *titles]  # type: ignore[attr-defined]
        self._moot: set[str] = set()
        self._settling: tuple[str, ...] = ()
        self.is_valid()

    def read_options(self, **picked: Any) -> ReadOptions:
        names = {field.name for field in fields(ReadOptions)}
        chosen = {k: v for k, v in self.cleaned_data.items() if k in names and v not in ("", None)}
        return ReadOptions(**chosen, **picked)

    def fit_to_preview(self, preview: Preview) -> None:
        format, has_links = preview.format, bool(preview.header.layers)
        self._say_detected("format", format.title)
        self._say_detected("index_base", preview.index_base)
        if preview.encoding:
            self.fields["encoding"].widget.attrs["placeholder"] = f"{preview.encoding} (detected)"
        for name in self.fields.keys() & LANGUAGE_FIELDS:
            if said := getattr(preview.header, name):
                self.data[name] = self.data.get(name) or said  # type: ignore[index]
        if format.name == "tmx" or len(preview.languages_found) > 2:
            self.offer_languages(preview.languages_found)
        applies = {
            "encoding": bool(preview.encoding) and not format.is_binary,
            "index_base": preview.index_base is not None,
            "swap_links": has_links and not format.holds_many_layers,
            "links_are": [layer.kind for layer in preview.header.layers] == ["imported"],
            "layer": has_links and not format.holds_many_layers,
            "tokenized": not has_links and format.name not in _GIVE_THEIR_TOKENS,
        }
        applies |= dict.fromkeys(TOKENIZER_FIELDS, "spaces" not in preview.header.tokenizers)
        applies["title"] = "name" not in self.fields or bool(preview.documents)
        applies["split"] = format.name == "text" or bool(preview.documents)
        applies["format"] = not preview.documents
        applies["encoding"] |= bool(preview.documents)
        self._moot |= {name for name, does in applies.items() if not does}
        if not applies["links_are"]:  # A radio button cannot be taken back.
            del self.fields["links_are"]

    def fit_to_table(self, table: TableLayout | None) -> None:
        if table is None:
            self._moot |= _TABLE_FIELDS
            return
        self._say_detected("has_header", _YES_OR_NO[str(table.has_header)])
        self._say_detected("separator", table.separator and table.separator.capitalize())
        sheets = [("", "Detect"), *((sheet, sheet) for sheet in table.sheets)]
        self.fields["sheet"].widget.choices = sheets
        self._say_detected("sheet", table.sheet)
        self._moot |= {"sheet"} if len(table.sheets) < 2 else set()
        self._moot |= set() if table.separator else {"separator", "encoding"}

    def settle_with(self, option: str | None) -> None:
        """Show this option beside the error, in place of among the rest."""
        wanted = LANGUAGE_FIELDS if option in LANGUAGE_FIELDS else (option,)
        self._settling = tuple(name for name in self.fields if name in wanted)
        if option in ("index_base", "swap_links"):
            self._moot.add("tokenized")
        elif option:
            self._moot |= {
                "split",
                "index_base",
                "swap_links",
                "links_are",
                "layer",
                "tokenized",
                *TOKENIZER_FIELDS,
            }

    def offer_languages(self, found: tuple[str, ...]) -> None:
        for name in self.fields.keys() & LANGUAGE_FIELDS if len(found) > 1 else ():
            codes = dict.fromkeys(["", *found, self.data.get(name, "")])
            self.fields[name].widget = forms.Select(choices=[(x, x or "Choose") for x in codes])

    def settling_fields(self) -> list[forms.BoundField]:
        for name in self._settling:
            widget = self.fields[name].widget
            if choices := list(getattr(widget, "choices", ())):
                widget.choices = [("", "Choose"), *choices[1:]]
            elif name == "sheet":  # The error came before the workbook's sheets were known.
                self.fields[name].widget = forms.TextInput()
        return [self[name] for name in self._settling]

    def naming_fields(self) -> list[forms.BoundField]:
        return self._shown(("name", *LANGUAGE_FIELDS, "title", "links_are", "layer"))

    def reading_fields(self) -> list[forms.BoundField]:
        return self._shown(_READING_FIELDS)

    def _shown(self, names: tuple[str, ...]) -> list[forms.BoundField]:
        """A choice that has been made stays, or it could not be taken back."""
        here = (self[name] for name in names if name in self.fields and name not in self._settling)
        return [one for one in here if one.name not in self._moot or one.data or one.errors]

    def _say_detected(self, name: str, found: object) -> None:
        if found is not None and not self.data.get(name):
            widget = self.fields[name].widget
            widget.choices = [("", f"{found} (detected)"), *list(widget.choices)[1:]]
