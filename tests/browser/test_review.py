"""Comparing layers, starting from one, and settling the gold, with several people at once."""

import random
import uuid

import pytest
from playwright.sync_api import expect

from annotation.bitext.links import Link, LinkSet
from annotation.bitext.merging import Rule, disputes_among, merge
from tests.browser.driving import EditorPage, sign_in, written

CAT = "le chat noir dort\tthe black cat sleeps\n"
DOG = "le chien mange\tthe dog eats\n"
ROLES = {"first": "annotator", "second": "annotator", "third": "annotator", "viewer": "viewer"}


class Team:
    """A corpus of two pairs, its members, and its admin, who curates."""

    def __init__(self, accounts, api, new_context, login):
        self.accounts, self.api, self._new_context, self._login = accounts, api, new_context, login
        self.corpus = api.import_corpus(CAT + DOG)
        members = [(self.name(who), role) for who, role in ROLES.items()]
        script = (
            "from django.contrib.auth.models import User\n"
            "from annotation.models import Membership\n"
            f"for name, role in {members!r}:\n"
            "    user = User.objects.get(username=name)\n"
            f"    Membership.objects.create(corpus_id={self.corpus}, user=user, role=role)"
        )
        api.site.run("shell", "--no-imports", "-c", script)

    def name(self, who):
        return self.accounts[who][0]

    def finish(self, who, text, number=1):
        api, route = self.accounts[who][1], f"corpora/{self.corpus}/pairs/{number}/alignment/"
        links = [{"source": x[0], "target": x[2], "sure": x[1] == "-"} for x in text.split()]
        revision = api.json("GET", route)["revision"]
        api.json("PUT", route, json={"links": links, "status": "done", "revision": revision})

    def editor(self, who=None, query=""):
        if who is None:
            page, api = self._new_context(storage_state=self._login).new_page(), self.api
        else:
            page, api = self._new_context().new_page(), self.accounts[who][1]
            sign_in(page, self.api.site.url, self.name(who))
        return EditorPage(page, api, self.corpus).open(query=query)

    def gold(self, number=1):
        return self.api.json("GET", f"corpora/{self.corpus}/pairs/{number}/gold/alignment/")


@pytest.fixture(scope="module")
def accounts(site):
    names = {who: f"{role}-{uuid.uuid4().hex[:6]}" for who, role in ROLES.items()}
    return {who: (name, site.make_account(name, site_admin=False)) for who, name in names.items()}


@pytest.fixture
def team(accounts, api, new_context, login):
    team = Team(accounts, api, new_context, login)
    team.finish("first", "0-0 1-2 2-1 3-3")
    team.finish("second", "0-0 1-2 3p3")
    for who in ("first", "second"):
        team.finish(who, "0-0 1-1 2-2", number=2)
    return team


def expect_disputes(editor, text):
    expect(editor.page.locator("#dispute-count")).to_have_text(text)


def test_an_annotator_compares_browses_and_starts_from_a_colleague(team):
    editor, second = team.editor("third"), team.name("second")
    editor.press("c")
    expect_disputes(editor, "2 disputes")
    expect(editor.words("disputed")).to_have_text(["noir", "dort", "black", "sleeps"])
    expect(editor.page.locator(".reading").nth(1)).to_contain_text("not linked")
    expect(editor.page.locator(".reading").nth(1)).to_contain_text(second)
    for _view in ("matrix", "rows"):
        editor.press("m")
        expect(editor.page.locator("#disputes")).to_be_in_viewport(ratio=1)
        assert editor.page.evaluate("document.documentElement.scrollHeight") == 720

    editor.button(f"Show only {second}").click()
    editor.press("f")
    expect(editor.words("linked")).to_have_count(6)
    assert editor.page.url.endswith(f"/2/?compare=1&layer={second}")
    editor.page.go_back()
    editor.expect_pair(1)
    editor.page.reload()
    expect(editor.words("linked")).to_have_text(["le", "chat", "dort", "the", "cat", "sleeps"])
    editor.drag(editor.source(2), editor.target(1))
    expect(editor.page.locator("#message")).to_contain_text("Your links are hidden")

    editor.button(f"Copy the links of {second}").click()
    assert editor.saved_links() == "0-0 1-2 3p3"
    assert {link["origin"] for link in editor.stored()["links"]} == {"copied"}
    expect_disputes(editor, "No dispute")
    editor.press("z")
    assert editor.saved_links() == ""


