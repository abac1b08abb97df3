from dataclasses import replace
from itertools import accumulate, count

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from annotation.actions.repairs import realigning
from annotation.actions.repairs.pairs import repairing
from annotation.bitext.recutting import recut
from annotation.bitext.sentences import BiSentence
from annotation.bitext.tokenizer import tokenize
from annotation.models import Assignment, Comment, Corpus
from annotation.queries.records import records_of
from memory.models import TrainedModel
from memory.training.statistical import KEY as STATISTICS
from memory.training.statistical import start_statistics
from tests.support.clients import Member, as_text
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import pair

TALE = [
    pair("Il pleut . Robert entre .", "It rains ."),
    pair("Le pain coûte 2 euros .", "Robert enters . The bread costs 2 euros ."),
    pair("Fin", "End"),
]


@pytest.fixture
def curator(transactional_db):
    return Member(make_corpus(TALE, languages=("oc", "sco")), "curator")


def send(member, number, route="repair", method="post", **body):
    version = member.corpus.stored_pairs.get(number=number).token_version
    return member.api(method, f"pairs/{number}/{route}/", {"token_version": version, **body})


def listed(member, **filters):
    return [
        (x["number"], x["source"], x["target"]) for x in member.get("pairs/", **filters)["results"]
    ]


def try_undoing(member, **body):
    latest = member.corpus.repairs.filter(is_undone=False).first()
    return member.api("post", f"repairs/{latest.pk}/undo/", body or None)


def undo(member, **body):
    assert try_undoing(member, **body).status_code in (200, 202)


def relink(member, number, text):
    version = member.corpus.pairs.get(number=number).token_version
    member.finish(number, text, token_version=version)


def links_of(member, number):
    return as_text(member.get(f"pairs/{number}/alignment/"))


def test_a_moved_sentence_keeps_links_and_addresses_and_is_found_where_it_went(curator):
    curator.finish(2, "1-4 3-6")
    assert send(curator, 1, action="move", side="source", way="next").status_code == 200
    assert listed(curator)[:2] == [
        (1, "Il pleut .", "It rains ."),
        (2, "Robert entre . Le pain coûte 2 euros .", TALE[1].target.text),
    ]
    assert as_text(curator.get("pairs/2/alignment/")) == "4-4 6-6"
    assert [
        x["number"] for x in curator.client.get("/api/v1/concordance/?q=entre").json()["hits"]
    ] == [2]


def test_a_split_warns_of_the_links_that_it_severs_then_flags_their_alignments(curator):
    curator.finish(1, "0-0 1-1 4-1")
    refusal = send(curator, 1, action="split", cuts=[[3, 3]])
    assert (refusal.status_code, list(refusal.json()["severed"].values())) == (422, [1])
    assert len(listed(curator)) == 3
    assert send(curator, 1, action="split", cuts=[[3, 3]], may_sever=True).json()["flagged"]
    assert [(x["number"], x["position"]) for x in curator.get("pairs/")["results"]] == [
        (1, 1),
        (4, 2),
        (2, 3),
        (3, 4),
    ]
    assert "1 link could not follow" in curator.get("pairs/1/alignment/")["flag"]


def test_a_draft_from_before_a_merge_lands_nowhere_and_the_old_address_leads_on(curator):
    send(curator, 1, action="merge")
    assert curator.save(1, "0-0", revision=0, token_version=1).status_code == 409
    assert curator.save(2, "0-0", revision=0, token_version=1).status_code == 404
    assert curator.page("pairs/2/").redirect_chain[0][0].endswith("/pairs/1/")
    stale = curator.api("post", "pairs/1/repair/", {"token_version": 1, "action": "delete"})
    assert stale.status_code == 409


