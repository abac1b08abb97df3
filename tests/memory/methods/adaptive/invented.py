"""An invented language pair, and an encoder that knows its words but not the team's conventions."""

import random
from dataclasses import replace

import numpy as np

from annotation.bitext.links import Link, LinkSet
from memory.methods.adaptive.link_counts import LinkCounts
from memory.methods.adaptive.training import train
from memory.methods.aligners.adaptive import models_of
from memory.methods.aligners.base import Resources
from memory.methods.interface import Finished, Similarities
from tests.support.notation import pair

ARTICLE = "the"


class MirrorEncoder:
    """Each word translates as itself written backwards."""

    def __init__(self, name="mirror", layers=2):
        self.name, self._layers = name, layers

    def similarities(self, pairs):
        return list(map(self._view, pairs))

    def _view(self, pair):
        source, target = pair.source.tokens, pair.target.tokens
        same = np.array([[s == t[::-1] for t in target] for s in source], np.float32)
        grids = np.array([same.reshape(len(source), len(target))] * self._layers)
        return Similarities(0.3 + 0.5 * grids, grids, grids, grids)


def invented(count, *, articles_join=True, seed=0, words=6):
    """Pairs of new words. The target's articles join the next word's group, or stay unlinked."""
    chance, finished = random.Random(seed), []
    for _ in range(count):
        source = ["".join(chance.sample("abcdefgijklmnopqrs", 6)) for _ in range(words)]
        target, links = [], []
        for index, word in enumerate(source):
            if index % 3 == len(finished) % 3:
                links += [Link(index, len(target))] * articles_join
                target.append(ARTICLE)
            links.append(Link(index, len(target)))
            target.append(word[::-1])
        finished.append(Finished(pair(" ".join(source), " ".join(target)), LinkSet.of(links)))
    return finished


def taught(finished, **evidence):
    resources = Resources(link_counts=LinkCounts(finished), **evidence)
    return replace(resources, classifier=train(finished, models_of(resources)))
