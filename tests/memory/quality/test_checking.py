"""“Check my work”, on a small language with one slip planted in it."""

import itertools

import pytest

from annotation.models import Corpus
from memory.models import Doubt
from tests.support.clients import Member
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair

NOUNS = {"chat": "cat", "chien": "dog", "oiseau": "bird", "cheval": "horse"}
COLOURS = {"noir": "black", "blanc": "white", "gris": "grey"}
VERBS = {"dort": "sleeps", "court": "runs", "mange": "eats"}
PAIRS = [
    pair(f"le {noun} {colour} {verb}", f"the {COLOURS[colour]} {NOUNS[noun]} {VERBS[verb]}")
    for noun, colour, verb in itertools.product(NOUNS, COLOURS, VERBS)
]
RIGHT, SLIP = "0-0 1-2 2-1 3-3", "0-0 1-1 2-2 3-3"
CHECK = "suggestions/check/"


@pytest.fixture
def corpus(transactional_db):
    return make_corpus(PAIRS, languages=("xx", "yy"), is_blind=True)


def give_work(member, count):
    done = dict.fromkeys(range(1, count + 1), RIGHT) | {5: SLIP}
    make_layer(member.corpus, "mine", done, kind="person", owner=member.user)


def listed(member):
    return {
        (row["number"], row["doubt"].source, row["doubt"].target, row["doubt"].is_linked)
        for row in member.page(CHECK).context["rows"]
    }


def test_a_slip_is_listed_in_words_until_its_own_cell_is_mended(annotator):
    give_work(annotator, len(PAIRS))
    page = annotator.submit(CHECK).text
    assert listed(annotator) == {
        (5, 1, 1, True),
        (5, 2, 2, True),
        (5, 1, 2, False),
        (5, 2, 1, False),
    }
    assert 'You linked “<bdi class="sentence">chat</bdi>” to “<bdi class="sentence">white' in page
    assert "/pairs/5/#cell=1-1" in page
    assert "/pairs/5/#link=1-2" in page
    assert annotator.get("check/")["status"] == "done"
    annotator.save(5, "0-0 2-2 3-3")
    assert listed(annotator) == {(5, 2, 2, True), (5, 1, 2, False), (5, 2, 1, False)}
    annotator.save(5, RIGHT)
    assert "Nothing to look at" in annotator.page(CHECK).text


def test_only_its_owner_sees_or_dismisses_a_doubt_which_then_stays_dismissed(annotator, admin):
    give_work(annotator, len(PAIRS))
    annotator.submit(CHECK)
    doubt, before = Doubt.objects.get(source=1, target=1), listed(annotator)
    admin.submit(f"{CHECK}{doubt.pk}/dismiss/")
    assert (listed(admin), listed(annotator)) == (set(), before)
    assert admin.get("check/")["status"] == "none"
    annotator.submit(f"{CHECK}{doubt.pk}/dismiss/")
    annotator.submit(CHECK)
    assert listed(annotator) == before - {(5, 1, 1, True)}


def test_it_takes_ten_finished_pairs(annotator, broker_down):
    give_work(annotator, 9)
    assert "about 10 finished pairs" in annotator.page(CHECK).text
    assert annotator.api("post", "check/").status_code == 400
    annotator.finish(10, RIGHT)
    assert annotator.api("post", "check/").status_code == 202


def test_a_blind_annotator_follows_and_cancels_their_own_check(annotator, broker_down):
    give_work(annotator, 10)
    annotator.submit(CHECK)
    assert "data-job=" in annotator.submit(CHECK).text
    assert Corpus.objects.get().jobs.count() == 1
    assert Member(annotator.corpus, "annotator").get("check/")["status"] == "none"
    annotator.submit(CHECK, cancel="")
    assert annotator.get("check/")["status"] == "cancelled"
