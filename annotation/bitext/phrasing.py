"""What an aligner says of a pair besides its links: its phrases, and the stage of each link."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from annotation.bitext.links import Cell
from annotation.bitext.token_edits import TokenEdit

PHRASE_KINDS = ("phrase", "chunk", "anchor", "mark")
LAST_STAGE = 9


class Phrase(NamedTuple):
    """Words that belong together, on one side or on both. They need not be next to each other."""

    kind: str
    """One of PHRASE_KINDS."""
    label: str
    source: tuple[int, ...] = ()
    target: tuple[int, ...] = ()

    @property
    def is_whole(self) -> bool:
        """An anchor and a mark tie the two sides, so they mean nothing with one of them gone."""
        enough = all if self.kind in ("anchor", "mark") else any
        return enough((self.source, self.target))


class StagedLink(NamedTuple):
    source: int
    target: int
    stage: int
    """From 1. Later stages go on weaker evidence."""

    @property
    def cell(self) -> Cell:
        return (self.source, self.target)


@dataclass(frozen=True, slots=True)
class Phrasing:
    phrases: tuple[Phrase, ...] = ()
    stages: tuple[StagedLink, ...] = ()
    """In the order of the links. A link need not have one."""

    def __bool__(self) -> bool:
        return bool(self.phrases or self.stages)

    def packed(self) -> dict[str, Any] | None:
        """In types that JSON can hold."""
        return {"phrases": self.phrases, "stages": self.stages} if self else None

    @classmethod
    def unpacked(cls, packed: dict[str, Any] | None) -> "Phrasing":
        if not packed:
            return NO_PHRASING
        return cls(
            tuple(
                Phrase(kind, label, tuple(s), tuple(t)) for kind, label, s, t in packed["phrases"]
            ),
            tuple(StagedLink(*link) for link in packed["stages"]),
        )

    def misfit(self, source_length: int, target_length: int) -> str | None:
        """Say why these cannot be the phrases of a pair of that size, or None if they can."""
        for phrase in self.phrases:
            if not phrase.is_whole:
                return f"the {phrase.kind} lacks its words"
            sides = (
                ("source", phrase.source, source_length),
                ("target", phrase.target, target_length),
            )
            for side, words, length in sides:
                if (last := max(words, default=-1)) >= length:
                    return f"a phrase's word {last} is past the {length} {side} words"
        return None

    def swapped(self) -> "Phrasing":
        return Phrasing(
            tuple(one._replace(source=one.target, target=one.source) for one in self.phrases),
            tuple(sorted(StagedLink(j, i, stage) for i, j, stage in self.stages)),
        )

    def carried(self, edit: TokenEdit) -> "Phrasing":
        """The parts of a split word stay in its phrases. Merged words go where the first went."""
        if edit.side == "target":
            mirrored = TokenEdit("source", edit.start, edit.end, edit.tokens)
            return self.swapped().carried(mirrored).swapped()
        merged = range(edit.start, edit.end)
        phrased = (word for phrase in self.phrases for word in phrase.source if word in merged)
        leader = min(phrased, default=None)
        phrases = []
        for phrase in self.phrases:
            kept = (word for word in phrase.source if word == leader or word not in merged)
            phrases.append(phrase._replace(source=tuple(edit.carry_words(kept))))
        stages: dict[Cell, int] = {}
        for link in self.stages:
            for cell in edit.carry_cells([link.cell]):
                stages[cell] = min(link.stage, stages.get(cell, link.stage))
        return Phrasing(
            tuple(phrase for phrase in phrases if phrase.is_whole),
            tuple(StagedLink(*cell, stages[cell]) for cell in sorted(stages)),
        )


NO_PHRASING = Phrasing()
