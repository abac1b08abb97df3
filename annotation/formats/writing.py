"""Writing a corpus in any format, as a stream."""

from collections.abc import Iterable, Iterator

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.errors import UserError
from annotation.formats.files.packing import zipped
from annotation.formats.registry import FORMATS

_CHUNK_BYTES = 1 << 16


def write_corpus(
    format: str, header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]
) -> Iterator[bytes]:
    """Write the layers of `header` in UTF-8. By the end, `losses` says what was left out.

    A request that cannot be met is refused at once, before a download has begun.
    """
    chosen = FORMATS.get(format)
    if not chosen or not chosen.can_write:
        names = ", ".join(name for name, one in FORMATS.items() if one.can_write)
        raise UserError(f"A corpus cannot be exported as “{format}”. The formats are: {names}.")
    if chosen.needs_layer and not header.layers:
        raise UserError(f"The format “{format}” holds only links: choose a layer to export.")
    if chosen.write_files:
        return _in_chunks(zipped(chosen.write_files(header, pairs, losses)))
    assert chosen.write
    return _in_chunks(chosen.write(header, pairs, losses))


def _in_chunks(pieces: Iterable[str | bytes]) -> Iterator[bytes]:
    """A server sends each chunk on its own, so one a line would be slow."""
    held = bytearray()
    for piece in pieces:
        held += piece.encode() if isinstance(piece, str) else piece
        if len(held) >= _CHUNK_BYTES:
            yield bytes(held)
            held.clear()
    if held:
        yield bytes(held)
