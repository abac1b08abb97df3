"""The site's encoder: whether it is here, getting it, and handing it out."""

import logging
import time
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from pathlib import Path

from django.conf import settings
from django.db import transaction

from annotation.errors import UserError
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, JobStopped, Report
from annotation.jobs.runner import MAX_ATTEMPTS
from annotation.models import Batch, Corpus, Job, JobStatus
from memory.methods.interface import Encoder, LoadedEncoder
from memory.methods.neural.caching import CachingEncoder
from memory.methods.neural.loading import identity_of, load_built, needs_fetching, prepare
from memory.methods.neural.sources import MODEL_FILES, EncoderError, Source, source_named

logger = logging.getLogger(__name__)

# A fetch shares the bulk worker. It downloads for this long, then goes to the back of the queue.
SECONDS_PER_BATCH = 3.0
SECONDS_PER_BATCH_WHEN_OTHERS_WAIT = 0.5

SWITCHED_OFF = "The language model is switched off. To use it, unset ALIGNAPP_ENCODER."

_load_once = lru_cache(maxsize=1)(load_built)


class EncoderState(StrEnum):
    READY = "ready"
    FETCHING = "fetching"
    MISSING = "missing"
    OFF = "off"


@dataclass(frozen=True)
class EncoderStatus:
    state: EncoderState
    reason: str = ""
    """Why it is not ready, and how to get it."""
    job: Job | None = None


def encoder_status() -> EncoderStatus:
    """Loads nothing, and makes one query at most."""
    source = _source()
    if source is None:
        return EncoderStatus(EncoderState.OFF, SWITCHED_OFF)
    if source.is_built:
        return EncoderStatus(EncoderState.READY)
    job = Job.objects.filter(kind=FetchEncoderJob.name).first()
    if job and job.is_active:
        return EncoderStatus(EncoderState.FETCHING, "The language model is on its way.", job)
    return EncoderStatus(EncoderState.MISSING, _why_missing(source, job))


def current_encoder() -> LoadedEncoder | None:
    """Never downloads or builds."""
    source = _source()
    try:
        return _load_once(source.built) if source and source.is_built else None
    except EncoderError as error:
        logger.warning("%s", error)
        return None


def encoder_identity() -> str:
    """Empty while there is none. This loads no model."""
    source = _source()
    return identity_of(source.built) if source and source.is_built else ""


def encoder_name() -> str:
    """For a file that leaves the site, so never a whole path."""
    source = _source()
    return "" if not source else Path(source.name).name if source.is_folder else source.name


def ensure_encoder(report: Report | None = None) -> LoadedEncoder:
    """Fetch and build it here and now, if need be. `report` counts megabytes."""
    source = _obtainable_source()
    prepare(source, report)
    return _load_once(source.built)


@transaction.atomic
def start_fetching_encoder() -> Job | None:
    """None if the encoder is ready, is off, or cannot be had. Its status says which."""
    status = encoder_status()
    if status.state != EncoderState.MISSING:
        return status.job
    try:
        _obtainable_source()
    except UserError:
        return None
    return start_job(FetchEncoderJob, "Get the language model", [])


def caching(encoder: Encoder, corpus: Corpus) -> Encoder:
    return CachingEncoder(encoder, similarities_folder(corpus))


def similarities_folder(corpus: Corpus) -> Path:
    return settings.DATA_DIR / "cache" / "similarities" / str(corpus.uid)


class FetchEncoderJob(JobKind):
    """The download's length is unknown, so each batch adds the next."""

    name = "fetch-encoder"

    def run(self, batch: Batch, report: Report) -> None:
        source = _obtainable_source()
        if source.is_locked:  # A command is doing the same work.
            time.sleep(SECONDS_PER_BATCH_WHEN_OTHERS_WAIT)
        elif needs_fetching(source):
            self._download(source, batch, report)
        else:
            prepare(source)
            return
        self.job.batches.create()

    def _download(self, source: Source, batch: Batch, report: Report) -> None:
        from memory.methods.neural.fetching import fetch

        others = self.are_others_waiting()
        seconds = SECONDS_PER_BATCH_WHEN_OTHERS_WAIT if others else SECONDS_PER_BATCH
        try:
            fetch(source, report, seconds)
        except EncoderError:
            if batch.attempts >= MAX_ATTEMPTS:
                raise
            # Over hundreds of requests, one may well fail. This leaves the batch to be run again.
            time.sleep(SECONDS_PER_BATCH_WHEN_OTHERS_WAIT)
            raise JobStopped from None


def _source() -> Source | None:
    return source_named(settings.ENCODER, settings.SHARED_DIR)


def _obtainable_source() -> Source:
    source = _source()
    if source is None:
        raise UserError(SWITCHED_OFF)
    if source.is_folder and not source.files_on_disk():
        raise UserError(_folder_advice(source))
    if settings.OFFLINE and needs_fetching(source):
        raise UserError(_offline_advice(source))
    return source


def _why_missing(source: Source, last_job: Job | None) -> str:
    if source.is_folder and not source.files_on_disk():
        return _folder_advice(source)
    if last_job and last_job.status == JobStatus.FAILED:
        return last_job.error
    if settings.OFFLINE and not source.is_folder:
        return _offline_advice(source)
    was_cancelled = last_job and last_job.status == JobStatus.CANCELLED
    return (
        f"The language model {'was cancelled' if was_cancelled else 'has not been fetched'}. "
        "A site admin can get it from any corpus's page."
    )


def _folder_advice(source: Source) -> str:
    return (
        f"{source.folder_problem()} ALIGNAPP_ENCODER takes a model's folder, "
        "OWNER/NAME on huggingface.co, light or none."
    )


def _offline_advice(source: Source) -> str:
    return (
        f"Alignapp is offline, and lacks the language model. Copy {', '.join(MODEL_FILES)} "
        f"from huggingface.co/{source.name} to a folder, and name it in ALIGNAPP_ENCODER."
    )
