"""Merging the variants of a translation (Bourdaillet et al. 2009, section 3.2).

The paper joins all translations in one tree, and merges the neighbours that differ only in ways
that do not matter. Such variants have the same skeleton, so each skeleton gets a tree of its own.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import reduce

from memory.analysis.word_lists import ClosedClass
from memory.concordance.variants_distance import Words, distances
from memory.concordance.variants_joining import neighbour_joining
from memory.concordance.variants_patterns import Pattern, align, pattern_text, word_column
from memory.concordance.word_classes import Kind, WordClasses

MOST_LEAVES = 100
"""Joining takes cubic time, so rarer variants are aligned with the finished pattern instead."""
_NEVER_DROPPED = {ClosedClass.NEGATION, ClosedClass.NEGATIVE_PARTICLE, ClosedClass.MODAL}


class Strength(StrEnum):
    """What the variants in a group may differ by."""

    NONE = "none"
    INFLECTION = "inflection"
    """Inflection and punctuation."""
    GRAMMATICAL = "grammatical"
    """Those, and articles, grammatical words and auxiliaries."""


@dataclass(frozen=True)
class Group:
    label: Words
    """The commonest variant."""
    count: int
    pattern: str
    variants: dict[Words, int]
    """With their counts, commonest first."""


def merge_variants(counts: Mapping[Words, int], classes: WordClasses, strength: str) -> list[Group]:
    """Commonest first. Ties go to the shorter wording, then by alphabet, never by input order."""
    strength = Strength(strength)
    alike: dict[Words, dict[Words, int]] = {}
    for variant in sorted(counts, key=lambda words: (-counts[words], len(words), words)):
        alike.setdefault(skeleton(variant, classes, strength), {})[variant] = counts[variant]
    groups = [_group(variants, classes) for variants in alike.values()]
    return sorted(groups, key=lambda group: -group.count)


def skeleton(variant: Words, classes: WordClasses, strength: Strength) -> Words:
    """What must be the same in two variants for them to merge."""
    if strength is Strength.NONE:
        return variant
    words = [word for word in variant if classes.kind(word) is not Kind.PUNCTUATION]
    if strength is Strength.GRAMMATICAL:
        words = _essential(words, classes)
    return tuple(map(classes.root, words)) or variant


def _essential(words: list[str], classes: WordClasses) -> list[str]:
    found = list(map(classes.closed_class, words))
    # With no content word, the grammatical ones are the translation: `mais` is not `or`.
    kept = {None, *_NEVER_DROPPED} if None in found else {*ClosedClass} - {ClosedClass.ARTICLE}
    if ClosedClass.NEGATION in found:
        kept.remove(ClosedClass.NEGATIVE_PARTICLE)
    return [word for word, its in zip(words, found, strict=True) if its in kept] or words


def _group(counts: dict[Words, int], classes: WordClasses) -> Group:
    variants = list(counts)
    if len(variants) == 1:
        pattern = " ".join(variants[0])
    else:
        pattern = pattern_text(joined_pattern(variants, classes), variants, classes)
    return Group(variants[0], sum(counts.values()), pattern, counts)


def joined_pattern(variants: Sequence[Words], classes: WordClasses) -> Pattern:
    """Aligns the variants from the leaves of their tree upwards, so the closest go first."""
    columns = {word: word_column(word, classes) for word in set().union(*variants)}
    leaves = [[columns[word] for word in variant] for variant in variants]
    if len(leaves) <= 2:
        return reduce(align, leaves)
    nodes = leaves[:MOST_LEAVES]
    for one, other in neighbour_joining(distances(variants[:MOST_LEAVES], classes)):
        nodes.append(align(nodes[one], nodes[other]))
    return reduce(align, leaves[MOST_LEAVES:], nodes[-1])
