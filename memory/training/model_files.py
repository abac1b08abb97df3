"""Learned models in Django's storage. A new file is written whole, and then a row points at it."""

import hashlib
import uuid
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext, suppress
from datetime import datetime
from functools import partial
from typing import IO, Any, TypeVar

from cachetools import LRUCache
from django.core.files import File
from django.core.files.storage import default_storage
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from annotation.db.rows import row_of
from annotation.models import Corpus
from memory.models import TrainedModel

Model = TypeVar("Model")

# By corpus and key: the file's name, and what was read from it.
_loaded: LRUCache[tuple[int, str], tuple[str, Any]] = LRUCache(maxsize=16)


def trained_models(corpus: Corpus) -> QuerySet[TrainedModel]:
    return TrainedModel.objects.filter(corpus=corpus)


def model_version(corpus: Corpus, key: str) -> str:
    """Empty while there is no such model."""
    row = row_of(TrainedModel, corpus_id=corpus.pk, key=key)
    return row.file_name if row else ""


def digest(value: object) -> str:
    return hashlib.sha256(repr(value).encode()).hexdigest()


def is_trained(corpus: Corpus, key: str, basis: str) -> bool:
    """False too if the file has gone, as after restoring a database without the data folder."""
    row = row_of(TrainedModel, corpus_id=corpus.pk, key=key, basis=basis)
    return row is not None and default_storage.exists(row.file_name)


def save_model(
    corpus: Corpus, key: str, basis: str, content: IO[bytes], begun_at: datetime | None = None
) -> None:
    file_name = default_storage.save(f"models/{corpus.uid}/{uuid.uuid4().hex}", File(content))
    fields = {"basis": basis, "file_name": file_name, "trained_at": begun_at or timezone.now()}
    with transaction.atomic():
        rows = trained_models(corpus).select_for_update()
        row, is_new = rows.get_or_create(corpus=corpus, key=key, defaults=fields)
        if not is_new:
            TrainedModel.objects.filter(pk=row.pk).update(**fields)
            transaction.on_commit(lambda: default_storage.delete(row.file_name), robust=True)


def delete_models(corpus: Corpus, keys: Sequence[str]) -> None:
    for row in trained_models(corpus).filter(key__in=keys):
        row.delete()
        transaction.on_commit(partial(default_storage.delete, row.file_name), robust=True)


@contextmanager
def open_model(corpus: Corpus, key: str) -> Iterator[IO[bytes] | None]:
    name = model_version(corpus, key)
    with (
        default_storage.open(name)
        if name and default_storage.exists(name)
        else nullcontext() as file
    ):
        yield file


def delete_model_files(corpus: Corpus) -> None:
    """Those that no row points at too, which a killed worker may have left."""
    folder = f"models/{corpus.uid}"
    with suppress(FileNotFoundError):
        for name in default_storage.listdir(folder)[1]:
            default_storage.delete(f"{folder}/{name}")
        default_storage.delete(folder)


def load_model(corpus: Corpus, key: str, read: Callable[[IO[bytes]], Model]) -> Model | None:
    """Each process reads a file once."""
    for _attempt in range(2):  # The file may be replaced between finding it and opening it.
        row = row_of(TrainedModel, corpus_id=corpus.pk, key=key)
        if row is None:
            return None
        file_name, model = _loaded.get((corpus.pk, key), ("", None))
        if file_name == row.file_name:
            return model
        try:
            with default_storage.open(row.file_name) as file:
                model = read(file)
        except FileNotFoundError:
            continue
        _loaded[corpus.pk, key] = (row.file_name, model)
        return model
    return None
