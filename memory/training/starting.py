"""The model that a corpus starts from. Its finished pairs teach beside the corpus's own."""

import io

from cachetools import LRUCache

from annotation.models import Corpus
from memory.methods.interface import Finished
from memory.methods.portable.file import ModelFile
from memory.models import StartingModel

_loaded: LRUCache[object, ModelFile] = LRUCache(maxsize=4)


def starting_version(corpus: Corpus) -> int | None:
    """A row is never changed, only replaced."""
    return StartingModel.objects.filter(corpus=corpus).values_list("pk", flat=True).first()


def starting_model(corpus: Corpus) -> ModelFile | None:
    key = corpus.uid, (version := starting_version(corpus))
    if version and key not in _loaded and (row := StartingModel.objects.filter(pk=version).first()):
        _loaded[key] = ModelFile.read(io.BytesIO(row.content), row.name)
    return _loaded.get(key)


def starting_pairs(corpus: Corpus) -> list[Finished]:
    return list(model.finished) if (model := starting_model(corpus)) else []
