"""A translation, in pieces that each lead back to the pairs they came from."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Rendering:
    """One way to translate some source words."""

    words: tuple[str, ...]
    """Empty where the corpus leaves these source words untranslated."""
    lemmas: tuple[str, ...] = ()
    pairs: tuple[int, ...] = ()
    """The numbers of some pairs that show it."""
    frequency: int = 0
    trust: int = 0
    is_generated: bool = False
    """Whether a word was inflected anew, and so differs from the one in those pairs."""
    stored_source: tuple[str, ...] = ()
    """The example's words as those pairs have them."""
    stored_target: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Piece:
    positions: tuple[int, ...]
    """The source tokens that it translates. Each token is in exactly one piece."""
    words: tuple[str, ...]
    """What it adds to the translation: the example's words, less those already said."""
    lemmas: tuple[str, ...]
    example: Rendering | None
    """None for an unknown word, which passes through."""
    alternatives: tuple[Rendering, ...] = ()
    """Other words for the same positions, best first. Each can stand in place of `words`."""
    overlap: tuple[int, ...] = ()
    """Source tokens that its example shares with the one before."""
    is_unknown: bool = False
    """False for numbers and punctuation, which pass through as they should."""


@dataclass(frozen=True, slots=True)
class Translation:
    pieces: tuple[Piece, ...]
    """In the target's order."""

    @property
    def words(self) -> list[str]:
        return [word for piece in self.pieces for word in piece.words]

    @property
    def lemmas(self) -> list[str]:
        return [lemma for piece in self.pieces for lemma in piece.lemmas]
