import pytest

from memory.fragments.learning import learn_pairs, pairs_to_learn
from memory.fragments.recall import StoredFragments
from memory.methods.fragments.segment import segment
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import links, pair
from tests.support.tagged import CAT, CROSSED, DOG, memory_of, suggest, tagged

pytestmark = pytest.mark.django_db

STRAIGHT = "0-0 1-1 2-2 3-3"


def taught(corpus, name, done):
    layer = make_layer(corpus, name, done)
    learn_pairs(layer.pk, pairs_to_learn(layer.pk))
    return layer


def used(proposal):
    return {reason["fragment"] for reason in proposal.reasons}


def test_layers_add_up_to_the_memory_of_all_their_pairs(django_assert_max_num_queries):
    corpus = make_corpus([CAT, DOG])
    ann, bob = taught(corpus, "ann", {1: CROSSED, 2: CROSSED}), taught(corpus, "bob", {1: STRAIGHT})
    expected = memory_of((CAT, links(CROSSED)), (DOG, links(CROSSED)), (CAT, links(STRAIGHT)))
    with django_assert_max_num_queries(3):
        proposal = suggest(DOG, StoredFragments(corpus, [ann.pk, bob.pk]))
    assert proposal == suggest(DOG, expected)
    assert str(proposal.links) == CROSSED


def test_a_layer_left_out_teaches_nothing():
    corpus = make_corpus([CAT])
    taught(corpus, "ann", {1: CROSSED})
    bob = taught(corpus, "bob", {1: STRAIGHT})
    assert str(suggest(DOG, StoredFragments(corpus, [bob.pk])).links) == STRAIGHT
    assert str(suggest(DOG, StoredFragments(corpus, [])).links) == ""


def test_a_suggestion_leads_back_to_the_pair_that_taught_it():
    corpus = make_corpus([DOG, CAT])
    taught(corpus, "bob", {1: CROSSED})
    fragments = StoredFragments(corpus, [taught(corpus, "ann", {2: CROSSED}).pk])
    (digest,) = used(suggest(DOG, fragments))
    (example,) = fragments.examples_of(digest)
    assert (example.training_example.layer.name, example.training_example.pair.number) == ("ann", 2)


def test_a_fragment_switched_off_stays_off_when_it_is_learned_again():
    corpus = make_corpus([CAT])
    first = taught(corpus, "ann", {1: CROSSED})
    (digest,) = used(suggest(DOG, StoredFragments(corpus, [first.pk])))
    corpus.switched_off_fragments.create(digest=digest)
    first.delete()
    again = taught(corpus, "ann", {1: CROSSED})
    assert again.fragments.filter(digest=digest).exists()
    proposal = suggest(DOG, StoredFragments(corpus, [again.pk]))
    assert digest not in used(proposal)
    assert str(proposal.links) == CROSSED


@pytest.mark.parametrize(("others", "is_recalled"), [(99, True), (100, False)])
def test_a_fragment_under_one_in_a_hundred_is_an_accident(others, is_recalled):
    nouns, verbs = tagged("a/NOUN", "b/NOUN"), tagged("a/VERB", "b/VERB")
    odd = tagged("a/NOUN", "b/VERB")
    corpus = make_corpus([odd, *[nouns, verbs] * others])
    layer = taught(corpus, "ann", dict.fromkeys(range(1, corpus.pair_count + 1), "0-0"))
    fragment = segment(odd, links("0-0"))[0].fragment
    found = StoredFragments(corpus, [layer.pk]).recall([fragment.source_key], [fragment.target_key])
    assert bool(found) is is_recalled


def test_a_600_token_pair_of_distinct_words_is_learned_and_recalled():
    long = pair(*(" ".join(f"{side}{n}" for n in range(600)) for side in "ab"))
    corpus = make_corpus([long])
    alignment = " ".join(f"{n}-{n ^ 1}" for n in range(600))
    fragments = StoredFragments(corpus, [taught(corpus, "ann", {1: alignment}).pk])
    assert str(suggest(long, fragments).links) == alignment


def test_a_fragment_read_before_is_gone_once_it_is_withdrawn():
    corpus = make_corpus([CAT])
    layer = taught(corpus, "ann", {1: CROSSED})
    fragments = StoredFragments(corpus, [layer.pk])
    assert str(suggest(DOG, fragments).links) == CROSSED
    layer.alignments.all().delete()
    learn_pairs(layer.pk, pairs_to_learn(layer.pk))
    assert str(suggest(DOG, fragments).links) == ""
