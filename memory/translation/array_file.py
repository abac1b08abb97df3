"""Named arrays in one file, which opens without being read: a JSON header, then raw bytes."""

import json
import math
import mmap
from collections.abc import Mapping
from typing import IO

import numpy as np

Arrays = dict[str, np.ndarray]

_MAGIC = b"ALIGNARR"
_ALIGNMENT = 64


def write_arrays(file: IO[bytes], arrays: Mapping[str, np.ndarray]) -> None:
    layout = [(name, array.dtype.str, array.shape) for name, array in arrays.items()]
    header = json.dumps(layout).encode()
    place = file.write(_MAGIC + len(header).to_bytes(8, "little") + header)
    for array in arrays.values():
        place += file.write(bytes(-place % _ALIGNMENT))
        place += file.write(array.ravel().view(np.uint8).data)


def read_arrays(file: IO[bytes]) -> Arrays:
    """Mapped into memory if the file is on a disk, so that processes share what they touch."""
    content: mmap.mmap | bytes
    try:
        content = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    except (AttributeError, OSError, ValueError):
        content = file.read()
    if content[:8] != _MAGIC:
        raise ValueError("This is not a file of arrays.")
    place = 16 + int.from_bytes(content[8:16], "little")
    arrays = {}
    for name, dtype, shape in json.loads(content[16:place]):
        place += -place % _ALIGNMENT
        arrays[name] = np.frombuffer(content, dtype, math.prod(shape), place).reshape(shape)
        place += arrays[name].nbytes
    return arrays


def prefixed(prefix: str, arrays: Mapping[str, np.ndarray]) -> Arrays:
    return {f"{prefix}.{name}": array for name, array in arrays.items()}


def under(prefix: str, arrays: Mapping[str, np.ndarray]) -> Arrays:
    start = f"{prefix}."
    return {name[len(start) :]: array for name, array in arrays.items() if name.startswith(start)}
