"""Uploaded files, kept in Django's storage so that a worker on any machine can read them."""

import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import timedelta
from pathlib import Path

from django.contrib.auth.models import User
from django.core.files import File
from django.core.files.storage import default_storage
from django.utils import timezone

from annotation.formats.base import InputFile
from annotation.models import Upload

KEPT_FOR = timedelta(days=2)


def store_upload(user: User, files: Mapping[str, File]) -> Upload:
    upload = Upload.objects.create(user=user, names={part: f.name for part, f in files.items()})
    for part, file in files.items():
        default_storage.save(upload.storage_name(part), file)
    return upload


@contextmanager
def local_files(upload: Upload) -> Iterator[dict[str, InputFile]]:
    """The upload's files by part, as copies on this machine's disk."""
    with tempfile.TemporaryDirectory() as folder:
        files = {part: InputFile(Path(folder, part), name) for part, name in upload.names.items()}
        for part, file in files.items():
            with default_storage.open(upload.storage_name(part)) as stored:  # noqa: SIM117
                with file.path.open("wb") as copy:
                    shutil.copyfileobj(stored, copy)
        yield files


def discard_upload(upload: Upload) -> None:
    for part in upload.names:
        default_storage.delete(upload.storage_name(part))
    upload.delete()


def discard_old_uploads() -> None:
    for upload in Upload.objects.filter(created_at__lt=timezone.now() - KEPT_FOR):
        discard_upload(upload)
