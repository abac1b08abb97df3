from functools import partial

from celery import shared_task

from annotation.actions import purging
from annotation.jobs.crashes import run_watched
from annotation.jobs.runner import advance


@shared_task
def advance_job(job_id: int) -> None:
    advance(job_id)


@shared_task
def purge_corpus(corpus_id: int) -> None:
    work = partial(purging.take_a_turn, corpus_id)
    run_watched(f"purge:{corpus_id}", "Removing a deleted corpus for good", work)
