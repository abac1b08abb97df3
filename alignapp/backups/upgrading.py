"""The backup that `up` and `serve` take before they migrate."""

from pathlib import Path

from django.conf import settings
from django.db import connection
from django.utils import timezone

from alignapp.backups.saving import back_up
from alignapp.backups.schema import Schema
from alignapp.backups.vacancy import someones_work
from annotation.errors import UserError


def back_up_before_migrating() -> Path | None:
    """None if there is nothing to migrate, or nothing to lose."""
    schema = Schema(connection)
    if not (schema.is_behind and someones_work(schema)):
        return None
    folder = settings.DATA_DIR / "backups"
    # A migration that keeps failing, under a supervisor that keeps trying, must not fill the disk.
    path = folder / f"before-upgrade-{timezone.now():%Y-%m-%d}-{len(schema.migrations)}.backup"
    try:
        folder.mkdir(mode=0o700, exist_ok=True)
        back_up(path)
    except (UserError, OSError) as error:
        raise UserError(
            f"The database needs an upgrade, and the backup before it failed. {error} "
            "To upgrade without one, run `alignapp migrate`."
        ) from error
    return path
