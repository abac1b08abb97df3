"""Pieces of the messages and notes that readers and writers give."""

from dataclasses import dataclass, field

_EXCERPT_LENGTH = 40
_LINES_NAMED = 10


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def quoted(text: str) -> str:
    """A short excerpt of a file that is safe to print on one line."""
    shown = "".join(char if char.isprintable() else " " for char in text[:_EXCERPT_LENGTH])
    return f"“{shown}{'…' if len(text) > _EXCERPT_LENGTH else ''}”"


@dataclass
class LineTally:
    """Counts lines, and remembers the first few so that a note can name them."""

    count: int = 0
    first: list[int] = field(default_factory=list)

    def add(self, line: int) -> None:
        self.count += 1
        if len(self.first) < _LINES_NAMED:
            self.first.append(line)

    def __str__(self) -> str:
        rest = self.count - len(self.first)
        named = ", ".join(map(str, self.first)) + (f" and {rest:,} more" if rest else "")
        return f"line {named}" if self.count == 1 else f"lines {named}"
