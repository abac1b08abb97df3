"""Where uploads and learned models are kept."""

import os
from typing import IO, Any

from django.core.files.storage import FileSystemStorage


class WholeFileStorage(FileSystemStorage):
    """A file is on the disk before any row points at it, or it is not there at all."""

    def save(self, name: str | None, content: IO[Any], max_length: int | None = None) -> str:
        name = self.get_available_name(name or content.name, max_length)
        try:
            name = super().save(name, content, max_length)
            with self.open(name) as file:
                os.fsync(file.fileno())
        except OSError:
            # Half of a large upload would keep the disk full, and nobody could save.
            self.delete(name)
            raise
        return name
