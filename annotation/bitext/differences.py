"""What differs between two alignments of a pair, in the pair's own words."""

from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from annotation.bitext.decisions import Words, left_loose
from annotation.bitext.groups import groups_of
from annotation.bitext.highlighting import words_at
from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.sentences import BiSentence

Kind = Literal[
    "linked", "linked_possible", "made_sure", "made_possible", "untranslated",
    "unlinked", "translated", "loose", "relabelled",
]  # fmt: skip

WORDING: dict[Kind, str] = {
    "linked": "Links",
    "linked_possible": "Links as possible",
    "made_sure": "Makes sure",
    "made_possible": "Makes possible",
    "untranslated": "Marks as not translated",
    "unlinked": "Removes the link",
    "translated": "Removes “not translated”",
    "loose": "Leaves with no link",
    "relabelled": "Changes the label",
}
LOSSES: tuple[Kind, ...] = ("unlinked", "translated", "loose")


class Difference(NamedTuple):
    kind: Kind
    source: str
    target: str

    @property
    def wording(self) -> str:
        return WORDING[self.kind]

    @property
    def is_loss(self) -> bool:
        return self.kind in LOSSES


def differences(pair: BiSentence, before: LinkSet, after: LinkSet) -> list[Difference]:
    return [
        Difference(kind, words_at(pair.source, words.source), words_at(pair.target, words.target))
        for kind, words in _differing_words(before, after)
    ]


def _differing_words(before: LinkSet, after: LinkSet) -> Iterator[tuple[Kind, Words]]:
    added, kept = after.cells - before.cells, after.cells & before.cells
    yield from _groups("linked", added & after.sure_cells)
    yield from _groups("linked_possible", added - after.sure_cells)
    yield from _groups("made_sure", (kept & after.sure_cells) - before.sure_cells)
    yield from _groups("made_possible", (kept & before.sure_cells) - after.sure_cells)
    yield from _sides("untranslated", _nulls_only_in(after, before))
    yield from _groups("unlinked", before.cells - after.cells)
    yield from _sides("translated", _nulls_only_in(before, after))
    yield from _sides("loose", left_loose(before, after))
    labels = {link.cell: link.label for link in before}
    yield from _groups(
        "relabelled", (x.cell for x in after if labels.get(x.cell, x.label) != x.label)
    )
    for side, word in sorted({x[:2] for x in {*before.null_labels} ^ {*after.null_labels}}):
        if word in getattr(after, f"{side}_nulls"):
            yield "relabelled", Words(**{side: (word,)})


def _groups(kind: Kind, cells: Iterable[Cell]) -> list[tuple[Kind, Words]]:
    return [(kind, Words(group.source, group.target)) for group in groups_of(cells)]


def _sides(kind: Kind, words: Words) -> list[tuple[Kind, Words]]:
    return [
        (kind, one) for one in (Words(source=words.source), Words(target=words.target)) if any(one)
    ]


def _nulls_only_in(one: LinkSet, other: LinkSet) -> Words:
    return Words(
        tuple(index for index in one.source_nulls if index not in other.source_nulls),
        tuple(index for index in one.target_nulls if index not in other.target_nulls),
    )
