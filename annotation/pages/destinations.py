"""Where an upload goes: into a new corpus, onto the end of one, or into a new layer."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import PurePath
from typing import Any, ClassVar

from django.urls import reverse

from annotation.actions.corpora import unused_name
from annotation.actions.importing import previews
from annotation.actions.importing.append import AppendJob, start_append
from annotation.actions.importing.corpus import ImportJob, start_import
from annotation.actions.importing.layer import ImportLinksJob, start_links_import, unused_layer_name
from annotation.actions.importing.sources import options_of
from annotation.actions.importing.uploads import local_files
from annotation.actions.names import checked_language
from annotation.bitext.languages import language_meant
from annotation.errors import UserError
from annotation.formats.common.base import ReadOptions
from annotation.formats.common.wording import counted
from annotation.formats.documents.kinds import are_documents
from annotation.models import Corpus, Job, Upload
from annotation.pages.option_forms import LANGUAGE_FIELDS, TOKENIZER_FIELDS


class Destination(ABC):
    title: ClassVar[str]
    button: ClassVar[str]
    routes: ClassVar[dict[str, str]]
    """By step, the name of its route."""
    without_fields: ClassVar[tuple[str, ...]] = ()
    for_links = False
    look: previews.Look
    checks: dict[str, Callable[[str], object]]
    """By field. A preview can do without a name and languages. An import cannot."""

    def __init__(self, corpus: Corpus | None = None) -> None:
        self.corpus = corpus

    def url(self, step: str, *ids: Any) -> str:
        return reverse(self.routes[step], args=[self.corpus.pk, *ids] if self.corpus else ids)

    @property
    def upload_url(self) -> str:
        return self.url("upload")

    @property
    def paste_url(self) -> str | None:
        return self.url("paste") if "paste" in self.routes else None

    def first_choices(self, upload: Upload) -> dict[str, str]:
        with suppress(UserError), local_files(upload) as files:
            if are_documents(files):
                return {"split": "sentences"}
        return {}

    @abstractmethod
    def start(self, upload: Upload, options: ReadOptions, name: str) -> Job: ...

    @abstractmethod
    def outcome(self, job: Job) -> tuple[str, str]:
        """What to say of the job once it is done, and on which of the corpus's pages."""


class NewCorpus(Destination):
    title, button = "New corpus", "Import"
    routes = {"upload": "new-corpus", "paste": "paste-corpus", "preview": "preview"}
    look = staticmethod(previews.look_at_corpus)
    checks = {
        "name": unused_name,
        "source_language": partial(checked_language, side="source"),
        "target_language": partial(checked_language, side="target"),
    }

    def first_choices(self, upload: Upload) -> dict[str, str]:
        """What the files say of themselves, or failing that what their names suggest."""
        choices = {
            "name": _stem(upload),
            **_languages_in_names(upload),
            **super().first_choices(upload),
        }
        with suppress(UserError):  # The preview will show the error.
            header = previews.preview_of(upload, ReadOptions(tokenized=True), self.look).header
            names = ("name", *LANGUAGE_FIELDS)
            choices |= {name: said for name in names if (said := getattr(header, name))}
        return choices

    def start(self, upload: Upload, options: ReadOptions, name: str) -> Job:
        return start_import(name, upload, options)

    def outcome(self, job: Job) -> tuple[str, str]:
        return f"Imported {counted(job.done, 'pair')}.", "corpus"


class MorePairs(Destination):
    title, button = "Add pairs", "Add the pairs"
    routes = {"upload": "append", "paste": "append-pasted", "preview": "append-preview"}
    without_fields = ("name", *LANGUAGE_FIELDS, *TOKENIZER_FIELDS)
    corpus: Corpus

    def __init__(self, corpus: Corpus) -> None:
        super().__init__(corpus)
        self.look, self.checks = partial(previews.look_at_more_pairs, corpus), {}

    def start(self, upload: Upload, options: ReadOptions, name: str) -> Job:
        return start_append(self.corpus, upload, options)

    def outcome(self, job: Job) -> tuple[str, str]:
        return f"Added {counted(job.done, 'pair')} at the end.", "corpus"


class NewLayer(Destination):
    title, button = "Add a layer", "Add the layer"
    routes = {"upload": "new-layer", "preview": "layer-preview"}
    without_fields = ("name", *LANGUAGE_FIELDS, *TOKENIZER_FIELDS, "tokenized", "title", "split")
    for_links = True
    corpus: Corpus

    def __init__(self, corpus: Corpus) -> None:
        super().__init__(corpus)
        self.look = partial(previews.look_at_layer, corpus)
        self.checks = {"layer": partial(unused_layer_name, corpus)}

    def first_choices(self, upload: Upload) -> dict[str, str]:
        return {"layer": _stem(upload) or ReadOptions().layer}

    def start(self, upload: Upload, options: ReadOptions, name: str) -> Job:
        return start_links_import(self.corpus, upload, options)

    def outcome(self, job: Job) -> tuple[str, str]:
        options = options_of(job)
        added = {"gold": "the links to the gold", "mine": "the links to your own work"}
        return f"Added {added.get(options.links_are, f'the layer “{options.layer}”')}.", "layers"


def destination_of(job: Job) -> Destination | None:
    if job.kind == ImportJob.name:
        return NewCorpus()
    kinds = {AppendJob.name: MorePairs, ImportLinksJob.name: NewLayer}
    return kinds[job.kind](job.corpus) if job.corpus and job.kind in kinds else None


def _stem(upload: Upload) -> str:
    name = upload.names.get("file", "")
    return name.split(".")[0] if PurePath(name).suffix else ""


def _languages_in_names(upload: Upload) -> dict[str, str]:
    """`novel.fr-en.tsv`, or `novel.fr` with `novel.en`, is from French to English."""
    names = [upload.names[part] for part in ("file", "target_file") if part in upload.names]
    pieces = [piece for name in names for piece in re.split(r"[._-]", name.lower())[1:]]
    codes = list(dict.fromkeys(filter(None, map(language_meant, pieces))))
    return dict(zip(LANGUAGE_FIELDS, codes, strict=True)) if len(codes) == 2 else {}
