import io

import openpyxl
import pytest
from lxml import etree

from annotation.actions.importing.append import append_pairs
from annotation.jobs.runner import advance
from annotation.models import Corpus, Job
from memory.api.translator import MAX_LINES
from memory.translation import building
from tests.support.clients import Member
from tests.support.notation import pair


def build(member, query=""):
    return member.api("post", f"examples/{query}").json()


def ask(member, text, **fields):
    return member.api("post", "translate/", {"text": text, "language": "xx", **fields})


def translated(member, text, **fields):
    [line] = ask(member, text, **fields).json()["lines"]
    return line


def bracketed(runs):
    return "".join(f"[{run['text']}]" if run["marked"] else run["text"] for run in runs)


def test_a_piece_leads_to_its_pairs_and_an_alternative_can_be_written_in(annotator):
    assert "not been gathered" in ask(annotator, "chat").json()["detail"]
    assert build(annotator)["pairs"] == 5
    line = translated(annotator, "Chien zèbre.")
    dog, zebra, _ = line["pieces"]
    assert line["translation"] == "Dog zèbre."
    assert (dog["positions"], dog["example"]["pairs"], dog["unknown"]) == ([0], [2, 5], False)
    assert (zebra["space"], zebra["example"], zebra["unknown"]) == (" ", None, True)

    [hound] = dog["alternatives"]
    words = {name: hound[name] for name in ("stored_source", "stored_target")}
    [shown] = annotator.get("examples/pairs/", language="xx", pair=hound["pairs"], **words)
    assert (bracketed(shown["source"]), bracketed(shown["target"])) == ("un [chien]", "a [hound]")

    pieces = {"language": "xx", "pieces": [[], hound["words"], ["runs", "."]]}
    written = annotator.api("post", "translate/write/", pieces).json()
    assert [tuple(one.values()) for one in written] == [("", ""), ("", "Hound"), (" ", "runs.")]


def test_similar_sentences_come_with_their_differences(annotator):
    build(annotator)
    line = translated(annotator, "The black cat eats.", language="target")
    assert [
        (one["similarity"], bracketed(one["source"]), one["differing"], one["translation"])
        for one in line["matches"]
    ] == [
        (0.8, "the black [horse] eats .", [2], "Le cheval noir mange."),
        (0.8, "the black cat [sleeps] .", [3], "Le chat noir dort."),
    ]
    assert line["translation"] == "Le chat noir mange."


def test_a_corrected_translation_is_added_once_and_matches_at_once(admin):
    build(admin)
    body = {"language": "yy", "text": "A zebra!", "translation": "Un zèbre !"}
    answers = [admin.api("post", "translate/pairs/", body) for _ in range(2)]
    assert [(one.status_code, one.json()["number"]) for one in answers] == [(201, 6), (200, 6)]
    assert admin.get("pairs/6/")["source"]["tokens"] == ["Un", "zèbre", "!"]
    assert translated(admin, "un zèbre!")["translation"] == "A zebra!"

    assert not admin.get("examples/")["current"]
    shown = admin.get("examples/pairs/", language="xx", pair=[5, 6])
    assert [one["guessed"] for one in shown] == [False, True]
    admin.finish(6, "0-0 1-1 2-2")
    assert build(admin)["current"]
    assert translated(admin, "le zèbre dort")["translation"] == "The zebra sleeps"


@pytest.mark.parametrize(
    ("path", "body", "message"),
    [
        ("", {"text": "chat\n" * (MAX_LINES + 1)}, "101 lines"),
        ("", {"text": "ch\0at"}, "Null characters"),
        ("", {"text": "chat", "layer": "foot"}, "no layer named “foot”"),
        ("write/", {"pieces": [["chat"] * 5001]}, "at most 20,000 characters"),
        ("pairs/", {"text": "\u200b", "translation": "cat"}, "words on both sides"),
    ],
)
def test_bad_input_is_refused_with_its_cause(admin, path, body, message):
    answer = admin.api("post", f"translate/{path}", {"language": "xx", **body})
    assert (answer.status_code, message in answer.json()["detail"]) == (400, True)


def test_blank_lines_keep_their_place_up_to_the_limit(annotator):
    build(annotator)
    lines = ask(annotator, "chat\n\n" * (MAX_LINES // 2)).json()["lines"]
    assert [line["translation"] for line in lines] == ["Cat", ""] * (MAX_LINES // 2)


def test_a_blind_members_examples_replay_nobody_elses_links(annotator):
    Member(annotator.corpus, "annotator", "colleague").finish(1, "0-0 1-3 2-1 3-2 4-4")
    build(annotator)
    build(annotator, "?layer=colleague")
    assert translated(annotator, "chat")["translation"] == "Sleeps"

    Corpus.objects.update(is_blind=True)
    assert not annotator.get("examples/")["built"]
    assert ask(annotator, "chat", layer="colleague").status_code == 400
    build(annotator)
    assert translated(annotator, "chat")["translation"] != "Sleeps"
    annotator.finish(1, "0-0 1-1 2-2 3-3 4-4")
    build(annotator)
    assert translated(annotator, "chat")["translation"] == "Black"


def test_one_job_serves_everyone_and_only_its_starter_or_a_curator_cancels(annotator, broker_down):
    viewer = Member(annotator.corpus, "viewer")
    assert build(annotator)["may_cancel"]
    assert (build(viewer)["job"], Job.objects.count()) == ({"done": 0, "total": 15}, 1)
    assert viewer.api("delete", "examples/").status_code == 403
    assert annotator.api("delete", "examples/").json()["job"] is None


def test_a_build_cancelled_midway_leaves_the_old_examples(annotator, monkeypatch, request):
    build(annotator)
    annotator.finish(1, "0-0 1-3 2-1 3-2 4-4")
    request.getfixturevalue("broker_down")
    build(annotator)
    read = building.aligned_pairs

    def cancel_and_read(*arguments):
        annotator.api("delete", "examples/")
        return read(*arguments)

    monkeypatch.setattr(building, "aligned_pairs", cancel_and_read)
    advance(Job.objects.active().get().pk)
    assert translated(annotator, "chat")["translation"] == "Cat"
    assert not annotator.get("examples/")["current"]


def test_the_examples_export_as_a_spreadsheet_and_as_tmx(admin):
    count = build(admin)["examples"]
    content = admin.api("get", "examples/export/", {"format": "xlsx"}).getvalue()
    header, *rows = openpyxl.load_workbook(io.BytesIO(content)).active.values
    assert (header[:3], len(rows)) == (("xx", "yy", "Frequency"), count)
    assert ("le", "the", 3, 1, "1 2 3") in [row[:5] for row in rows]
    assert any("…" in row[0] + row[1] for row in rows)

    content = admin.api("get", "examples/export/", {"format": "tmx", "least": 2}).getvalue()
    units = [tuple(unit.xpath(".//seg/text()")) for unit in etree.fromstring(content).iter("tu")]
    assert units == [row[:2] for row in rows if row[2] >= 2]


def test_a_correction_outranks_the_commoner_wording_that_it_corrects(admin):
    append_pairs(admin.corpus, [pair("un chien", "a hound")] * 2)
    admin.corpus.refresh_from_db()
    build(admin)
    for correction in ("a dog", "a hound", "a dog"):
        added = {"language": "xx", "text": "un chien", "translation": correction}
        assert admin.api("post", "translate/pairs/", added).status_code < 300
        assert translated(admin, "un chien")["translation"].lower() == correction
