"""Every release's files still open whole, and scripts written for it still work."""

import gzip
import hashlib
import sqlite3
from contextlib import closing
from operator import attrgetter

import pytest
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection
from django.test import Client
from lxml import etree

from alignapp.launcher.startup import prepare_database
from annotation.actions.publishing import publish
from annotation.models import Corpus, Release
from tests.alignapp.backups.conftest import data_folder  # noqa: F401
from tests.compatibility.breaks import api_breaks, command_line_breaks, lost_from, python_breaks
from tests.compatibility.interface import api_schema, command_line, python_api
from tests.compatibility.model_files import check_models
from tests.compatibility.releases import RELEASES, answers_to, recorded, releases_with
from tests.support.factories import PASSWORD
from tests.support.worked_site import GUIDELINES, NAME

VERSION = attrgetter("name")
each_release = pytest.mark.parametrize("release", RELEASES, ids=VERSION)


def check_site(release):
    answers = recorded(release, "answers.json")
    assert not list(lost_from(answers, answers_to(answers)))
    assert User.objects.get(username="annotator-1").check_password(PASSWORD)
    assert Corpus.objects.get(name=NAME).guidelines == GUIDELINES
    assert Corpus.objects.recoverable().get().pairs.count() == 3
    check_publication(Release.objects.get())


def check_publication(frozen):
    if not frozen.is_published:  # The first version could not publish.
        publish(frozen, "CC0 1.0")
    assert "chien" in Client().get(frozen.public_path).text
    xml = Client().get(f"{frozen.public_path}xml/").getvalue()
    assert hashlib.sha256(xml).hexdigest() == frozen.sha256


def as_data(element):
    children = {}
    for child in element.iterchildren(etree.Element):
        children.setdefault(child.tag, []).append(as_data(child))
    attributes = {f"@{name}": value for name, value in element.items() if name != "version"}
    return {"text()": "" if children else element.text, **attributes, **children}


def test_there_is_a_release_to_test():
    assert RELEASES


@each_release
@pytest.mark.usefixtures("data_folder")
def test_its_backup_restores(release):
    call_command("restore", release / "site.backup")
    check_site(release)


@each_release
@pytest.mark.skipif(connection.vendor != "sqlite", reason="it is an SQLite file")
@pytest.mark.usefixtures("data_folder")
def test_its_database_is_upgraded_on_starting(release, tmp_path):
    (tmp_path / "old").write_bytes(gzip.decompress((release / "db.sqlite3.gz").read_bytes()))
    connection.ensure_connection()
    with closing(sqlite3.connect(tmp_path / "old")) as old:
        old.backup(connection.connection)
    prepare_database()
    check_site(release)


@each_release
def test_its_xml_imports_and_exports_with_nothing_missing(release, db, tmp_path):
    call_command("import_corpus", NAME, release / "corpus.xml")
    call_command("export_corpus", NAME, format="xml", comments=True, output=tmp_path / "again")
    old, new = (etree.parse(x).getroot() for x in (release / "corpus.xml", tmp_path / "again"))
    assert len(old.findall(".//pair/alignment")) > 10
    assert not list(lost_from(as_data(old), as_data(new)))


@each_release
def test_its_api_is_unbroken(release):
    assert not list(api_breaks(recorded(release, "openapi.json"), api_schema()))


@each_release
def test_its_commands_are_unbroken(release):
    assert not list(command_line_breaks(recorded(release, "commands.json"), command_line()))


@pytest.mark.parametrize("release", releases_with("python.json"), ids=VERSION)
def test_its_python_api_is_unbroken(release):
    assert not list(python_breaks(recorded(release, "python.json"), python_api()))


@pytest.mark.parametrize("release", releases_with("models.json"), ids=VERSION)
def test_its_model_files_still_align(release):
    check_models(release, recorded(release, "models.json"))
