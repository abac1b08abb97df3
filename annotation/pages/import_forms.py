"""Where an import's text or links come from."""

from django import forms
from django.core.files import File
from django.core.files.base import ContentFile

from annotation.models import Upload


class _FilesForm(forms.Form):
    def parts(self) -> dict[str, File]:
        return {part: file for part, file in self.cleaned_data.items() if file}


class UploadForm(_FilesForm):
    file = forms.FileField(
        label="Document or sentences",
        help_text="A document, whose sentences will be aligned with its translation: DOCX, ODT, "
        "PDF, EPUB, HTML, subtitles or plain text. Or sentences that are aligned already: a table, "
        "TMX, XLIFF, PO, JSON, CoNLL-U, USFM or another tool's alignments, also zipped.",
    )
    target_file = forms.FileField(label="Translation, if it is a file of its own", required=False)
    links_file = forms.FileField(
        label="Links, if they are in a file of their own",
        required=False,
        help_text="One line a pair, such as “0-0 1-2 2p1”, or in NAACL's, Yawat's or XCES's way.",
    )


class LinksUploadForm(_FilesForm):
    file = forms.FileField(
        label="Links",
        help_text="One line a pair, such as “0-0 1-2 2p1”, or any format that holds links, "
        "such as NAACL, GIZA++, a table or Alignapp's XML. Zip files that belong together.",
    )


def _pasted_text(label: str, help_text: str) -> forms.CharField:
    widget = forms.Textarea({"rows": 8, "dir": "auto"})
    # Stripping a leading blank line would put the two texts out of step.
    return forms.CharField(label=label, help_text=help_text, widget=widget, strip=False)


class PasteForm(_FilesForm):
    file = _pasted_text("Source text", "One sentence a line, or running text.")
    target_file = _pasted_text("Target text", "Running text is aligned sentence by sentence.")

    @classmethod
    def made(cls, upload: Upload) -> bool:
        return upload.names == {part: field.label for part, field in cls.base_fields.items()}

    def parts(self) -> dict[str, File]:
        return {
            part: ContentFile(text.rstrip().encode(), name=str(self.fields[part].label))
            for part, text in self.cleaned_data.items()
        }
