"""The reference phrasing, derived from gold links, and the counts of words that match it.

The phrases are the parser's, on the parsed side. A word of the other side belongs with the phrases
that its sure links reach or, if it has no sure link, its possible ones. A word with no link has no
reference: it is counted apart.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from annotation.bitext.links import LinkSet
from annotation.bitext.phrasing import Phrase
from memory.methods.phrases.steps import Step


def reference_of(links: LinkSet, phrases: Sequence[Phrase]) -> dict[int, list[int]]:
    """For each linked source word, its phrases: the one with most of its links first."""
    phrase_of = {word: number for number, one in enumerate(phrases) for word in one.target}
    sure: dict[int, Counter[int]] = defaultdict(Counter)
    possible: dict[int, Counter[int]] = defaultdict(Counter)
    for link in links:
        (sure if link.sure else possible)[link.source][phrase_of[link.target]] += 1
    return {word: [one for one, _ in n.most_common()] for word, n in (possible | sure).items()}


@dataclass
class Tally:
    words: int = 0
    linked: int = 0
    right: int = 0
    """In any of the word's reference phrases."""
    right_first: int = 0
    """In the first of them."""
    judged_by_step: Counter[Step | None] = field(default_factory=Counter)
    right_by_step: Counter[Step | None] = field(default_factory=Counter)

    def add(
        self,
        length: int,
        reference: Mapping[int, list[int]],
        placed: Mapping[int, int],
        steps: Mapping[int, Step],
    ) -> None:
        """A linked word that was put in no phrase is wrong."""
        self.words += length
        self.linked += len(reference)
        for word, phrases in reference.items():
            is_right = placed.get(word) in phrases
            self.right += is_right
            self.right_first += placed.get(word) == phrases[0]
            self.judged_by_step[steps.get(word)] += 1
            self.right_by_step[steps.get(word)] += is_right