def test_a_viewer_sees_new_work_arrive_and_a_blind_annotator_sees_nothing(team):
    viewer = team.editor("viewer")
    expect_disputes(viewer, "2 disputes")
    team.finish("third", "1-2 2-1 3-3")
    expect_disputes(viewer, "3 disputes")
    expect(viewer.page.get_by_role("button", name="Copy the links of")).to_have_count(0)

    team.api.json("PATCH", f"corpora/{team.corpus}/", json={"is_blind": True})
    blind = team.editor("third", "?compare=1")
    blind.press("c d")
    expect(blind.page.locator("#review, [data-action=compare], .word.disputed")).to_have_count(0)
    assert team.name("first") not in blind.page.content()


def test_a_curator_settles_the_gold_by_keyboard_and_is_told_of_a_later_change(team, username):
    editor = team.editor(query="?gold=true")
    expect_disputes(editor, "2 of 2 disputes open")
    assert team.gold()["revision"] == 0
    editor.press("2")
    editor.expect_saving("saved")
    editor.page.reload()
    expect_disputes(editor, "1 of 2 disputes open")
    editor.press("Enter")
    expect(editor.page.locator("#message")).to_contain_text("1 dispute still open")
    editor.press("1 Enter")
    editor.look_at(2)
    expect_disputes(editor, "No dispute")
    editor.press("Enter")
    editor.expect_saving("saved")
    golds = [(gold["status"], written(gold["links"])) for gold in map(team.gold, (1, 2))]
    assert golds == [("done", "0-0 1-2 3-3"), ("done", "0-0 1-1 2-2")]
    assert editor.stored()["revision"] == 0

    team.finish("second", "0-0 1-1", number=2)
    expect(editor.page.get_by_role("alert")).to_contain_text("Needs another look")
    expect_disputes(editor, "1 of 1 dispute open")
    editor.button("It is right as it stands").click()
    expect(editor.page.get_by_role("alert")).to_be_empty()
    assert team.gold(2)["flag"] == ""

    editor.press("h")
    expect(editor.page.locator(".versions > li")).to_contain_text([f"by {username}"])
    editor.press("Escape o")
    expect(editor.page.locator(".layers [aria-current]")).to_have_text("Mine")
    editor.expect_pair(2)


def test_a_bulk_merge_leaves_only_its_ties_to_settle(team):
    team.finish("first", "0-0 2-1 3-3")
    team.finish("second", "0-0 3-2")
    team.finish("third", "0-0")
    layers = [team.name(who) for who in ("first", "second", "third")]
    body = {"layers": layers, "rule": "majority"}
    team.api.finished(team.api.json("POST", f"corpora/{team.corpus}/gold/merge/", json=body))
    editor = team.editor(query="?gold=true&status=unsettled")
    expect_disputes(editor, "1 of 2 disputes open")
    editor.press("e")
    expect_disputes(editor, "2 disputes, settled")
    editor.press("Enter")
    editor.expect_saving("saved")
    assert (team.gold()["status"], written(team.gold()["links"])) == ("done", "0-0 3p2 3p3")


def test_a_merged_pair_that_a_curator_confirms_is_left_alone_by_the_next_merge(team):
    def merge_by(rule):
        body = {"layers": [team.name("first"), team.name("second")], "rule": rule}
        team.api.finished(team.api.json("POST", f"corpora/{team.corpus}/gold/merge/", json=body))

    merge_by("union")
    merged = team.gold()
    editor = team.editor(query="?gold=true")
    expect_disputes(editor, "2 disputes, settled")
    editor.page.route("**/alignment/", lambda route: route.abort(), times=1)
    editor.press("Enter")
    editor.expect_saving("unreachable")
    editor.expect_saving("saved")
    merge_by("unanimity")
    assert team.gold() == merged
    assert (merged["status"], written(merged["links"])) == ("done", "0-0 1-2 2p1 3p3")


