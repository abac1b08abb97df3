"""Deleting a corpus. It is hidden at once, can be brought back for a while, and is then purged."""

import itertools
from datetime import timedelta

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.utils import timezone

from annotation import events
from annotation.actions.alignments import note_finished_work
from annotation.actions.names import MAX_NAME_LENGTH
from annotation.errors import UserError
from annotation.jobs.control import cancel_job
from annotation.models import Corpus

KEPT_FOR = timedelta(days=30)
KEPT_AFTER_A_RESTORE = timedelta(days=7)


@transaction.atomic
def delete_corpus(corpus: Corpus, user: User) -> None:
    """No longer ready, it is out of every query, and its name is free."""
    now = timezone.now()
    Corpus.objects.ready().filter(pk=corpus.pk).update(
        is_ready=False, deleted_at=now, deleted_by=user.get_username(), kept_until=now + KEPT_FOR
    )
    for job in corpus.jobs.active():
        cancel_job(job)
    corpus.refresh_from_db()


@transaction.atomic
def undelete_corpus(corpus: Corpus) -> None:
    """If another corpus has taken its name meanwhile, it comes back under the nearest free one."""
    kept = Corpus.objects.recoverable().filter(pk=corpus.pk)
    for count in itertools.count(1):
        suffix = f" ({count})" if count > 1 else ""
        name = corpus.name[: MAX_NAME_LENGTH - len(suffix)] + suffix
        try:
            with transaction.atomic():
                is_back = kept.update(
                    name=name, is_ready=True, deleted_at=None, deleted_by="", kept_until=None
                )
        except IntegrityError:
            continue
        break
    corpus.refresh_from_db()
    if is_back:
        _resume_cancelled_work(corpus)
    elif not corpus.is_ready:
        raise UserError(f"“{corpus}” is being removed for good. Only a backup can bring it back.")


def put_off_purges() -> None:
    """An old backup may have been restored for a corpus whose time has since run out."""
    soonest = timezone.now() + KEPT_AFTER_A_RESTORE
    Corpus.objects.filter(kept_until__lt=soonest).update(kept_until=soonest)


def _resume_cancelled_work(corpus: Corpus) -> None:
    for layer in corpus.layers.filter(teaches=True):
        note_finished_work(layer, None)
    events.announce(events.corpus_imported, corpus=corpus)
