"""Keeping the similarities of pairs that will be asked for again. The folder may be deleted."""

import hashlib
import logging
import os
import threading
import uuid
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
from cachetools import LRUCache

from annotation.bitext.sentences import BiSentence
from memory.methods.interface import Encoder, Grid, Similarities

logger = logging.getLogger(__name__)

# A pair of 25 words a side takes 30 kB.
BYTES_IN_PROCESS = 100_000_000
BYTES_PER_FOLDER = 400_000_000
WRITES_BETWEEN_TRIMS = 256

_recent: LRUCache[str, Grid] = LRUCache(BYTES_IN_PROCESS, lambda grids: grids.nbytes + 500)
_recent_lock = threading.Lock()


class CachingEncoder:
    def __init__(self, encoder: Encoder, folder: Path) -> None:
        self.name = encoder.name
        self._encoder, self._folder = encoder, folder

    def similarities(self, pairs: Sequence[BiSentence]) -> list[Similarities]:
        keys = [self._key(pair) for pair in pairs]
        known = {key: grids for key in keys if (grids := self._recall(key)) is not None}
        unknown = {key: pair for key, pair in zip(keys, pairs, strict=True) if key not in known}
        if unknown:
            fresh = self._encoder.similarities(list(unknown.values()))
            for key, similarities in zip(unknown, fresh, strict=True):
                known[key] = _keep_in_process(key, np.stack(similarities))
            self._write({key: known[key] for key in unknown})
        return [Similarities(*known[key].copy()) for key in keys]

    def _key(self, pair: BiSentence) -> str:
        identity = repr((self.name, pair.source.tokens, pair.target.tokens))
        return hashlib.sha256(identity.encode()).hexdigest()[:32]

    def _recall(self, key: str) -> Grid | None:
        with _recent_lock:
            if key in _recent:
                return _recent[key]
        path = self._folder / f"{key}.npy"
        try:
            os.utime(path)
            return _keep_in_process(key, np.load(path))
        except (OSError, ValueError, EOFError):
            return None

    def _write(self, entries: dict[str, Grid]) -> None:
        try:
            self._folder.mkdir(parents=True, exist_ok=True)
            for key, grids in entries.items():
                draft = self._folder / f"draft-{uuid.uuid4().hex}.npy"
                np.save(draft, grids)
                draft.replace(self._folder / f"{key}.npy")
            # Keys are as good as random, so no process has to keep count.
            if any(int(key, 16) % WRITES_BETWEEN_TRIMS == 0 for key in entries):
                _trim(self._folder)
        except OSError as error:
            logger.warning("Could not keep similarities in %s: %s", self._folder, error)


def _keep_in_process(key: str, grids: Grid) -> Grid:
    with _recent_lock, suppress(ValueError):  # Larger than the whole cache.
        _recent[key] = grids
    return grids


def _trim(folder: Path) -> None:
    """Delete the files that were read longest ago."""
    files = []
    for path in folder.iterdir():
        with suppress(FileNotFoundError):
            stat = path.stat()
            files.append((stat.st_mtime, stat.st_size, path))
    kept = 0
    for _, size, path in sorted(files, reverse=True):
        kept += size
        if kept > BYTES_PER_FOLDER:
            path.unlink(missing_ok=True)
