import shutil
import sqlite3
from contextlib import closing

import pytest
from django.contrib.auth.models import User

from alignapp.backups import snapshot
from tests.support.factories import make_user


def test_a_snapshot_holds_up_no_save_and_sees_none(transactional_db, tmp_path):
    make_user("before")
    with snapshot.snapshot(tmp_path) as database:
        names = User.objects.using(database.alias).values_list("username", flat=True)
        assert list(names.all()) == ["before"]
        make_user("after")
        assert list(names.all()) == ["before"]
        assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "change",
    [
        "INSERT INTO numbers SELECT n, randomblob(2000) FROM numbers",
        "UPDATE numbers SET n = -n WHERE n % 50 = 0",
        "DELETE FROM numbers WHERE n > 3; VACUUM",
    ],
)
def test_what_is_written_during_the_unlocked_copy_is_mended(tmp_path, monkeypatch, change):
    original, copy, copy_file = tmp_path / "original", tmp_path / "copy", shutil.copyfile
    with closing(sqlite3.connect(original, isolation_level=None)) as database:
        database.execute("PRAGMA synchronous=OFF")
        database.execute("CREATE TABLE numbers (n, filling)")
        database.executemany("INSERT INTO numbers VALUES (?, randomblob(2000))", zip(range(200)))

        def copy_and_write(*paths):
            copy_file(*paths)
            database.executescript(change)

        monkeypatch.setattr(shutil, "copyfile", copy_and_write)
        snapshot.copy_sqlite(original, copy)
    assert copy.read_bytes() == original.read_bytes()


def test_a_copy_holds_what_is_still_in_the_write_ahead_log(tmp_path):
    original, copy = tmp_path / "original", tmp_path / "copy"
    with closing(sqlite3.connect(original, isolation_level=None)) as database:
        database.executescript("PRAGMA journal_mode=WAL; CREATE TABLE numbers AS SELECT 7")
        snapshot.copy_sqlite(original, copy)
    with closing(sqlite3.connect(f"{copy.as_uri()}?immutable=1", uri=True)) as copied:
        assert copied.execute("SELECT * FROM numbers").fetchall() == [(7,)]
