"""An entry of a lexicon, and the key by which its terms are found however a text is tokenised."""

import unicodedata
from functools import lru_cache
from typing import NamedTuple

import regex

TOP_CLASS = 10
UNRANKED_CLASS = 5
"""What an entry with no frequency class counts as."""
MAX_TERM_LENGTH = 200
GAP = "…"
"""Stands for any words in between, as in `ne … pas`."""

_UNSPACED = r"\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}ー"
_PIECE = regex.compile(rf"(?V1)[{_UNSPACED}]|[[\w]--[{_UNSPACED}]]+|[^\s\u200b-]")
_SPELLING = str.maketrans("’‘ʼ‐şţ", "'''-șț") | str.maketrans(
    {"œ": "oe", "\u00ad": "", "\u0307": ""}  # The dot is what folding leaves of the Turkish İ.
)


class Entry(NamedTuple):
    source: str
    """One word or several, as written."""
    target: str
    frequency_class: int | None = None
    """The whole tenths of its probability, from 1 to TOP_CLASS. Dictionaries give none."""
    source_pos: str = ""
    """A universal tag, where known."""
    target_pos: str = ""

    @property
    def weight(self) -> int:
        return self.frequency_class or UNRANKED_CLASS

    @property
    def keys(self) -> tuple[str, str]:
        """Two entries with the same keys are one."""
        return term_key(self.source), term_key(self.target)

    @property
    def is_storable(self) -> bool:
        return all(self.keys) and max(len(self.source), len(self.target)) <= MAX_TERM_LENGTH

    def swapped(self) -> "Entry":
        return Entry(
            self.target, self.source, self.frequency_class, self.target_pos, self.source_pos
        )


def frequency_class(probability: float) -> int:
    return min(int(probability * 10 + 1e-6), TOP_CLASS)


@lru_cache(maxsize=1 << 17)
def term_key(term: str) -> str:
    """Folded pieces between spaces. `Well-known` and `well known` have one key, and so on."""
    folded = unicodedata.normalize("NFKC", term).casefold()
    folded = unicodedata.normalize("NFC", folded).translate(_SPELLING).replace("...", GAP)
    return " ".join(_PIECE.findall(folded)).strip(f"{GAP} ") or "".join(folded.split())