def test_realigning_leaves_confirmed_pairs_and_links_alone(curator):
    send(curator, 3, "confirmation", "put")
    curator.finish(1, "3-0")
    job = send(curator, 1, "realign", onward=True).json()
    assert (
        "would drop 1 link" in curator.client.get(f"/api/v1/jobs/{job['id']}/").json()["notes"][0]
    )
    send(curator, 1, "realign", onward=True, may_sever=True)
    assert [row[1:] for row in listed(curator)] == [
        ("Il pleut .", "It rains ."),
        ("Robert entre .", "Robert enters ."),
        ("Le pain coûte 2 euros .", "The bread costs 2 euros ."),
        ("Fin", "End"),
    ]
    undo(curator)
    assert as_text(curator.get("pairs/1/alignment/")) == "3-0"


def test_undoing_a_split_keeps_later_work_and_brings_back_the_links_that_it_dropped(curator):
    curator.finish(1, "0-0 3-1 4-2")
    send(curator, 1, action="split", cuts=[[3, 3]], may_sever=True)
    relink(curator, 1, "0-0 2-2")
    Assignment.objects.create(pair=curator.corpus.pairs.get(number=4), user=curator.user)
    undo(curator)
    assert links_of(curator, 1) == "0-0 2-2 3-1"
    assert Assignment.objects.get().pair.number == 1


def test_undoing_a_merge_warns_of_later_links_that_cross_it_and_keeps_the_history(curator):
    curator.finish(2, "1-4")
    send(curator, 1, action="merge")
    relink(curator, 1, "3-3 7-7 9-9")
    assert try_undoing(curator).status_code == 422
    assert len(listed(curator)) == 2
    undo(curator, may_sever=True)
    assert links_of(curator, 2) == "1-4 3-6"
    versions = curator.get("pairs/2/history/")["results"]
    assert list(map(as_text, versions)) == ["1-4 3-6", "1-4"]


def test_retyping_every_word_flags_the_alignment_and_keeps_its_history(curator):
    curator.finish(3, "0-0")
    send(curator, 3, action="retype", side="source", text="", may_sever=True)
    send(curator, 3, action="retype", side="target", text="Nothing more")
    assert "could not follow" in curator.get("pairs/3/alignment/")["flag"]
    undo(curator)
    undo(curator)
    versions = curator.get("pairs/3/history/")["results"]
    assert as_text(versions[0]) == as_text(versions[-1]) == "0-0"


def test_a_merge_is_refused_once_another_pair_has_become_the_neighbour(curator):
    send(curator, 2, action="delete")
    stale = send(curator, 1, action="merge", neighbour_number=2, neighbour_version=1)
    assert stale.status_code == 409


def shifted(count):
    """As when a line is missing from the top of a translation."""
    lines = [f"Line {n} has {'many ' * (n % 7)}words ." for n in range(count)]
    return [pair(*both) for both in zip(lines, [*lines[1:], ""], strict=True)]


def test_a_long_shift_is_realigned_in_bulk(transactional_db, broker_down):
    corpus = make_corpus(shifted(60), languages=("oc", "sco"))
    old = list(corpus.pairs.order_by("position"))
    sizes = list(accumulate(len(one.source_tokens) for one in old[:-1]))
    new = recut([one.bisentence for one in old], [(size, size - sizes[0]) for size in sizes])
    with (
        CaptureQueriesContext(connection) as queries,
        repairing(corpus.documents.get(), None, may_sever=False) as work,
    ):
        work.replace(old, new)
    assert len(queries) < 2 * len(old) + 30
    assert all(x.source_text == x.target_text for x in corpus.pairs.filter(position__gt=1))


def test_one_undo_takes_back_a_realignment_made_in_several_parts(transactional_db, monkeypatch):
    monkeypatch.setattr(realigning, "CHANGES_PER_TRANSACTION", 1)
    lines = [f"Part {n} opens here . Number {n + 5} follows , and then it ends ." for n in range(3)]
    member = Member(make_corpus([pair(x, x) for x in lines], languages=("oc", "sco")), "curator")
    before = listed(member)
    send(member, 1, "realign", onward=True)
    assert len(listed(member)) == 6
    assert try_undoing(member).json()["position"] == 1
    assert listed(member) == before


