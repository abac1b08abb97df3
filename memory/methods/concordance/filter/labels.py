"""Examples of good and bad translations, from gold links."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from annotation.bitext.links import LinkSet
from annotation.bitext.sentences import SIDES, BiSentence, Side
from memory.methods.concordance.filter.features import Candidate, Direction
from memory.methods.concordance.filter.model import Example, LabelledExamples
from memory.methods.concordance.spotters.occurrences import Occurrence, Phrase, Spot, phrase_at
from memory.methods.concordance.spotters.registry import LENGTH_RATIO, SPOTTERS, spot
from memory.methods.concordance.word_classes import Kind, word_classes
from memory.methods.statistical.spotting_model import SpottingModel

QUERY_LENGTHS = (1, 2, 3, 4)
MAX_QUERIES = 4000
"""On each side. More add time, and little else."""

GoldPair = tuple[BiSentence, LinkSet]


class Reference(NamedTuple):
    """A query, and where gold links put its translation."""

    pair: int
    occurrence: Occurrence
    spot: Spot


def references(gold: Iterable[GoldPair], side: Side, lengths: Sequence[int]) -> Iterator[Reference]:
    """Each span whose words are all linked, to words that are linked to no other."""
    own = SIDES.index(side)
    for index, (pair, links) in enumerate(gold):
        tokens, other = pair.side(side).tokens, pair.side(SIDES[1 - own]).tokens
        outgoing, incoming = defaultdict(set), defaultdict(set)
        for link in links:
            outgoing[link.cell[own]].add(link.cell[1 - own])
            incoming[link.cell[1 - own]].add(link.cell[own])
        for span in (range(i, i + n) for n in lengths for i in range(len(tokens) - n + 1)):
            if all(i in outgoing for i in span):
                linked = sorted({j for i in span for j in outgoing[i]})
                if all(i in span for j in linked for i in incoming[j]):
                    yield Reference(index, Occurrence(tokens, other, span), tuple(linked))


def gold_examples(
    gold: Sequence[GoldPair], languages: tuple[str, str], model: SpottingModel | None
) -> list[LabelledExamples]:
    """For each side: gold's own translations and the spotters', labelled by gold."""
    examples: list[LabelledExamples] = []
    for side in SIDES:
        direction = Direction(side, languages, model)
        queries = list(references(gold, side, QUERY_LENGTHS))
        queries = Random(0).sample(queries, min(len(queries), MAX_QUERIES))
        occurrences = [query.occurrence for query in queries]
        names = [LENGTH_RATIO] if model is None else SPOTTERS
        spots = [spot(name, model, occurrences, side) for name in names]
        spots.append([query.spot for query in queries])
        examples.append((direction, labelled(direction, queries, *spots)))
    return examples


def labelled(
    direction: Direction, queries: Sequence[Reference], *spottings: Sequence[Spot]
) -> list[Example]:
    """One example for each distinct query and translation.

    It is good if it has the content words of one of that query's references, no more and no
    fewer. Where the reference has none, it must have none either, and share most of its words.
    """
    kind = word_classes(direction.languages[1 - SIDES.index(direction.side)]).kind

    def agrees(translation: Phrase, reference: Phrase) -> bool:
        ours, theirs = set(translation), set(reference)
        if any(kind(word) is Kind.CONTENT for word in ours ^ theirs):
            return False
        has_content = any(kind(word) is Kind.CONTENT for word in theirs)
        return has_content or 4 * len(ours & theirs) > len(ours) + len(theirs)

    known: dict[Phrase, set[Phrase]] = defaultdict(set)
    candidates: dict[Candidate, None] = {}
    for (_, (tokens, other, positions), right), *spots in zip(queries, *spottings, strict=True):
        query = phrase_at(tokens, positions)
        known[query].add(phrase_at(other, right))
        candidates |= {Candidate(query, phrase_at(other, one)): None for one in spots if one}
    return [
        Example(one, any(agrees(one.translation, reference) for reference in known[one.query]))
        for one in candidates
    ]
