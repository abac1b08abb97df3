"""What the jobs that read files share: where the files are, and the options to read them with."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any
from uuid import UUID

from django.contrib.auth.models import User
from django.db import transaction

from annotation.actions.importing.documents import read_documents
from annotation.actions.importing.uploads import UploadGone, discard_upload, local_files
from annotation.formats.common.base import InputFile, Reading, ReadOptions
from annotation.formats.reading import read_corpus
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Corpus, Job, JobStatus, Upload

Files = Mapping[str, InputFile]
Source = Upload | Mapping[str, Path]
"""Paths are a command's, which runs the job itself: a worker might not see them."""

PAIRS_PER_TRANSACTION = 500


def read_parts(files: Files, options: ReadOptions, report: Report = lambda *_: None) -> Reading:
    if options.split:
        return read_documents(files, options, report)
    return read_corpus(files["file"], files.get("target_file"), files.get("links_file"), options)


def start_reading(
    kind: type[JobKind],
    title: str,
    source: Source,
    options: ReadOptions,
    corpus: Corpus | None = None,
    **params: Any,
) -> Job:
    """One long batch, since a file cannot be read from the middle. A retry starts afresh."""
    params["options"] = asdict(options)
    if isinstance(source, Upload):
        params["upload"] = str(source.pk)
        with transaction.atomic():
            list(Upload.objects.select_for_update().filter(pk=source.pk))
            return job_reading(source.user, source.pk) or start_job(
                kind, title, [], corpus=corpus, user=source.user, params=params
            )
    params["paths"] = {part: str(path) for part, path in source.items()}
    return start_job(kind, title, [], corpus=corpus, params=params, in_foreground=True)


def job_reading(user: User, upload_id: UUID) -> Job | None:
    """The job that has imported the upload, or is importing it. There is never a second."""
    stopped = (JobStatus.FAILED, JobStatus.CANCELLED)
    return user.jobs.filter(params__upload=str(upload_id)).exclude(status__in=stopped).first()


def options_of(job: Job) -> ReadOptions:
    return ReadOptions(**job.params["options"])


@contextmanager
def files_of(job: Job) -> Iterator[Files]:
    if paths := job.params.get("paths"):
        yield {part: InputFile(Path(path), path) for part, path in paths.items()}
        return
    upload = Upload.objects.filter(pk=job.params["upload"]).first()
    if upload is None:
        raise UploadGone
    with local_files(upload) as files:
        yield files


def discard_source(job: Job) -> None:
    """Only on success. After a failure, the person goes back to the preview to mend an option."""
    if upload := Upload.objects.filter(pk=job.params.get("upload")).first():
        transaction.on_commit(lambda: discard_upload(upload), robust=True)
