"""An aligned corpus as flat arrays of word numbers, dependencies and links."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from itertools import chain, count

import numpy as np

from annotation.bitext.links import Cell, LinkSet
from annotation.bitext.sentences import BiSentence, Sentence
from memory.methods.translation.syntax.attraction import KEY_BITS, Attraction, role_of
from memory.methods.translation.syntax.attraction_learning import Text, learn_attraction, link_text
from memory.methods.translation.syntax.structures import parsed_dependencies, rightward_masks
from memory.methods.translation.vocabulary import TaggedWord, Vocabulary, tagged_words

MAX_WORDS_TO_LEARN_FROM = 1_000_000


class SideText:
    """Sentences are added one by one, and then `finish` makes the arrays."""

    words: np.ndarray
    starts: np.ndarray
    masks: np.ndarray
    """For each word, the later words that it depends on or that depend on it."""
    vocabulary: Vocabulary
    attraction: Attraction

    def __init__(self, language: str) -> None:
        self.language = language
        self.unparsed = array("q")
        self._numbers: dict[TaggedWord, int] = defaultdict(count().__next__)
        self._words, self._masks, self._starts = array("i"), array("q"), array("q", [0])

    def add(self, sentence: Sentence) -> None:
        self._words.extend(map(self._numbers.__getitem__, tagged_words(sentence, self.language)))
        if not sentence.is_parsed:
            self.unparsed.append(len(self._starts) - 1)
        self._masks.extend(rightward_masks(parsed_dependencies(sentence), len(sentence)))
        self._starts.append(len(self._words))

    def finish(self, carry_on: Callable[[], None]) -> None:
        self.words, self.masks, self.starts = map(
            np.asarray, (self._words, self._masks, self._starts)
        )
        self._restore_first_words(self.starts[:-1])
        entries = list(self._numbers)
        self.vocabulary = Vocabulary.of(entries, np.bincount(self.words, minlength=len(entries)))
        keys = (self.vocabulary.keys["lemma"] >> 64 - KEY_BITS).astype(np.int64)[self.words]
        roles = np.array([role_of(w.form, self.language) for w in entries], np.uint8)[self.words]
        spans = np.column_stack([self.starts[:-1], self.starts[1:]])
        # A parsed side learns too: a sentence to translate may come with no parse.
        step = 1 + len(self.words) // MAX_WORDS_TO_LEARN_FROM
        self.attraction = learn_attraction(Text(keys, roles, spans[::step]), carry_on)
        unparsed = Text(keys, roles, spans[np.asarray(self.unparsed)])
        link_text(self.attraction, unparsed, self.masks, carry_on)

    def _restore_first_words(self, firsts: np.ndarray) -> None:
        """Take off a capital that a word owes to its place, if it is mostly written without."""
        entries = list(self._numbers)
        counts = np.bincount(np.delete(self.words, firsts), minlength=len(entries))
        inside: Counter[str] = Counter()
        for word, times in zip(entries, counts.tolist(), strict=True):
            inside[word.form] += times
        restored = np.arange(len(entries))
        for number in np.unique(self.words[firsts]).tolist():
            word = entries[number]
            if inside[word.form.lower()] > inside[word.form]:
                restored[number] = self._numbers[word._replace(form=word.form.lower())]
        self.words[firsts] = restored[self.words[firsts]]


class CorpusText:
    """Reads the pairs once, and keeps those that have links."""

    def __init__(
        self, pairs: Iterable[tuple[int, BiSentence, LinkSet]], languages: tuple[str, str]
    ) -> None:
        self.sides = SideText(languages[0]), SideText(languages[1])
        numbers, ends, starts = array("i"), array("i"), array("q", [0])
        for number, pair, links in pairs:
            if not links.links:
                continue
            # Compiled code checks no index.
            if misfit := links.misfit(len(pair.source), len(pair.target)):
                raise ValueError(f"Pair {number}: {misfit}.")
            numbers.append(number)
            self.sides[0].add(pair.source)
            self.sides[1].add(pair.target)
            ends.extend(chain.from_iterable(sorted(usable_cells(links))))
            starts.append(len(ends) // 2)
        self.numbers, self.cell_starts = np.asarray(numbers), np.asarray(starts)
        self.cells = np.asarray(ends).reshape(-1, 2)


def usable_cells(links: LinkSet) -> list[Cell]:
    """A possible link counts only if one of its words has no sure link."""
    sure = [link[:2] for link in links.links if link.sure]
    if len(sure) == len(links.links):
        return sure
    sources, targets = {cell[0] for cell in sure}, {cell[1] for cell in sure}
    return [
        link.cell
        for link in links
        if link.sure or link.source not in sources or link.target not in targets
    ]
