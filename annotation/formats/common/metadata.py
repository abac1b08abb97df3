"""Names and values from a file, as a pair's metadata."""

from collections.abc import Iterable

from annotation.bitext.sentences import Metadata

_LONGEST_NAME = 200


def metadata_of(items: Iterable[tuple[str, str]]) -> Metadata:
    """Empty values are left out. The values of a name that comes again are listed together."""
    values: dict[str, list[str]] = {}
    for name, value in items:
        if value := value.strip():
            values.setdefault(" ".join(name.split())[:_LONGEST_NAME] or "note", []).append(value)
    return tuple((name, "; ".join(dict.fromkeys(own))) for name, own in values.items())
