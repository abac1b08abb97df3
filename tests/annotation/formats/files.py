"""Small files on disk, and reading them, in a line."""

import io
import zipfile
from pathlib import Path

import pytest

from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.reading import read_corpus, read_links
from annotation.formats.writing import write_corpus

SHARED = Path(__file__).parents[4] / "shared"
needs_shared = pytest.mark.skipif(
    not SHARED.is_dir(), reason="the public corpora are not in ../shared, beside the checkout"
)


class Files:
    """Each content is text, bytes, or the path of an existing file."""

    def __init__(self, folder):
        self.folder = folder

    def save(self, name, content):
        if content is None:
            return None
        if isinstance(content, Path):
            return InputFile(content, content.name)
        path = self.folder / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return InputFile(path, name)

    def open(self, text, target=None, links=None, **options):
        saved = self.save("text", text), self.save("target", target), self.save("links", links)
        return read_corpus(*saved, ReadOptions(**options))

    def read(self, text, target=None, links=None, **options):
        """A Reading whose pairs are a list. Text is tokenised already unless said otherwise."""
        reading = self.open(text, target, links, **{"tokenized": True} | options)
        reading.pairs = list(reading.pairs)
        return reading

    def refusal(self, *contents, **options):
        with pytest.raises(FormatError) as caught:
            self.read(*contents, **options)
        return caught.value

    def layer(self, content, sizes, refs=(), **options):
        file = self.save("links", content)
        return list(read_links(file, sizes, ReadOptions(**options), refs).links)

    def named(self, name, content):
        return self.save(name, content).path


def texts(reading):
    return [(one.pair.source.text, one.pair.target.text) for one in reading.pairs]


def tokens(records):
    return [(one.pair.source.tokens, one.pair.target.tokens) for one in records]


def linked(reading):
    return [
        str(one.alignments["imported"].links) if one.alignments else None for one in reading.pairs
    ]


def notes(reading):
    return " ".join(reading.notes)


def written(format, header, records):
    losses = []
    return b"".join(write_corpus(format, header, records, losses)), " ".join(losses)


def zipped(contents, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, content in contents.items():
            archive.writestr(zipfile.ZipInfo(name), content, method)
    return packed.getvalue()


def unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}
