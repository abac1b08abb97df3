"""A translation, and the pairs behind it, as the API gives them."""

from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

from annotation.bitext.highlighting import highlight
from annotation.bitext.sentences import Side
from annotation.models import Corpus
from annotation.queries.batched_reads import done_in
from memory.methods.translation.examples.sightings import sighting
from memory.translation.bases import required_base
from memory.translation.origins import Origin
from memory.translation.translating import Direction, WholeMatch, exact_translation, seen_from

MATCHES_SHOWN = 3

Shown = dict[str, Any]


def translated_line(direction: Direction, line: str) -> Shown:
    sentence = direction.sentence(line.strip())
    matches, translation = direction.matches(sentence), direction.recombined(sentence)
    spelt = written(direction, [piece.words for piece in translation.pieces])
    return {
        "text": sentence.text,
        "tokens": sentence.tokens,
        "translation": exact_translation(matches) or direction.translator.write(translation.words),
        "matches": [_match(match, direction.corpus) for match in matches[:MATCHES_SHOWN]],
        "pieces": [
            {
                "positions": piece.positions,
                "words": piece.words,
                "unknown": piece.is_unknown,
                "example": piece.example,
                "alternatives": piece.alternatives,
                **spelling,
            }
            for piece, spelling in zip(translation.pieces, spelt, strict=True)
        ],
    }


def written(direction: Direction, pieces: Sequence[Sequence[str]]) -> list[Shown]:
    """Each piece's text, and the space before it. Both depend on its neighbours."""
    spelt = iter(direction.translator.spell([word for words in pieces for word in words]))
    shown = []
    for words in pieces:
        parts = [part for word in islice(spelt, len(words)) if word.text for part in word]
        shown.append({"space": "".join(parts[:1]), "text": "".join(parts[1:])})
    return shown


def example_pairs(
    origin: Origin, side: Side, numbers: Sequence[int], source: Sequence[str], target: Sequence[str]
) -> Iterator[Shown]:
    base = required_base(origin).examples
    pairs = list(origin.corpus.pairs.filter(number__in=numbers).order_by("number"))
    finished = set(done_in(origin.layers()).filter(pair__in=pairs).values_list("pair", flat=True))
    for stored in pairs:
        pair = seen_from(side, stored)
        places = sighting(pair, base.cells_of(stored.number, side), source, target)
        yield {
            "number": stored.number,
            "position": stored.position,
            "guessed": stored.pk not in finished,
            "source": highlight(pair.source, places[0]),
            "target": highlight(pair.target, places[1]),
        }


def _match(match: WholeMatch, corpus: Corpus) -> Shown:
    return {
        "number": match.number,
        "position": corpus.position_of(match.number),
        "similarity": match.difference.similarity,
        "times": match.times,
        "source": highlight(match.pair.source, match.difference.stored),
        "translation": match.translation,
        "differing": match.difference.given,
    }
