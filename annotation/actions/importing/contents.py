"""What an import learns from its pairs as they pass: their documents and their metadata's names."""

from collections import Counter
from collections.abc import Sequence
from pathlib import PurePath
from typing import Any

from annotation.actions.names import MAX_NAME_LENGTH
from annotation.bitext.records import CorpusHeader, DocumentRecord, PairRecord
from annotation.errors import UserError
from annotation.formats.common.limits import METADATA_NAMES
from annotation.models import Corpus, Document


class Contents:
    def __init__(self, header: CorpusHeader, title: str, file_name: str, fallback: str) -> None:
        """A `title` that the user gave is for a file of one document."""
        stem, dot, _ = PurePath(file_name).name.partition(".")
        self._documents = list(header.documents) or [DocumentRecord(stem if dot else fallback)]
        if title and len(self._documents) == 1:
            self._documents = [DocumentRecord(title, self._documents[0].metadata)]
        self._counts: Counter[int] = Counter()
        self._names: dict[str, None] = {}

    def add(self, records: Sequence[PairRecord]) -> None:
        self._counts.update(record.placement.document for record in records)
        self._names |= {name: None for record in records for name, _ in record.pair.metadata}
        if len(self._names) > METADATA_NAMES:
            raise UserError(f"The pairs' metadata is over the limit of {METADATA_NAMES:,} names.")

    def packed(self) -> dict[str, Any]:
        """For a job's params, until the pairs are shown."""
        documents = [
            {
                "title": one.title[:MAX_NAME_LENGTH] or "Untitled",
                "metadata": one.metadata,
                "pair_count": self._counts[at],
            }
            for at, one in enumerate(self._documents)
        ]
        return {"documents": documents, "metadata_names": list(self._names)}


def add_contents(corpus: Corpus, packed: dict[str, Any]) -> None:
    Document.objects.bulk_create(Document(corpus=corpus, **one) for one in packed["documents"])
    corpus.metadata_names = list(dict.fromkeys(corpus.metadata_names + packed["metadata_names"]))
    corpus.save(update_fields=["metadata_names"])
