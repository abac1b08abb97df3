"""Stage 2, tags: linking leftover words by what the lexicon translates their part of speech as."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from annotation.bitext.sentences import BiSentence, Sentence
from memory.methods.lexicon.entries import term_key
from memory.methods.lexicon.lexicon import Lexicon
from memory.methods.phrases.board import Board
from memory.methods.phrases.resolution import Candidate
from memory.methods.phrases.settings import Settings
from memory.methods.phrases.steps import Step

PAIRS_TO_TAG_ENTRIES = 200
"""Enough for the hundred nouns and verbs that presets A and C ask for."""

TagCounts = Counter[tuple[str, str]]
"""Entries, by their source tag and their target tag."""


def count_tags(lexicon: Lexicon, text: Sequence[BiSentence] = ()) -> TagCounts:
    """A term with no tag takes the one that its word most often has in the analysed text."""
    sources = _usual_tags(pair.source for pair in text)
    targets = _usual_tags(pair.target for pair in text)
    met = {
        *(entry for term in sources for entry in lexicon.translations(term).values()),
        *(entry for term in targets for entry in lexicon.translations(term, "target").values()),
    }
    guessed = (
        (
            one.source_pos or sources.get(one.keys[0], ""),
            one.target_pos or targets.get(one.keys[1], ""),
        )
        for one in met
        if not (one.source_pos and one.target_pos)
    )
    return lexicon.tag_counts + Counter(filter(all, guessed))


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


def link_by_tags(board: Board, counterparts: Mapping[str, str]) -> None:
    source, target = board.pair.source.analysis, board.pair.target.analysis
    if not (source and target and counterparts):
        return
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


def _usual_tags(sentences: Iterable[Sentence]) -> dict[str, str]:
    counts = Counter(
        (term_key(spelling), word.pos)
        for sentence in sentences
        for token, word in zip(sentence.tokens, sentence.analysis or (), strict=False)
        for spelling in (token, word.lemma)
        if word.pos
    )
    return dict(sorted(counts, key=lambda found: (counts[found], found)))
