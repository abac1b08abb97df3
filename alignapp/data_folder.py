"""The folder that holds an installation's database, uploads and secret key."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path


def default_data_folder() -> Path:
    checkout = Path(__file__).resolve().parent.parent
    if (checkout / "manage.py").exists():
        return checkout / "data"
    return Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "alignapp"


def prepare(folder: Path) -> Path:
    folder = folder.expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        from django.core.exceptions import ImproperlyConfigured  # The Python API loads no Django.

        raise ImproperlyConfigured(
            f"Cannot create the data folder {folder}: {error.strerror}. "
            "ALIGNAPP_DATA_DIR and ALIGNAPP_SHARED_DIR must be folders that you can write to."
        ) from error
    return folder


def create_private(path: Path) -> None:
    """SQLite would make its file readable by all, in a folder that others may list."""
    if path.is_absolute():
        with suppress(OSError):  # It exists, or opening the database will say what is wrong.
            path.touch(mode=0o600, exist_ok=False)


def secret_key(folder: Path) -> str:
    """Read the key, making it on first use. Processes that start together agree on one."""
    path = folder / "secret-key"
    if not path.exists():
        with tempfile.NamedTemporaryFile("w", dir=folder) as draft:
            draft.write(secrets.token_urlsafe(50))
            draft.flush()
            os.fsync(draft.fileno())
            try:
                os.link(draft.name, path)
            except FileExistsError:
                return path.read_text()
    return path.read_text()
