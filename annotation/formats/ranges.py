"""Bible corpora put `<range>` for a verse that was translated with the one before."""

from collections.abc import Iterator

from annotation.formats.files.decoding import TextFile
from annotation.formats.rows import Row

_RANGE = "<range>"


def with_ranges_joined(rows: Iterator[Row], file: TextFile) -> Iterator[Row]:
    held = next(rows, None)
    for row in rows:
        assert held
        if _RANGE not in row[1:3]:
            yield held
            held = row
            continue
        file.note(f"Verses that read {_RANGE} were joined to the verse before.")
        source, target = (
            f"{old} {'' if new == _RANGE else new}".strip(" ")
            for old, new in zip(held[1:3], row[1:3], strict=True)
        )
        held = held._replace(source=source, target=target)
    if held:
        yield held
