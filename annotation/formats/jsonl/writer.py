"""Writes one pair a line.

Hugging Face `datasets` infers its types from the first lines, so every line has every key, and no
value is null or a list that is usually empty.
"""

from collections.abc import Iterable, Iterator

import orjson

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import ROOT, SIDES, Sentence, Word
from annotation.formats.common.losses import LossTally

HOLDS = {"text", "tokens", "spaces", "analysis", "ref", "metadata", "links", "possible"}


def write(header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]) -> Iterator[bytes]:
    for pair, links in LossTally(HOLDS, losses).each(header, pairs):
        record: dict[str, object] = {"id": pair.ref}
        for side in SIDES:
            sentence = pair.side(side)
            record |= {
                f"{side}_language": getattr(header, f"{side}_language"),
                side: sentence.text,
                f"{side}_tokens": sentence.tokens,
                f"{side}_analysis": _analysis(sentence),
            }
        if header.layers:
            record["links"] = str(links or "")
        if header.metadata_names or pair.metadata:
            record["metadata"] = dict.fromkeys(header.metadata_names, "") | dict(pair.metadata)
        yield orjson.dumps(record, option=orjson.OPT_APPEND_NEWLINE)


def _analysis(sentence: Sentence) -> list[dict[str, object]]:
    """Heads count as in CoNLL-U: from 1, with 0 for the root. -1 is unknown."""
    return [
        word._asdict()
        | {"head": -1 if word.head is None else 0 if word.head == ROOT else word.head + 1}
        for word in sentence.analysis or [Word()] * len(sentence)
    ]
