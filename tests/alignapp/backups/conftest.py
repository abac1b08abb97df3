import pytest
from django.core.management import call_command


@pytest.fixture
def data_folder(transactional_db, settings, tmp_path):
    """Call it for a new, empty one."""
    count = 0

    def move():
        nonlocal count
        count += 1
        settings.DATA_DIR = settings.SHARED_DIR = tmp_path / f"data-{count}"
        settings.DATA_DIR.mkdir()
        settings.MEDIA_ROOT = settings.DATA_DIR / "files"

    move()
    return move


@pytest.fixture
def start_afresh(data_folder):
    """Call it to leave the site as `migrate` leaves a new one."""

    def empty():
        call_command("flush", interactive=False, verbosity=0)
        data_folder()

    return empty


@pytest.fixture
def backup(data_folder, tmp_path):
    return tmp_path / "site.backup"
