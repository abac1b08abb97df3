"""What a workbook holds, kept in temporary files so that memory stays flat."""

import pickle
import tempfile
import weakref
from array import array
from collections.abc import Iterable, Iterator

from annotation.formats.tables.table import NumberedRow

_BATCH_CHARACTERS = 1 << 16


class Spool:
    """Byte strings by number. All are added before any is read. It takes 8 bytes for each."""

    def __init__(self) -> None:
        self._file = tempfile.TemporaryFile()  # noqa: SIM115
        self._edges = array("Q", [0])
        weakref.finalize(self, self._file.close)

    def __len__(self) -> int:
        return len(self._edges) - 1

    def __getitem__(self, index: int) -> bytes:
        if index < 0:
            raise IndexError(index)
        start, end = self._edges[index], self._edges[index + 1]
        self._file.seek(start)
        return self._file.read(end - start)

    def append(self, item: bytes) -> None:
        self._edges.append(self._edges[-1] + self._file.write(item))


class SpooledRows:
    """An import goes through its rows several times, and parsing a sheet is slow."""

    def __init__(self, rows: Iterable[NumberedRow]) -> None:
        self._batches = Spool()
        self._width, self._height = 2, 0
        batch, size = [], 0
        for line, row in rows:
            batch.append((line, row))
            self._width, self._height = max(self._width, len(row)), self._height + 1
            size += len(row) + sum(map(len, row))
            if size > _BATCH_CHARACTERS:
                self._batches.append(pickle.dumps(batch))
                batch, size = [], 0
        self._batches.append(pickle.dumps(batch))

    @property
    def cells(self) -> int:
        return self._width * self._height

    def __call__(self) -> Iterator[NumberedRow]:
        """All rows are equally wide, as a sheet stores no empty cells."""
        for index in range(len(self._batches)):
            for line, row in pickle.loads(self._batches[index]):
                yield line, row + [""] * (self._width - len(row))
