"""What groups can be counted by, and each group's value for it."""

from bisect import bisect_right

import numpy as np

from annotation.bitext.sentences import SIDES, Side
from annotation.bitext.stacks import Integers
from annotation.errors import UserError
from annotation.models import Corpus
from annotation.models.pairs import stored_metadata
from annotation.queries.documents import placed_documents
from memory.groups.table import GroupTable

ATTRIBUTES = {"form": "form", "lemma": "lemma", "pos": "part of speech", "feats": "features"}
NOT_TRANSLATED, UNLINKED, DISCONTINUOUS = "not-translated", "unlinked", "discontinuous"
_BY_SIZES = ("one-to-one", "one-to-many", "many-to-one", "many-to-many")
SHAPES = (*_BY_SIZES, DISCONTINUOUS, NOT_TRANSLATED, UNLINKED)
KINDS = ("sure", "possible")


def fields_of(corpus: Corpus) -> dict[str, str]:
    """Each with its title."""
    own = {
        "label": "Label",
        "kind": "Sure or possible",
        "shape": "Shape",
        "continuity": "Continuity",
    }
    own |= {f"{x}.{y}": f"{x.title()} {title}" for x in SIDES for y, title in ATTRIBUTES.items()}
    own |= {name: f"Both sides’ {title}" for name, title in ATTRIBUTES.items()}
    return own | {"document": "Document"} | {f"metadata.{x}": x for x in corpus.metadata_names}


def field_named(corpus: Corpus, name: str) -> str:
    known = fields_of(corpus)
    for spelling in (name, name.replace("_", ".").replace("-", "."), f"metadata.{name}"):
        if spelling in known:
            return spelling
    raise UserError(f"Groups have no “{name}”. Choose from {', '.join(known)}.")


def values_of(field: str, groups: Integers, table: GroupTable, corpus: Corpus) -> list[str]:
    scope, _, name = field.partition(".")
    if scope in SIDES:
        return _of_words(name, "source" if scope == "source" else "target", groups, table)
    if field in ATTRIBUTES:
        sides = zip(*(_of_words(field, side, groups, table) for side in SIDES), strict=True)
        return [f"{source or '∅'} → {target or '∅'}" for source, target in sides]
    if field == "label":
        return [", ".join(table.labels.get(group, ())) for group in groups.tolist()]
    if field == "kind":
        return _named(("", *KINDS[::-1]), table.is_linked[groups] * (1 + table.is_sure[groups]))
    if field == "continuity":
        return _named(("continuous", DISCONTINUOUS), table.is_discontinuous[groups])
    if field == "shape":
        source, target = (table.members[side].sizes[groups] > 1 for side in SIDES)
        kinds = np.where(table.is_linked[groups], 2 * source + target, 4 + table.is_null[groups])
        return _named((*_BY_SIZES, UNLINKED, NOT_TRANSLATED), kinds)
    if field == "document":
        placed = placed_documents(corpus)
        ends = [positions.stop for _, positions in placed[:-1]]
        of_rows = [placed[bisect_right(ends, row.position)][0].title for row in table.rows]
    else:
        of_rows = [dict(stored_metadata(row.metadata)).get(name, "") for row in table.rows]
    return _named(of_rows, table.row_of[groups])


def _of_words(attribute: str, side: Side, groups: Integers, table: GroupTable) -> list[str]:
    (types, ids), (words, starts, sizes) = table.words[side].typed, table.members[side]
    spelt = [getattr(one, attribute) for one in types]
    names = _named([x.casefold() for x in spelt] if attribute == "form" else spelt, ids[words])
    spans = zip(starts[groups].tolist(), sizes[groups].tolist(), strict=True)
    return [
        names[at] if size == 1 else " ".join(names[at : at + size]).strip() for at, size in spans
    ]


def _named(names: tuple[str, ...] | list[str], indexes: np.ndarray) -> list[str]:
    return list(np.array(names, object)[indexes.astype(int)])
