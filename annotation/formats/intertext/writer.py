"""Writes InterText's sentence links and their two texts."""

from collections.abc import Iterable, Iterator
from itertools import pairwise, tee

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.recutting import part_of, sentence_starts
from annotation.bitext.sentences import SIDES
from annotation.formats.common.losses import LossTally
from annotation.formats.markup.escaping import CONTROLS_REPLACED, DECLARATION, escape, has_forbidden

HOLDS = {"text"}
# InterText reads the name of the text and those of its two versions from these.
_LINKS, _TEXTS = "corpus.source.target.xml", ("corpus.source.xml", "corpus.target.xml")


def write_files(
    header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]
) -> Iterator[tuple[str, str]]:
    yield _LINKS, f'{DECLARATION}<linkGrp toDoc="{_TEXTS[1]}" fromDoc="{_TEXTS[0]}">\n'
    for name in _TEXTS:
        yield name, f"{DECLARATION}<text>\n"
    languages, tally = (header.source_language, header.target_language), LossTally(HOLDS, losses)
    paragraphs, sentences, is_due = [0, 0], [0, 0], [True, True]
    records, tallied = tee(pairs)
    for (pair, _), record in zip(tally.each(header, tallied), records, strict=True):
        tally.add(CONTROLS_REPLACED, has_forbidden(pair.source.text, pair.target.text))
        ids: tuple[list[str], list[str]] = [], []
        for axis, side in enumerate(map(pair.side, SIDES)):
            is_due[axis] |= bool(record.placement.opens)
            for start, end in pairwise([*sentence_starts(side, languages[axis]), len(side)]):
                if is_due[axis]:
                    yield (
                        _TEXTS[axis],
                        "</p>\n" * bool(paragraphs[axis]) + f'<p id="{paragraphs[axis] + 1}">\n',
                    )
                    paragraphs[axis], sentences[axis], is_due[axis] = paragraphs[axis] + 1, 0, False
                sentences[axis] += 1
                ids[axis].append(f"{paragraphs[axis]}:{sentences[axis]}")
                yield (
                    _TEXTS[axis],
                    f'<s id="{ids[axis][-1]}">{escape(part_of(side, start, end).text)}</s>\n',
                )
        kind, targets = f"{len(ids[1])}-{len(ids[0])}", ";".join(map(" ".join, ids[::-1]))
        status = "man" if record.placement.is_confirmed else "auto"
        yield _LINKS, f'<link type="{kind}" xtargets="{targets}" status="{status}"/>\n'
    yield _LINKS, "</linkGrp>\n"
    for name, count in zip(_TEXTS, paragraphs, strict=True):
        yield name, "</p>\n" * bool(count) + "</text>\n"
