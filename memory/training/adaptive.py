"""Training the link classifier on some layers' finished pairs, and keeping it current."""

import tempfile
import time
from collections.abc import Sequence
from datetime import UTC, datetime
from typing import NamedTuple

from cachetools import LRUCache
from django.core.cache import cache
from django.utils import timezone

from annotation.faults import clear_fault, report_fault
from annotation.jobs.delivery import BULK, deliver
from annotation.models import Corpus
from memory.lexicon.loading import lexicon_for
from memory.lexicon.parts import requested_parts
from memory.methods.adaptive import training
from memory.methods.adaptive.learner import why_no_trees
from memory.methods.adaptive.link_counts import Habits
from memory.methods.adaptive.model import Classifier
from memory.methods.aligners.base import Resources
from memory.methods.interface import Finished, Grid
from memory.training.finished_pairs import latest_finished
from memory.training.model_files import digest, is_trained, load_model, save_model, trained_models
from memory.training.neural import current_encoder, remembering
from memory.training.statistical import KEY as STATISTICS_KEY
from memory.training.statistical import statistics_for

METHOD_VERSION = 1  # Raise it when the features or the file's layout change.

# A large team finishes pairs faster than they can be counted. Counting then rests between turns.
SECONDS_TOO_FEW_TO_REST = 0.05
REST_A_SECOND_COUNTING = 5
MANY_TEACHERS, SECONDS_BETWEEN_ASKING = 10, 5


class _Counted(NamedTuple):
    habits: Habits
    versions: str
    rests_until: float


_habits: LRUCache[tuple[str, str], _Counted] = LRUCache(maxsize=16)


def classifier_key(teacher_ids: Sequence[int]) -> str:
    """Each set of layers has its own classifier, so a blind annotator's knows no other's work."""
    return f"classifier-{METHOD_VERSION}-{digest(sorted(teacher_ids))}"


def habits_of(corpus: Corpus, teacher_ids: Sequence[int]) -> Habits:
    """Quick to count, so a finished pair shows in the next before any classifier is retrained."""
    key, start = (str(corpus.uid), classifier_key(teacher_ids)), time.monotonic()
    last = _habits.get(key)
    if last and start < last.rests_until:
        return last.habits
    versions = _versions(corpus, teacher_ids)
    if last and last.versions == versions:
        return last.habits
    cpu_start = time.thread_time()
    habits = Habits(latest_finished(teacher_ids))
    # Not after the first count, which reads every pair, nor for one person, who is never so quick.
    seconds = time.thread_time() - cpu_start if last and len(teacher_ids) > 1 else 0
    rest = seconds * REST_A_SECOND_COUNTING if seconds > SECONDS_TOO_FEW_TO_REST else 0
    _habits[key] = _Counted(habits, versions, time.monotonic() + rest)
    return habits


def classifier_for(corpus: Corpus, teacher_ids: Sequence[int]) -> Classifier | None:
    """The last one trained. This never trains."""
    return load_model(corpus, classifier_key(teacher_ids), Classifier.load)


def evidence_for(corpus: Corpus) -> Resources:
    """The models that learn from no one's links."""
    encoder = current_encoder()
    return Resources(
        corpus.source_language,
        corpus.target_language,
        statistics=statistics_for(corpus),
        encoder=encoder and remembering(encoder, corpus),
        # Entries collected from the gold would give a finished pair's own links away.
        lexicon=lexicon_for(corpus, teacher_ids=()) if requested_parts(corpus).exists() else None,
    )


def ensure_classifier(corpus: Corpus, teacher_ids: Sequence[int]) -> None:
    begun_at, key, basis = timezone.now(), classifier_key(teacher_ids), _basis(corpus, teacher_ids)
    if is_trained(corpus, key, basis) or not (finished := latest_finished(teacher_ids)):
        return
    classifier = training.train(finished, evidence_for(corpus))
    if reason := why_no_trees():
        report_fault("lightgbm", reason)
    else:
        clear_fault("lightgbm")
    with tempfile.TemporaryFile() as file:
        classifier.save(file)
        file.seek(0)
        save_model(corpus, key, basis, file, begun_at)


def ask_to_retrain(corpus: Corpus, teacher_ids: Sequence[int]) -> None:
    """Have a worker retrain, if there is anything new to learn."""
    key = classifier_key(teacher_ids)
    asked = f"retrain:{corpus.uid}:{key}"  # By every suggestion, and a large team makes many.
    if len(teacher_ids) > MANY_TEACHERS and not cache.add(asked, True, SECONDS_BETWEEN_ASKING):
        return
    if not is_trained(corpus, key, _basis(corpus, teacher_ids)):
        deliver("memory.tasks.retrain", corpus.pk, list(teacher_ids), time.time(), queue=BULK)


def retrain(corpus: Corpus, teacher_ids: Sequence[int], asked_at: float) -> None:
    """A training that began after the request has answered it, so a burst of saves shares one."""
    current = trained_models(corpus).filter(key=classifier_key(teacher_ids))
    if not current.filter(trained_at__gte=datetime.fromtimestamp(asked_at, UTC)).exists():
        ensure_classifier(corpus, teacher_ids)


def cross_validate(corpus: Corpus, finished: Sequence[Finished]) -> list[Grid]:
    """Each pair's link probabilities, from models that learned only from the others given."""
    return training.cross_validated(finished, evidence_for(corpus))


def _versions(corpus: Corpus, teacher_ids: Sequence[int]) -> str:
    return digest(list(corpus.layers.filter(pk__in=teacher_ids).values_list("pk", "version")))


def _basis(corpus: Corpus, teacher_ids: Sequence[int]) -> str:
    encoder = current_encoder()
    statistics = trained_models(corpus).filter(key=STATISTICS_KEY).values_list("basis").first()
    lexicon = sorted(requested_parts(corpus).values_list("pk", flat=True))
    return digest((_versions(corpus, teacher_ids), encoder and encoder.name, statistics, *lexicon))
