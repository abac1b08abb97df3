"""Training the link classifier on some layers' finished pairs, and keeping it current."""

import tempfile
import time
from collections.abc import Sequence
from typing import NamedTuple

from cachetools import LRUCache
from django.utils import timezone

from annotation.faults import clear_fault, report_fault
from annotation.jobs.delivery import BULK, deliver
from annotation.models import Corpus
from memory.methods.adaptive import training
from memory.methods.adaptive.evidence import Models, Sources
from memory.methods.adaptive.learner import why_no_trees
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.adaptive.model import Classifier
from memory.methods.interface import Finished
from memory.training.finished_pairs import MAX_PAIRS, latest_finished
from memory.training.model_files import (
    digest,
    is_trained,
    load_model,
    model_version,
    save_model,
    trained_models,
)
from memory.training.starting import starting_pairs, starting_version
from memory.training.statistical import KEY as STATISTICS_KEY

METHOD_VERSION = 2  # Raise it when the features or the file's layout change.

# A large team finishes pairs faster than they can be counted. Counting then rests between turns.
SECONDS_TOO_FEW_TO_REST = 0.05
REST_PER_SECOND_COUNTING = 5


class _Counted(NamedTuple):
    link_counts: LinkCounts
    versions: str
    rests_until: float


_link_counts: LRUCache[tuple[str, str], _Counted] = LRUCache(maxsize=16)


def classifier_key(layer_ids: Sequence[int]) -> str:
    """One for each set of layers: in a blind corpus, each person's trains on their work alone."""
    return f"classifier-{METHOD_VERSION}-{digest(sorted(layer_ids))}"


def finished_pairs(corpus: Corpus, layer_ids: Sequence[int]) -> list[Finished]:
    """A starting model's give way as the corpus's own fill the room."""
    own = latest_finished(layer_ids)
    return starting_pairs(corpus)[: MAX_PAIRS - len(own)] + own


def link_counts_of(corpus: Corpus, layer_ids: Sequence[int]) -> LinkCounts:
    """Quick to count, so a finished pair shows in the next before any classifier is retrained."""
    key, start = (str(corpus.uid), classifier_key(layer_ids)), time.monotonic()
    last = _link_counts.get(key)
    if last and start < last.rests_until:
        return last.link_counts
    versions = _versions(corpus, layer_ids)
    if last and last.versions == versions:
        return last.link_counts
    cpu_start = time.thread_time()
    link_counts = LinkCounts(finished_pairs(corpus, layer_ids))
    # Not after the first count, which reads every pair, nor for one person, who is never so quick.
    seconds = time.thread_time() - cpu_start if last and len(layer_ids) > 1 else 0
    rest = seconds * REST_PER_SECOND_COUNTING if seconds > SECONDS_TOO_FEW_TO_REST else 0
    _link_counts[key] = _Counted(link_counts, versions, time.monotonic() + rest)
    return link_counts


def classifier_for(corpus: Corpus, layer_ids: Sequence[int]) -> Classifier | None:
    """The last one trained. This never trains.

    A newcomer's first save adds a layer. Until retraining ends, the older layers' one serves.
    """
    if classifier := load_model(corpus, classifier_key(layer_ids), Classifier.load):
        return classifier
    older = (classifier_key(sorted(layer_ids)[:count]) for count in range(len(layer_ids), -1, -1))
    trained = set(trained_models(corpus).values_list("key", flat=True))
    key = next((key for key in older if key in trained), None)
    return load_model(corpus, key, Classifier.load) if key else None


def ensure_classifier(corpus: Corpus, layer_ids: Sequence[int], models: Models) -> None:
    begun_at, key = timezone.now(), classifier_key(layer_ids)
    statistics = model_version(corpus, STATISTICS_KEY)
    basis = digest((_versions(corpus, layer_ids), Sources.of(models), statistics))
    if is_trained(corpus, key, basis) or not (finished := finished_pairs(corpus, layer_ids)):
        return
    classifier = training.train(finished, models)
    if reason := why_no_trees():
        report_fault("lightgbm", reason)
    else:
        clear_fault("lightgbm")
    with tempfile.TemporaryFile() as file:
        classifier.save(file)
        file.seek(0)
        save_model(corpus, key, basis, file, begun_at)


def ask_to_retrain(corpus: Corpus, layer_ids: Sequence[int]) -> None:
    deliver("memory.tasks.retrain", corpus.pk, list(layer_ids), time.time(), queue=BULK)


def _versions(corpus: Corpus, layer_ids: Sequence[int]) -> str:
    layers = corpus.layers.filter(pk__in=layer_ids).values_list("pk", "version")
    return digest([*layers, *filter(None, [starting_version(corpus)])])
