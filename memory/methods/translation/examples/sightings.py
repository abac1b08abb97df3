"""Where an example's words stand in a pair that shows it."""

from collections.abc import Sequence
from itertools import product

from annotation.bitext.links import Cell
from annotation.bitext.sentences import BiSentence
from memory.methods.translation.vocabulary import key_of

Positions = list[int]

MAX_PLACES = 20


def sighting(
    pair: BiSentence, cells: Sequence[Cell], source: Sequence[str], target: Sequence[str]
) -> tuple[Positions, Positions]:
    """Of the places that have those words, the two that are most linked, and then the tightest.

    With no target words, it is the place that is least linked: the example is an omission.
    """

    def merit(places: tuple[Positions, Positions]) -> tuple[int, int]:
        own, other = places
        linked = [j for i, j in cells if i in own]
        links = sum(j in other for j in linked) if target else -len(linked)
        return links, -sum(one[-1] - one[0] for one in places if one)

    return max(
        product(_places(pair.source.tokens, source), _places(pair.target.tokens, target)), key=merit
    )


def _places(tokens: Sequence[str], words: Sequence[str]) -> list[Positions]:
    keys, wanted = list(map(key_of, tokens)), list(map(key_of, words))
    places = []
    for first in [at for at, key in enumerate(keys) if [key] == wanted[:1]][:MAX_PLACES]:
        positions = [first]
        try:
            for key in wanted[1:]:
                positions.append(keys.index(key, positions[-1] + 1))
        except ValueError:
            break
        places.append(positions)
    return places or [[]]
