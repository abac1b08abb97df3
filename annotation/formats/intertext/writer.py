"""Writes InterText's sentence links and their two texts."""

from collections.abc import Iterable, Iterator
from itertools import tee

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.recutting import sentences_within
from annotation.bitext.sentences import Sentence
from annotation.formats.common.losses import LossTally
from annotation.formats.markup.escaping import CONTROLS_REPLACED, DECLARATION, escape, has_forbidden

HOLDS = {"text"}
# InterText reads the name of the text and those of its two versions from these.
_LINKS, _SOURCE, _TARGET = "corpus.source.target.xml", "corpus.source.xml", "corpus.target.xml"


class _Text:
    """One side's file, whose sentences are numbered within their paragraphs."""

    def __init__(self, name: str, language: str) -> None:
        self.name, self._language = name, language
        self._paragraph = self._sentence = 0
        self._tag, self._opens = "", "paragraph"

    def add(self, side: Sentence, opens: str) -> tuple[list[str], str]:
        """The ids of a side's sentences, and their XML. An opening waits for the next sentence."""
        self._opens = opens or self._opens
        ids, xml = [], ""
        for sentence in sentences_within(side, self._language):
            if self._opens:
                xml += self.end_of_paragraph()
                self._tag, self._opens = "head" if self._opens == "heading" else "p", ""
                self._paragraph, self._sentence = self._paragraph + 1, 0
                xml += f'<{self._tag} id="{self._paragraph}">\n'
            self._sentence += 1
            ids.append(f"{self._paragraph}:{self._sentence}")
            xml += f'<s id="{ids[-1]}">{escape(sentence.text)}</s>\n'
        return ids, xml

    def end_of_paragraph(self) -> str:
        return f"</{self._tag}>\n" if self._tag else ""


def write_files(
    header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]
) -> Iterator[tuple[str, str]]:
    source, target = _Text(_SOURCE, header.source_language), _Text(_TARGET, header.target_language)
    yield _LINKS, f'{DECLARATION}<linkGrp toDoc="{_TARGET}" fromDoc="{_SOURCE}">\n'
    yield from ((text.name, f"{DECLARATION}<text>\n") for text in (source, target))
    tally = LossTally(HOLDS, losses)
    records, tallied = tee(pairs)
    for (pair, _), record in zip(tally.each(header, tallied), records, strict=True):
        tally.add(CONTROLS_REPLACED, has_forbidden(pair.source.text, pair.target.text))
        sources, xml = source.add(pair.source, record.placement.opens)
        yield _SOURCE, xml
        targets, xml = target.add(pair.target, record.placement.opens)
        yield _TARGET, xml
        kind, ids = f"{len(targets)}-{len(sources)}", f"{' '.join(targets)};{' '.join(sources)}"
        status = "man" if record.placement.is_confirmed else "auto"
        yield _LINKS, f'<link type="{kind}" xtargets="{ids}" status="{status}"/>\n'
    yield _LINKS, "</linkGrp>\n"
    yield from ((text.name, f"{text.end_of_paragraph()}</text>\n") for text in (source, target))
