"""The two baselines of the translation benchmark."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from itertools import count

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from annotation.bitext.sentences import Sentence, Side
from memory.methods.translation.examples.base import AlignedPair

DIRECTIONS: tuple[tuple[Side, Side], ...] = (("source", "target"), ("target", "source"))


def lowered(words: Sequence[str]) -> list[str]:
    return [word.lower() for word in words]


class WordForWord:
    """Each word becomes the words that it is most often linked to, which may be none."""

    def __init__(self, pairs: Sequence[AlignedPair], side: Side) -> None:
        seen: dict[str, Counter[tuple[str, ...]]] = defaultdict(Counter)
        for _, pair, links in pairs:
            pair = pair if side == "source" else pair.swapped()
            linked, targets = defaultdict(list), lowered(pair.target.tokens)
            for link in links:
                i, j = link.cell if side == "source" else link.cell[::-1]
                linked[i].append(targets[j])
            for position, word in enumerate(lowered(pair.source.tokens)):
                seen[word][tuple(linked[position])] += 1
        self._usual = {word: counts.most_common(1)[0][0] for word, counts in seen.items()}

    def translate(self, sentence: Sentence) -> list[str]:
        return [one for word in lowered(sentence.tokens) for one in self._usual.get(word, [word])]


class NearestPair:
    """The other side of the training pair that is nearest in edit distance, counted in words."""

    def __init__(self, pairs: Sequence[AlignedPair], side: Side) -> None:
        self._pairs = [pair if side == "source" else pair.swapped() for _, pair, _ in pairs]
        self._characters: dict[str, str] = defaultdict(map(chr, count()).__next__)
        self._sources = [self._coded(pair.source) for pair in self._pairs]

    def translate(self, sentence: Sentence) -> list[str]:
        scorer = Levenshtein.normalized_distance
        _, _, index = process.extractOne(self._coded(sentence), self._sources, scorer=scorer)
        return lowered(self._pairs[index].target.tokens)

    def _coded(self, sentence: Sentence) -> str:
        return "".join([self._characters[word] for word in lowered(sentence.tokens)])
