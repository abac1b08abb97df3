"""Which errors are the machine's. tests/faults brings the real ones about."""

import errno

import pytest
from django.core.management import CommandError, call_command
from django.db import DatabaseError, connection, transaction

from annotation.models import Corpus
from annotation.outages import DATABASE_AWAY, DISK_FULL, outage_behind

ON_POSTGRESQL = "DO $$ BEGIN RAISE EXCEPTION USING ERRCODE = '{}'; END $$"


def outage_from(statement):
    with pytest.raises(DatabaseError) as raised, transaction.atomic():
        connection.cursor().execute(statement)
    return outage_behind(raised.value)


def test_a_fault_of_ours_is_not_passed_off_as_an_outage(db):
    assert outage_from("SELECT * FROM no_such_table") is None
    assert outage_behind(PermissionError(errno.EACCES, "Permission denied")) is None


@pytest.mark.skipif(connection.vendor != "postgresql", reason="needs PostgreSQL")
def test_postgresql_says_which_it_is(db):
    assert outage_from(ON_POSTGRESQL.format("disk_full")) == DISK_FULL
    assert outage_from(ON_POSTGRESQL.format("deadlock_detected")) == DATABASE_AWAY


def test_a_command_on_a_full_disk_says_so_and_stores_nothing(transactional_db, monkeypatch):
    def no_room(*arguments):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("annotation.db.bulk_pairs.PairBatch.insert", no_room)
    with pytest.raises(CommandError, match=r"^The server's disk is full\.$"):
        call_command("load_demo")
    assert not Corpus.objects.exists()
