import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from annotation.models import Membership, Thread
from tests.support.clients import Member
from tests.support.factories import make_corpus


@pytest.fixture
def first(corpus):
    return Member(corpus, "annotator", "annotator-1")


@pytest.fixture
def second(corpus):
    return Member(corpus, "annotator", "annotator-2")


@pytest.fixture
def curator(corpus):
    return Member(corpus, "curator", "curator-1")


def start(member, text, number=1, **fields):
    response = member.api("post", f"pairs/{number}/threads/", {"text": text, **fields})
    assert response.status_code == 201, response.content
    return response.json()


def reply(member, thread, text):
    response = member.api("post", f"threads/{thread['id']}/comments/", {"text": text})
    assert response.status_code == 201, response.content
    return response.json()["comments"][-1]


def delete(member, comment):
    return member.api("delete", f"comments/{comment['id']}/").status_code


def texts(member):
    return [[x["text"] for x in thread["comments"]] for thread in member.get("pairs/1/threads/")]


def inbox(member):
    notices = member.client.get("/api/v1/inbox/").json()["results"]
    return [(notice["text"], notice["is_mention"]) for notice in notices]


def unread(member):
    return member.client.get("/api/v1/inbox/unread/").json()["count"]


def everything_shown_to(member):
    answers = [member.api("get", path) for path in ("threads/", "pairs/1/threads/")]
    answers += [member.page("discussion/"), member.page("discussion/", resolved="true")]
    answers += [member.client.get(url) for url in ("/inbox/", "/api/v1/inbox/")]
    return "".join(answer.text for answer in answers)


def make_blind(corpus, is_blind=True):
    corpus.is_blind = is_blind
    corpus.save()


def test_a_thread_names_its_words_and_a_viewer_reads_it(corpus, first, second):
    thread = start(first, "One group?", 3, source_words=[3, 1, 1], target_words=[2])
    reply(second, thread, "Yes.")
    [seen] = Member(corpus, "viewer").get("pairs/3/threads/")
    assert (seen["source_phrase"], seen["target_phrase"]) == ("ne … pas", "not")
    assert [x["author"] for x in seen["comments"]] == ["annotator-1", "annotator-2"]


@pytest.mark.parametrize(
    ("fields", "status"),
    [
        ({"text": " \n"}, 400),
        ({"text": "a\0"}, 400),
        ({"text": "a" * 5000}, 201),
        ({"text": "a" * 5001}, 400),
        ({"source_words": [3]}, 201),
        ({"source_words": [4]}, 400),
        ({"target_words": [-1]}, 400),
        ({"source_words": [0], "token_version": 2}, 409),
        ({"token_version": 2}, 201),
    ],
)
def test_what_a_new_thread_may_hold(first, fields, status):
    assert first.api("post", "pairs/1/threads/", {"text": "Hm", **fields}).status_code == status
    assert Thread.objects.count() == (status == 201)


@pytest.mark.parametrize(
    ("text", "count"),
    [
        ("Ask @annotator-2.", 1),
        ("(@Annotator-2, @annotator-2)", 1),
        ("请看@annotator-2", 1),
        ("@annotator-22", 0),
        ("@annotator-2.b", 0),
        ("mail@annotator-2", 0),
    ],
)
def test_what_counts_as_a_mention(first, second, text, count):
    start(first, text)
    assert unread(second) == count


def test_the_inbox_holds_mentions_and_replies_but_nothing_of_ones_own(first, second, curator):
    outsider = Member(make_corpus(), "admin", "admin-9")
    thread = start(first, "@annotator-2 @annotator-1 @admin-9")
    reply(curator, thread, "Fine.")
    assert inbox(first) == [("Fine.", False)]
    assert inbox(second) == [("@annotator-2 @annotator-1 @admin-9", True)]
    assert inbox(curator) == inbox(outsider) == []
    assert [x["name"] for x in first.get("mentionable/")] == ["annotator-2", "curator-1"]


def test_reading_stops_at_the_last_comment_seen(first, second):
    thread = start(first, "Why?")
    seen = reply(second, thread, "Because.")
    reply(second, thread, "And more.")
    first.api("post", f"threads/{thread['id']}/read/", {"last_seen": seen["id"]})
    assert unread(first) == 1
    first.client.post("/inbox/")
    assert unread(first) == 0


