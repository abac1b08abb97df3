"""What `backup` and `restore` refuse, in one line, leaving everything as it was."""

import gzip
import io
import resource
from contextlib import contextmanager

import pytest
from django.conf import settings
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from alignapp.backups import archive
from alignapp.worker_lock import worker_running
from annotation.errors import UserError
from annotation.management.commands.load_demo import DEMO_NAME
from annotation.models import Job
from tests.support.factories import make_corpus, make_user
from tests.support.worked_site import every_row


@pytest.fixture
def taken(backup, start_afresh):
    """A backup, and an empty site to load it into."""
    make_user("admin", make_corpus(name="tales"))
    default_storage.save("uploads/waiting", ContentFile(b"un\tone"))
    call_command("backup", backup)
    start_afresh()
    return backup


def refusal(*arguments):
    before = every_row()
    with pytest.raises(CommandError) as raised:
        call_command(*arguments)
    assert every_row() == before
    assert not any(path.is_file() for path in settings.MEDIA_ROOT.rglob("*"))
    [line] = str(raised.value).splitlines()
    return line


def rewrite(path, change):
    """Alter a backup, and give it the checksum that fits."""
    whole = archive.Archive(io.BytesIO(path.read_bytes()), "")
    header, sections = whole.header, [(head, list(lines)) for head, lines in whole.sections()]
    change(header, {head.get("table", "file"): (head, lines) for head, lines in sections})
    archive.write(path, header, sections)


def test_a_file_that_is_not_whole_is_refused(taken):
    whole = taken.read_bytes()
    lines = gzip.decompress(whole).splitlines(keepends=True)
    for content, cause in [
        (b"", "not a file that `alignapp backup` wrote"),
        (b"<corpus/>", "not a file that `alignapp backup` wrote"),
        (gzip.compress(b"un\tone\n"), "not a file that `alignapp backup` wrote"),
        (whole[: len(whole) // 2], "damaged or cut short"),
        (whole + b"more", "damaged or cut short"),
        (whole + whole, "damaged or cut short"),
        (gzip.compress(b"".join(lines[:-1])), "damaged or cut short"),
        (gzip.compress(b"".join(lines).replace(b"tales", b"tails")), "damaged or cut short"),
    ]:
        taken.write_bytes(content)
        assert cause in refusal("restore", taken)
    assert "No such file" in refusal("restore", taken.with_name("absent"))
    assert "Is a directory" in refusal("restore", taken.parent)


def test_no_cut_and_no_changed_byte_goes_unnoticed(tmp_path):
    path, sections = tmp_path / "small", [({"table": "a"}, [[[1, "un"]], [[2, "deux"]]])]
    archive.write(path, {}, sections)
    whole = path.read_bytes()
    for place in range(len(whole)):
        changed = whole[:place] + bytes([whole[place] ^ 0xFF]) + whole[place + 1 :]
        # Bytes 4 to 9 are gzip's notes of when and where it ran, which nothing reads.
        for content in [whole[:place]] + [changed] * (place not in range(4, 10)):
            with pytest.raises(UserError):
                archive.Archive(io.BytesIO(content), "small")


@pytest.mark.parametrize("newer", [{"version": 2}, {"migrations": [["memory", "9999_later"]]}])
def test_a_newer_versions_backup_is_refused(taken, newer):
    rewrite(taken, lambda header, _: header.update(newer))
    assert "made by a newer Alignapp" in refusal("restore", taken)


def test_a_fault_at_the_very_end_leaves_no_row_and_no_file(taken):
    make_corpus(name=DEMO_NAME)
    rewrite(taken, lambda _, sections: sections["auth.user"][1].clear())
    assert "foreign key" in refusal("restore", taken)


def test_a_site_with_anyones_work_or_a_running_worker_is_refused(taken):
    with worker_running():
        assert "Stop it first" in refusal("restore", taken)
    demo = make_corpus(name=DEMO_NAME)
    for kind in ("import", "align"):
        Job.objects.create(kind=kind, corpus=demo, in_foreground=True)
    assert "not empty: it has work on the demo" in refusal("restore", taken)
    make_corpus(name="mine")
    assert "not empty: it has the corpus “mine”" in refusal("restore", taken)
    make_user("first")
    assert "not empty: it has the account “first”" in refusal("restore", taken)


def test_a_backup_replaces_only_a_backup(taken):
    call_command("backup", taken)
    assert b"tales" not in gzip.decompress(taken.read_bytes())
    taken.write_text("my only copy")
    assert "exists and is not a backup" in refusal("backup", taken)
    assert taken.read_text() == "my only copy"
    assert "is not a file" in refusal("backup", taken.parent)
    assert "No such file" in refusal("backup", taken.parent / "absent" / "site.backup")


@contextmanager
def no_file_over(size):
    usual = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, usual[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, usual)


def test_a_backup_that_runs_out_of_room_leaves_the_last_one_whole(taken):
    last = taken.read_bytes()
    with no_file_over(500):
        line = refusal("backup", taken)
    assert "Cannot write the backup" in line
    assert taken.read_bytes() == last
    assert not list(taken.parent.glob(".*"))


def test_a_newer_versions_database_is_not_backed_up_in_part(backup):
    recorder = MigrationRecorder(connection)
    recorder.record_applied("memory", "9999_later")
    try:
        assert "set up by a newer Alignapp" in refusal("backup", backup)
    finally:
        recorder.record_unapplied("memory", "9999_later")
