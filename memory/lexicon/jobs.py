"""Making a lexicon's parts in the background, when a curator asks or an aligner has none."""

from collections.abc import Mapping
from typing import Any

from django.contrib.auth.models import User
from django.core.files import File
from django.db import transaction

from annotation.actions.importing.uploads import (
    UploadGone,
    discard_upload,
    local_files,
    store_upload,
)
from annotation.db.locks import lock_corpus
from annotation.errors import UserError
from annotation.formats.common.base import ReadOptions
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Batch, Corpus, Job, JobStatus, Upload
from memory.lexicon import building
from memory.lexicon.parts import ready_parts
from memory.models.lexicons import LexiconPart, Origin

TITLES = {Origin.INDUCED: "Induce a lexicon", Origin.GOLD: "Collect a lexicon from the gold"}


@transaction.atomic
def start_building(corpus: Corpus, origin: str, on_lemmas: bool, user: User) -> Job:
    lock_corpus(corpus)
    if origin == Origin.GOLD:
        building.gold_to_collect(corpus)
    if corpus.jobs.active().filter(kind=LexiconJob.name, params__origin=origin).exists():
        raise UserError("That is already under way. Wait for it, or cancel it.")
    params = {"origin": origin, "on_lemmas": on_lemmas}
    return start_job(
        LexiconJob, TITLES[Origin(origin)], [], corpus=corpus, user=user, params=params
    )


def start_upload(
    corpus: Corpus, file: File, options: Mapping[str, Any], direction: str, user: User
) -> Job:
    """`options` are fields of ReadOptions."""
    upload = str(store_upload(user, {"file": file}).pk)
    params = {"origin": Origin.UPLOADED, "upload": upload, "options": options}
    title = f"Read the lexicon “{(file.name or '')[:100]}”"
    return start_job(
        LexiconJob, title, [], corpus=corpus, user=user, params=params | {"direction": direction}
    )


def needs_inducing(corpus: Corpus) -> bool:
    """With none uploaded, aligners want one induced from all the pairs that there now are."""
    parts = ready_parts(corpus)
    return not (
        parts.filter(origin=Origin.UPLOADED).exists()
        or parts.filter(origin=Origin.INDUCED, pair_count__gte=corpus.pair_count).exists()
    )


def ensure_lexicon(corpus: Corpus, report: Report | None = None) -> None:
    if needs_inducing(corpus):
        last = ready_parts(corpus).filter(origin=Origin.INDUCED).first()
        on_lemmas, is_stopgap = (last.on_lemmas, last.is_stopgap) if last else (True, True)
        building.induce_part(corpus, on_lemmas, report, is_stopgap)


def ask_for_lexicon(corpus: Corpus) -> None:
    if not needs_inducing(corpus):
        return
    with transaction.atomic():
        lock_corpus(corpus)
        last = corpus.jobs.filter(kind=LexiconJob.name, params__origin=Origin.INDUCED).first()
        # Not after a failure or a cancellation, or every open editor would start it again.
        if last is None or last.status == JobStatus.DONE:
            params = {"origin": Origin.INDUCED}
            start_job(LexiconJob, TITLES[Origin.INDUCED], [], corpus=corpus, params=params)


class LexiconJob(JobKind):
    name = "lexicon"

    def run(self, batch: Batch, report: Report) -> None:
        params = self.job.params
        notes: list[str] = []
        if params["origin"] == Origin.UPLOADED:
            part = self._import(notes, report)
        elif params["origin"] == Origin.GOLD:
            part = building.collect_part(self.corpus, params["on_lemmas"], report)
        elif "on_lemmas" in params:
            part = building.induce_part(self.corpus, params["on_lemmas"], report)
        else:
            ensure_lexicon(self.corpus, report)
            return
        Job.objects.filter(pk=self.job.pk).update(notes=[building.outcome(part), *notes])

    def _import(self, notes: list[str], report: Report) -> LexiconPart:
        params = self.job.params
        if (upload := self._upload()) is None:
            raise UploadGone
        with local_files(upload) as files:
            options, direction = ReadOptions(**params["options"]), params["direction"]
            return building.import_part(
                self.corpus, files["file"], options, direction, notes, report
            )

    def _upload(self) -> Upload | None:
        return Upload.objects.filter(pk=self.job.params.get("upload")).first()

    def finish(self) -> None:
        transaction.on_commit(self.abandon, robust=True)

    def abandon(self) -> None:
        if upload := self._upload():
            discard_upload(upload)
