import hashlib

import pytest
from lxml import etree

from annotation.models import Corpus
from tests.annotation.formats.fixtures import SCHEMA
from tests.support.clients import Member, command
from tests.support.factories import make_layer


@pytest.fixture
def team(admin):
    """The gold has pair 1 disputed, and pairs 2 and 3 done."""
    corpus = admin.corpus
    admin.api("patch", "", {"guidelines": "Link <all>. Ask @annotator-1."})
    first, second = (Member(corpus, "annotator", f"annotator-{n}") for n in (1, 2))
    for member, texts in ((first, ("0-0", "0-0", "0-0")), (second, ("1-1", "0-0 1-2"))):
        for number, text in enumerate(texts, 1):
            member.finish(number, text)
    make_layer(corpus, "unused", {1: "0-0"})
    gold = make_layer(corpus, "gold", {1: "", 2: "0-0 1-2", 3: "0-0"}, kind="gold")
    gold.alignments.filter(pair__number=1).update(status="draft")
    return first, second


def released(admin, name="1.0", **options):
    response = admin.api("post", "releases/", {"name": name, **options})
    assert response.status_code == 201, response.content
    return response.json()


def downloaded(admin, release):
    return admin.api("get", f"releases/{release['id']}/").getvalue()


def test_a_release_holds_the_done_pairs_with_their_numbers_credits_and_agreement(admin, team):
    xml = etree.XML(downloaded(admin, released(admin)))
    SCHEMA.assertValid(xml)
    assert xml.xpath("pair/@n") == ["2", "3"]
    assert xml.xpath("pair/alignment/@layer") == ["gold", "gold"]
    assert xml.findtext("header/guidelines").startswith("Link <all>.")
    credits = [(one.get("name"), one.get("pairs")) for one in xml.iter("annotator")]
    assert credits == [("annotator-1", "2"), ("annotator-2", "1")]
    assert float(xml.find(".//between").get("f1")) == pytest.approx(2 / 3)


def test_its_bytes_outlive_every_edit(admin, team):
    release = released(admin)
    before = downloaded(admin, release)
    team[0].finish(2, "3-3")
    admin.api("patch", "", {"name": "Renamed", "guidelines": "Other."})
    admin.corpus.pairs.update(source_text="changed")
    admin.corpus.layers.filter(kind="gold").delete()
    assert downloaded(admin, release) == before
    assert hashlib.sha256(before).hexdigest() == release["sha256"]
    assert admin.get("releases/")["results"] == [release]


def test_it_imports_again_with_the_old_numbers_as_identifiers(admin, team, tmp_path, capsys):
    (tmp_path / "release.xml").write_bytes(downloaded(admin, released(admin)))
    command(capsys, "import_corpus", "copy", tmp_path / "release.xml")
    gold = Corpus.objects.get(name="copy").layers.get(kind="gold")
    alignments = gold.alignments.order_by("pair__number")
    assert [(x.pair.ref, str(x.link_set)) for x in alignments] == [("2", "0-0 1-2"), ("3", "0-0")]


def test_pseudonyms_reach_the_credits_the_flags_and_the_guidelines(admin, team):
    team[1].finish(2, "0-0")
    content = downloaded(admin, released(admin, pseudonyms=True)).decode()
    assert "annotator-" not in content
    assert admin.user.username not in content
    for expected in (
        'a="person-1" b="person-2"',
        'flag="“person-2”',
        "@person-1.",
        'by="person-3"',
    ):
        assert expected in content


def test_the_page_counts_what_is_pending_and_lists_a_new_release(admin, team):
    team[0].finish(3, "1-1")
    page = admin.page("export/").text
    for expected in ("1 pair is still disputed", "1 pair is flagged", "Release 2 pairs"):
        assert expected in page
    page = admin.submit("export/release/", **{"release-name": "<b>1"}).text
    assert "&lt;b&gt;1" in page
    assert admin.corpus.releases.get().sha256 in page


def test_a_name_is_used_once(admin, team):
    released(admin)
    assert "already a release" in admin.submit("export/release/", **{"release-name": "1.0"}).text
    assert admin.corpus.releases.count() == 1


def test_an_empty_gold_is_not_released(admin):
    assert "nothing to release" in admin.api("post", "releases/", {"name": "1"}).json()["detail"]
    assert "No pair is done in the gold yet" in admin.page("export/").text


def test_a_gold_with_no_annotators_has_no_made_up_figure(admin):
    make_layer(admin.corpus, "gold", {1: "0-0"}, kind="gold")
    xml = etree.XML(downloaded(admin, released(admin)))
    assert dict(xml.find(".//agreement").attrib) == {"pairs": "0"}
