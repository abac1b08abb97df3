"""Where a model's files are, and where what is built from them goes. Cheap to import."""

import fcntl
import hashlib
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from annotation.errors import UserError

DEFAULT_MODEL = "google-bert/bert-base-multilingual-cased"
LIGHT_MODEL = "sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2"
CONFIG, TOKENIZER, WEIGHTS = MODEL_FILES = ("config.json", "tokenizer.json", "model.safetensors")
MANIFEST, GRAPH, COMPARISON = "encoder.json", "encoder.onnx", "comparison.onnx"
EMBEDDINGS = "embeddings.npy"
BUILD_FORMAT = 3
"""Raise it when the build changes, and every site builds again."""

_HUB_NAME = re.compile(r"\w[\w.-]*/\w[\w.-]*", re.ASCII)


class EncoderError(UserError):
    """The model cannot be had, or cannot be used."""


@dataclass(frozen=True)
class Source:
    name: str
    """A name on the Hugging Face Hub, or a folder."""
    cache_folder: Path

    @property
    def is_folder(self) -> bool:
        return not _HUB_NAME.fullmatch(self.name) or Path(self.name).is_dir()

    @property
    def home(self) -> Path:
        return self.cache_folder / _digest(str(self._folder) if self.is_folder else self.name)

    @property
    def downloads(self) -> Path:
        return self.home / "download"

    @property
    def built(self) -> Path:
        """A folder's model is built again when its files change."""
        paths = [self._folder / name for name in MODEL_FILES] if self.is_folder else []
        stamps = [(path.stat().st_size, path.stat().st_mtime) for path in paths if path.is_file()]
        return self.home / f"built-{_digest(repr((BUILD_FORMAT, stamps)))}"

    @property
    def is_built(self) -> bool:
        return (self.built / MANIFEST).is_file()

    def files_on_disk(self) -> Path | None:
        """The folder that holds all the model's files, found without the network."""
        if self.is_folder:
            return self._folder if _is_complete(self._folder) else None
        if _is_complete(self.downloads):
            return self.downloads
        from huggingface_hub import try_to_load_from_cache

        try:
            cached = try_to_load_from_cache(self.name, WEIGHTS)
        except ValueError:  # Not a name that the hub allows.
            return None
        is_cached = isinstance(cached, str) and _is_complete(Path(cached).parent)
        return Path(str(cached)).parent if is_cached else None

    def folder_problem(self) -> str:
        if not self._folder.is_dir():
            return f"There is no folder {self._folder}."
        absent = [name for name in MODEL_FILES if not (self._folder / name).is_file()]
        return f"The folder {self._folder} lacks {' and '.join(absent)}."

    @contextmanager
    def locked(self) -> Iterator[None]:
        """One process fetches or builds at a time. The lock dies with its holder."""
        self.home.mkdir(parents=True, exist_ok=True)
        with (self.home / "lock").open("w") as file:
            fcntl.flock(file, fcntl.LOCK_EX)
            yield

    @property
    def is_locked(self) -> bool:
        try:
            with (self.home / "lock").open() as file:
                fcntl.flock(file, fcntl.LOCK_SH | fcntl.LOCK_NB)
        except OSError as error:
            return isinstance(error, BlockingIOError)
        return False

    @property
    def _folder(self) -> Path:
        return Path(self.name).expanduser().resolve()


def source_named(choice: str, shared_folder: Path) -> Source | None:
    """For a value of ALIGNAPP_ENCODER."""
    if choice == "none":
        return None
    return Source(
        {"": DEFAULT_MODEL, "light": LIGHT_MODEL}.get(choice, choice), shared_folder / "encoders"
    )


def _is_complete(folder: Path) -> bool:
    return all((folder / name).is_file() for name in MODEL_FILES)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
