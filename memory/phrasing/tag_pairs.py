"""Stage 2, tags: linking leftover words by what the lexicon translates their part of speech as."""

from collections import Counter, defaultdict
from collections.abc import Iterable

from annotation.bitext.sentences import BiSentence, Sentence
from memory.dictionaries.entries import Entry, term_key
from memory.dictionaries.lexicon import Match
from memory.phrasing.board import Board
from memory.phrasing.resolution import Candidate
from memory.phrasing.settings import Settings
from memory.phrasing.steps import Step

TagCounts = Counter[tuple[str, str]]
"""Entries, by their source tag and their target tag."""


def count_tags(entries: Iterable[Entry]) -> TagCounts:
    return Counter((one.source_pos, one.target_pos) for one in entries if _is_tagged(one))


def tag_counterparts(counts: TagCounts, settings: Settings) -> dict[str, str]:
    """For each source tag with enough entries, the target tag that most of them have."""
    totals: Counter[str] = Counter()
    for (tag, _), count in counts.items():
        totals[tag] += count
    return {
        tag: counterpart
        for (tag, counterpart), count in counts.items()
        if totals[tag] >= settings.least_entries and count > settings.tag_majority * totals[tag]
    }


def link_by_tags(board: Board, counts: TagCounts, matches: Iterable[Match]) -> None:
    """An entry with no tags counts too if it is in this pair, with the tags that it has here."""
    source, target = board.pair.source.analysis, board.pair.target.analysis
    if not (source and target):
        return
    met = {
        (match.entry, source[match.source[0]].pos, target[match.target[0]].pos)
        for match in matches
        if not _is_tagged(match.entry)
    }
    counts = counts + Counter((tag, other) for _, tag, other in met if tag and other)
    counterparts = tag_counterparts(counts, board.settings)
    by_tag = defaultdict(list)
    for word in board.free_targets:
        by_tag[target[word].pos].append(word)
    candidates = [
        Candidate((word,), (other,))
        for word in board.free_sources
        if source[word].pos in counterparts
        for other in by_tag[counterparts[source[word].pos]]
    ]
    board.choose(board.thinned(candidates), Step.TAGS, lambda _: False)


def tagged_entries(entries: Iterable[Entry], pairs: Iterable[BiSentence]) -> list[Entry]:
    """Give each term that has no tag the one that its word most often has in the pairs."""
    pairs = list(pairs)
    sources = _usual_tags(pair.source for pair in pairs)
    targets = _usual_tags(pair.target for pair in pairs)
    return [
        entry._replace(
            source_pos=entry.source_pos or sources.get(term_key(entry.source), ""),
            target_pos=entry.target_pos or targets.get(term_key(entry.target), ""),
        )
        for entry in entries
    ]


def _is_tagged(entry: Entry) -> bool:
    return bool(entry.source_pos and entry.target_pos)


def _usual_tags(sentences: Iterable[Sentence]) -> dict[str, str]:
    counts = Counter(
        (term_key(spelling), word.pos)
        for sentence in sentences
        for token, word in zip(sentence.tokens, sentence.analysis or (), strict=False)
        for spelling in (token, word.lemma)
        if word.pos
    )
    return dict(sorted(counts, key=lambda found: (counts[found], found)))
