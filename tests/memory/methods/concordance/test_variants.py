import random
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from memory.methods.concordance.variants.distance import distances
from memory.methods.concordance.variants.joining import neighbour_joining
from memory.methods.concordance.variants.merging import (
    Strength,
    joined_pattern,
    merge_variants,
    skeletons,
)
from memory.methods.concordance.word_classes import word_classes

FRENCH = word_classes("fr")
SMALL_WORDS = [",", "le", "les", "une", "de", "d'", "à", "au", "aux", "qui", "est", "sont"]
WORDS = [*SMALL_WORDS, "ne", "pas", "conforme", "conformes", "tient", "tenir", "compte"]
phrases = st.lists(st.sampled_from(WORDS), min_size=1, max_size=5).map(tuple)
tallies = st.dictionaries(phrases, st.integers(1, 3), max_size=25)


def patterns(text, strength, language="fr"):
    """The variants are separated by slashes, commonest first."""
    counts = {tuple(variant.split()): 50 - at for at, variant in enumerate(text.split("/"))}
    return [group.pattern for group in merge_variants(counts, word_classes(language), strength)]


@pytest.mark.parametrize(
    ("variants", "pattern"),
    [
        ("conforme à / conformes à / conforme au", "[conforme] (à|au)"),
        ("conforme à / conformes à / conforme au / conforme aux", "[conforme] (à|[au])"),
        (
            "manière générale / de manière générale"
            " / une manière générale / d' une manière générale",
            "[de]? (une)? manière générale",
        ),
        ("conformément aux / , conformément à", "conformément (aux|à)"),
        ("tient compte / a tenu compte / tenir … compte", "(a)? [tenir] compte"),
        ("ne peut pas / peut pas / ne pouvons pas", "(ne)? [pouvoir] pas"),
        ("à x / de x / en x / par x / sur x / sous x / vers x", "(à|de|en|par|sur|…) x"),
        ("sur / sur le / sur les", "sur [le]?"),
    ],
)
def test_patterns(variants, pattern):
    assert patterns(variants, "grammatical") == [pattern]


def test_the_lesser_strength_merges_only_inflections_and_punctuation():
    variants = "conforme à / , conformes à / conforme au / conforme aux / conforme"
    assert patterns(variants, "inflection") == ["[conforme] à", "conforme [au]", "conforme"]
    assert len(patterns(variants, "none")) == 5


@pytest.mark.parametrize(("count", "pattern"), [(50, "(donc)? existe"), (51, "existe")])
def test_a_rare_variant_joins_the_group_but_not_the_pattern(count, pattern):
    (group,) = merge_variants({("existe",): count, ("donc", "existe"): 1}, FRENCH, "grammatical")
    assert (group.count, group.pattern) == (count + 1, pattern)


def test_a_group_is_labelled_by_its_commonest_form():
    counts = {("fidèle", "à"): 50, ("conforme", "à"): 20, ("conformes", "aux"): 45}
    first, second = merge_variants(counts, FRENCH, "grammatical")
    assert (first.label, first.count) == (("conformes", "aux"), 65)
    assert list(first.variants.values()) == [45, 20]
    assert second.pattern == "fidèle à"


@pytest.mark.parametrize(
    ("language", "variants"),
    [
        ("fr", "peut / ne peut / ne peut pas / ne peut jamais"),
        ("fr", "est conforme / n' est pas conforme / non conforme"),
        ("fr", "avec doute / sans doute"),
        ("fr", "il y a / il n' y a pas / n' est pas"),
        ("en", "do agree / do n't agree / never agree / can agree / must agree / cannot agree"),
        ("en", "need / needn't"),
        ("de", "ein problem / kein problem"),
        ("nl", "een idee / geen idee"),
        ("es", "puede / no puede"),
        ("it", "può / non può"),
        ("pt", "pode / não pode"),
        ("ro", "a putut / n- a putut / n-a putut"),
        ("cs", "může / nemůže"),
        ("xx", "a b / a c b"),
        ("fr", "mais / or / car / , / ;"),
        ("fr", "conforme / conformément"),
        ("fr", "tout faire / faire tout"),
    ],
)
def test_these_stay_apart(language, variants):
    assert len(patterns(variants, "grammatical", language)) == variants.count("/") + 1


def test_edits_cost_more_from_inflection_to_content():
    edits = ["chats", "chat ,", "le chat", "de chat", "est chat", "chat noir"]
    costs = distances([("chat",), *(tuple(edit.split()) for edit in edits)], FRENCH)[0].tolist()
    assert costs == [0, 1, 2, 3, 4, 6, 100]


@settings(max_examples=40)
@given(tallies, st.sampled_from(Strength), st.randoms())
def test_no_variant_is_lost_and_their_order_does_not_matter(counts, strength, rng):
    groups = merge_variants(counts, FRENCH, strength)
    assert sorted(item for g in groups for item in g.variants.items()) == sorted(counts.items())
    shuffled = dict(rng.sample(list(counts.items()), len(counts)))
    assert repr(merge_variants(shuffled, FRENCH, strength)) == repr(groups)


def variants_of(core, how_many, rng):
    def some():
        return rng.choices(SMALL_WORDS, k=rng.randrange(3))

    return sorted({(*some(), *core.split(), *some()) for _ in range(how_many)})


@pytest.mark.parametrize("how_many", [2, 5, 30, 100])
def test_a_pattern_matches_each_of_its_variants(how_many):
    variants = variants_of("tenir compte", how_many, random.Random(how_many))
    pattern = joined_pattern(variants, FRENCH)
    expression = "".join(f"(({'|'.join(c.words)}) ){'?' * c.is_optional}" for c in pattern)
    assert all(re.fullmatch(expression, " ".join(variant) + " ") for variant in variants)
    assert [set(c.words) for c in pattern if not c.is_optional] == [{"tenir"}, {"compte"}]


def plain_groups(variants, strength):
    """The paper's way: one tree of everything, in which a group merges with a like neighbour."""
    edges = {node: set() for node in range(2 * len(variants) - 2)}
    *joins, last = neighbour_joining(distances(variants, FRENCH))
    ends = [(node, child) for node, join in enumerate(joins, len(variants)) for child in join]
    for one, other in [*ends, last]:
        edges[one].add(other)
        edges[other].add(one)
    skeleton = skeletons(variants, FRENCH, strength)
    groups = {leaf: [variant] for leaf, variant in enumerate(variants)}
    while merges := [
        (node, one, other)
        for node in range(len(variants), len(edges))
        for one in edges[node] & groups.keys()
        for other in edges[node] & groups.keys() - {one}
        if skeleton[groups[one][0]] == skeleton[groups[other][0]]
    ]:
        node, one, other = merges[0]
        groups[node] = groups.pop(one) + groups.pop(other)
    return {frozenset(group) for group in groups.values()}


@pytest.mark.parametrize("seed", range(20))
def test_a_tree_for_each_skeleton_gives_the_groups_of_one_tree_for_all(seed):
    rng = random.Random(seed)
    cores = ["conforme", "conformes", "fidèle", "tenir compte", "tient compte", "pas conforme"]
    variants = [variant for core in cores for variant in variants_of(core, 5, rng)]
    groups = merge_variants(dict.fromkeys(variants, 1), FRENCH, "grammatical")
    assert len(groups) == 4
    assert {frozenset(g.variants) for g in groups} == plain_groups(variants, Strength.GRAMMATICAL)
