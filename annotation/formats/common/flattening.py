"""Pairs as plain tokens and links, with an account of everything that this leaves out."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.bitext.sentences import Sentence
from annotation.formats.common.losses import LossTally, has_breaks

FLAT_HOLDS = frozenset({"tokens", "links", "possible"})

_BREAKS = re.compile(r"[ \t\r\n]")
_NO_BREAK_SPACE = "\u00a0"
_BLANK = "Pairs with no words on either side are blank lines, which readers skip ({})."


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
    unwanted = {
        kind for kind, wanted in (("tokens", with_text), ("links", with_links)) if not wanted
    }
    tally = LossTally(FLAT_HOLDS - unwanted, losses)
    for pair, links in tally.each(header, pairs):
        source, target = (spaced(pair.source), spaced(pair.target)) if with_text else ("", "")
        tally.add(_BLANK, with_text and not source and not target)
        yield FlatPair(source, target, "" if links is None else str(links))


def spaced(sentence: Sentence) -> str:
    """The tokens with a space between each two, and none inside one."""
    if not has_breaks(sentence.tokens):
        return " ".join(sentence.tokens)
    return " ".join(_BREAKS.sub(_NO_BREAK_SPACE, token or " ") for token in sentence.tokens)
