"""The model file: a zip of JSON and NumPy arrays. Nothing in it is a pickle, or is ever run.

It keeps the finished pairs themselves, so a later version whose classifier differs trains its own.
"""

import io
import os
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import starmap
from operator import index
from pathlib import Path
from typing import IO, Any

import orjson

from annotation.bitext.languages import primary_language
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.sentences import BiSentence, Sentence, Word
from annotation.bitext.tokenizer import TOKENIZERS
from annotation.errors import UserError
from memory.methods.adaptive.model import Classifier
from memory.methods.interface import Finished, LoadedEncoder, Statistics, TokenPair, Tuned

FORMAT, VERSION = "alignapp-model", 1
MAX_BYTES = 1_000_000_000
"""Unpacked."""
_MANIFEST, _FINISHED, _TEXT = "manifest.json", "finished.json", "text.json"
_PARTS = {"classifier": "classifier.json", "statistics": "statistics.npz", "tuned": "tuned.npz"}


class ModelFileError(UserError):
    pass


@dataclass(frozen=True, eq=False)
class ModelFile:
    languages: tuple[str, str]
    tokenizers: tuple[str, str] = ("words", "words")
    encoder: str = ""
    """Its name. Empty if the corpus had none."""
    encoder_identity: str = ""
    finished: Sequence[Finished] = ()
    text: Sequence[TokenPair] = ()
    """A small corpus's pairs, whose word statistics are counted again with each new text."""
    statistics: bytes = b""
    """A large corpus's, in place of its text."""
    classifier: bytes = b""
    tuned: bytes = b""
    _tuned_by_encoder: dict[str, Tuned | None] = field(default_factory=dict, init=False)

    def write(self, file: IO[bytes]) -> None:
        names = ("languages", "tokenizers", "encoder", "encoder_identity")
        manifest = {"format": FORMAT, "version": VERSION} | {x: getattr(self, x) for x in names}
        finished = [
            [_packed(pair.source), _packed(pair.target), [link[:3] for link in links]]
            for pair, links in self.finished
        ]
        with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
            for name, data in ((_MANIFEST, manifest), (_FINISHED, finished), (_TEXT, self.text)):
                archive.writestr(name, orjson.dumps(data))
            for part, name in _PARTS.items():
                archive.writestr(name, getattr(self, part))

    @classmethod
    def read(cls, file: IO[bytes], name: str) -> "ModelFile":
        # A pipe cannot be read from its end, where a zip has its list of contents.
        whole = file if file.seekable() else io.BytesIO(file.read(MAX_BYTES))
        with _damage_reported(name), zipfile.ZipFile(whole) as archive:
            if sum(entry.file_size for entry in archive.infolist()) > MAX_BYTES:
                raise ModelFileError(f"{name} unpacks to over {MAX_BYTES // 10**6:,} MB.")
            return cls._read(archive, name)

    @classmethod
    def open(cls, path: str | os.PathLike[str]) -> "ModelFile":
        try:
            with Path(path).open("rb") as file:
                return cls.read(file, os.fspath(path))
        except OSError as error:
            raise ModelFileError(f"Cannot read {os.fspath(path)}: {error.strerror}.") from error

    @classmethod
    def _read(cls, archive: zipfile.ZipFile, name: str) -> "ModelFile":
        manifest = orjson.loads(archive.read(_MANIFEST))
        if manifest["format"] != FORMAT:
            raise ValueError(manifest["format"])
        if manifest["version"] > VERSION:
            raise ModelFileError(f"{name} was made by a later Alignapp. Upgrade to use it.")
        (source, target), (first, second) = manifest["languages"], manifest["tokenizers"]
        if not {first, second} <= TOKENIZERS.keys():
            raise ValueError("an unknown tokenizer")
        text = orjson.loads(archive.read(_TEXT))
        return cls(
            languages=(str(source), str(target)),
            tokenizers=(first, second),
            encoder=str(manifest["encoder"]),
            encoder_identity=str(manifest["encoder_identity"]),
            finished=[_finished(*one) for one in orjson.loads(archive.read(_FINISHED))],
            text=[(list(map(str, a)), list(map(str, b))) for a, b in text],
            **{part: archive.read(entry) for part, entry in _PARTS.items()},
        )

    def check_encoder(self, identity: str, name: str) -> None:
        """`name` is that of the encoder at hand."""
        if self.encoder and identity != self.encoder_identity:
            here = f"the one here is another, {name}" if identity else "there is none here"
            raise ModelFileError(
                f"The model was trained with the encoder {self.encoder}, and {here}. "
                "Name the right one in ALIGNAPP_ENCODER."
            )

    def check_languages(self, languages: tuple[str, str]) -> None:
        if list(map(primary_language, languages)) != list(map(primary_language, self.languages)):
            own, other = (" to ".join(both) for both in (self.languages, languages))
            raise ModelFileError(f"The model is for {own}, not {other}.")

    def loaded_classifier(self) -> Classifier | None:
        with _damage_reported():
            return Classifier.load(io.BytesIO(self.classifier)) if self.classifier else None

    def loaded_statistics(self) -> Statistics | None:
        if not self.statistics:
            return None
        from memory.methods.statistical.model import StatisticalModel

        with _damage_reported():
            return StatisticalModel.load(io.BytesIO(self.statistics))

    def tuned_from(self, encoder: LoadedEncoder) -> Tuned | None:
        if self.tuned and encoder.name not in self._tuned_by_encoder:
            from memory.methods.tuning.model import TunedEncoder

            with _damage_reported():
                tuned = TunedEncoder.load(io.BytesIO(self.tuned), encoder)
            self._tuned_by_encoder[encoder.name] = tuned
        return self._tuned_by_encoder.get(encoder.name)


@contextmanager
def _damage_reported(name: str = "The file") -> Iterator[None]:
    try:
        yield
    except (ModelFileError, MemoryError):
        raise
    except Exception as error:  # Those of zip, JSON, NumPy and LightGBM have no other base.
        raise ModelFileError(f"{name} is damaged, or is not an Alignapp model file.") from error


def _packed(sentence: Sentence) -> list[Any]:
    return [
        sentence.text,
        sentence.tokens,
        sentence.analysis and list(map(tuple, sentence.analysis)),
    ]


def _finished(source: list[Any], target: list[Any], links: list[Any]) -> Finished:
    pair = BiSentence(_unpacked(*source), _unpacked(*target))
    link_set = LinkSet.of(Link(index(i), index(j), bool(sure)) for i, j, sure in links)
    if reason := link_set.misfit(len(pair.source), len(pair.target)):
        raise ValueError(reason)
    return Finished(pair, link_set)


def _unpacked(text: str, tokens: list[str], analysis: list[Any] | None) -> Sentence:
    words = tuple(starmap(Word, analysis)) if analysis else None
    if words and (len(words) != len(tokens) or any((x.head or 0) >= len(words) for x in words)):
        raise ValueError("the analysis does not fit the tokens")
    return Sentence(str(text), tuple(map(str, tokens)), words)
