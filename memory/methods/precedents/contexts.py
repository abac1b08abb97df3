"""Groups and rejections that a finished pair has for the same words, beside the same words."""

import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from annotation.bitext.groups import Words
from annotation.bitext.links import Cell, Link
from memory.methods.precedents.precedent import CONTEXT, Forms, Precedent, Recalled

MAX_WORDS = 12
MIN_LETTERS = 5
"""A shorter word is often a function word, which meets the same neighbour by chance."""

Bigram = tuple[str, str, int]
"""A word, its neighbour, and the step from one to the other."""


class Place(NamedTuple):
    """Some words of a finished pair."""

    precedent: Precedent
    words: Words
    edge: Cell
    """The first or the last word of each side, whose neighbour must match too."""
    links: list[Link]
    """None of them, for a rejected link."""


class Contexts:
    def __init__(self) -> None:
        self._places: dict[Bigram, dict[Bigram, list[Place]]] = defaultdict(dict)

    def add(self, precedent: Precedent) -> None:
        source, target = precedent.forms
        marked = [(group[:2], links) for group, links in precedent.groups]
        marked += [(((i,), (j,)), []) for i, j in precedent.rejected]
        for words, links in marked:
            for end, step in ((0, -1), (-1, 1)) if sum(map(len, words)) <= MAX_WORDS else ():
                i, j = words[0][end], words[1][end]
                if links and not (_form_at(source, i + step) and _form_at(target, j + step)):
                    continue  # Every full stop would match, and a sentence's edge tells nothing.
                places = self._places[_bigram(source, i, step)]
                place = Place(precedent, words, (i, j), links)
                places.setdefault(_bigram(target, j, step), []).append(place)

    def recall(
        self, forms: Forms, ranks: Mapping[Precedent, int]
    ) -> tuple[list[Recalled], set[Cell]]:
        """Groups that share no word, and cells not to suggest. The lowest rank decides."""
        groups: list[Recalled] = []
        rejected: set[Cell] = set()
        taken_rows: set[int] = set()
        taken_columns: set[int] = set()
        matches = [match for match in self._matches(forms) if match[0].precedent in ranks]
        for place, (down, across) in sorted(matches, key=lambda match: ranks[match[0].precedent]):
            rows, columns = _moved(place, (down, across))
            if not (taken_rows.isdisjoint(rows) and taken_columns.isdisjoint(columns)):
                continue
            links = [
                x._replace(source=x.source + down, target=x.target + across) for x in place.links
            ]
            if not links:
                rejected.add((rows[0], columns[0]))
            elif _is_telling(place, forms, (down, across)) and rejected.isdisjoint(
                link.cell for link in links
            ):
                confidence = _support((rows, columns), matches)
                groups.append(Recalled(links, CONTEXT, place.precedent.number, confidence))
                taken_rows.update(rows)
                taken_columns.update(columns)
        return groups, rejected

    def _matches(self, forms: Forms) -> Iterator[tuple[Place, Cell]]:
        """Each with how far its words have moved."""
        sources, targets = map(_unique_bigrams, forms)
        for source, row in sources.items():
            known = self._places.get(source, {})
            for target in sorted(known.keys() & targets.keys()):
                for place in known[target]:
                    steps = row - place.edge[0], targets[target] - place.edge[1]
                    if all(map(_has_same_words, place.precedent.forms, forms, place.words, steps)):
                        yield place, steps


def _moved(place: Place, steps: Cell) -> Words:
    return tuple(i + steps[0] for i in place.words[0]), tuple(j + steps[1] for j in place.words[1])


def _support(words: Words, matches: Sequence[tuple[Place, Cell]]) -> float:
    """The share of the precedents for these words that group them so, as if one more did not."""
    rows, columns = map(set, words)
    agrees: dict[Precedent, bool] = defaultdict(bool)
    for place, steps in matches:
        other = _moved(place, steps)
        if not (rows.isdisjoint(other[0]) and columns.isdisjoint(other[1])):
            agrees[place.precedent] |= other == words and bool(place.links)
    return round(sum(agrees.values()) / (len(agrees) + 1), 3)


def _form_at(forms: Sequence[str], index: int) -> str:
    return forms[index] if 0 <= index < len(forms) else ""


def _bigram(forms: Sequence[str], index: int, step: int) -> Bigram:
    return forms[index], _form_at(forms, index + step), step


def _unique_bigrams(forms: Sequence[str]) -> dict[Bigram, int]:
    """One that the sentence repeats could stand for either place."""
    places = [(_bigram(forms, i, step), i) for step in (-1, 1) for i in range(len(forms))]
    counts = Counter(bigram for bigram, _ in places)
    return {bigram: index for bigram, index in places if counts[bigram] == 1}


def _has_same_words(
    old: Sequence[str], new: Sequence[str], words: Sequence[int], step: int
) -> bool:
    return all(old[word] == _form_at(new, word + step) for word in words)


def _is_telling(place: Place, forms: Forms, steps: Cell) -> bool:
    """A long word with one neighbour is enough. Short words take two neighbours on each side."""
    sides = list(zip(place.precedent.forms, forms, place.words, steps, strict=True))
    neighbours = min(_shared_neighbours(*side) for side in sides)
    has_long_word = any(
        _letters(old[i]) >= MIN_LETTERS for old, _, words, _ in sides for i in words
    )
    return neighbours >= (1 if has_long_word else 2)


def _shared_neighbours(
    old: Sequence[str], new: Sequence[str], words: Sequence[int], step: int
) -> int:
    count = 0
    for edge, direction in ((words[0], -1), (words[-1], 1)):
        for index in (edge + direction, edge + 2 * direction):
            if not (form := _form_at(old, index)) or form != _form_at(new, index + step):
                break
            count += 1
    return count


def _letters(form: str) -> int:
    """A Chinese character says as much as several letters."""
    return sum(3 if unicodedata.name(one, "").startswith("CJK") else 1 for one in form)
