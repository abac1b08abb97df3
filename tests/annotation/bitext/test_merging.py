import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotation.bitext.groups import are_bicliques
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.merging import Rule, disputes_among, merge
from tests.support.notation import links


def layers(*texts):
    return {name: links(text) for name, text in zip("abcd", texts, strict=False)}


@pytest.mark.parametrize(
    ("texts", "rule", "gold", "open_disputes"),
    [
        (["0-0 1-1", "0-0 1-1"], "unanimity", "0-0 1-1", 0),
        (["0-0 1-1", "0-0 1-2"], "unanimity", "0-0", 1),
        (["0-0 0-1", "0-0"], "unanimity", "0-0", 1),
        (["0-0", "0p0"], "unanimity", "0p0", 1),
        (["0-0 1-1", "0-0 1-1", "0-0 1-2"], "majority", "0-0 1-1", 0),
        (["0-0 1-1", "0-0", "0-0"], "majority", "0-0", 0),
        (["0-0", "0p0", "0p0"], "majority", "0p0", 0),
        (["0-0 1-1", "0-0 1-2"], "majority", "0-0", 1),
        (["0-0", "0p0", ""], "majority", "", 1),
        (["0-0", "0-1", "0-2"], "majority", "", 1),
        (["0-0", "0-0", "", ""], "majority", "", 1),
        (["0-0 1-1", "0-0 1-2"], "union", "0-0 1p1 1p2", 0),
        (["0-0", "0p0"], "union", "0p0", 0),
    ],
)
def test_each_rule_settles_what_it_can_and_a_tie_stays_open(texts, rule, gold, open_disputes):
    merged = merge(layers(*texts), Rule(rule))
    assert (str(merged.links), merged.open_disputes) == (gold, open_disputes)


def test_a_majority_that_is_no_biclique_stays_open_where_bicliques_are_required():
    voters = layers("0-0 0-1", "0-1 1-1", "0-0 0-1 1-0 1-1")
    assert str(merge(voters, Rule.MAJORITY).links) == "0-0 0-1 1-1"
    assert merge(voters, Rule.MAJORITY, free_links=False).open_disputes == 1


def test_a_null_goes_in_unless_its_word_is_linked_or_disputed():
    voters = {"a": links("", source_nulls=[0, 1]), "b": links("0-0")}
    assert merge(voters, Rule.UNANIMITY).links.source_nulls == (1,)


def test_only_two_different_labels_are_a_dispute():
    def labelled(*labels):
        return {str(n): LinkSet.of([Link(0, 0, label=label)]) for n, label in enumerate(labels)}

    assert merge(labelled("idiom", ""), Rule.UNANIMITY).links.links[0].label == "idiom"
    assert len(disputes_among(labelled("idiom", "compound"))) == 1


def test_a_dispute_gives_each_reading_with_its_holders():
    (dispute,) = disputes_among(layers("0-0 1-2", "0-0 1-1", "0-0 1-1"))
    assert (dispute.source, dispute.target) == ((1,), (1, 2))
    assert [(str(x.links), x.holders) for x in dispute.readings] == [
        ("1-1", ("b", "c")),
        ("1-2", ("a",)),
    ]


any_link = st.builds(Link, st.integers(0, 4), st.integers(0, 4), st.booleans())
any_layers = st.lists(st.lists(any_link, max_size=5).map(LinkSet.of), min_size=1, max_size=4)


@given(any_layers, st.sampled_from(Rule))
def test_a_merge_lies_between_what_all_and_what_any_drew_in_any_order(sets, rule):
    named = dict(zip("abcd", sets, strict=False))
    merged = merge(named, rule)
    everyone = frozenset.intersection(*(one.cells for one in sets))
    assert everyone <= merged.links.cells <= frozenset.union(*(one.cells for one in sets))
    assert merged == merge(dict(reversed(named.items())), rule)
    if all(are_bicliques(one.cells) for one in sets) and rule != Rule.UNION:
        assert are_bicliques(merge(named, rule, free_links=False).links.cells)


@given(any_layers)
def test_the_agreed_links_and_a_layers_readings_give_that_layer_back(sets):
    named = dict(zip("abcd", sets, strict=False))
    disputes, agreed = disputes_among(named), merge(named, Rule.UNANIMITY)
    assert agreed.open_disputes == len(disputes)
    for name, layer in named.items():
        held = [x for one in disputes for r in one.readings if name in r.holders for x in r.links]
        assert str(LinkSet.of([*agreed.links, *held])) == str(layer)
