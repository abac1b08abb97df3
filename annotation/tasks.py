from celery import shared_task

from annotation.actions import purging
from annotation.jobs.runner import advance


@shared_task
def advance_job(job_id: int) -> None:
    advance(job_id)


@shared_task
def purge_corpus(corpus_id: int) -> None:
    purging.take_a_turn(corpus_id)
