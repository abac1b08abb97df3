"""Writes a file for each side. A word's MISC names its partners: `Align=3,4|AlignPossible=5`."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator

from annotation.bitext.highlighting import token_spans
from annotation.bitext.links import LinkSet
from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import ROOT, Sentence, Word
from annotation.formats.common.losses import LossTally

HOLDS = {"text", "tokens", "spaces", "analysis", "ref", "metadata", "links", "possible"}

_BREAK = re.compile(r"[\t\r\n]|^ | $")
_EMPTY = "Pairs with an empty side were left out, as a sentence needs a word ({})."


def write_files(
    header: CorpusHeader, pairs: Iterable[PairRecord], losses: list[str]
) -> Iterator[tuple[str, str]]:
    tally = LossTally(HOLDS, losses)
    for number, (pair, found) in enumerate(tally.each(header, pairs), 1):
        if not (pair.source.tokens and pair.target.tokens):
            tally.add(_EMPTY)
            continue
        links = found or LinkSet()
        named = [(name.replace("=", ":"), value) for name, value in pair.metadata]
        comments = [(f"_{x}" if x in ("text", "sent_id") else x, value) for x, value in named]
        comments.insert(0, ("sent_id", pair.ref or str(number)))
        yield "source.conllu", _block(pair.source, links, comments)
        yield "target.conllu", _block(pair.target, links.swapped(), comments)


def _block(sentence: Sentence, links: LinkSet, comments: list[tuple[str, str]]) -> str:
    partners: dict[tuple[int, bool], list[str]] = defaultdict(list)
    for link in links:
        partners[link.source, link.sure].append(str(link.target + 1))
    spans = token_spans(sentence.text, sentence.tokens) or []
    joined = {at for at in range(len(spans) - 1) if spans[at][1] == spans[at + 1][0]}
    text = sentence.text if spans else " ".join(sentence.tokens)
    lines = [
        f"# {name} = {' '.join(value.splitlines())}" for name, value in (*comments, ("text", text))
    ]
    for at, token in enumerate(sentence.tokens):
        word = sentence.analysis[at] if sentence.analysis else Word()
        head = "" if word.head is None else "0" if word.head == ROOT else str(word.head + 1)
        misc = [
            f"{name}={','.join(partners[at, sure])}"
            for name, sure in (("Align", True), ("AlignPossible", False))
            if partners[at, sure]
        ] + ["SpaceAfter=No"] * (at in joined)
        cells = (
            token,
            word.lemma,
            word.pos,
            word.tag,
            word.morph,
            head,
            word.dep,
            "",
            "|".join(misc),
        )
        lines.append("\t".join([str(at + 1), *(_BREAK.sub("\u00a0", x) or "_" for x in cells)]))
    return "\n".join(lines) + "\n\n"
