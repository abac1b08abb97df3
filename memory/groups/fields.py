"""What groups can be counted by, and each group's value for it."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from django.utils.functional import cached_property

from annotation.bitext.sentences import SIDES, Side
from annotation.bitext.stacks import Integers
from annotation.errors import UserError
from annotation.models import Corpus
from annotation.models.pairs import stored_metadata
from memory.groups.columns import Column, crossed, factorised
from memory.groups.table import GroupTable

ATTRIBUTES = {"form": "form", "lemma": "lemma", "pos": "part of speech", "feats": "features"}
NOT_TRANSLATED, UNLINKED, DISCONTINUOUS = "not-translated", "unlinked", "discontinuous"
_BY_SIZES = ("one-to-one", "one-to-many", "many-to-one", "many-to-many")
SHAPES = (*_BY_SIZES, DISCONTINUOUS, NOT_TRANSLATED, UNLINKED)
KINDS = ("sure", "possible")

_OF_WORDS: dict[str, tuple[Sequence[Side], str]] = {
    f"{side}.{name}": ((side,), name) for side in SIDES for name in ATTRIBUTES
} | {name: (SIDES, name) for name in ATTRIBUTES}
TITLES = {
    "label": "Label",
    "kind": "Sure or possible",
    "shape": "Shape",
    "continuity": "Continuity",
    **{f"{x}.{name}": f"{x.title()} {title}" for x in SIDES for name, title in ATTRIBUTES.items()},
    **{name: f"Both sides’ {title}" for name, title in ATTRIBUTES.items()},
    "document": "Document",
}
"""Those that every corpus has."""
_METADATA = "metadata."


def tagged_sides(field: str) -> Sequence[Side]:
    """Those whose lemmas or tags it reads."""
    sides, attribute = _OF_WORDS.get(field, ((), "form"))
    return () if attribute == "form" else sides


class Fields:
    def __init__(self, corpus: Corpus, table: GroupTable) -> None:
        self._table, self._documents = table, list(corpus.documents.all())
        names = [*corpus.metadata_names, *(x for one in self._documents for x, _ in one.metadata)]
        self.titles = TITLES | {_METADATA + name: name for name in names}

    def named(self, name: str) -> str:
        for spelling in (name, name.replace("_", ".").replace("-", "."), _METADATA + name):
            if spelling in self.titles:
                return spelling
        raise UserError(f"Groups have no “{name}”. Choose from {', '.join(self.titles)}.")

    def condition(self, text: str) -> tuple[str, str]:
        """The field and the value of `field=value`. Either may hold a `=` itself."""
        if "=" not in text:
            raise UserError(f"Write a condition as FIELD=VALUE, not as “{text}”.")
        known = (field for field in self.titles if text.startswith(f"{field}="))
        name = max(known, key=len, default=text.partition("=")[0])
        return self.named(name), text[len(name) + 1 :]

    def metadata_values(self) -> dict[str, set[str]]:
        """By field."""
        found = defaultdict(set)
        for metadata in self._metadata[0]:
            for name, value in metadata.items():
                found[_METADATA + name].add(value)
        return found

    def column(self, field: str, groups: Integers) -> Column:
        table = self._table
        if field in _OF_WORDS:
            return self._of_sides(*_OF_WORDS[field], groups)
        if field == "label":
            labels = {group: ", ".join(own) for group, own in table.labels_of(groups).items()}
            return Column.of(labels.get(group, "") for group in groups.tolist())
        if field == "kind":
            return Column((*KINDS, ""), np.where(table.is_linked, ~table.is_sure, 2)[groups])
        if field == "continuity":
            return Column(("continuous", DISCONTINUOUS), table.is_discontinuous[groups].astype(int))
        if field == "shape":
            source, target = (table.members[side].sizes > 1 for side in SIDES)
            shapes = np.where(table.is_linked, 2 * source + target, len(_BY_SIZES) + table.is_null)
            return Column((*_BY_SIZES, UNLINKED, NOT_TRANSLATED), shapes[groups])
        if field == "document":
            titles = Column.of(document.title for document in self._documents)
            return titles.at(self._document_of_row[table.row_of[groups]])
        distinct, of_row = self._metadata
        values = Column.of(one.get(field.removeprefix(_METADATA), "") for one in distinct)
        return values.at(of_row[table.row_of[groups]])

    @cached_property
    def _document_of_row(self) -> Integers:
        lasts = np.cumsum([document.pair_count for document in self._documents[:-1]])
        return np.searchsorted(lasts, [row.position for row in self._table.rows])

    @cached_property
    def _metadata(self) -> tuple[list[dict[str, str]], Integers]:
        """The distinct sets, and which each row has. A pair's own overrides its document's."""
        stored = zip(self._document_of_row.tolist(), self._table.rows, strict=True)
        distinct, of_row = factorised((document, row.metadata) for document, row in stored)
        both = ([*self._documents[at].metadata, *stored_metadata(own)] for at, own in distinct)
        return list(map(dict, both)), of_row

    def _of_sides(self, sides: Sequence[Side], attribute: str, groups: Integers) -> Column:
        columns = [self._of_side(side, attribute, groups) for side in sides]
        if len(columns) == 1:
            return columns[0]
        pairs, ids = crossed(*columns)
        return Column.of(f"{source or '∅'} → {target or '∅'}" for source, target in pairs).at(ids)

    def _of_side(self, side: Side, attribute: str, groups: Integers) -> Column:
        """A group's value is those of its words, with spaces between."""
        words, starts, sizes = self._table.members[side].of(groups)
        column = self._table.words[side].at(attribute, words)
        if attribute == "form":
            column = column.mapped(str.lower)
        # Most groups have one word or none, and need no string to be made.
        is_single, wide = sizes == 1, np.flatnonzero(sizes > 1)
        ids = np.full(len(groups), len(column.values))
        ids[is_single] = column.ids[starts[is_single]]
        ids[wide] += 1 + np.arange(len(wide))
        strings, spans = (
            column.strings(),
            zip(starts[wide].tolist(), sizes[wide].tolist(), strict=True),
        )
        phrases = (" ".join(strings[at : at + size]).strip() for at, size in spans)
        return Column.of([*column.values, "", *phrases]).at(ids)
