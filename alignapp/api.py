"""The public Python API, which needs neither Django nor a database: docs/reference/python.md."""

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Literal, NamedTuple

from alignapp.data_folder import default_data_folder

if TYPE_CHECKING:
    from annotation.bitext.sentences import BiSentence, Sentence
    from memory.methods.interface import LoadedEncoder
    from memory.methods.portable.file import ModelFile

PAIRS_PER_BLOCK = 1000
_PAIRS_AT_ONCE = 100
_SIDES = ("source", "target")
_YES = ("1", "true", "yes", "y", "on", "ok")
"""As the site reads its settings."""

Text = str | Sequence[str]
"""A sentence as typed, or its tokens."""


class ModelError(Exception):
    """The model cannot be loaded or used. The message says why."""


class Link(NamedTuple):
    source: int
    """A token's index, from 0."""
    target: int
    sure: bool
    confidence: float
    """From 0 to 1."""


class Model:
    """Made by `load_model`."""

    def __init__(self, file: "ModelFile", encoder: "LoadedEncoder | None") -> None:
        from memory.methods.analysis.pipelines import find_pipeline
        from memory.methods.portable.aligning import PortableAligner

        choices, folder = os.environ.get("ALIGNAPP_SPACY_MODELS", ""), _shared() / "pipelines"
        pipelines = [find_pipeline(language, choices, folder) for language in file.languages]
        self._file, self._aligner = file, PortableAligner(file, encoder, pipelines)
        for note in self._aligner.notes:
            warnings.warn(note, stacklevel=3)

    @property
    def languages(self) -> tuple[str, str]:
        return self._file.languages

    def tokenize(self, text: str, side: Literal["source", "target"]) -> list[str]:
        """The tokens that the links of a plain string refer to."""
        if side not in _SIDES:
            raise ValueError(f"The side is 'source' or 'target', not {side!r}.")
        return list(self._sentence(text, _SIDES.index(side)).tokens)

    def align(self, pairs: Iterable[tuple[Text, Text]]) -> Iterator[list[Link]]:
        """Each pair's links, in order. Pairs are read a block at a time, as links are asked for."""
        from memory.methods.interface import Query

        rest = map(self._pair, pairs)
        while block := list(islice(rest, PAIRS_PER_BLOCK)):
            aligner = self._aligner.adapted_to((x.source.tokens, x.target.tokens) for x in block)
            for first in range(0, len(block), _PAIRS_AT_ONCE):
                with _as_model_errors():
                    analysed = self._aligner.analysed(block[first : first + _PAIRS_AT_ONCE])
                for proposal in aligner.align([Query(pair, bicliques=False) for pair in analysed]):
                    yield [Link(*x.cell, x.sure, x.confidence or 0.0) for x in proposal.links]

    def _pair(self, pair: tuple[Text, Text]) -> "BiSentence":
        from annotation.bitext.sentences import BiSentence

        if isinstance(pair, str | Mapping) or len(pair) != 2:
            raise TypeError(f"Give a list of pairs, each a source and a target, not {pair!r:.80}.")
        return BiSentence(self._sentence(pair[0], 0), self._sentence(pair[1], 1))

    def _sentence(self, text: Text, axis: int) -> "Sentence":
        from annotation.bitext.sentences import Sentence
        from annotation.bitext.tokenizer import tokenize

        if isinstance(text, str):
            # A corpus that came tokenised says nothing of how to split plain text.
            own = self._file.tokenizers[axis]
            return tokenize(text, self.languages[axis], "words" if own == "spaces" else own)
        tokens = tuple(text) if isinstance(text, Iterable) else None
        if tokens is None or not all(isinstance(token, str) for token in tokens):
            raise TypeError(f"A side is a string or a list of strings, not {text!r:.80}.")
        return Sentence(" ".join(tokens), tokens)


def load_model(
    path: str | os.PathLike[str] | None = None,
    *,
    languages: tuple[str, str] | None = None,
    encoder: str | os.PathLike[str] | None = None,
) -> Model:
    """From a file that `export_model` wrote, or with `languages` alone, an untrained one.

    `encoder` is a folder or a name on the Hugging Face Hub, and stands in for ALIGNAPP_ENCODER.
    """
    from memory.methods.portable.file import ModelFile

    choice = os.environ.get("ALIGNAPP_ENCODER", "") if encoder is None else os.fspath(encoder)
    with _as_model_errors():
        if path is None:
            untrained = ModelFile(_language_tags(languages), encoder=choice or "default")
            return Model(untrained, _encoder(choice, None))
        file = ModelFile.open(path)
        if languages:
            file.check_languages(_language_tags(languages))
        return Model(file, _encoder(choice or file.encoder, file) if file.encoder else None)


def _language_tags(languages: Sequence[str] | None) -> tuple[str, str]:
    from annotation.bitext.languages import typed_tag

    if not languages or isinstance(languages, str) or len(languages) != 2:
        raise ModelError("Give a model file, or two languages such as ('fr', 'en').")
    if unknown := [language for language in languages if not typed_tag(language)]:
        raise ModelError(f"“{unknown[0]}” is no language. Give a code such as fr, or a name.")
    return typed_tag(languages[0]), typed_tag(languages[1])


def _encoder(choice: str, file: "ModelFile | None") -> "LoadedEncoder":
    from memory.methods.neural.loading import identity_of, load_built, needs_fetching, prepare
    from memory.methods.neural.sources import source_named

    needed = f"The model needs the encoder {file.encoder}" if file else "An encoder is needed"
    if (source := source_named(choice, _shared())) is None:
        raise ModelError(f"{needed}, but ALIGNAPP_ENCODER is none.")
    if source.is_folder and not source.files_on_disk():
        raise ModelError(f"{needed}. {source.folder_problem()} Name it in ALIGNAPP_ENCODER.")
    is_offline = os.environ.get("ALIGNAPP_OFFLINE", "").lower() in _YES
    if is_offline and needs_fetching(source):
        raise ModelError(f"{needed}. {source.name} is not here, and ALIGNAPP_OFFLINE is set.")
    prepare(source)
    if file:
        file.check_encoder(identity_of(source.built), source.name)
    return load_built(source.built)


def _shared() -> Path:
    named = os.environ.get("ALIGNAPP_SHARED_DIR") or os.environ.get("ALIGNAPP_DATA_DIR")
    return Path(named or default_data_folder()).expanduser().resolve()


@contextmanager
def _as_model_errors() -> Iterator[None]:
    from annotation.errors import UserError

    try:
        yield
    except UserError as error:
        raise ModelError(str(error)) from error
    except OSError as error:
        raise ModelError(f"The model cannot be used: {error}") from error
