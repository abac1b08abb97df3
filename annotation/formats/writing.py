"""Writing a corpus in any format, as a stream."""

from collections.abc import Iterable, Iterator

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.errors import UserError
from annotation.formats.registry import FORMATS

_CHUNK_CHARACTERS = 1 << 16


def write_corpus(
    format: str, header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]
) -> Iterator[bytes]:
    """Write the layers of `header` in UTF-8. By the end, `losses` says what was left out.

    A request that cannot be met is refused at once, before a download has begun.
    """
    chosen = FORMATS.get(format)
    if not chosen or not chosen.write:
        names = ", ".join(name for name, one in FORMATS.items() if one.can_write)
        raise UserError(f"A corpus cannot be exported as “{format}”. The formats are: {names}.")
    if chosen.needs_layer and not header.layers:
        raise UserError(f"The format “{format}” holds only links: choose a layer to export.")
    return _in_chunks(chosen.write(header, pairs, losses))


def _in_chunks(pieces: Iterable[str]) -> Iterator[bytes]:
    """A server sends each chunk on its own, so one a line would be slow."""
    held: list[str] = []
    size = 0
    for piece in pieces:
        held.append(piece)
        size += len(piece)
        if size >= _CHUNK_CHARACTERS:
            yield "".join(held).encode()
            held, size = [], 0
    if held:
        yield "".join(held).encode()
