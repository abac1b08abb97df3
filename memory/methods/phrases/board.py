"""One pair as the stages work on it: which phrase each source word is in, and why."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable
from typing import NamedTuple

from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.sentences import BiSentence
from memory.methods.chunks.tags import tags_of
from memory.methods.phrases.parser import phrases_of
from memory.methods.phrases.resolution import SOURCE, TARGET, Candidate, Landmarks, resolve
from memory.methods.phrases.settings import Settings
from memory.methods.phrases.steps import Step

MAX_CANDIDATES = 24
"""Bounds the work on a long sentence that repeats its words."""


class Placement(NamedTuple):
    phrase: int
    step: Step
    partners: tuple[int, ...]
    """The target words that it is linked to. A word can join a phrase with none."""


class Board:
    def __init__(
        self,
        pair: BiSentence,
        languages: tuple[str, str],
        settings: Settings,
        fixed: LinkSet,
        rejected: Collection[Cell],
    ) -> None:
        self.pair, self.languages, self.settings = pair, languages, settings
        self.source_tags = tags_of(pair.source, languages[SOURCE])
        self.target_tags = tags_of(pair.target, languages[TARGET])
        self.phrases = phrases_of(pair.target, languages[TARGET])
        self.phrase_of = [number for number, one in enumerate(self.phrases) for _ in one.words]
        self.landmarks = Landmarks(sorted(fixed.cells))
        """Links between a word and its own translation, and none that only share a phrase."""
        self.placed: dict[int, Placement] = {}
        self._rejected = rejected
        self._decided = {*self.landmarks.partners[TARGET], *fixed.target_nulls}
        self.free_sources = set(range(len(pair.source))).difference(fixed.source_nulls)
        self._translated = sorted(self.free_sources | self.landmarks.partners[SOURCE].keys())
        self._places = {word: place for place, word in enumerate(self._translated)}
        self.free_targets = set(range(len(pair.target))) - self._decided
        for word, partners in self.landmarks.partners[SOURCE].items():
            self._place(word, tuple(partners), Step.FIXED)

    def is_open(self, candidate: Candidate) -> bool:
        return (
            self.free_sources.issuperset(candidate.source)
            and self.free_targets.issuperset(candidate.target)
            and not (self._rejected and any(cell in self._rejected for cell in candidate.cells))
        )

    def could_link(self, word: int, partner: int) -> bool:
        """Punctuation goes with punctuation only, whatever an induced lexicon says."""
        return (self.source_tags[word] == "PUNCT") == (self.target_tags[partner] == "PUNCT")

    def beside(self, word: int) -> list[int]:
        """The source words before and after one, passing over those that are not translated."""
        at = self._places[word]
        return self._translated[max(at - 1, 0) : at] + self._translated[at + 1 : at + 2]

    def thinned(self, candidates: Iterable[Candidate]) -> list[Candidate]:
        """For each source word, no more than MAX_CANDIDATES: the nearest to the diagonal."""
        by_word = defaultdict(list)
        for one in candidates:
            by_word[one.source[0]].append(one)
        n, m = len(self.pair.source), len(self.pair.target)
        for rivals in by_word.values():
            if len(rivals) > MAX_CANDIDATES:
                rivals.sort(key=lambda one: (abs(one.source[0] * m - one.target[0] * n), one))
        return [one for rivals in by_word.values() for one in rivals[:MAX_CANDIDATES]]

    def choose(
        self, candidates: Iterable[Candidate], step: Step, stands_alone: Callable[[Candidate], bool]
    ) -> bool:
        """Link the candidates that have no rival, or that distance prefers. Say if any were."""
        still_open, before = filter(self.is_open, candidates), len(self.placed)
        for chosen in resolve(still_open, self.landmarks, self.settings, stands_alone):
            for one in chosen:
                self.free_targets.difference_update(one.target)
                for word in one.source:
                    self._place(word, one.target, step)
        return len(self.placed) > before

    def join(self, word: int, companion: int, step: Step) -> None:
        """Put a word in another's phrase, and in its group unless a person has decided not."""
        phrase, _, partners = self.placed[companion]
        if any(one in self._decided or (word, one) in self._rejected for one in partners):
            partners = ()
        self.put(word, Placement(phrase, step, partners))

    def put(self, word: int, placement: Placement) -> None:
        self.placed[word] = placement
        self.free_sources.discard(word)

    def _place(self, word: int, partners: tuple[int, ...], step: Step) -> None:
        """In the phrase that has most of its partners, or the first of them."""
        phrases = [self.phrase_of[partner] for partner in partners]
        phrase = phrases[0] if len(phrases) == 1 else Counter(phrases).most_common(1)[0][0]
        self.put(word, Placement(phrase, step, partners))
