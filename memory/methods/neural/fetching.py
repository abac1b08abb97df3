"""Downloading a model from the Hugging Face Hub, in spells that each resume the last."""

import hashlib
import math
import time
from collections.abc import Callable
from pathlib import Path

from huggingface_hub import HfFileMetadata, get_hf_file_metadata, get_session, hf_hub_url
from huggingface_hub.errors import HfHubHTTPError
from huggingface_hub.utils import build_hf_headers

from memory.methods.neural.sources import MODEL_FILES, WEIGHTS, EncoderError, Source

Progress = Callable[[int, int], object]
"""Takes the megabytes fetched and the total. It may raise, to stop."""

MEGABYTE = 1_000_000
SECONDS_OF_SILENCE = 20
SECONDS_BETWEEN_REPORTS = 0.5


def fetch(source: Source, progress: Progress | None = None, seconds: float = math.inf) -> bool:
    """Download for about `seconds`, and tell whether the model is now whole."""
    deadline = time.monotonic() + seconds
    with source.locked():
        if source.is_built:
            return True
        source.downloads.mkdir(exist_ok=True)
        for name in MODEL_FILES:
            path = source.downloads / name
            if not path.exists():
                url = hf_hub_url(source.name, name)
                download = _Download(url, path, progress if name == WEIGHTS else None)
                if not download.advance(deadline):
                    return False
    return True


class _Download:
    def __init__(self, url: str, path: Path, progress: Progress | None) -> None:
        self.url, self.path, self.progress = url, path, progress

    def advance(self, deadline: float) -> bool:
        remote = self._metadata()
        size, etag = remote.size or 0, remote.etag or ""
        # Named after its version, so that two versions are never spliced.
        part = self.path.with_suffix(f".{hashlib.sha256(etag.encode()).hexdigest()[:16]}.part")
        part.touch()
        if part.stat().st_size < size:
            self._append(part, size, deadline)
        if part.stat().st_size < size:
            return False
        with part.open("rb") as file:
            # A large file's ETag is its SHA-256.
            is_damaged = len(etag) == 64 and hashlib.file_digest(file, "sha256").hexdigest() != etag
        if is_damaged or part.stat().st_size != size:
            part.unlink()
            raise EncoderError(f"{self.url} arrived damaged. Try again.")
        part.rename(self.path)
        return True

    def _metadata(self) -> HfFileMetadata:
        try:
            return get_hf_file_metadata(self.url, timeout=SECONDS_OF_SILENCE)
        except Exception as error:
            raise self._failure(error) from error

    def _append(self, part: Path, size: int, deadline: float) -> None:
        start, reported_at = part.stat().st_size, -math.inf
        headers = build_hf_headers() | {"Range": f"bytes={start}-", "Accept-Encoding": "identity"}
        is_reporting = False
        try:
            with get_session().stream(
                "GET", self.url, headers=headers, follow_redirects=True, timeout=SECONDS_OF_SILENCE
            ) as response:
                response.raise_for_status()
                can_resume = response.status_code == 206
                with part.open("ab" if can_resume else "wb") as file:
                    for block in response.iter_bytes():
                        file.write(block)
                        now = time.monotonic()
                        if self.progress and now > reported_at + SECONDS_BETWEEN_REPORTS:
                            is_reporting = True
                            self.progress(file.tell() // MEGABYTE, math.ceil(size / MEGABYTE))
                            is_reporting, reported_at = False, now
                        if can_resume and now > deadline:
                            return
        except Exception as error:
            if is_reporting:
                raise
            if part.stat().st_size <= start:  # A line that drops is worth another spell.
                raise self._failure(error) from error
        if part.stat().st_size <= start:
            raise EncoderError(f"Cannot fetch {self.url}: the server sent nothing new.")

    def _failure(self, error: Exception) -> EncoderError:
        """The client's HTTP library, and so its errors, change from one version to the next."""
        if isinstance(error, HfHubHTTPError):
            reason = f"the server answered {error.response.status_code}"
        else:
            reason = str(error).partition("\n")[0].rstrip(".") or type(error).__name__
        return EncoderError(f"Cannot fetch {self.url}: {reason}.")
