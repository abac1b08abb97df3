"""Evidence from spelling: cognates and numbers, and a lexicon induced from an earlier pass."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
import regex
from anyascii import anyascii
from scipy.sparse import csr_array

from annotation.bitext.tokenizer import UNSPACED
from memory.methods.sentences.band import Anchor, Band
from memory.methods.sentences.spans import Floats, SpanScores, by_sentence, over_spans

STEM_LETTERS = 5
MAX_ANCHOR_SENTENCES = 4
"""A word that is in more sentences than this on either side says little about any of them."""
MIN_DICE = 0.15

_WORD = regex.compile(rf"(?V1)[{UNSPACED}]\p{{M}}*|\d+|[[\p{{L}}\p{{M}}]--[{UNSPACED}]]+|\S")
_IS_UNSPACED = regex.compile(rf"[{UNSPACED}]").match
_MARKS = str.maketrans(dict.fromkeys("«»“”„「」『』", '"') | {"。": ".", "、": ","})


class Words:
    """One side's sentences as stems. In scripts with no spaces, characters and pairs of them."""

    def __init__(self, sentences: Sequence[str]) -> None:
        self.stems: dict[str, int] = {}
        found = [_stems(text) or [""] for text in sentences]
        self.sizes = np.array([len(stems) for stems in found])
        self.ids = np.array([self.stems.setdefault(x, len(self.stems)) for y in found for x in y])
        self.offsets = np.cumsum([0, *self.sizes])
        sentence_of = np.repeat(np.arange(len(found)), self.sizes)
        self.counts = csr_array((np.ones(len(self.ids), np.float32), (sentence_of, self.ids)))


def _stems(text: str) -> list[str]:
    words = _WORD.findall(text.translate(_MARKS))
    stems = [x if _IS_UNSPACED(x) else anyascii(x).lower()[:STEM_LETTERS] for x in words]
    return stems + [a + b for a, b in pairwise(words) if _IS_UNSPACED(a) and _IS_UNSPACED(b)]


def cognates(source: Words, target: Words) -> csr_array:
    """By source and target stem. Short words that are spelt alike seldom mean the same."""
    shared = [x for x in source.stems if x in target.stems and (len(x) > 3 or not x.isalpha())]
    cells = [[side.stems[stem] for stem in shared] for side in (source, target)]
    shape = len(source.stems), len(target.stems)
    return csr_array((np.full(len(shared), 0.8, np.float32), cells), shape)


def induced(source: Words, target: Words, units: Sequence[tuple[range, range]]) -> csr_array:
    """Dice's coefficient, less one co-occurrence, so that no unit can vouch for itself."""
    present = []
    for axis, side in enumerate((source, target)):
        cells = np.array([(at, x) for at, unit in enumerate(units) for x in unit[axis]], int)
        shape = len(units), len(side.sizes)
        members = csr_array((np.ones(len(cells), np.float32), cells.reshape(-1, 2).T), shape)
        present.append((members @ side.counts).sign())
    together = (present[0].T @ present[1]).tocoo()
    is_repeated = together.data > 1
    rows, columns, count = (x[is_repeated] for x in (*together.coords, together.data))
    first, second = present[0].sum(0)[rows], present[1].sum(0)[columns]
    dice = 2 * (count - 1 - first * second / len(units)) / (first + second)
    best = [np.zeros(size, np.float32) for size in together.shape]
    np.maximum.at(best[0], rows, dice)
    np.maximum.at(best[1], columns, dice)
    kept = (dice > MIN_DICE) & (dice >= 0.7 * np.maximum(best[0][rows], best[1][columns]))
    return csr_array((dice[kept], (rows[kept], columns[kept])), together.shape)


def anchors(source: Words, target: Words, lexicon: csr_array) -> list[Anchor]:
    rare = []
    for side in (source, target):
        spread = (present := side.counts.sign()).sum(0)
        rare.append(csr_array(present * ((spread <= MAX_ANCHOR_SENTENCES) / spread)))
    shared = (rare[0] @ lexicon @ rare[1].T).tocoo()
    rows, columns = shared.coords
    return [x for x in zip(rows.tolist(), columns.tolist(), shared.data, strict=True) if x[2]]


def span_scores(
    source: Words, target: Words, band: Band, lexicons: Sequence[csr_array]
) -> tuple[SpanScores, SpanScores]:
    backward = [csr_array(lexicon.T) for lexicon in lexicons]
    return _scores(source, target, band, lexicons), _scores(
        target, source, band.transposed(), backward
    )


def _scores(own: Words, other: Words, band: Band, lexicons: Sequence[csr_array]) -> SpanScores:
    frequencies = other.counts.sum(0) / np.float32(len(other.ids))
    chances = [lexicon @ frequencies + 1e-9 for lexicon in lexicons]
    reliabilities = [lexicon.max(1).toarray() for lexicon in lexicons]

    def score(here: range, there: range) -> Floats:
        ids = own.ids[own.offsets[here.start] : own.offsets[here.stop]]
        window, sizes = other.counts[there.start : there.stop].T, over_spans(other.sizes[there])
        features = []
        for lexicon, chance, reliability in zip(lexicons, chances, reliabilities, strict=True):
            found, trust = (
                over_spans((lexicon[ids] @ window).toarray()),
                reliability[ids, None, None],
            )
            # IBM model 1's likelihood ratio, for a word that is translated as often as trusted.
            features.append(np.log(1 - trust + trust * found / (chance[ids, None, None] * sizes)))
            features.append(np.minimum(found, trust))
        return by_sentence(features, own.sizes[here])

    return SpanScores(band, score)
