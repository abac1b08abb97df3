"""A site that an earlier version left behind."""

import io
import re

import pytest
from django.conf import settings
from django.core.management import call_command
from django.db import connection, transaction

from alignapp.backups.archive import Archive
from alignapp.backups.schema import Schema, drop_tables, migrate_to
from alignapp.launcher.startup import prepare_database
from annotation.errors import UserError
from annotation.models import Corpus


@pytest.fixture
def old_tables(data_folder):
    with connection.constraint_checks_disabled(), transaction.atomic():
        drop_tables(Schema(connection).apps)
        old = migrate_to([("annotation", "0001_initial")])
    yield old
    call_command("migrate", verbosity=0)


def test_starting_backs_up_the_old_tables_first_and_that_backup_restores(
    old_tables, start_afresh, capsys
):
    old_tables.get_model("annotation.corpus").objects.create(name="tales", is_ready=True)
    in_the_way = settings.DATA_DIR / "backups"
    in_the_way.touch()
    with pytest.raises(UserError, match="the backup before it failed"):
        prepare_database()
    assert Schema(connection).is_behind

    in_the_way.unlink()
    prepare_database()
    assert not Schema(connection).is_behind
    [backup] = (settings.DATA_DIR / "backups").iterdir()
    assert re.findall(r"backed up to (.*)\.", capsys.readouterr().err) == [str(backup)]
    applied = Archive(io.BytesIO(backup.read_bytes()), "").header["migrations"]
    assert [name for app, name in applied if app == "annotation"] == ["0001_initial"]

    backup = backup.rename(backup.with_name("kept"))
    prepare_database()
    assert list(backup.parent.iterdir()) == [backup]

    start_afresh()
    call_command("restore", backup)
    assert not Schema(connection).is_behind
    assert Corpus.objects.values_list("name", "is_blind").get() == ("tales", False)
