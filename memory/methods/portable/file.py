"""The model file: a zip of JSON and NumPy arrays. Nothing in it is a pickle, or is ever run.

It keeps the finished pairs themselves, so a later version whose classifier differs trains its own.
"""

import io
import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import IO, Any

import orjson

from annotation.bitext.languages import primary_language
from annotation.bitext.links import Link, LinkSet
from annotation.bitext.sentences import BiSentence, Sentence, Word
from annotation.errors import UserError
from memory.methods.interface import Finished, LoadedEncoder, TokenPair, Tuned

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
        try:
            with zipfile.ZipFile(file) as archive:
                if sum(entry.file_size for entry in archive.infolist()) > MAX_BYTES:
                    raise ModelFileError(f"{name} unpacks to over {MAX_BYTES // 10**6:,} MB.")
                return cls._read(archive, name)
        except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError, *DAMAGE):
            raise ModelFileError(f"{name} is damaged, or is not an Alignapp model file.") from None

    @classmethod
    def _read(cls, archive: zipfile.ZipFile, name: str) -> "ModelFile":
        manifest = orjson.loads(archive.read(_MANIFEST))
        if manifest["format"] != FORMAT:
            raise ValueError(manifest["format"])
        if manifest["version"] > VERSION:
            raise ModelFileError(f"{name} was made by a later Alignapp. Upgrade to use it.")
        finished = [
            Finished(
                BiSentence(_unpacked(*source), _unpacked(*target)),
                LinkSet.of(Link(*x) for x in links),
            )
            for source, target, links in orjson.loads(archive.read(_FINISHED))
        ]
        if any(links.misfit(len(pair.source), len(pair.target)) for pair, links in finished):
            raise ValueError("a link is past the end of its sentence")
        (source, target), (first, second) = manifest["languages"], manifest["tokenizers"]
        return cls(
            (str(source), str(target)),
            (str(first), str(second)),
            str(manifest["encoder"]),
            str(manifest["encoder_identity"]),
            finished,
            [(list(map(str, a)), list(map(str, b))) for a, b in orjson.loads(archive.read(_TEXT))],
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

    def tuned_from(self, encoder: LoadedEncoder) -> Tuned | None:
        if self.tuned and encoder.name not in self._tuned_by_encoder:
            from memory.methods.tuning.model import TunedEncoder

            self._tuned_by_encoder[encoder.name] = TunedEncoder.load(
                io.BytesIO(self.tuned), encoder
            )
        return self._tuned_by_encoder.get(encoder.name)


DAMAGE = (ValueError, LookupError, TypeError)
"""What reading raises on content of the wrong shape."""


def _packed(sentence: Sentence) -> list[Any]:
    return [
        sentence.text,
        sentence.tokens,
        sentence.analysis and list(map(tuple, sentence.analysis)),
    ]


def _unpacked(text: str, tokens: list[str], analysis: list[Any] | None) -> Sentence:
    words = tuple(Word(*x) for x, _ in zip(analysis, tokens, strict=True)) if analysis else None
    return Sentence(text, tuple(map(str, tokens)), words)
