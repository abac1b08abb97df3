"""One query over a layer's groups. The page, the route and the command all call this."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from annotation.bitext.sentences import SIDES, Side
from annotation.bitext.stacks import Booleans, Integers
from annotation.errors import UserError
from annotation.formats.common.wording import counted
from annotation.models import Layer
from annotation.queries.documents import document_named
from memory.concordance.listing import ShownHit, shown_hits
from memory.concordance.results import Hit
from memory.groups import fields
from memory.groups.columns import crossed
from memory.groups.table import table_of
from memory.methods.concordance.query.cql import Condition, all_of, parse, with_wildcards

ANY_LABEL = "*"
_GROUPS_PER_READ = 20_000

Count = tuple[tuple[str, ...], int]
"""A value for each field that is counted by, and how many groups have them."""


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

    def __post_init__(self) -> None:
        for name, known in (("kind", fields.KINDS), ("shape", fields.SHAPES)):
            if (value := getattr(self, name)) and value not in known:
                raise UserError(f"There is no {name} “{value}”. Choose from {', '.join(known)}.")

    def sequences(self, side: Side) -> list[list[Condition]]:
        """Some consecutive words of the side must meet each."""
        sequences, of_one_word = [parse(getattr(self, side))], []
        for name in fields.ATTRIBUTES:
            parts = [with_wildcards(name, x) for x in self.attributes.get((side, name), "").split()]
            if name == "feats" or len(parts) == 1:
                of_one_word += parts
            else:  # Such as the forms "ne pas".
                sequences.append(parts)
        if of_one_word:
            sequences.append([all_of(of_one_word)])
        return list(filter(None, sequences))


class FoundGroup(NamedTuple):
    shown: ShownHit
    facts: dict[str, str]
    """By field."""

    def url(self, editor_query: str) -> str:
        path, mark, anchor = self.shown.url.partition("#")
        return path + editor_query + mark + anchor

    def as_json(self, editor_query: str = "") -> dict[str, Any]:
        shown, hit = self.shown, self.shown.hit
        data = {"number": hit.number, "position": shown.position, "url": self.url(editor_query)}
        data["token_version"] = hit.token_version
        for side, marked in zip(SIDES, (shown.source, shown.target), strict=True):
            data |= {side: marked.positions, f"{side}_words": marked.words}
            data[f"{side}_text"] = marked.sentence.text
        return data | {name.replace(".", "_", 1): value for name, value in self.facts.items()}


class Groups:
    """Those that match. A slice of it is a list of `FoundGroup`."""

    def __init__(self, layer: Layer, query: GroupQuery) -> None:
        sequences = [(side, one) for side in SIDES for one in query.sequences(side)]
        self.layer, self.corpus, self._table = layer, layer.corpus, table_of(layer)
        self.fields = fields.Fields(self.corpus, self._table)
        self.count_by = list(dict.fromkeys(self.fields.named(x) for x in query.count_by if x))
        if len(self.count_by) > 2:
            raise UserError("Count by one field, or cross two.")
        self._sides_read_as_tags = {x for name in self.count_by for x in fields.tagged_sides(name)}
        wanted = self._table.is_linked | self._table.is_null
        if query.shape == fields.UNLINKED:
            wanted = ~wanted
        for side, sequence in sequences:
            wanted &= self._having(side, sequence)
            if any(condition.attributes != {"form"} for condition in sequence):
                self._sides_read_as_tags.add(side)
        self._groups: Integers = np.flatnonzero(wanted)
        self._keep_as_asked(query)

    def __len__(self) -> int:
        return len(self._groups)

    def __getitem__(self, part: slice) -> list[FoundGroup]:
        names, shown = self.listed_fields, shown_hits(self.hits(part), {})
        columns = (self.fields.column(name, self._groups[part]).strings() for name in names)
        return [
            FoundGroup(one, dict(zip(names, values, strict=True)))
            for one, *values in zip(shown, *columns, strict=True)
        ]

    @property
    def listed_fields(self) -> list[str]:
        """All but those that repeat another, or the group's words."""
        repeats = {*fields.ATTRIBUTES, *(f"{side}.form" for side in SIDES)}
        return [name for name in self.fields.titles if name not in repeats]

    def hits(self, part: slice) -> list[Hit]:
        return list(map(self._hit, self._groups[part].tolist()))

    def every(self) -> Iterator[FoundGroup]:
        for first in range(0, len(self), _GROUPS_PER_READ):
            yield from self[first : first + _GROUPS_PER_READ]

    def narrowed(self, conditions: Iterable[str]) -> "Groups":
        """Each is `field=value`."""
        fewer = copy(self)
        for condition in conditions:
            fewer._keep(*self.fields.condition(condition))
        return fewer

    def counts(self) -> list[Count]:
        """Commonest first."""
        if not self.count_by:
            return []
        columns = [self.fields.column(name, self._groups) for name in self.count_by]
        values: Sequence[tuple[str, ...]]
        if len(columns) == 2:
            values, ids = crossed(*columns)
        else:
            values, ids = [(value,) for value in columns[0].values], columns[0].ids
        counts = zip(values, np.bincount(ids, minlength=len(values)).tolist(), strict=True)
        return sorted((one for one in counts if one[1]), key=lambda one: (-one[1], one[0]))

    def lacking_tags(self) -> dict[Side, str]:
        """A note for each side whose tags the query reads, if some pairs have none."""
        return {
            side: f"The {side} has no lemmas or tags in {counted(count, 'pair')} of this layer."
            for side in SIDES
            if side in self._sides_read_as_tags
            and (count := self._table.words[side].untagged_pairs)
        }

    def _having(self, side: Side, sequence: list[Condition]) -> Booleans:
        table = self._table
        members = table.members[side].words
        owners = table.group_of[side][members]
        starts = np.arange(len(members) - len(sequence) + 1)
        for step, condition in enumerate(sequence):
            holds = condition.holds(table.words[side])[members[starts + step]]
            starts = starts[holds & (owners[starts + step] == owners[starts])]
        return np.bincount(owners[starts], minlength=table.count) > 0

    def _keep_as_asked(self, query: GroupQuery) -> None:
        if query.kind:
            self._keep("kind", query.kind)
        if query.shape:
            self._keep(
                "continuity" if query.shape == fields.DISCONTINUOUS else "shape", query.shape
            )
        if query.document:
            positions = document_named(self.corpus, query.document).positions()
            is_in = np.array([row.position in positions for row in self._table.rows], bool)
            self._groups = self._groups[is_in[self._table.row_of[self._groups]]]
        for condition in filter(None, query.where):
            self._keep(*self.fields.condition(condition))
        if query.label:
            labels = self._table.labels_of(self._groups).items()
            labelled = [group for group, own in labels if query.label in (ANY_LABEL, *own)]
            self._groups = self._groups[np.isin(self._groups, labelled)]

    def _keep(self, name: str, value: str) -> None:
        self._sides_read_as_tags = self._sides_read_as_tags.union(fields.tagged_sides(name))
        self._groups = self._groups[self.fields.column(name, self._groups).equals(value)]

    def _hit(self, group: int) -> Hit:
        row = self._table.rows[self._table.row_of[group]]
        source, target = (self._table.positions(group, side) for side in SIDES)
        identity = self.corpus, row.pair_id, row.number, row.token_version
        hit = Hit(*identity, "source", row.source_tokens, row.target_tokens, source, target)
        hit.layer = self.layer
        return hit
