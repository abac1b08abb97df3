"""Collecting a lexicon from links that people have settled."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

from annotation.bitext.groups import groups_of
from annotation.bitext.sentences import Sentence
from memory.methods.concordance.word_classes import word_classes
from memory.methods.interface import Finished
from memory.methods.lexicon.entries import GAP, Entry, frequency_class

MAX_WORDS = 5
"""A larger group is a free rendering, which will not come again."""


def collect(finished: Iterable[Finished], lemmas_in: tuple[str, str] | None = None) -> list[Entry]:
    """Each group of sure links is an entry, classed like an induced one but never cut."""
    variants: dict[tuple[str, str], Counter[Entry]] = defaultdict(Counter)
    source_language, target_language = lemmas_in or (None, None)
    for pair, links in finished:
        for group in groups_of(links.sure_cells):
            if max(len(group.source), len(group.target)) <= MAX_WORDS:
                source, source_pos = _term(pair.source, group.source, source_language)
                target, target_pos = _term(pair.target, group.target, target_language)
                entry = Entry(source, target, None, source_pos, target_pos)
                if entry.is_storable:
                    variants[entry.keys][entry] += 1

    by_source: Counter[str] = Counter()
    by_target: Counter[str] = Counter()
    for (source, target), seen in variants.items():
        by_source[source] += seen.total()
        by_target[target] += seen.total()
    entries = []
    for (source, target), seen in variants.items():
        mean = (seen.total() / by_source[source] + seen.total() / by_target[target]) / 2
        commonest = seen.most_common(1)[0][0]
        entries.append(commonest._replace(frequency_class=max(frequency_class(mean), 1)))
    return entries


def _term(sentence: Sentence, words: Sequence[int], lemmas_in: str | None) -> tuple[str, str]:
    """With its tag, if it is one word. An expression keeps its forms, as in a dictionary."""
    if len(words) == 1:
        token, analysis = sentence.tokens[words[0]], sentence.analysis
        lemma, pos = analysis[words[0]][:2] if analysis else ("", "")
        return token if lemmas_in is None else lemma or word_classes(lemmas_in).lemma(token), pos
    parts = [sentence.tokens[words[0]]]
    for before, word in pairwise(words):
        parts += [GAP] * (word > before + 1) + [sentence.tokens[word]]
    return " ".join(parts), ""
