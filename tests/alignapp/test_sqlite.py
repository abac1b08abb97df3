import sqlite3
from contextlib import closing

import pytest
from django.db import connection

from alignapp.backends.sqlite import wal_is_safe


@pytest.mark.parametrize(
    ("version", "safe"),
    [
        ((3, 40, 1), False),
        ((3, 44, 5), False),
        ((3, 44, 6), True),
        ((3, 45, 0), False),
        ((3, 50, 6), False),
        ((3, 50, 7), True),
        ((3, 51, 2), False),
        ((3, 51, 3), True),
        ((3, 53, 0), True),
    ],
)
def test_wal_is_used_only_where_its_reset_race_is_fixed(version, safe):
    assert wal_is_safe(version) == safe


@pytest.mark.skipif(connection.vendor != "sqlite", reason="is about SQLite")
def test_the_bundled_library_lets_a_save_through_while_someone_reads(annotator):
    pytest.importorskip("pysqlite3")
    with closing(sqlite3.connect(connection.settings_dict["NAME"])) as reader:
        assert reader.execute("PRAGMA journal_mode").fetchone() == ("wal",)
        rows = reader.execute("SELECT number FROM annotation_pair")
        assert next(rows) == (1,)
        assert annotator.save(1, "0-0").status_code == 200
