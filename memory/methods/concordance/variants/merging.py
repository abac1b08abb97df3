"""Merging the variants of a translation (Bourdaillet et al. 2009, section 3.2).

The paper joins all translations in one tree, and merges the neighbours that differ only in ways
that do not matter. Such variants have the same skeleton, so each skeleton gets a tree of its own.
"""

from collections.abc import Collection, Container, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum

from memory.methods.analysis.word_lists import ClosedClass
from memory.methods.concordance.variants.distance import Words, distances
from memory.methods.concordance.variants.patterns import Pattern, align, pattern_text, word_column
from memory.methods.concordance.word_classes import Kind, WordClasses

# Rare variants are mostly slips of the spotter, and would bury the pattern in optional words.
# They stay in their group, but do not shape its pattern. Joining takes cubic time, too.
RARITY = 50
"""A variant is rare if the commonest is over this many times as common."""
MAX_LEAVES = 40


class Strength(StrEnum):
    """What the variants in a group may differ by."""

    NONE = "none"
    INFLECTION = "inflection"
    """Inflection and punctuation."""
    GRAMMATICAL = "grammatical"
    """Those, and articles, grammatical words and auxiliaries."""


@dataclass(slots=True)
class Group:
    label: Words
    """The commonest variant."""
    count: int
    pattern: str
    variants: dict[Words, int]
    """With their counts, commonest first."""


def merge_variants(counts: Mapping[Words, int], classes: WordClasses, strength: str) -> list[Group]:
    """Commonest first. Ties go to the shorter wording, then by alphabet, never by input order."""
    skeleton = skeletons(counts, classes, Strength(strength))
    alike: dict[Words, dict[Words, int]] = {}
    for variant in sorted(counts, key=lambda words: (-counts[words], len(words), words)):
        alike.setdefault(skeleton[variant], {})[variant] = counts[variant]
    groups = [_group(variants, classes) for variants in alike.values()]
    return sorted(groups, key=lambda group: -group.count)


def skeletons(
    variants: Collection[Words], classes: WordClasses, strength: Strength
) -> dict[Words, Words]:
    """What must be the same in two variants for them to merge."""
    if strength is Strength.NONE:
        return {variant: variant for variant in variants}
    words = set[str]().union(*variants)
    roots = {w: classes.root(w) for w in words if classes.kind(w) is not Kind.PUNCTUATION}

    def having(*closed_classes: ClosedClass | None) -> set[str]:
        return {word for word in roots if classes.closed_class(word) in closed_classes}

    def skeleton(variant: Words, kept: Container[str]) -> Words:
        return tuple([roots[word] for word in variant if word in kept])

    if strength is Strength.INFLECTION:
        return {variant: skeleton(variant, roots) or variant for variant in variants}

    content, negations = having(None), having(ClosedClass.NEGATION)
    particles = having(ClosedClass.NEGATIVE_PARTICLE)
    meaningful = content | negations | particles | having(ClosedClass.MODAL)
    all_but_articles = roots.keys() - having(ClosedClass.ARTICLE)

    def essence(variant: Words) -> Words:
        # With no content word, the grammatical ones are the translation: `mais` is not `or`.
        kept = all_but_articles if content.isdisjoint(variant) else meaningful
        if not negations.isdisjoint(variant):
            kept = kept.intersection(variant) - particles
        return skeleton(variant, kept) or skeleton(variant, roots) or variant

    return {variant: essence(variant) for variant in variants}


def _group(counts: dict[Words, int], classes: WordClasses) -> Group:
    label = next(iter(counts))
    if len(counts) == 1:
        return Group(label, counts[label], " ".join(label), counts)
    usual = [words for words in counts if counts[words] * RARITY >= counts[label]][:MAX_LEAVES]
    joined = len(usual) > 1 and joined_pattern(usual, classes)
    pattern = pattern_text(joined, usual, classes) if joined else " ".join(label)
    return Group(label, sum(counts.values()), pattern, counts)


def joined_pattern(variants: Sequence[Words], classes: WordClasses) -> Pattern:
    """Aligns the variants from the leaves of their tree upwards, so the closest go first."""
    from memory.methods.concordance.variants.joining import neighbour_joining  # It loads Numba.

    nodes = [[word_column(word, classes) for word in variant] for variant in variants]
    joins = [(0, 1)] if len(nodes) == 2 else neighbour_joining(distances(variants, classes))
    for one, other in joins:
        nodes.append(align(nodes[one], nodes[other]))
    return nodes[-1]
