"""Every format by page, route and command; what was left out; one pair as a figure."""

import sys

import pytest
from django.core.management import CommandError, call_command
from lxml import etree

from annotation.models import Corpus
from annotation.queries.export import writable_formats
from tests.support.clients import Member, command
from tests.support.factories import make_layer


def test_every_format_downloads_under_its_own_name_and_type(admin, tmp_path):
    Corpus.objects.update(name="pets")
    layer = make_layer(admin.corpus, "peer", {1: "0-0 1p2"})
    for name, format in writable_formats().items():
        answer = admin.submit("export/", format=name, layers=layer.pk)
        assert f'filename="pets-peer{format.extension}"' in answer["Content-Disposition"]
        assert answer["Content-Type"] == format.media_type
        call_command("export_corpus", "pets", format=name, layer=["peer"], output=tmp_path / name)
        routed = admin.api("get", "export/", {"format": name, "layer": "peer"})
        for content in (answer.getvalue(), routed.getvalue(), (tmp_path / name).read_bytes()):
            is_zip = content.startswith(b"PK\x03\x04")
            assert content
            assert is_zip == format.extension.endswith((".zip", ".xlsx")), name


def test_the_page_says_what_a_format_cannot_hold_and_then_what_it_left_out(admin):
    admin.finish(1, "0-0", source_nulls=[1])
    assert "marks for words that are not translated" in admin.page("export/").text
    download = admin.submit("export/", format="pharaoh", layers=admin.layer.pk)
    loss = "Marks for words that are not translated were left out (1 pair)."
    assert loss not in admin.page("export/").text
    download.getvalue()
    assert loss in admin.page("export/").text
    assert loss in admin.get("export/reports/")["results"][0]["losses"]
    assert Member(admin.corpus, "admin").get("export/reports/")["results"] == []

    admin.api("get", "export/").getvalue()
    assert "Nothing that you chose was left out" in admin.page("export/report/").text


def test_a_zip_is_not_written_to_a_terminal(corpus, capsys, monkeypatch):
    make_layer(corpus, "peer", {1: "0-0"})
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    with pytest.raises(CommandError, match=r"Add --output FILE\.zip"):
        call_command("export_corpus", corpus.name, format="yawat", layer=["peer"])
    assert not capsys.readouterr().out


def test_a_figure_shows_the_layer_asked_for(annotator, capsys):
    corpus = annotator.corpus
    make_layer(corpus, "peer", {2: "0-0 1-2 2-1"})
    make_layer(corpus, "settled", {2: "0-0 1-2"}, kind="gold")
    annotator.save(2, "0-0")

    def figure(**query):
        return annotator.api("get", "pairs/2/svg/", query).content

    sizes = [len(etree.XML(figure(**x)).xpath("//*")) for x in ({}, {"gold": 1}, {"layer": "peer"})]
    assert sizes[0] < sizes[1] < sizes[2]
    flags = ("--format", "svg", "--pair", 2, "--layer", "peer", "--view", "matrix")
    written = command(capsys, "export_corpus", corpus.name, *flags).encode()
    assert written == figure(layer="peer", view="matrix") != figure(layer="peer")

    Corpus.objects.update(is_blind=True)
    assert b"has no layer named" in figure(layer="peer")
    assert b"may not see" in figure(gold=1)
