"""The `statistical` aligner's links for a run of pairs, straight from arrays to stored rows.

They are those of `StatisticalAligner`, whose objects would take longer to make than the training.
"""

import json
from collections.abc import Iterator
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from annotation.bitext.sentences import BiSentence, Sentence
from annotation.db.bulk_alignments import BulkRow
from annotation.models import Corpus
from memory.methods.aligners.base import Query, Resources
from memory.methods.aligners.confidence import pair_confidence
from memory.methods.aligners.statistical import THRESHOLD, StatisticalAligner
from memory.methods.statistical.text import TokenPair
from memory.methods.windows import is_long
from memory.training.tokens import tokens_between

if TYPE_CHECKING:
    from memory.methods.statistical.decoding import LinkArrays
    from memory.methods.statistical.model import StatisticalModel

# What follows the two indexes in a stored Link: sure, no label, no origin, and the confidence.
_ENDINGS = np.array([f'true,"","",{number / 1000}],' for number in range(1001)], object)


def statistical_rows(
    model: "StatisticalModel", corpus: Corpus, first: int, last: int
) -> list[BulkRow]:
    keys, tokens = tokens_between(corpus, first, last)
    short = [pair for pair in tokens if not is_long(*pair)]
    quick = (result for links in model.links(short, THRESHOLD) for result in _by_pair(links))
    results = (_in_windows(model, pair) if is_long(*pair) else next(quick) for pair in tokens)
    return [
        BulkRow(token_version, pair_id, links, confidence)
        for (pair_id, token_version), (links, confidence) in zip(keys, results, strict=True)
    ]


def _in_windows(model: "StatisticalModel", tokens: TokenPair) -> tuple[str, float]:
    pair = BiSentence(Sentence("", tuple(tokens[0])), Sentence("", tuple(tokens[1])))
    [proposal] = StatisticalAligner(Resources(statistics=model)).align(
        [Query(pair, bicliques=False)]
    )
    return json.dumps(proposal.links.links, separators=(",", ":")), pair_confidence(pair, proposal)


def _by_pair(links: "LinkArrays") -> Iterator[tuple[str, float]]:
    indexes = range(max(links.sources.max(initial=0), links.targets.max(initial=0)) + 1)
    sources = np.array([f"[{index}," for index in indexes], object)[links.sources]
    targets = np.array([f"{index}," for index in indexes], object)[links.targets]
    pieces = np.column_stack([sources, targets, _ENDINGS[links.thousandths]]).ravel().tolist()
    spans = pairwise((3 * links.starts).tolist())
    texts = (f"[{''.join(pieces[start:end])[:-1]}]" for start, end in spans)
    return zip(texts, links.pair_confidences.round(3).tolist(), strict=True)
