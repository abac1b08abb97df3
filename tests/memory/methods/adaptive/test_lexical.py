"""The lexicon's aligners as evidence, on pairs where nothing else can tell the links."""

import io
import random
from dataclasses import replace

import pytest

from annotation.bitext.links import Link, LinkSet
from memory.methods.adaptive.model import Classifier
from memory.methods.aligners.adaptive import AdaptiveAligner
from memory.methods.interface import Finished, Query
from memory.methods.lexicon.entries import Entry
from memory.methods.lexicon.lexicon import Lexicon
from tests.memory.methods.adaptive.invented import taught
from tests.support.notation import pair


def shuffled(count, words=4):
    """Pairs of new words in a random order, and the entries that translate them."""
    chance, finished, entries = random.Random(0), [], []
    for _ in range(count):
        source, target = (
            ["".join(chance.sample(letters, 6)) for _ in range(words)]
            for letters in ("abcdefghijklm", "nopqrstuvwxyz")
        )
        partners = list(enumerate(chance.sample(range(words), words)))
        entries += (Entry(source[i], target[j]) for i, j in partners)
        links = LinkSet.of(Link(*cell) for cell in partners)
        finished.append(Finished(pair(" ".join(source), " ".join(target)), links))
    return finished, entries


(NEW, *FINISHED), ENTRIES = shuffled(61)


@pytest.fixture(scope="module")
def resources():
    return taught(FINISHED, lexicon=Lexicon(ENTRIES))


def propose(resources):
    return AdaptiveAligner(resources).align([Query(NEW.pair)])[0]


def test_it_learns_to_trust_the_lexicon_and_says_so(resources):
    file = io.BytesIO()
    resources.classifier.save(file)
    proposal = propose(replace(resources, classifier=Classifier.load(io.BytesIO(file.getvalue()))))
    assert proposal.links.cells == NEW.links.cells
    assert all("The lexicon" in reason["because"][0] for reason in proposal.reasons)


def test_it_answers_from_the_prior_when_the_lexicon_has_gone(resources):
    gone = replace(resources, lexicon=None)
    assert propose(gone) == propose(replace(gone, classifier=None))
    assert propose(gone).links.cells != NEW.links.cells