def test_a_thread_covers_its_whole_dispute_and_a_second_press_settles_nothing(team):
    team.finish("first", "0-0 1-1 1-2 3-3")
    team.finish("second", "0-0 2-2 3p3")
    editor = team.editor(query="?gold=true")
    expect_disputes(editor, "2 of 2 disputes open")
    editor.press("k")
    editor.page.keyboard.type("Which?")
    editor.press("Control+Enter")
    expect(editor.page.locator(".thread h3")).to_have_text("chat noir — black cat")
    editor.press("Escape")

    editor.page.locator(".reading").first.click()
    editor.page.locator("[aria-current] > .reading").first.dispatch_event("click", {"detail": 2})
    expect_disputes(editor, "1 of 2 disputes open")
    editor.stop_clock()
    editor.press("Enter Enter")
    assert editor.page.locator("#pair-status").inner_text() == "Draft"
    editor.look_at(1)
    editor.press("Enter")
    editor.expect_pair(2)


def test_an_edit_of_words_that_have_changed_is_held_and_carried_over(open_editor):
    editor = open_editor(("du pain frais", "some fresh bread"))
    expect(editor.page.get_by_role("link", name="Edit words")).to_have_attribute(
        "href", f"/corpora/{editor.corpus}/pairs/1/words/"
    )
    split = {"token_version": 1, "side": "source", "start": 0, "end": 1, "tokens": ["de", "le"]}
    editor.api.json("POST", f"corpora/{editor.corpus}/pairs/1/words/", json=split)
    editor.drag(editor.source(1), editor.target(2))
    expect(editor.page.get_by_role("alert")).to_contain_text("can all be carried over")
    expect(editor.source(1)).to_have_text("le")
    editor.drag(editor.source(0), editor.target(0))
    editor.page.reload()
    assert editor.stored()["links"] == []
    editor.button("Carry my edits over").click()
    assert editor.saved_links() == "2-2"


def test_the_editor_finds_the_same_disputes_as_the_server(open_editor):
    chance = random.Random(0)

    def layer():
        cells = {(chance.randrange(6), chance.randrange(6)) for _ in range(2)} | {(0, 0), (3, 3)}
        links = (
            Link(*cell, chance.random() < 0.9, chance.choice(["", "", "x", "y"])) for cell in cells
        )
        return LinkSet.of(links, [6][: chance.randrange(2)], [])

    def sent(name, links):
        marks = {"links": [x._asdict() for x in links], "target_nulls": []}
        return {"name": name, "marks": marks | {"source_nulls": list(links.source_nulls)}}

    def listed(links):
        return [[x.source, x.target, x.sure, x.label] for x in links]

    cases = [{name: layer() for name in "abc"[: chance.randint(1, 3)]} for _ in range(200)]
    found = open_editor(("a", "a")).page.evaluate(
        """async (cases) => {
            const { compare } = await import("/static/js/editor/review/comparison.js");
            const listed = ({ links }) => links.map((x) => [x.source, x.target, x.sure, x.label]);
            return cases.map((voices) => compare(voices)).map(({ agreed, disputes }) => [
                listed(agreed),
                agreed.source_nulls,
                disputes.map(({ readings }) => readings.map((x) => [listed(x.marks), x.holders])),
            ]);
        }""",
        [[sent(*each) for each in layers.items()] for layers in cases],
    )
    for layers, result in zip(cases, found, strict=True):
        agreed = merge(layers, Rule.UNANIMITY).links
        disputes = [
            [[listed(links), list(holders)] for links, holders in dispute.readings]
            for dispute in disputes_among(layers)
        ]
        assert result == [listed(agreed), list(agreed.source_nulls), disputes]
