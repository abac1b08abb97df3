import io
import json
import zipfile

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from annotation.bitext.groups import groups_of
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.records import AlignmentRecord
from annotation.bitext.sentences import Word
from annotation.errors import UserError
from annotation.models import Alignment, Corpus
from annotation.models.pairs import metadata_text
from memory.groups.finding import GroupQuery, Groups
from memory.groups.words import Words
from memory.methods.concordance.query.cql import parse
from memory.training.analysis import analyse_pairs
from tests.support.clients import Member, as_json, command, form_on
from tests.support.factories import make_corpus, make_layer
from tests.support.notation import links

DONE = {1: "0-0 1-2 2p1 3-3", 3: "0-0 1-2 3-2 2-3"}


@pytest.fixture
def curator(corpus):
    Corpus.objects.update(link_labels=["transposition", "=idiom"])
    analyse_pairs(corpus, list(corpus.pairs.all()))
    gold = make_layer(corpus, "gold", DONE, kind="gold")
    marked = LinkSet.of([Link(1, 2, label="transposition"), Link(3, 3)], [0])
    Alignment.objects.create(
        layer=gold, pair=corpus.pairs.get(number=2), record=AlignmentRecord(marked)
    )
    return Member(corpus, "curator")


def found(member, **query):
    return [
        f"{x['source_words']}/{x['target_words']}"
        for x in member.get("links/", layer="gold", **query)["results"]
    ]


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ({"source": '[pos="NOUN"]', "target": '[pos="NOUN"]'}, ["chat/cat", "chien/dog"]),
        ({"source": '[word="CH*" & !(lemma="chat" | pos="VERB")]'}, ["chien/dog"]),
        ({"source": '[form="n.*"] []'}, ["ne … pas/not"]),
        ({"source_form": "ch?en|do*", "target_lemma": "sleep"}, ["dort/sleeps", "dort/sleep"]),
        ({"source": '[Gender="Masc" & pos="NOUN"]'}, ["chat/cat", "chien/dog"]),
        ({"source": 'lemma="chat"'}, ["chat/cat"]),
        ({"source": '[form="chât"%d]'}, ["chat/cat"]),
        ({"source_form": "ne pas"}, ["ne … pas/not"]),
        (
            {"source_feats": "Gender=Masc Number=Sing", "source_pos": "NOUN"},
            ["chat/cat", "chien/dog"],
        ),
        ({"label": "transposition"}, ["chien/dog"]),
        ({"kind": "possible"}, ["noir/black"]),
        ({"shape": "discontinuous"}, ["ne … pas/not"]),
        ({"shape": "not-translated"}, ["le/"]),
        ({"shape": "unlinked", "target": "d*"}, ["/does"]),
        ({"where": ["source.form=ne pas", "shape=many-to-one"]}, ["ne … pas/not"]),
    ],
)
def test_the_filters(curator, query, expected):
    assert found(curator, **query) == expected


@pytest.mark.parametrize(
    "query", ['[pos="NOUN"', "[pos=NOUN]", '[colour="red"]', '[form="("]', "[&]", '[pos="A"] x']
)
def test_a_faulty_query_is_explained(query):
    with pytest.raises(UserError):
        parse(query)


def test_counts_are_crossed_and_each_leads_to_its_groups(curator, capsys):
    asked = ("links", curator.corpus.name, "--layer", "gold", "--count-by", "shape", "kind")
    printed = command(capsys, *asked, "--json")
    assert json.loads(printed)[0] == {"shape": "one-to-one", "kind": "sure", "count": 7}
    page = curator.page("links/", count_by=["shape", "kind"])
    for total, cells in page.context["table"]:
        for choice in filter(None, (total, *cells)):
            chosen = curator.page(f"links/{choice.address}").context
            assert chosen["page"].paginator.count == choice.count
            assert chosen["total"].count == page.context["total"].count


def test_a_pairs_metadata_overrides_its_documents(curator):
    Corpus.objects.update(metadata_names=["genre"])
    curator.corpus.documents.update(metadata=[["genre", "tale"], ["year", "1697"]])
    curator.corpus.pairs.filter(number=3).update(metadata=metadata_text((("genre", "a=b"),)))
    counts = curator.get("links/", layer="gold", count_by=["genre", "year"])["counts"]
    assert [one["values"] for one in counts] == [["tale", "1697"], ["a=b", "1697"]]
    assert found(curator, where="genre=a=b") == ["il/he", "ne … pas/not", "dort/sleep"]
    assert '<option value="metadata.genre=a=b">' in curator.page("links/").text


