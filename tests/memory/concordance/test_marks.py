"""Marks overrule the filter at once, and teach it. Commits are real, so that training runs."""

import pytest
from django.core.exceptions import PermissionDenied

from annotation.errors import UserError
from annotation.models import Corpus
from annotation.queries.permissions import access_to
from memory.concordance.filtering import filter_for
from memory.concordance.marks import mark_translation
from memory.concordance.options import SearchOptions
from memory.concordance.scopes import Scope, View
from memory.methods.concordance.filter.features import Candidate
from memory.methods.concordance.filter.model import default_filter
from tests.memory.concordance.searching import corpus_of, counts, find
from tests.support.factories import make_layer, make_user

NOUNS = ["cat", "dog", "house", "tree", "river", "table", "horse", "garden", "window", "bridge"]


@pytest.fixture
def corpus(transactional_db):
    """The length ratio takes each noun for a lone article, which the filter hides."""
    corpus = corpus_of("cat | chat", "cat | chats", *(f"{noun} | le" for noun in NOUNS))
    make_layer(corpus, "file", {1: "0-0", 2: "0-0"})
    return corpus


def mark(corpus, user, key, is_good, query="cat"):
    mark_translation([access_to(user, corpus.pk)], SearchOptions(query), key, is_good)


def shown(corpus, user, query="cat"):
    return set(counts(find(corpus, query, user).translations))


def has_own_filter(corpus, user):
    return filter_for(View.of(access_to(user, corpus.pk))) is not default_filter()


def test_a_mark_holds_with_no_worker_for_the_whole_group_until_taken_back(corpus, broker_down):
    ana = make_user("ana", corpus)
    assert shown(corpus, ana) == {"chat"}
    mark(corpus, ana, "fr:le", True)
    mark(corpus, ana, "fr:chat", False)
    assert shown(corpus, ana, " CAT") == {"le"}
    assert [(one.count, one.mark) for one in find(corpus, "cat", ana).filtered] == [(2, False)]
    assert shown(corpus, ana, "dog") == set()
    for key in ("fr:le", "fr:chats"):
        mark(corpus, ana, key, None)
    assert shown(corpus, ana) == {"chat"}


def test_ones_own_mark_decides_and_otherwise_the_majority(corpus, broker_down):
    ana, ben, cleo, reader = (make_user(corpus=corpus) for _ in range(4))
    mark(corpus, ana, "fr:chat", False)
    mark(corpus, ben, "fr:chat", True)
    assert shown(corpus, reader) == {"chat"}
    mark(corpus, cleo, "fr:chat", False)
    assert (shown(corpus, reader), shown(corpus, ben)) == (set(), {"chat"})


def test_marks_teach_the_filter_but_not_a_blind_colleagues(corpus):
    Corpus.objects.update(is_blind=True)
    ana, ben, curator = (make_user(None, corpus, r) for r in ("annotator", "annotator", "curator"))

    def badness(user):
        view, unmarked = View.of(access_to(user, corpus.pk)), Candidate((NOUNS[-1],), ("le",))
        return filter_for(view).badness(Scope(view, "source").direction, [unmarked])[0]

    before = badness(ana)
    for noun in NOUNS[:-1]:
        mark(corpus, ana, "fr:le", True, noun)
    assert badness(ana) < badness(ben) == before
    assert (shown(corpus, ben), shown(corpus, curator)) == ({"chat"}, {"chat", "le"})


def test_gold_teaches_the_filter_of_those_who_may_see_it(corpus):
    Corpus.objects.update(is_blind=True)
    make_layer(corpus, "gold", {1: "0-0"}, "gold")
    members = make_user(None, corpus), make_user(None, corpus, "curator")
    for member in members:
        find(corpus, "dog", member)
    assert [has_own_filter(corpus, member) for member in members] == [False, True]


def test_a_mark_needs_an_annotator_and_a_translation(corpus):
    with pytest.raises(PermissionDenied):
        mark(corpus, make_user(None, corpus, "viewer"), "fr:chat", False)
    with pytest.raises(UserError, match="no longer gives"):
        mark(corpus, make_user(None, corpus), "fr:chien", False)
