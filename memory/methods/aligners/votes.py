"""What the aligners that work from a lexicon make of a pair."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from annotation.bitext.sentences import BiSentence
from memory.methods.aligners.base import Aligner, Resources
from memory.methods.aligners.chunks import ChunkAligner
from memory.methods.aligners.dictionary import DictionaryAligner
from memory.methods.aligners.phrases import PhraseAligner
from memory.methods.interface import Grid, Query

ALIGNERS: tuple[type[Aligner], ...] = (DictionaryAligner, ChunkAligner, PhraseAligner)


def lexical_votes(pairs: Sequence[BiSentence], resources: Resources) -> list[Grid]:
    """For each pair, each aligner's confidence in each cell, with the aligner on the first axis."""
    queries = [Query(pair, bicliques=False) for pair in pairs]
    votes = [np.zeros((len(ALIGNERS), len(p.source), len(p.target)), np.float32) for p in pairs]
    for number, aligner in enumerate(ALIGNERS):
        proposals = aligner(replace(resources, preset="")).align(queries)
        for grids, proposal in zip(votes, proposals, strict=True):
            for link in proposal.links:
                grids[number, link.source, link.target] = link.confidence
    return votes
