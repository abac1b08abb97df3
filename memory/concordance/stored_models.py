"""A corpus's learned models, for the threads of a web process that searches many corpora."""

from collections.abc import Callable
from functools import lru_cache
from typing import IO, Any, TypeVar

from django.core.files.storage import default_storage

from annotation.models import Corpus
from memory.training.model_files import trained_models

Model = TypeVar("Model")


class StoredModels:
    def __init__(self, corpus: Corpus) -> None:
        self._rows = {row.key: row for row in trained_models(corpus)}

    def basis(self, key: str) -> str | None:
        return self._rows[key].basis if key in self._rows else None

    def read(self, key: str, read: Callable[[IO[bytes]], Model]) -> Model | None:
        """None too if its file has gone, as after restoring a database without the data folder."""
        if key not in self._rows:
            return None
        try:
            return _read(self._rows[key].file_name, read)
        except FileNotFoundError:
            return None


@lru_cache(maxsize=32)
def _read(file_name: str, read: Callable[[IO[bytes]], Any]) -> Any:
    with default_storage.open(file_name) as file:
        return read(file)