def test_a_paragraph_is_split_into_sentences_in_one_step(curator):
    send(curator, 1, action="retype", side="target", text="It rains. Robert enters.")
    send(curator, 1, "realign")
    assert listed(curator)[:2] == [
        (1, "Il pleut .", "It rains."),
        (4, "Robert entre .", "Robert enters."),
    ]


def test_realigning_yields_to_a_pair_that_was_confirmed_meanwhile(curator, monkeypatch):
    align = realigning.align_sentences

    def confirm_and_align(*arguments):
        curator.corpus.pairs.filter(number=2).update(is_confirmed=True)
        return align(*arguments)

    monkeypatch.setattr(realigning, "align_sentences", confirm_and_align)
    before = listed(curator)
    send(curator, 1, "realign", onward=True)
    assert "meanwhile" in curator.corpus.jobs.get(kind="realign").error
    assert listed(curator) == before


def test_the_memory_follows_a_repair_and_a_release_does_not(curator):
    def remembered():
        return {x["source"][0] for x in curator.get("fragments/", q="pain")["results"]}

    admin = Member(curator.corpus, "admin")
    curator.finish(2, "0-3 1-4 2-5 3-6 4-7 5-8")
    make_layer(curator.corpus, "gold", {2: "1-4"}, kind="gold", teaches=False)
    release = f"releases/{admin.api('post', 'releases/', {'name': '1'}).json()['id']}/"
    released = admin.api("get", release).getvalue()
    admin.api("post", "examples/")
    start_statistics(curator.corpus)
    statistics = list(TrainedModel.objects.filter(key=STATISTICS).values_list("basis"))
    assert remembered()
    assert admin.get("examples/")["current"]

    send(curator, 2, action="delete", may_sever=True)
    assert not remembered()
    assert not admin.get("examples/")["current"]
    assert list(TrainedModel.objects.filter(key=STATISTICS).values_list("basis")) != statistics
    assert not curator.client.get("/api/v1/concordance/?q=pain").json()["hits"]
    assert admin.api("get", release).getvalue() == released

    undo(curator)
    assert remembered()
    assert curator.client.get("/api/v1/concordance/?q=pain").json()["hits"]


def test_a_report_waits_for_a_curator_until_the_pair_is_confirmed(curator):
    annotator, address = (
        Member(curator.corpus, "annotator"),
        f"documents/{curator.corpus.documents.get().pk}/",
    )
    for _ in range(2):
        assert send(annotator, 2, "report", text="Shifted").status_code == 204
    rows = curator.get(address)
    assert (rows["to_check"], rows["rows"][1]["reports"]) == ([2], [f"{annotator.user}: Shifted"])
    assert len(listed(curator, status="reported")) == 1
    send(curator, 2, "confirmation", "put")
    assert curator.get(address)["to_check"] == []


def test_tokens_are_merged_everywhere_after_a_preview_and_that_is_undone(curator):
    curator.finish(2, "3-6 4-7 5-8")
    change = {"side": "source", "before": "2 euros", "after": "2_euros"}
    assert "1 of 3 pairs would change" in curator.page("tokens/", **change).text
    curator.submit("tokens/", **change)
    found = curator.get("pairs/2/")
    assert (found["source"]["tokens"][3], as_text(found["alignment"])) == ("2 euros", "3-6 3-7 4-8")
    undo(curator)
    assert as_text(curator.get("pairs/2/alignment/")) == "3-6 4-7 5-8"


