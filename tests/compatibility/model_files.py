"""A release's model files, which need no encoder, and pairs that they must go on aligning."""

from contextlib import contextmanager
from unittest.mock import patch

from django.core.management import call_command

import alignapp
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.metrics import Score, score
from memory.methods.adaptive import learner, network
from memory.training.finished_pairs import latest_finished
from tests.memory.methods.adaptive.invented import invented
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import links

TAUGHT, UNSEEN = 30, 10
MAX_AER = 0.15


@contextmanager
def small_classifiers():
    """One of the usual size takes megabytes. Its file says its size, so these load the same way."""
    with patch.object(network, "HIDDEN", 2), patch.object(learner, "ROUNDS", 2):
        yield


def write_models(folder, site_corpus):
    """Return, by the file's name, each pair's tokens and its right links.

    The site's model holds tags. The other has learned enough for its classifier to matter.
    """
    finished = invented(TAUGHT + UNSEEN)
    corpus = make_corpus([one.pair for one in finished[:TAUGHT]], languages=("oc", "gd"))
    make_layer(corpus, "gold", {n: str(x.links) for n, x in enumerate(finished[:TAUGHT], 1)})
    site_pairs = latest_finished([site_corpus.layers.get(name="gold").pk])
    examples = {}
    for name, taught, pairs in (
        ("site.model", site_corpus, site_pairs),
        ("invented.model", corpus, finished[TAUGHT:]),
    ):
        call_command("export_model", taught.name, learn_from="gold", output=folder / name)
        examples[name] = [[x.source.tokens, x.target.tokens, str(gold)] for x, gold in pairs]
    return examples


def check_models(folder, examples):
    for name, pairs in examples.items():
        aligned = alignapp.load_model(folder / name).align(pair[:2] for pair in pairs)
        proposed = (LinkSet.of(Link(x.source, x.target) for x in one) for one in aligned)
        scores = (score(one, links(pair[2])) for one, pair in zip(proposed, pairs, strict=True))
        assert sum(scores, Score()).aer < MAX_AER, name
