"""Named arrays in one file, which opens without being read: raw bytes, then their list in JSON."""

import json
import math
import mmap
from collections.abc import Iterable, Mapping
from typing import IO

import numpy as np

Arrays = dict[str, np.ndarray]

_MAGIC = b"ALIGNARR"
_ALIGNMENT = 64


def write_arrays(file: IO[bytes], arrays: Iterable[tuple[str, np.ndarray]]) -> None:
    """The list comes last, so that an array can be made, written and dropped before the next."""
    layout, place = [], file.write(_MAGIC)
    for name, array in arrays:
        place += file.write(bytes(-place % _ALIGNMENT))
        layout.append((name, array.dtype.str, array.shape, place))
        place += file.write(array.ravel().view(np.uint8).data)
        del array
    file.write(json.dumps(layout).encode() + place.to_bytes(8, "little") + _MAGIC)
    file.flush()


def read_arrays(file: IO[bytes]) -> Arrays:
    """Mapped into memory if the file is on a disk, so that processes share what they touch."""
    content: mmap.mmap | bytes
    try:
        content = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    except (AttributeError, OSError, ValueError):
        content = file.read()
    if not content[:8] == content[-8:] == _MAGIC:
        raise ValueError("This is not a whole file of arrays.")
    layout = json.loads(content[int.from_bytes(content[-16:-8], "little") : -16])
    return {
        name: np.frombuffer(content, dtype, math.prod(shape), place).reshape(shape)
        for name, dtype, shape, place in layout
    }


def prefixed(prefix: str, arrays: Mapping[str, np.ndarray]) -> Arrays:
    return {f"{prefix}.{name}": array for name, array in arrays.items()}


def under(prefix: str, arrays: Mapping[str, np.ndarray]) -> Arrays:
    start = f"{prefix}."
    return {name[len(start) :]: array for name, array in arrays.items() if name.startswith(start)}
