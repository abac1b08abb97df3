"""A fragment: two runs of conditions and the links between them."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from hashlib import blake2b
from itertools import pairwise
from typing import NamedTuple

from annotation.bitext.groups import Group, groups_of
from annotation.bitext.links import Cell
from annotation.bitext.sentences import Side
from memory.methods.fragments.conditions import Condition, condition

# Patterns are indexed by their first words only, so a sentence has a few keys a word
# however long the fragments are.
KEY_WORDS = 5

Pattern = tuple[Condition, ...]


class Outline(NamedTuple):
    """What a fragment's weight depends on, wherever it is placed."""

    words: int
    linked_words: int
    groups: int
    links: int
    detailed: bool
    word_forms: bool
    crossing: bool


@dataclass(frozen=True)
class Fragment:
    detailed: bool
    """Whether the conditions are the detailed ones or the broad ones."""
    source: Pattern
    target: Pattern
    cells: tuple[Cell, ...]
    """Sorted, and counted from the start of each pattern."""

    @cached_property
    def texts(self) -> tuple[str, str, str]:
        """The source pattern, the target pattern and the links, as `read_fragment` takes them."""
        return (
            " ".join(word.text for word in self.source),
            " ".join(word.text for word in self.target),
            " ".join(f"{source}-{target}" for source, target in self.cells),
        )

    @cached_property
    def digest(self) -> str:
        """Names the fragment in every layer, and again after it is forgotten and relearned."""
        return blake2b(repr((self.detailed, self.texts)).encode(), digest_size=12).hexdigest()

    @cached_property
    def source_key(self) -> int:
        return pattern_key("source", self.detailed, self.source)

    @cached_property
    def target_key(self) -> int:
        return pattern_key("target", self.detailed, self.target)

    @cached_property
    def groups(self) -> list[Group]:
        return groups_of(self.cells)

    @cached_property
    def linked_words(self) -> int:
        return sum(len(group.source) + len(group.target) for group in self.groups)

    @cached_property
    def outline(self) -> Outline:
        return Outline(
            words=len(self.source) + len(self.target),
            linked_words=self.linked_words,
            groups=len(self.groups),
            links=len(self.cells),
            detailed=self.detailed,
            word_forms="form" in self.source[0].clauses or "form" in self.target[0].clauses,
            crossing=self.is_crossing,
        )

    @cached_property
    def is_crossing(self) -> bool:
        """Whether its groups change order, and none has a gap that would tie them together."""
        sides = (side for group in self.groups for side in (group.source, group.target))
        return all(side[-1] - side[0] + 1 == len(side) for side in sides) and any(
            one.target > following.target for one, following in pairwise(self.groups)
        )


class Example(NamedTuple):
    """A fragment, and where it lies in a pair."""

    fragment: Fragment
    source_start: int
    target_start: int


@lru_cache(maxsize=20_000)
def read_fragment(detailed: bool, source: str, target: str, links: str) -> Fragment:
    cells = (link.split("-") for link in links.split())
    return Fragment(
        detailed,
        tuple(map(condition, source.split(" "))),
        tuple(map(condition, target.split(" "))),
        tuple((int(i), int(j)) for i, j in cells),
    )


def pattern_key(side: Side, detailed: bool, pattern: Sequence[Condition]) -> int:
    """A signed 64-bit hash, the same in every process."""
    return key_of(side, detailed, " ".join([word.index_text for word in pattern[:KEY_WORDS]]))


def key_of(side: Side, detailed: bool, index_text: str) -> int:
    digest = blake2b(f"{side} {detailed} {index_text}".encode(), digest_size=8).digest()
    return int.from_bytes(digest, "big", signed=True)
