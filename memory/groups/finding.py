"""One query over a layer's groups. The page, the route and the command all call this."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from django.utils.functional import cached_property

from annotation.bitext.sentences import SIDES, Side
from annotation.bitext.stacks import Booleans, Integers
from annotation.errors import UserError
from annotation.models import Layer
from annotation.queries.documents import document_named
from memory.concordance.listing import ShownHit, shown_hits
from memory.concordance.results import Hit
from memory.groups import fields
from memory.groups.table import GroupTable, table_of
from memory.methods.concordance.query.cql import Condition, parse, with_wildcards

ANY_LABEL = "*"


@dataclass(frozen=True)
class GroupQuery:
    source: str = ""
    """In CQL. A group matches if some consecutive words of that side do."""
    target: str = ""
    attributes: Mapping[tuple[Side, str], str] = field(default_factory=dict)
    """With wildcards. One word of the side must have them all."""
    label: str = ""
    kind: str = ""
    shape: str = ""
    document: str = ""
    where: Sequence[str] = ()
    """Each `field=value`, as a count gives it."""
    count_by: Sequence[str] = ()


class FoundGroup(NamedTuple):
    shown: ShownHit
    facts: dict[str, str]
    """By field."""

    def as_json(self) -> dict[str, Any]:
        shown, facts = self
        data = {"number": shown.hit.number, "position": shown.position, "url": shown.url}
        for side, marked in zip(SIDES, (shown.source, shown.target), strict=True):
            data |= {side: marked.positions, f"{side}_words": marked.words}
            data[f"{side}_text"] = marked.sentence.text
        return (
            data
            | {"token_version": shown.hit.token_version}
            | {x.replace(".", "_", 1): y for x, y in facts.items()}
        )


class Groups:
    """Those that match. A slice of it is a list of `FoundGroup`."""

    def __init__(self, layer: Layer, query: GroupQuery) -> None:
        self.layer, self.corpus, self._query = layer, layer.corpus, query
        self.count_by = [fields.field_named(self.corpus, name) for name in query.count_by if name]
        if len(self.count_by) > 2:
            raise UserError("Count by one field, or cross two.")
        conditions = [(side, one) for side in SIDES for one in self._conditions(side) if one]
        self.table: GroupTable = table_of(layer)
        wanted = self._by_links()
        for side, sequence in conditions:
            wanted &= self._having(side, sequence)
        self._groups: Integers = np.flatnonzero(wanted)
        for name, value in self._exact_values():
            self._groups = self._groups[np.array(self.values(name), object) == value]

    def __len__(self) -> int:
        return len(self._groups)

    def __getitem__(self, part: slice) -> list[FoundGroup]:
        groups, names = self._groups[part], self.listed_fields
        columns = [fields.values_of(name, groups, self.table, self.corpus) for name in names]
        shown = shown_hits(list(map(self._hit, groups.tolist())), {})
        return [
            FoundGroup(one, dict(zip(names, own, strict=True)))
            for one, *own in zip(shown, *columns, strict=True)
        ]

    @cached_property
    def listed_fields(self) -> list[str]:
        names = fields.fields_of(self.corpus)
        return [x for x in names if x not in fields.ATTRIBUTES and not x.endswith(".form")]

    def every(self) -> Iterator[FoundGroup]:
        for first in range(0, len(self), 20_000):
            yield from self[first : first + 20_000]

    def values(self, name: str) -> list[str]:
        return fields.values_of(name, self._groups, self.table, self.corpus)

    @cached_property
    def counts(self) -> list[tuple[tuple[str, ...], int]]:
        """Commonest first: a value for each field counted by, and the count."""
        return Counter(zip(*map(self.values, self.count_by), strict=True)).most_common()

    def _conditions(self, side: Side) -> list[list[Condition]]:
        given = self._query.attributes.items()
        own = [
            with_wildcards(name, part)
            for (its_side, name), text in given
            for part in (text.split() if name == "feats" else [text] * bool(text))
            if its_side == side
        ]
        of_one_word: Condition = lambda word: all(one(word) for one in own)  # noqa: E731
        return [parse(getattr(self._query, side)), [of_one_word] * bool(own)]

    def _by_links(self) -> Booleans:
        table, query = self.table, self._query
        wanted = table.is_linked | table.is_null
        wanted = ~wanted if query.shape == fields.UNLINKED else wanted
        if query.label:
            is_wanted = lambda labels: query.label in (ANY_LABEL, *labels)  # noqa: E731
            wanted &= np.isin(
                np.arange(table.count), [x for x, y in table.labels.items() if is_wanted(y)]
            )
        if query.document:
            span = document_named(self.corpus, query.document).positions()
            wanted &= np.array([row.position in span for row in table.rows], bool)[table.row_of]
        return wanted

    def _having(self, side: Side, sequence: list[Condition]) -> Booleans:
        (types, ids), members = self.table.words[side].typed, self.table.members[side].words
        owners = self.table.group_of[side][members]
        starts = np.arange(max(len(members) - len(sequence) + 1, 0))
        for step, condition in enumerate(sequence):
            holds = np.fromiter(map(condition, types), bool, len(types))[
                ids[members[starts + step]]
            ]
            starts = starts[holds & (owners[starts + step] == owners[starts])]
        return np.bincount(owners[starts], minlength=self.table.count) > 0

    def _exact_values(self) -> Iterator[tuple[str, str]]:
        query = self._query
        for name, value, known in (
            ("kind", query.kind, fields.KINDS),
            ("shape", query.shape, fields.SHAPES),
        ):
            if value and value not in known:
                raise UserError(f"There is no {name} “{value}”. Choose from {', '.join(known)}.")
            if value:
                yield ("continuity" if value == fields.DISCONTINUOUS else name), value
        for condition in query.where:
            starts = (x for x in fields.fields_of(self.corpus) if condition.startswith(f"{x}="))
            name = max(starts, key=len, default=condition.partition("=")[0])
            yield fields.field_named(self.corpus, name), condition[len(name) + 1 :]

    def _hit(self, group: int) -> Hit:
        row = self.table.rows[self.table.row_of[group]]
        source, target = (self.table.positions(group, side) for side in SIDES)
        identity = self.corpus, row.pair_id, row.number, row.token_version
        hit = Hit(*identity, "source", row.source_tokens, row.target_tokens, source, target)
        hit.layer = self.layer
        return hit
