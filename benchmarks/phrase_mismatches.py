"""How well the suitability score finds the pairs that were given a wrong translation."""

import random
from collections.abc import Callable, Iterator, Sequence
from statistics import mean

import numpy as np

from annotation.bitext.sentences import BiSentence
from benchmarks.gold import GoldSet
from benchmarks.lexicons import LANGUAGES
from memory.methods.aligners.base import Resources
from memory.methods.aligners.phrases import PhraseAligner
from memory.methods.lexicon.induction import induce
from memory.methods.lexicon.lexicon import Lexicon

DRAWS = 5
HEADER = ["Gold", "Wrong translation", "Score", "Mean AUC", "Lowest AUC"]

Scorer = Callable[[Sequence[BiSentence]], list[float]]


def mismatch_rows(gold: GoldSet, lexicon: Lexicon) -> Iterator[list[str]]:
    scorers: dict[str, Scorer] = {
        "Suitability": lambda pairs: _suitability(pairs, lexicon),
        "Suitability, lexicon from these pairs alone": _with_own_lexicon,
        "Ratio of lengths": lambda pairs: list(map(_length_ratio, pairs)),
    }
    for kind, same_length in (("Any", False), ("Of matched length", True)):
        draws = [_spoiled(gold.pairs, random.Random(seed), same_length) for seed in range(DRAWS)]
        for name, scorer in scorers.items():
            areas = [area_under_roc(scorer(pairs), wrong) for pairs, wrong in draws]
            yield [gold.name, kind, name, f"{mean(areas):.3f}", f"{min(areas):.3f}"]


def area_under_roc(scores: Sequence[float], wrong: Sequence[int]) -> float:
    """The chance that a wrong pair scores below a right one. A tie counts half."""
    low, high = np.take(scores, wrong)[:, None], np.delete(scores, wrong)
    return float((low < high).mean() + (low == high).mean() / 2)


def _spoiled(
    pairs: Sequence[BiSentence], chance: random.Random, same_length: bool
) -> tuple[list[BiSentence], list[int]]:
    """One pair in ten gets the target of a pair that has other words on both sides."""
    spoiled, wrong = list(pairs), chance.sample(range(len(pairs)), len(pairs) // 10)
    for index in wrong:
        source, target = pairs[index].source, pairs[index].target
        others = [
            one.target
            for one in chance.sample(pairs, len(pairs))
            if one.source.tokens != source.tokens and one.target.tokens != target.tokens
        ]
        misfits = [abs(len(other) - len(target)) * same_length for other in others]
        spoiled[index] = BiSentence(source, others[misfits.index(min(misfits))])
    return spoiled, wrong


def _suitability(pairs: Sequence[BiSentence], lexicon: Lexicon) -> list[float]:
    projector = PhraseAligner(Resources(*LANGUAGES, lexicon=lexicon)).projector
    return [projector.project(pair).suitability for pair in pairs]


def _with_own_lexicon(pairs: Sequence[BiSentence]) -> list[float]:
    """As in a small corpus with none uploaded: induced from its text, wrong pairs and all."""
    entries = induce(((pair.source.tokens, pair.target.tokens) for pair in pairs), LANGUAGES)
    return _suitability(pairs, Lexicon(entries, on_lemmas=True))


def _length_ratio(pair: BiSentence) -> float:
    shorter, longer = sorted((len(pair.source), len(pair.target)))
    return shorter / longer
