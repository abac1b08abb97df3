from celery import shared_task

from annotation.jobs.runner import advance


@shared_task
def advance_job(job_id: int) -> None:
    advance(job_id)
