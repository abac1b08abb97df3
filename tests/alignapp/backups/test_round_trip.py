"""What a restore brings back."""

import json
from datetime import UTC, datetime, timedelta

import orjson
import pytest
from django.conf import settings
from django.contrib.auth.models import User
from django.core.management import call_command
from django.db import connection, transaction
from django.test import Client
from django.utils import timezone
from hypothesis import given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st

from alignapp.backups import tables
from annotation.jobs.leases import take_batch
from annotation.models import Batch, Corpus, Job, Pair, Release
from annotation.sweep import sweep
from memory.db.full_text import _from_fts5, _from_gin
from memory.models import IndexEntry
from memory.suggestions.bulk import start_alignment
from tests.support.clients import Member
from tests.support.factories import PASSWORD, make_corpus
from tests.support.passes import needs_services
from tests.support.processes import Site
from tests.support.worked_site import NAME, every_row, rows_of, work_on_a_site


def stored_files():
    files = (path for path in settings.MEDIA_ROOT.rglob("*") if path.is_file())
    return {path.relative_to(settings.MEDIA_ROOT): path.read_bytes() for path in files}


def test_everything_comes_back_over_a_site_that_has_only_its_demo(backup, start_afresh):
    site = work_on_a_site()
    rows, files = every_row(), stored_files()
    release = f"/api/v1/corpora/{site.admin.corpus.pk}/releases/{Release.objects.get().pk}/"
    released = site.admin.client.get(release).getvalue()
    call_command("backup", backup)
    assert backup.stat().st_mode & 0o777 == 0o600
    assert not list(backup.parent.glob(".*"))

    start_afresh()
    call_command("load_demo")
    call_command("restore", backup)

    assert every_row() == rows | {"sessions.session": []}
    assert {path.parts[0] for path in files} == {"models", "uploads"}
    assert stored_files() == files
    assert User.objects.get(username="admin").check_password(PASSWORD)
    by_token = Client(headers={"Authorization": f"Bearer {site.token}"})
    assert by_token.get("/api/v1/corpora/").json()["results"][0]["name"] == NAME
    site.admin.client.force_login(site.admin.user)
    assert site.admin.client.get(release).getvalue() == released

    entry = IndexEntry.objects.earliest("pk")
    from_index = _from_fts5 if connection.vendor == "sqlite" else _from_gin
    assert entry.pk in from_index(entry.terms.split()[0], 10)
    assert make_corpus().pk == rows["annotation.corpus"][-1]["id"] + 2
    site.admin.finish(4, "1-0")


@needs_services
def test_a_site_moves_from_postgresql_to_sqlite_and_back_unchanged(backup, start_afresh, tmp_path):
    work_on_a_site()
    rows, files = every_row(), stored_files()
    call_command("backup", backup)
    on_sqlite = Site(tmp_path, DATABASE_URL="", REDIS_URL="")
    script = f"""
from django.core.management import call_command
from annotation.models import Pair
call_command("restore", {str(backup)!r})
print(Pair.objects.get(source_tokens=["l'", "été", "à", "Noël"]).number)
call_command("backup", "from-sqlite")
"""
    assert on_sqlite.run("shell", "--no-imports", "-c", script).stdout == "4\n"
    start_afresh()
    call_command("restore", tmp_path / "from-sqlite")
    assert (every_row(), stored_files()) == (rows | {"sessions.session": []}, files)


def test_unfinished_work_carries_on_or_says_why_not(backup, start_afresh, broker_down):
    corpus = make_corpus()
    by_a_worker = start_alignment(corpus, "cognates")
    take_batch(by_a_worker)
    by_a_command = start_alignment(corpus, "cognates", layer_name="other", in_foreground=True)
    deleter = Member(make_corpus(), "admin")
    deleter.api("delete", "")
    yesterday = timezone.now() - timedelta(days=1)
    Job.objects.update(touched_at=yesterday)
    Batch.objects.exclude(leased_until=None).update(leased_until=yesterday)
    Corpus.objects.recoverable().update(kept_until=yesterday)
    call_command("backup", backup)

    start_afresh()
    call_command("restore", backup)
    broker_down.undo()
    sweep()
    assert Job.objects.get(pk=by_a_worker.pk).status == "done"
    assert corpus.layers.get(name="cognates").alignments.count() == 3
    assert "was interrupted" in Job.objects.get(pk=by_a_command.pk).error
    assert Corpus.objects.recoverable().get().kept_until > timezone.now() + timedelta(days=6)


TEXT = st.text(st.characters(codec="utf-8", exclude_characters="\0"))
JSON = st.recursive(
    st.booleans() | st.integers(-(2**70), 2**70) | TEXT,
    lambda inner: st.lists(st.none() | inner) | st.dictionaries(TEXT, inner),
    max_leaves=5,
)


@hypothesis_settings(max_examples=25)
@given(
    text=TEXT,
    data=JSON,
    number=st.none() | st.floats(allow_nan=False),
    blob=st.binary(),
    moment=st.datetimes(datetime(1900, 1, 1), timezones=st.just(UTC)),
)
@pytest.mark.django_db
def test_any_value_survives_being_written_and_read(text, data, number, blob, moment):
    with transaction.atomic():
        corpus, other = make_corpus(), make_corpus(())
        corpus.pairs.filter(number=1).update(ref=text, source_analysis=data, suitability=number)
        corpus.releases.create(pair_count=0, gzipped_xml=blob, released_at=moment)
        for model in (Pair, Release):
            before = rows_of(model)
            heading, lines = tables.dump(model, connection)
            written = json.loads(orjson.dumps(list(lines)))
            model.objects.update(corpus=other)
            assert sum(tables.load(model, heading, written, "postgresql")) == model.objects.count()
            assert rows_of(model) == before
        transaction.set_rollback(True)