def test_the_command_tags_what_it_needs_and_the_page_says_what_it_lacks(admin, capsys):
    make_layer(admin.corpus, "gold", DONE)
    assert "no lemmas or tags" not in admin.page("links/", source_form="chat").text
    assert "source has no lemmas or tags in 2 pairs" in admin.page("links/", source_pos="NOUN").text
    asked = ("links", admin.corpus.name, "--layer", "gold", "--source", '[pos="NOUN"]')
    assert command(capsys, *asked) == "1\tchat\tcat\tsure\tone-to-one\t\n"


def test_a_query_follows_saves_and_repairs(curator):
    assert found(curator, source="chat|chien") == ["chat/cat", "chien/dog"]
    curator.api(
        "post", "pairs/1/repair/", {"action": "delete", "token_version": 1, "may_sever": True}
    )
    assert found(curator, source="chat|chien") == ["chien/dog"]
    route = "pairs/2/gold/alignment/"
    curator.api("put", route, curator.get(route) | as_json(links("1-1")))
    assert found(curator, source="chat|chien") == ["chien/white"]


@pytest.mark.parametrize("name", ["shape", "lemma", "label", "document"])
def test_a_layer_with_no_pairs_has_no_groups(admin, name):
    make_layer(admin.corpus, "empty")
    page = admin.page("links/", count_by=[name, "kind"], source='[] [pos="X"]', label="*")
    assert "No group matches" in page.text


AWKWARD = st.text('a"\\é[],', max_size=4)


@given(st.lists(st.tuples(st.lists(st.tuples(AWKWARD, AWKWARD), max_size=3), st.booleans())))
def test_words_are_read_from_their_json_whatever_they_hold(sentences):
    tokens = [json.dumps([form for form, _ in own]) for own, _ in sentences]
    analyses = [
        json.dumps([Word(lemma=form, dep=dep, head=1) for form, dep in own]) if is_tagged else None
        for own, is_tagged in sentences
    ]
    words = Words(tokens, analyses)
    assert np.diff(words.starts).tolist() == [len(own) for own, _ in sentences]
    assert words.column("form").strings() == [form for own, _ in sentences for form, _ in own]
    deps = [dep if is_tagged else "" for own, is_tagged in sentences for _, dep in own]
    assert words.column("dep").strings() == deps


def test_ticked_groups_are_relabelled_in_the_gold_and_that_is_undone(curator):
    ticks = [row[2] for row in curator.page("links/", source_form="le|chat").context["rows"]]
    asked = {"tick": ticks, "verdict": "label", "label": "=idiom", "gold": "true"}
    assert Member(curator.corpus, "annotator").client.post("/decisions/", asked).status_code == 403
    preview = curator.client.post("/decisions/preview/", asked)
    curator.client.post("/decisions/", form_on(preview, "tick"))
    assert found(curator, label="=idiom") == ["le/the", "chat/cat", "le/"]
    book = zipfile.ZipFile(
        io.BytesIO(curator.api("get", "links/export/", {"layer": "gold"}).getvalue())
    )
    assert sum(book.read(name).count(b"=idiom") for name in book.namelist()) == 3
    curator.client.post(f"/decisions/{curator.user.decisions.get().pk}/undo/")
    assert found(curator, label="*") == ["chien/dog"]


def test_a_blind_annotator_queries_no_layer_but_their_own(curator):
    Corpus.objects.update(is_blind=True)
    assert (
        Member(curator.corpus, "annotator").api("get", "links/", {"layer": "gold"}).status_code
        == 400
    )


@settings(max_examples=25, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(st.lists(st.sets(st.tuples(st.integers(0, 3), st.integers(0, 3))), min_size=3, max_size=3))
def test_the_groups_are_those_of_each_pair_in_turn(db, cells):
    texts = {n: " ".join(f"{i}-{j}" for i, j in own) for n, own in enumerate(cells, 1)}
    groups = Groups(make_layer(make_corpus(), "any", texts), GroupQuery())
    listed = [
        (x["number"], x["source"], x["target"]) for x in (one.as_json() for one in groups.every())
    ]
    assert listed == [
        (n, *x[:2]) for n, text in texts.items() for x in groups_of(links(text).cells)
    ]
