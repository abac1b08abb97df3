"""In a blind corpus, nothing that an annotator can fetch depends on anyone else's work."""

import re
from datetime import timedelta

import pytest
from django.core.cache import cache
from django.utils.timezone import now

from annotation.models import Alignment, Comment, Corpus, Notice, Thread
from annotation.sweep import sweep
from memory.models import Suggestions
from memory.training.neural import ensure_encoder
from tests.alignapp.test_access import ROUTES, TABLE, ids, url_of  # noqa: F401
from tests.support.clients import Member, as_text
from tests.support.tiny_bert import write_model

CROSSED = "0-0 1-2 2-1 3-3"
QUERIES = (
    "",
    "layer=colleague&layer=gold&against=gold&format=tsv",
    "layer=memory&against=colleague&compare=1",
    "gold=true",
    "status=unsettled",
    "status=done&q=chat",
    "order=confidence",
    "source=1&target=2&q=noun",
)
SEARCHES = ("q=chat", "q=chat&layer=colleague", "q=cat&table=translations&filtered=1")


def queries_for(name):
    if "concordance" in name:
        return SEARCHES
    return QUERIES if "corpus_id" in ROUTES[name].pattern.converters else [""]


def everything_seen_by(member, ids):  # noqa: F811
    member.suggestions(1)
    cache.clear()  # Or the limit on searches would answer in their place.
    seen = {}
    for name in (name for name in TABLE if "get" in TABLE[name] and name != "api-schema"):
        for query in queries_for(name):
            answer = member.client.get(f"{url_of(name, ids)}?{query}")
            assert answer.status_code != 429
            without_csrf = re.sub(r"\w{64}", "", answer.getvalue().decode("latin-1"))
            seen[name, query] = (answer.status_code, without_csrf)
    return seen


def test_other_peoples_work_changes_nothing_that_a_blind_annotator_can_fetch(admin, ids):  # noqa: F811
    corpus = admin.corpus
    Corpus.objects.update(is_blind=True)
    colleague, blind = Member(corpus, "annotator", "colleague"), Member(corpus, "annotator")
    admin.submit("analyse/")
    blind.finish(3, "0-0")
    Alignment.objects.update(updated_at=now() - timedelta(days=400))  # Pages say how long ago.
    before = everything_seen_by(blind, ids)

    colleague.finish(1, CROSSED)
    colleague.finish(3, "0-0 2-3")
    mark = {"translation": "en:cat", "good": False}
    marked = colleague.client.post("/api/v1/concordance/mark/?q=chat", mark, "application/json")
    assert marked.status_code == 204
    admin.api("post", "gold/merge/", {"layers": ["colleague"], "rule": "union", "least": 1})
    admin.api("post", "align/", {"aligner": "memory"})
    thread = Thread.objects.create(pair=corpus.pairs.get(number=1), source_words=[1])
    comment = Comment.objects.create(thread=thread, author=colleague.user, text="1-2, surely")
    Notice.objects.create(user=blind.user, comment=comment, is_mention=True)
    sweep()
    assert corpus.layers.filter(alignments__pair__number=1).count() == 3

    assert everything_seen_by(blind, ids) == before
    Corpus.objects.update(is_blind=False)
    assert "colleague" in everything_seen_by(blind, ids)["api-comparison", ""][1]


@pytest.mark.parametrize("role", ["annotator", "curator", "admin"])
def test_blind_suggestions_learn_from_ones_own_work_alone(corpus, role):
    Corpus.objects.update(is_blind=True)
    member = Member(corpus, role)
    Member(corpus, "annotator").finish(2, CROSSED)
    assert as_text(member.suggestions(2)) == ""
    member.finish(1, CROSSED)
    assert as_text(member.suggestions(2)) == CROSSED


def test_with_an_encoder_a_colleagues_work_changes_no_blind_suggestion(corpus, settings, tmp_path):
    settings.ENCODER = str(write_model(tmp_path))
    ensure_encoder()
    Corpus.objects.update(is_blind=True, aligner="adaptive")
    curator, colleague = Member(corpus, "curator"), Member(corpus, "annotator")
    curator.finish(1, "0-0")

    def suggested():
        Suggestions.objects.all().delete()
        cache.clear()
        for _ in range(3):  # Models that the first requests ask for are ready by the last.
            answer = curator.suggestions(2)
        return answer["links"]

    alone = suggested()
    for number in (1, 2, 3):
        colleague.finish(number, "0-3 1-2 2-1 3-0")
    colleague.save(2, "0-3")
    colleague.suggestions(2)
    assert suggested() == alone
    Corpus.objects.update(is_blind=False)
    assert suggested() != alone


def test_suggestions_from_before_the_corpus_was_blind_are_not_served(annotator):
    Member(annotator.corpus, "annotator").finish(2, CROSSED)
    assert as_text(annotator.suggestions(2)) == CROSSED
    Corpus.objects.update(is_blind=True)
    assert as_text(annotator.get("pairs/2/suggestions/")) == ""
