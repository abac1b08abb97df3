"""Pairs as plain tokens and links, with an account of everything that this leaves out."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from annotation.bitext.records import AlignmentRecord, CorpusHeader, PairRecord
from annotation.bitext.sentences import BiSentence
from annotation.formats.wording import counted

_BREAKS = re.compile(r"[ \t\r\n]")
_NO_BREAK_SPACE = "\u00a0"

_LOSSES = {
    "spaces": "Spaces inside tokens were written as no-break spaces, to keep links in step ({}).",
    "text": "The text as typed was left out: only its tokens are written ({}).",
    "analysis": "Lemmas, tags and parses were left out ({}).",
    "ref": "Identifiers were left out ({}).",
    "blank": "Pairs with no words on either side are blank lines, which readers skip ({}).",
    "nulls": "Marks for words that are not translated were left out ({}).",
    "labels": "Link labels were left out ({}).",
    "provenance": "The origins and confidences of links were left out ({}).",
    "rejected": "Rejected suggestions were left out ({}).",
    "flags": "Flags that ask for another look were left out ({}).",
    "draft": "Drafts were written like finished alignments ({}).",
    "skipped": "Skipped pairs were written with no links ({}).",
    "linkless": "Finished pairs with no links look the same as unannotated ones ({}).",
}


class FlatPair(NamedTuple):
    source: str
    target: str
    links: str


def flatten(
    header: CorpusHeader,
    pairs: Iterable[PairRecord],
    losses: list[str],
    *,
    with_text: bool = True,
    with_links: bool = True,
) -> Iterator[FlatPair]:
    layers = [layer.name for layer in header.layers]
    layer = layers.pop(0) if with_links and layers else None
    lost: Counter[str] = Counter()
    for record in pairs:
        source, target = _texts(record.pair, lost) if with_text else ("", "")
        alignment = None if layer is None else record.alignments.get(layer)
        yield FlatPair(source, target, _links(alignment, lost) if alignment else "")
    if layers:
        room = "one layer" if with_links else "no links"
        losses.append(f"The format holds {room}. Left out: {', '.join(layers)}.")
    losses.extend(
        message.format(counted(lost[kind], "pair"))
        for kind, message in _LOSSES.items()
        if lost[kind]
    )


def _texts(pair: BiSentence, lost: Counter[str]) -> tuple[str, str]:
    sides = (pair.source, pair.target)
    plain = [" ".join(side.tokens) for side in sides]
    source, target = (_joined(side.tokens) for side in sides)
    lost["spaces"] += [source, target] != plain
    lost["text"] += [side.text for side in sides] != plain
    lost["analysis"] += any(side.analysis for side in sides)
    lost["ref"] += bool(pair.ref)
    lost["blank"] += not source and not target
    return source, target


def _joined(tokens: tuple[str, ...]) -> str:
    if all(tokens) and not _BREAKS.search("".join(tokens)):
        return " ".join(tokens)
    return " ".join(_BREAKS.sub(_NO_BREAK_SPACE, token or " ") for token in tokens)


def _links(alignment: AlignmentRecord, lost: Counter[str]) -> str:
    if alignment.status == "skipped":
        lost["skipped"] += 1
        return ""
    links = alignment.links
    lost["nulls"] += bool(links.source_nulls or links.target_nulls)
    lost["labels"] += any(link.label for link in links)
    lost["provenance"] += any(link.origin or link.confidence is not None for link in links)
    lost["rejected"] += bool(alignment.rejected)
    lost["flags"] += bool(alignment.flag)
    lost["draft"] += alignment.status == "draft" and bool(links.links)
    lost["linkless"] += alignment.status == "done" and not links.links
    return str(links)