def test_characters_become_words_and_later_pairs_follow(transactional_db):
    both = BiSentence(tokenize("我们今天去", "zh", "characters"), tokenize("we go today", "en"))
    curator = Member(
        make_corpus([both], languages=("zh", "sco"), source_tokenizer="characters"), "curator"
    )
    curator.finish(1, "0-0 1-0 2-2 3-2 4-1")
    assert (
        curator.api("post", "tokens/", {"side": "source", "tokenizer": "words"}).status_code == 202
    )
    assert as_text(curator.get("pairs/1/alignment/")) == "0-0 1-2 2-1"
    assert Corpus.objects.get().tokenized("今天", "source").tokens == ("今天",)


def state_of(corpus):
    corpus.refresh_from_db()
    records = records_of(corpus, list(corpus.layers.all()), Comment.objects.all())
    plain = [
        replace(x, alignments={k: replace(v, revision=0) for k, v in x.alignments.items()})
        for x in records
    ]
    assigned = Assignment.objects.filter(pair__corpus=corpus).values_list("pair__number", "user")
    return (
        plain,
        list(corpus.pairs.order_by("position").values_list("number", "position")),
        sorted(assigned),
    )


def words_and_links(records):
    words = [
        [x for one in records for x in one.pair.side(side).tokens] for side in ("source", "target")
    ]
    return words, {
        (name, one.pair.source.tokens[x.source], one.pair.target.tokens[x.target], x.sure)
        for one in records
        for name, alignment in one.alignments.items()
        for x in alignment.links
    }


STEPS = st.tuples(
    st.sampled_from(["merge", "split", "move", "retype", "delete"]),
    *(st.integers(0, 9), st.integers(0, 4), st.integers(0, 4)),
    *(st.sampled_from(["source", "target"]), st.sampled_from(["previous", "next"])),
)


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(STEPS, min_size=1, max_size=5))
def test_any_repairs_keep_words_and_links_together_and_are_undone_exactly(
    transactional_db, broker_down, steps
):
    pairs = [pair(*(f"{s}a{n} {s}b{n}! {s}c{n} {s}d{n}" for s in "ST")) for n in range(4)]
    corpus, serial = (
        make_corpus(
            pairs, languages=("oc", "sco"), source_tokenizer="spaces", target_tokenizer="spaces"
        ),
        count(),
    )
    curator = Member(corpus, "curator")
    make_layer(corpus, "straight", dict.fromkeys((1, 2, 4), "0-0 1-1 2p2 3-3"))
    make_layer(corpus, "crossed", {2: "0-3 3-0", 3: "1-1"})
    curator.api(
        "post", "pairs/2/threads/", {"text": "Why?", "source_words": [3], "token_version": 1}
    )
    Assignment.objects.create(pair=corpus.pairs.get(number=3), user=curator.user)
    start = state_of(corpus)
    words, links = words_and_links(start[0])
    for action, place, i, j, side, way in steps:
        chosen = corpus.pairs.get(position=place % corpus.pair_count + 1)
        text = f"{chosen.sentence(side).text} x{next(serial)}".strip()
        body = {"action": action, "cuts": [[i, j]], "side": side, "way": way, "text": text}
        answer = send(curator, chosen.number, **body)
        severed = sum(answer.json()["severed"].values()) if answer.status_code == 422 else 0
        answer = send(curator, chosen.number, **body, may_sever=True) if severed else answer
        assert answer.status_code in (200, 400)
        records, numbers, _ = state_of(corpus)
        now, kept = words_and_links(records)
        is_deleted = action == "delete" and answer.status_code == 200
        gone = {*chosen.source_tokens, *chosen.target_tokens} if is_deleted else set()
        assert [[x for x in y if x in z] for y, z in zip(now, words, strict=True)] == [
            [x for x in y if x not in gone] for y in words
        ]
        assert (kept <= links, len(links - kept)) == (True, severed)
        assert [position for _, position in numbers] == list(range(1, corpus.pair_count + 1))
        words, links = now, kept
    while corpus.repairs.filter(is_undone=False).exists():
        undo(curator)
    assert state_of(corpus) == start
