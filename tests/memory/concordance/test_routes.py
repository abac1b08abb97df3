"""The concordancer's API and page, as members of a corpus use them."""

import html
import io
import re

import openpyxl
import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from annotation.bitext.sentences import BiSentence, Sentence
from annotation.models import Corpus, Membership
from tests.support.clients import Member, as_text
from tests.support.factories import make_corpus, make_layer

# A bar is a boundary between tokens that was typed with no space.
ROWS = [
    ("Le Chat dort|.", "The cat sleeps|.", "0-0 1-1 2-2"),
    ("=1+1 <i>|chat", "=2 cat", "2-1"),
    ("Un chat|,  enfin", "Some cats|,  finally", "1-1"),
    ("Ce chat", "That tomcat", "1-1"),
]


def corpus_of(rows):
    def typed(text):
        return Sentence(text.replace("|", ""), tuple(text.replace("|", " ").split()))

    corpus = make_corpus([BiSentence(typed(fr), typed(en)) for fr, en, _ in rows])
    make_layer(corpus, "published", {number: row[2] for number, row in enumerate(rows, 1)})
    return corpus


@pytest.fixture
def member(transactional_db):
    return Member(corpus_of(ROWS), "annotator")


def search(member, path="", **query):
    return member.client.get(f"/api/v1/concordance/{path}", {"q": "chat"} | query)


def numbers(member, **query):
    return [hit["number"] for hit in search(member, **query).json()["hits"]]


def ticks_on(page):
    return [html.unescape(tick) for tick in re.findall(r'name="tick" value="(.*?)"', page.text)]


def test_the_answer_groups_translations_and_marks_both_sides_as_typed(member):
    answer = search(member, page_size=3).json()
    assert (answer["total"], answer["count"], answer["capped"]) == (4, 4, False)
    assert [
        (group["text"], group["count"], [(one["key"], one["count"]) for one in group["variants"]])
        for group in answer["translations"]
    ] == [("cat", 3, [("en:cat", 2), ("en:cats", 1)]), ("tomcat", 1, [("en:tomcat", 1)])]
    hit = answer["hits"][2]
    assert [piece["text"] for piece in hit["source"]["pieces"]] == ["Un ", "chat", ",  enfin"]
    assert (hit["translation"], hit["group"], hit["layer"]) == ("cats", "en:cat", "published")
    assert hit["url"] == f"/corpora/{member.corpus.pk}/pairs/3/#cell=1-1"
    assert [hit["number"] for hit in member.client.get(answer["next"]).json()["hits"]] == [4]

    assert numbers(member, translation="en:cats") == [1, 2, 3]
    assert numbers(member, translation="en:cats", exact=1) == [3]
    assert numbers(member, translation="en:gone") == numbers(member, side="target") == []
    assert numbers(member, other="tomcat") == [4]


def test_capped_hits_are_said_to_be_so_everywhere(member):
    assert [search(member, limit=limit).json()["capped"] for limit in (3, 4)] == [True, False]
    assert "from its first 3 hits" in member.page("concordance/", q="chat", limit=3).text
    assert "from its first" not in member.page("concordance/", q="chat").text
    assert "chat-hits-from-first-3" in search(member, "export/", limit=3)["Content-Disposition"]


def test_only_corpora_that_one_may_read_are_searched(member):
    other = corpus_of(ROWS[:1])
    assert numbers(member) == [1, 2, 3, 4]
    for path in ("", "export/"):
        assert search(member, path, corpus=other.pk).status_code == 404
    assert member.client.get(f"/concordance/?q=chat&corpus={other.pk}").status_code == 404
    Membership.objects.create(corpus=other, user=member.user, role="viewer")
    assert (numbers(member), numbers(member, corpus=other.pk)) == ([1, 2, 3, 4, 1], [1])
    assert len(ticks_on(member.client.get("/concordance/?q=chat&corpus="))) == 4


@pytest.mark.parametrize(
    ("query", "cause"),
    [({"spotter": "psychic"}, "psychic"), ({"layer": "lost"}, "lost"), ({"q": "a" * 501}, "500")],
)
def test_a_bad_option_is_named_by_the_route_and_the_page(member, query, cause):
    response = search(member, **query)
    assert (response.status_code, cause in response.json()["detail"]) == (400, True)
    page = member.page("concordance/", **{"q": "chat"} | query)
    assert cause in page.context["error"]


