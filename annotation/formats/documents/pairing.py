"""Two documents, and the pairs that their aligned sentences make."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from annotation.bitext.documents import Passage, Unit
from annotation.bitext.records import CorpusHeader, PairRecord, Placement
from annotation.bitext.recutting import joined_text
from annotation.bitext.sentences import SIDES, BiSentence, Sentence, Side
from annotation.formats.common.base import InputFile, ReadOptions
from annotation.formats.common.errors import FormatError
from annotation.formats.common.limits import SENTENCE_TOKENS
from annotation.formats.common.plausibility import doubts_about
from annotation.formats.documents.reading import sentences_of
from annotation.formats.files.names import twin_languages, with_languages
from annotation.formats.rows import check_length

_SENTENCES_JUDGED = 200


@dataclass(frozen=True)
class TwoDocuments:
    files: tuple[InputFile, InputFile]
    sentences: tuple[list[Passage], list[Passage]]
    options: ReadOptions
    notes: list[str]

    @classmethod
    def read(
        cls, source: InputFile, target: InputFile | None, options: ReadOptions
    ) -> "TwoDocuments":
        if target is None:
            raise FormatError(
                source.name, None, "a document needs its translation, as a second file"
            )
        notes: list[str] = []
        options = with_languages(
            options.with_language_tags(), twin_languages(source.name, target.name), notes
        )
        sentences = (
            sentences_of(source, options.source_language, options, notes),
            sentences_of(target, options.target_language, options, notes),
        )
        both = cls((source, target), sentences, options, notes)
        for side, own in zip(SIDES, sentences, strict=True):  # Now, not after minutes of aligning.
            for at, sentence in enumerate(own):
                if len(sentence.text) > SENTENCE_TOKENS:
                    both._side(side, range(at, at + 1))
        return both

    @property
    def header(self) -> CorpusHeader:
        languages = self.options.source_language, self.options.target_language
        return CorpusHeader("", *languages, tokenizers=self.options.tokenizers)

    def text(self, side: Side, numbers: range) -> str:
        texts = [self.sentences[SIDES.index(side)][at].text for at in numbers]
        return " ".join(filter(None, texts)) if self.options.tokenized else joined_text(texts)

    def doubts(self) -> list[str]:
        """They concern each side as a whole, so the sentences need not be aligned yet."""
        count = min(_SENTENCES_JUDGED, *map(len, self.sentences))
        rough = (Unit(range(at, at + 1), range(at, at + 1), 0) for at in range(count))
        pairs = [record.pair for record in self.records(list(rough))]
        return list(doubts_about(pairs, (self.header.source_language, self.header.target_language)))

    def records(self, units: Sequence[Unit]) -> Iterator[PairRecord]:
        for unit in units:
            pair = BiSentence(self._side("source", unit.source), self._side("target", unit.target))
            numbers = unit.source or unit.target
            opens = self.sentences[not unit.source][numbers[0]].opens
            if pair.source.tokens or pair.target.tokens:
                yield PairRecord(pair, placement=Placement(0, opens, unit.confidence))

    def _side(self, side: Side, numbers: range) -> Sentence:
        sentence = self.options.tokenized_as(self.text(side, numbers), side)
        check_length(self.files[SIDES.index(side)].name, None, len(sentence))
        return sentence
