"""The ways in which an example base translates some words, each with what speaks for it."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import Side
from memory.methods.translation.decoder.scoring import Traits
from memory.methods.translation.examples.base import Example, ExampleBase
from memory.methods.translation.generation.morphology import Inflector
from memory.methods.translation.guides import Guide, inflection_of
from memory.methods.translation.vocabulary import Level, TaggedWord, key_of

MAX_FOR_A_WORD, MAX_FOR_A_PHRASE, MAX_BY_LEMMA = 9, 5, 4
WELL_ATTESTED = 4
"""Forms with examples this frequent need none from their lemmas."""
LEMMA_SHARE = 0.2
"""What an example counts for when it has the input's lemmas in other forms."""
_MIN_SHARE, _UNLINKED_SHARE = 1e-4, 0.05
_DIGITS = re.compile(r"\d")

Words = tuple[TaggedWord, ...]


@dataclass(frozen=True, slots=True)
class Choice:
    words: tuple[str, ...]
    lemmas: tuple[str, ...]
    numbers: tuple[int, ...]
    """Of the words, in the target's n-gram model."""
    traits: Traits
    alignment: float = 0
    """The paper's score: frequency, trust and how well the tags translate each other."""
    examples: Sequence[Example] = ()
    is_generated: bool = False

    @property
    def passes_through(self) -> bool:
        return bool(self.words) and not self.examples


@dataclass
class _Evidence:
    examples: list[Example] = field(default_factory=list)
    count: float = 0
    has_same_forms: bool = False


class Chooser:
    def __init__(self, base: ExampleBase, side: Side, level: Level) -> None:
        self._base, self._side, self._level = base, side, level
        self._other: Side = "target" if side == "source" else "source"
        self.source, self.target = Guide(base, side), Guide(base, self._other)
        self._inflector = Inflector(self.source, self.target)
        self.choices = lru_cache(maxsize=1 << 13)(self._choices)
        """For words, and how far each stands from the first."""

    def _choices(self, words: Words, offsets: tuple[int, ...]) -> list[Choice]:
        found: dict[tuple[int, ...], _Evidence] = defaultdict(_Evidence)
        targets: dict[tuple[int, ...], Words] = {}
        for example, target, has_same_forms in self._matches(words):
            if _keeps_numbers(words, target, example.frequency):
                key = tuple([self.target.word(word.form) for word in target])
                targets.setdefault(key, target)
                found[key].examples.append(example)
                found[key].count += example.frequency * (1 if has_same_forms else LEMMA_SHARE)
                found[key].has_same_forms |= has_same_forms
        total = sum([evidence.count for evidence in found.values()])
        if len(words) > 1 and total >= MAX_FOR_A_PHRASE:  # There may be more than were read.
            total = max(total, self._base.frequency(self._side, "form", [w.form for w in words]))
        return [self._choice(words, offsets, targets[key], found[key], total) for key in found]

    def _matches(self, words: Words) -> Iterator[tuple[Example, Words, bool]]:
        base, side, forms = self._base, self._side, [word.form for word in words]
        most = MAX_FOR_A_WORD if len(words) == 1 else MAX_FOR_A_PHRASE
        same = base.find(side, "form", forms, most)
        yield from ((example, example.target, True) for example in same)
        if self._level == "lemma" and sum([one.frequency for one in same]) < WELL_ATTESTED:
            keys = list(map(key_of, forms))
            lemmas = [word.lemma for word in words]
            for one in base.find(side, "lemma", lemmas, MAX_BY_LEMMA):
                if [key_of(word.form) for word in one.source] != keys:
                    links = base.links_of(one.row, side)
                    yield one, self._inflector.adapted(one, links, words), False

    def _choice(
        self, words: Words, offsets: Sequence[int], target: Words, found: _Evidence, total: float
    ) -> Choice:
        best, forms = found.examples[0], [word.form for word in target]
        sources = [self.source.word(word.form) for word in words]
        numbers = tuple([self.target.word(form) for form in forms])
        others = self._base.frequency(self._other, "form", forms)
        trust = max(example.trust for example in found.examples)
        traits = Traits(
            forward=math.log(total / found.count),
            backward=math.log(max(others, found.count, 1) / found.count),
            words_forward=_word_cost(sources, numbers, self.source, self.target),
            words_backward=_word_cost(numbers, sources, self.target, self.source),
            rarity=1 / max(found.count, 1),
            trusted=trust - 1,
            source_gaps=_gaps(offsets),
            target_gaps=min(_gaps(example.target_offsets) for example in found.examples),
            by_lemma=not found.has_same_forms,
        )
        alignment = trust * found.count / (total + 1) * (1 + self._tag_score(words, target)) / 2
        spelt = tuple([self._spelling(word, best) for word in target])
        lemmas = tuple([word.lemma for word in target])
        is_generated = forms != [word.form for word in best.target]
        return Choice(spelt, lemmas, numbers, traits, alignment, found.examples, is_generated)

    def _tag_score(self, words: Words, target: Words) -> float:
        tags = [self.source.inflection(inflection_of(word)) for word in words]
        others = [self.target.inflection(inflection_of(word)) for word in target]
        return sum(self.source.transfers.best_shares(tags, others)) / len(others)

    def _spelling(self, word: TaggedWord, example: Example) -> str:
        """A word that only ever opened a sentence loses its capital, unless it may be a name."""
        if not (word.form.istitle() and self.target.always_first[self.target.word(word.form)]):
            return word.form
        is_noun = primary_language(self.target.language) == "de" and word.pos in ("NOUN", "X")
        is_name = word.pos == "PROPN" or any(one.form == word.form for one in example.source)
        return word.form if is_noun or is_name else word.form.lower()


def _word_cost(given: Sequence[int], words: Sequence[int], side: Guide, other: Guide) -> float:
    """Of each word, from the given word that best explains it, or else from none."""
    cost = 0.0
    for word, share in zip(words, side.links.best_shares(given, words), strict=True):
        if share < _UNLINKED_SHARE:
            unlinked = other.unlinked.item(word) / (other.counts.item(word) + 1)
            share = max(share, _UNLINKED_SHARE * unlinked, _MIN_SHARE)
        cost -= math.log(share)
    return cost


def _gaps(offsets: Sequence[int]) -> int:
    if offsets[-1] < len(offsets):
        return 0
    return sum(offsets[at] - offsets[at - 1] > 1 for at in range(1, len(offsets)))


def _keeps_numbers(words: Words, target: Words, frequency: int) -> bool:
    """A stray link between two figures would change a date or a sum, and read perfectly well."""
    given = _DIGITS.findall("".join([word.form for word in words]))
    written = _DIGITS.findall("".join([word.form for word in target]))
    if given and written:
        return sorted(map(int, given)) == sorted(map(int, written))
    return frequency > 2 or not (given or written)