def test_the_spreadsheets_keep_text_as_text(member):
    def cells(**query):
        book = openpyxl.load_workbook(io.BytesIO(search(member, "export/", **query).getvalue()))
        assert {cell.data_type for row in book.active.rows for cell in row} <= {"s", "n"}
        return list(book.active.values)[1:]

    rows = cells(translation="en:cat")
    assert [row[1:7] for row in rows[:2]] == [
        (1, "Chat", "cat", "Le Chat dort.", "The cat sleeps.", "cat"),
        (2, "chat", "cat", "=1+1 <i>chat", "=2 cat", "cat"),
    ]
    assert len(rows) == 3
    assert [row[:4] for row in cells(table="translations")] == [
        ("cat", 3, "cat", 2),
        ("cat", 3, "cats", 1),
        ("tomcat", 1, "tomcat", 1),
    ]


def test_a_translation_marked_bad_is_filtered_until_the_mark_is_taken_back(member):
    def mark(who, good):
        body = {"translation": "en:tomcat", "good": good}
        return who.client.post("/api/v1/concordance/mark/?q=chat", body, "application/json")

    assert mark(Member(member.corpus, "viewer"), False).status_code == 403
    assert mark(member, False).status_code == 204
    assert [(one["text"], one["mark"]) for one in search(member).json()["filtered"]] == [
        ("tomcat", False)
    ]
    assert "en%3Atomcat" not in member.page("concordance/", q="chat").text
    assert "en%3Atomcat" in member.page("concordance/", q="chat", filtered=1).text
    member.client.post("/concordance/mark/?q=chat", {"translation": "en:tomcat", "good": ""})
    assert search(member).json()["filtered"] == []


def test_ticks_from_the_other_side_mark_only_the_querys_words(member):
    page = member.page("concordance/", q="cat")
    assert "=1+1 &lt;i&gt;<mark>chat</mark>" in page.text
    assert "the links of <bdi>“published”</bdi>&nbsp;(2)" in page.text
    form = {"verdict": "untranslated", "back": "//elsewhere.example/"}
    preview = member.client.post("/decisions/preview/", form | {"tick": ticks_on(page)})
    member.save(2, "0-0")
    done = member.client.post("/decisions/", form | {"tick": ticks_on(preview)}, follow=True)
    assert done.redirect_chain == [("/concordance/", 302)]
    assert "Changed 1 pair in your layer. 1 left alone" in done.text
    first, second = (member.get(f"pairs/{number}/alignment/") for number in (1, 2))
    assert (first["source_nulls"], first["target_nulls"], as_text(second)) == ([], [1], "0-0")
    for tick in ("{", "7", "[7]"):
        refused = member.client.post("/decisions/", form | {"tick": tick}, follow=True)
        assert 'class="notice bad"' in refused.text


def test_a_blind_annotator_gets_translations_from_their_own_links_alone(member):
    Corpus.objects.update(is_blind=True)
    member.finish(4, "1-0")
    layers = [hit["layer"] for hit in search(member).json()["hits"]]
    assert layers == [None, None, None, member.user.username]
    assert search(member, layer="published").status_code == 400
    assert "published" not in member.page("concordance/", q="chat").text


def test_queries_do_not_grow_with_the_hits(member):
    many = Member(corpus_of(ROWS * 15), "annotator")

    def counts(who):
        who.client.get("/concordance/?q=chat")  # The first search may build the index.
        found = []
        for path in ("/api/v1/concordance/", "/api/v1/concordance/export/", "/concordance/"):
            with CaptureQueriesContext(connection) as queries:
                page = who.client.get(path, {"q": "chat"})
            found.append(len(queries))
        ticked = {"verdict": "sure", "tick": ticks_on(page)}
        with CaptureQueriesContext(connection) as queries:
            preview = who.client.post("/decisions/preview/", ticked)
        assert len(ticks_on(preview)) == who.corpus.pair_count
        return [*found, len(queries)]

    few = counts(member)
    assert counts(many) == few
    assert max(few) <= 25
