"""Translating lines of text in one direction. The page, the API and the command all come here."""

import threading
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from annotation.bitext.languages import primary_language
from annotation.bitext.sentences import SIDES, BiSentence, Sentence, Side
from annotation.errors import UserError
from annotation.formats.common.limits import SENTENCE_TOKENS
from annotation.models import Corpus, Pair
from annotation.queries.corpora import pairs_between
from memory.methods.analysis import parsing
from memory.methods.translation.decoder.scoring import Method
from memory.methods.translation.examples.whole_sentences import (
    Difference,
    SentenceIndex,
    SentenceList,
    difference,
)
from memory.methods.translation.fitting import fitted
from memory.methods.translation.pieces import Translation
from memory.methods.translation.vocabulary import Level
from memory.models import PreferredTranslation
from memory.training.analysis import pipeline_for
from memory.translation.bases import required_base
from memory.translation.origins import Origin

MIN_SIMILARITY = 0.6
MAX_CANDIDATES = 30
MAX_RECENT_PAIRS = 2000
"""So many of the pairs added since the base was built are matched as whole sentences."""

_parsing = threading.Lock()


class WholeMatch(NamedTuple):
    number: int
    pair: BiSentence
    """With the side that is translated from as its source."""
    difference: Difference
    translation: str
    times: int = 1
    """How many of the candidates are this same pair."""


def side_in(corpus: Corpus, language: str) -> Side:
    """`source` and `target` name a side too, as they must if both have one language."""
    for spelt in (str.lower, primary_language):
        for side in SIDES:
            if spelt(language) in (side, spelt(corpus.language_of(side))):
                return side
    raise UserError(
        f"“{corpus}” has no side in “{language}”. "
        f"Its languages are {corpus.source_language} and {corpus.target_language}."
    )


def seen_from(side: Side, pair: Pair) -> BiSentence:
    return pair.bisentence if side == "source" else pair.bisentence.swapped()


class Direction:
    def __init__(
        self, origin: Origin, side: Side, level: Level = "lemma", method: Method = "fluent"
    ) -> None:
        self.corpus, self._side = origin.corpus, side
        self.language = origin.corpus.language_of(side)
        base = required_base(origin)
        self.translator = base.translator(side, level, method)
        self._vocabulary = base.examples.vocabularies[side]
        # A tagger's lemmas and tags would match nothing in a base that was built without them.
        self._pipeline = pipeline_for(origin.corpus, side) if base.is_analysed(side) else None
        self._indexes = [base.sentences[side]]
        if origin.fills_in and base.last_number < origin.corpus.last_number:
            self._indexes.append(self._recent(base.last_number))

    def sentence(self, text: str) -> Sentence:
        return fitted(text, self.language, lambda form: bool(self._vocabulary.commonest(form)))

    def analysed(self, sentence: Sentence) -> Sentence:
        if not (self._pipeline and 0 < len(sentence) <= SENTENCE_TOKENS):
            return sentence
        with _parsing:
            [words] = parsing.analyse(parsing.load_pipeline(self._pipeline), [sentence])
        return replace(sentence, analysis=words)

    def recombined(self, sentence: Sentence) -> Translation:
        return self.translator.translate(self.analysed(sentence))

    def matches(self, sentence: Sentence, least: float = MIN_SIMILARITY) -> list[WholeMatch]:
        """The most similar first, then the one that a person gave last, then the commonest."""
        numbers = [
            number
            for index in (self._indexes if sentence.tokens else ())
            for number in index.nearest(sentence.tokens, least, MAX_CANDIDATES)
        ]
        pairs = self.corpus.pairs.filter(number__in=numbers).order_by("number")
        found = [self._match(sentence, pair) for pair in pairs]
        found = [one for one in found if one.difference.similarity >= least and one.translation]
        texts = [(one.pair.source.text.casefold(), one.translation) for one in found]
        times = Counter(texts)
        latest = dict(zip(texts, found, strict=True))
        given = PreferredTranslation.objects.filter(pair__in=pairs, side=self._side)
        text_of = {match.number: text for text, match in zip(texts, found, strict=True)}
        numbers = list(given.order_by("given_at").values_list("pair__number", flat=True))
        preference = {text_of.get(number): rank for rank, number in enumerate(numbers, 1)}

        def rank(text: tuple[str, str]) -> tuple[float, ...]:
            match = latest[text]
            return match.difference.similarity, preference.get(text, 0), times[text], match.number

        ranked = sorted(latest, key=rank, reverse=True)
        return [latest[text]._replace(times=times[text]) for text in ranked]

    def _match(self, sentence: Sentence, stored: Pair) -> WholeMatch:
        pair = seen_from(self._side, stored)
        text, tokens = pair.target.text, pair.target.tokens
        is_tokenised = text.split() == list(tokens)
        written = self.translator.write(tokens) if is_tokenised else " ".join(text.splitlines())
        compared = difference(sentence.tokens, pair.source.tokens)
        return WholeMatch(stored.number, pair, compared, written.strip())

    def _recent(self, after: int) -> SentenceIndex:
        last = self.corpus.last_number
        first, sentences = max(after, last - MAX_RECENT_PAIRS) + 1, SentenceList()
        rows = pairs_between(self.corpus, first, last).values_list(
            "number", "source_tokens", "target_tokens"
        )
        for number, *sides in rows:
            sentences.add(number, sides[SIDES.index(self._side)])
        return SentenceIndex(sentences.arrays)


def exact_translation(matches: Sequence[WholeMatch]) -> str | None:
    """A sentence that the corpus holds is translated as it was there."""
    return matches[0].translation if matches and matches[0].difference.similarity == 1 else None
