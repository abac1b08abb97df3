"""What a placement is worth: the words that it covers, and the evidence that it is right."""

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import BiSentence
from memory.methods.fragments.anchors import Anchors
from memory.methods.fragments.fragment import Outline
from memory.methods.fragments.match import Placements, as_table

# Log odds, the same for every language. benchmarks/fit_memory_weights.py fits them.
WEIGHTS = {
    "groups": 1.9,
    "further_linked_words": 1.7,
    "unlinked_words": -0.9,
    "detailed": -2.1,
    "detailed_context": 0.9,
    "word_forms": 4.1,
    "log_share": 0.5,
    "crossing_share": 4.2,
    "word_share": 2.0,
    "similarity": 2.5,
    "unrivalled_cognate": 1.3,
    "cognate_elsewhere": -2.7,
    "log_distance": -0.3,
    "length_mismatch": -0.9,
}
# Enough that a chain gives up a few doubtful links to pass through one that a person drew.
FIXED_LINK = 8.0
# Detailed conditions seldom hold by chance on more words than this, both sides counted.
# Past it the phrase is one that was met before, and the way it was linked then should stand.
CHANCE_WORDS = 8
REPEATED_WORD = 4.0
# Unrelated words share about this much of their spelling.
CHANCE_SIMILARITY = 0.3

Column = NDArray[np.float64]


def weigh(pair: BiSentence, placements: Placements, anchors: Anchors) -> Column:
    if not len(placements):
        return np.zeros(0)
    found = evidence(pair, placements, anchors)
    weights = FIXED_LINK * placements.total(anchors.fixed) + REPEATED_WORD * found["repeated_words"]
    return sum((weight * found[name] for name, weight in WEIGHTS.items()), weights)


def evidence(pair: BiSentence, placements: Placements, anchors: Anchors) -> dict[str, Column]:
    """For each kind of evidence, a number for each placement."""
    outlines = [item.fragment.outline for item in placements.recalled]
    table = as_table(outlines, len(Outline._fields))[placements.which].astype(float)
    shape = dict(zip(Outline._fields, table.T, strict=True))
    counts = as_table((item[1:] for item in placements.recalled), 3).astype(float)
    seen, source_seen, target_seen = counts[placements.which].T
    # How often the two patterns went together, of the times that each was seen. As a ratio it
    # means the same in a memory of any size.
    share = seen / np.sqrt((source_seen + 1) * (target_seen + 1))

    # What the one-word fragments say of a cell also speaks for the larger ones that link it.
    word_share = np.zeros(anchors.shape)
    single = (shape["words"] == 2) & (shape["detailed"] == 1)
    cells = (placements.source_start[single], placements.target_start[single])
    np.maximum.at(word_share, cells, np.sqrt(share[single]))

    by_cell = {"word_share": word_share, **_cell_evidence(pair, anchors)}
    # A group speaks once, however many links it has.
    per_group = shape["groups"] / shape["links"]
    return {
        "groups": shape["groups"],
        "further_linked_words": shape["linked_words"] - 2 * shape["groups"],
        "unlinked_words": shape["words"] - shape["linked_words"],
        "detailed": shape["detailed"],
        "detailed_context": shape["detailed"] * (shape["words"] - 2),
        "repeated_words": shape["detailed"] * np.maximum(shape["words"] - CHANCE_WORDS, 0),
        "word_forms": shape["word_forms"],
        "log_share": np.log(share),
        # Words in order are spoken for by every way to cut them, and a crossing by itself alone.
        "crossing_share": shape["crossing"] * share,
        **{name: placements.total(matrix) * per_group for name, matrix in by_cell.items()},
    }


def _cell_evidence(pair: BiSentence, anchors: Anchors) -> dict[str, NDArray]:
    cognates = anchors.similarity * anchors.cognate
    best_cognate = np.maximum(cognates.max(axis=0), cognates.max(axis=1, keepdims=True))
    source_lengths = np.log1p([len(token) for token in pair.source.tokens])
    target_lengths = np.log1p([len(token) for token in pair.target.tokens])
    return {
        "similarity": np.maximum(anchors.similarity - CHANCE_SIMILARITY, 0),
        "unrivalled_cognate": anchors.unrivalled,
        "cognate_elsewhere": best_cognate * ~anchors.cognate,
        "log_distance": np.log1p(anchors.diagonal_distance),
        "length_mismatch": np.abs(source_lengths[:, None] - target_lengths),
    }
