"""Uploaded files, kept in Django's storage so that a worker on any machine can read them."""

import shutil
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from datetime import timedelta
from pathlib import Path

from django.contrib.auth.models import User
from django.core.files import File
from django.core.files.storage import default_storage
from django.http import HttpRequest
from django.utils import timezone

from annotation.errors import UserError
from annotation.formats.common.base import InputFile
from annotation.models import Upload

KEPT_FOR = timedelta(days=2)
MAX_BYTES = 1_000_000_000
"""For all the files of one upload. A command reads larger ones where they are."""


class UploadTooLarge(UserError):
    def __init__(self) -> None:
        super().__init__(
            f"The upload is over the limit of {MAX_BYTES // 1_000_000:,} MB. Gzip the files, or "
            "import them on the server with `alignapp import_corpus`. Nothing was stored."
        )


class UploadGone(UserError):
    def __init__(self) -> None:
        super().__init__("The uploaded files are no longer on the server. Upload them again.")


def check_upload_size(request: HttpRequest) -> None:
    """By the header, before the body is read. Django never reads more than the header says."""
    length = str(request.META.get("CONTENT_LENGTH", ""))
    if length.isdecimal() and int(length) > MAX_BYTES:
        raise UploadTooLarge


def store_upload(user: User, files: Mapping[str, File]) -> Upload:
    upload = Upload.objects.create(user=user, names={part: f.name for part, f in files.items()})
    for part, file in files.items():
        default_storage.save(upload.storage_name(part), file)
    return upload


@contextmanager
def local_files(upload: Upload) -> Iterator[dict[str, InputFile]]:
    """The upload's files by part, on this machine's disk."""
    with tempfile.TemporaryDirectory() as folder:
        yield {
            part: InputFile(_local_path(upload.storage_name(part), Path(folder, part)), name)
            for part, name in upload.names.items()
        }


def _local_path(storage_name: str, for_a_copy: Path) -> Path:
    if not default_storage.exists(storage_name):
        raise UploadGone
    with suppress(NotImplementedError):  # How a storage says that it is elsewhere.
        return Path(default_storage.path(storage_name))
    with default_storage.open(storage_name) as stored, for_a_copy.open("wb") as copy:
        shutil.copyfileobj(stored, copy)
    return for_a_copy


def discard_upload(upload: Upload) -> None:
    for part in upload.names:
        default_storage.delete(upload.storage_name(part))
    upload.delete()


def discard_old_uploads() -> None:
    for upload in Upload.objects.filter(created_at__lt=timezone.now() - KEPT_FOR):
        discard_upload(upload)
