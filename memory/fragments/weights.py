"""What a placement is worth: the words that it covers, and the evidence that it is right."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from annotation.bitext.sentences import BiSentence
from memory.fragments.anchors import Anchors
from memory.fragments.fragment import Fragment
from memory.fragments.match import Placements

# Log odds, the same for every language. docs/memory.md says how they were fitted.
WEIGHTS = {
    "groups": 2.0,
    "further_linked_words": 1.6,
    "unlinked_words": -1.2,
    "detailed": -2.0,
    "detailed_context": 1.2,
    "word_forms": 4.1,
    "log_share": 0.5,
    "word_share": 2.0,
    "likeness": 2.6,
    "unrivalled_cognate": 1.6,
    "cognate_elsewhere": -2.5,
    "log_drift": -0.2,
    "length_mismatch": -0.8,
}
# Enough that a chain gives up a few doubtful links to pass through one that a person drew.
FIXED_LINK = 8.0
# Detailed conditions seldom hold by chance on more words than this, both sides counted.
# Past it the phrase is one that was met before, and the way it was linked then should stand.
CHANCE_WORDS = 8
REPEATED_WORD = 4.0
# Unrelated words share about this much of their spelling.
CHANCE_LIKENESS = 0.3

Column = NDArray[np.float64]


def weigh(pair: BiSentence, placements: Placements, anchors: Anchors) -> Column:
    found = evidence(pair, placements, anchors)
    weights = FIXED_LINK * placements.total(anchors.fixed) + REPEATED_WORD * found["repeated_words"]
    return sum((weight * found[name] for name, weight in WEIGHTS.items()), weights)


def evidence(pair: BiSentence, placements: Placements, anchors: Anchors) -> dict[str, Column]:
    """For each kind of evidence, a number for each placement."""
    table = np.array([_shape_of(item.fragment) for item in placements.recalled], dtype=float)
    shape = dict(
        zip(_Shape._fields, table.reshape(-1, len(_Shape._fields))[placements.which].T, strict=True)
    )
    counts = np.array([item[1:] for item in placements.recalled], dtype=float).reshape(-1, 3)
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
        **{name: placements.total(matrix) * per_group for name, matrix in by_cell.items()},
    }


class _Shape(NamedTuple):
    words: int
    linked_words: int
    groups: int
    links: int
    detailed: bool
    word_forms: bool


def _shape_of(fragment: Fragment) -> _Shape:
    return _Shape(
        words=len(fragment.source) + len(fragment.target),
        linked_words=fragment.linked_words,
        groups=len(fragment.groups),
        links=len(fragment.cells),
        detailed=fragment.detailed,
        word_forms="form" in fragment.source[0].clauses or "form" in fragment.target[0].clauses,
    )


def _cell_evidence(pair: BiSentence, anchors: Anchors) -> dict[str, NDArray]:
    cognates = anchors.likeness * anchors.cognate
    best_cognate = np.maximum(cognates.max(axis=0), cognates.max(axis=1, keepdims=True))
    source_lengths = np.log1p([len(token) for token in pair.source.tokens])
    target_lengths = np.log1p([len(token) for token in pair.target.tokens])
    return {
        "likeness": np.maximum(anchors.likeness - CHANCE_LIKENESS, 0),
        "unrivalled_cognate": anchors.unrivalled,
        "cognate_elsewhere": best_cognate * ~anchors.cognate,
        "log_drift": np.log1p(anchors.drift),
        "length_mismatch": np.abs(source_lengths[:, None] - target_lengths),
    }
