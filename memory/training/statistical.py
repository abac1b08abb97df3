"""A corpus's statistical model: training it, storing it and finding it.

Numba is imported only when a model is trained or read, so the web server never loads it.
"""

import tempfile
import time
from itertools import chain
from typing import IO, TYPE_CHECKING

from django.db import transaction
from django.db.models import Count, Max, Sum

from annotation.db.locks import lock_corpus
from annotation.jobs.control import start_job
from annotation.jobs.kinds import JobKind, Report
from annotation.models import Batch, Corpus, Job
from memory.training.model_files import digest, is_trained, load_model, save_model
from memory.training.starting import starting_pairs, starting_version
from memory.training.tokens import all_tokens

if TYPE_CHECKING:
    from memory.methods.statistical.model import StatisticalModel

KEY = "statistics-2"
"""Its number changes with the file's layout, so that no older file is ever read."""
SECONDS_BETWEEN_REPORTS = 1


def statistics_for(corpus: Corpus) -> "StatisticalModel | None":
    """The stored model, even if some words have been edited since. This never trains."""
    return load_model(corpus, KEY, _read)


def ensure_statistics(corpus: Corpus, report: Report | None = None) -> None:
    basis = _basis(corpus)  # Taken first, so an edit made during training outdates the model.
    if is_trained(corpus, KEY, basis):
        return
    from memory.methods.statistical.training import train_on_tokens

    # The classifier learns how far to trust these statistics from a starting model's pairs too.
    taught = ((pair.source.tokens, pair.target.tokens) for pair, _ in starting_pairs(corpus))
    model = train_on_tokens(chain(all_tokens(corpus), taught), report and _seldom(report))
    with tempfile.TemporaryFile() as file:
        model.save(file)
        file.seek(0)
        save_model(corpus, KEY, basis, file)


def start_statistics(corpus: Corpus) -> Job | None:
    if is_trained(corpus, KEY, _basis(corpus)):
        return None
    with transaction.atomic():
        lock_corpus(corpus)
        if corpus.jobs.active().filter(kind=StatisticsJob.name).exists():
            return None
        return start_job(StatisticsJob, "Learn which words occur together", [], corpus=corpus)


class StatisticsJob(JobKind):
    name = "statistics"

    def run(self, batch: Batch, report: Report) -> None:
        ensure_statistics(self.corpus, report)

    def finish(self) -> None:
        # Pairs that were appended during the training found this job running, and started none.
        corpus = self.corpus
        transaction.on_commit(lambda: start_statistics(_afresh(corpus)), robust=True)


def _afresh(corpus: Corpus) -> Corpus:
    return Corpus.objects.get(pk=corpus.pk)


def _basis(corpus: Corpus) -> str:
    """Every edit of a pair's words raises its version."""
    pairs = corpus.pairs.aggregate(Count("pk"), Max("pk"), Sum("token_version"))
    return digest((pairs, start) if (start := starting_version(corpus)) else pairs)


def _seldom(report: Report) -> Report:
    """A job's report is a commit, which takes longer than a block of training."""
    due = 0.0

    def report_if_due(done: int, total: int) -> None:
        nonlocal due
        if done == total or time.monotonic() >= due:
            report(done, total)
            due = time.monotonic() + SECONDS_BETWEEN_REPORTS

    return report_if_due


def _read(file: IO[bytes]) -> "StatisticalModel":
    from memory.methods.statistical.model import StatisticalModel

    return StatisticalModel.load(file)