def test_resolving_moves_a_thread_between_the_lists(first, second):
    thread = start(first, "<b>Bold</b>?")
    for is_resolved, now, other in ((True, "true", "false"), (False, "false", "true")):
        second.api("patch", f"threads/{thread['id']}/", {"is_resolved": is_resolved})
        assert [first.get("threads/", resolved=x)["count"] for x in (now, other)] == [1, 0]
        assert first.get("threads/")["count"] == 1
        assert "&lt;b&gt;Bold" in first.page("discussion/", resolved=now).text
        assert "Bold" not in first.page("discussion/", resolved=other).text


def test_only_its_author_deletes_a_comment_and_the_thread_goes_with_the_last(first, curator):
    thread = start(first, "@curator-1")
    answer = reply(curator, thread, "Yes?")
    assert delete(curator, thread["comments"][0]) == 403
    assert delete(first, thread["comments"][0]) == 204
    assert (texts(first), inbox(curator)) == ([["", "Yes?"]], [])
    assert delete(curator, answer) == 204
    assert not Thread.objects.exists()


def test_a_thread_is_out_of_reach_through_another_corpus(first):
    thread, outsider = start(first, "Ours"), Member(make_corpus(), "admin")
    assert outsider.api("get", f"threads/{thread['id']}/").status_code == 404
    assert delete(outsider, thread["comments"][0]) == 404


@pytest.mark.parametrize("how", ["the corpus turns blind", "they are demoted"])
def test_a_blind_member_loses_sight_of_what_was_sent_before(corpus, second, curator, how):
    make_blind(corpus, how == "they are demoted")
    other = Member(corpus, "curator")
    Membership.objects.filter(user=second.user).update(role="curator")
    theirs = start(other, "SECRET @annotator-2", source_words=[2], target_words=[1])
    reply(second, theirs, "I agree")
    reply(curator, theirs, "SECRET too")
    delete(other, theirs["comments"][0])
    reply(other, start(second, "Mine"), "SECRET answer")
    assert unread(second) == 2

    make_blind(corpus)
    Membership.objects.filter(user=second.user).update(role="annotator")
    shown = everything_shown_to(second)
    assert [x for x in ("SECRET", "black", "curator-1", "2 comments") if x in shown] == []
    assert "Open (1)" in shown
    assert (texts(second), unread(second)) == ([["Mine"]], 0)
    assert reply(second, second.get("pairs/1/threads/")[0], "More")["unseen_by"] == []
    for method, route in (("get", ""), ("patch", ""), ("post", "comments/"), ("post", "read/")):
        assert second.api(method, f"threads/{theirs['id']}/{route}").status_code == 404


def test_a_hidden_reply_shows_neither_in_the_order_nor_after_a_deletion(corpus, first, curator):
    make_blind(corpus)
    older, newer = start(first, "Older"), start(first, "Newer")
    reply(curator, older, "Hidden")
    assert [x["id"] for x in first.get("threads/")["results"]] == [newer["id"], older["id"]]
    delete(first, older["comments"][0])
    assert texts(first) == [["Newer"]]


def test_a_curator_is_told_who_will_not_see_a_comment(corpus, first, second, curator):
    make_blind(corpus)
    thread = start(first, "@curator-1 help")
    assert (thread["comments"][0]["unseen_by"], unread(curator)) == ([], 1)
    assert reply(curator, thread, "@annotator-2")["unseen_by"] == ["annotator-1", "annotator-2"]
    assert unread(first) == 0
    make_blind(corpus, False)
    assert unread(first) == 1


def test_a_removed_member_has_nothing_of_the_corpus_in_their_inbox(corpus, first, second):
    start(first, "SECRET @annotator-2")
    assert corpus.name in second.client.get("/inbox/").text
    Membership.objects.filter(user=second.user).delete()
    assert corpus.name not in second.client.get("/inbox/").text
    assert (inbox(second), unread(second)) == ([], 0)


def test_more_threads_take_no_more_queries(first, second):
    counts = []
    for _ in range(2):
        reply(second, start(first, "Why?"), "Because.")
        with CaptureQueriesContext(connection) as queries:
            everything_shown_to(first)
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_the_inbox_isolates_names_and_shows_markup_as_text(first, second):
    start(first, "@annotator-2 <i>نعم</i>")
    assert "<bdi>@annotator-2</bdi> &lt;i&gt;نعم" in second.client.get("/inbox/").text
