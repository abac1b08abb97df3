"""What an export leaves out: said beforehand, and counted while it is written.

A writer declares what it holds, once:

    HOLDS = {"tokens", "links", "nulls"}
    FORMAT = Format(..., cannot_hold=cannot_hold(HOLDS))

    tally = LossTally(HOLDS, losses)
    for pair, links in tally.each(header, pairs):
        tally.add("Some change of its own was made ({}).", happened)
"""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from annotation.bitext.links import LinkSet
from annotation.bitext.records import AlignmentRecord, CorpusHeader, PairRecord
from annotation.bitext.sentences import BiSentence
from annotation.formats.common.wording import counted

# What a format may hold: its name beforehand, and the message once it has been left out.
_OF_TEXT = {
    "text": ("the text as typed", "The text as typed was left out: only its tokens are written"),
    "tokens": ("the division into tokens", "The division into tokens was left out"),
    "spaces": (
        "spaces inside tokens",
        "Spaces inside tokens were written as no-break spaces, to keep links in step",
    ),
    "analysis": ("lemmas, tags and parses", "Lemmas, tags and parses were left out"),
    "ref": ("identifiers", "Identifiers were left out"),
    "metadata": ("metadata", "Metadata was left out"),
}
_OF_LINKS = {
    "possible": ("possible links", "Possible links were written as sure ones"),
    "nulls": (
        "marks for words that are not translated",
        "Marks for words that are not translated were left out",
    ),
    "null_labels": (
        "the labels of words that are not translated",
        "The labels of words that are not translated were left out",
    ),
    "labels": ("link labels", "Link labels were left out"),
    "confidences": ("confidences", "The confidences of links were left out"),
    "origins": ("the origins of links", "The origins of links were left out"),
    "phrasing": (
        "an aligner's phrases and stages",
        "Phrases and the stages of links were left out",
    ),
    "rejected": ("rejected suggestions", "Rejected suggestions were left out"),
    "flags": ("flags", "Flags that ask for another look were left out"),
    "status": ("whether a pair is a draft, done or skipped", ""),
}
_OF_SOME_PAIRS = {
    "draft": "Drafts were written like finished alignments",
    "skipped": "Skipped pairs were written with no links",
    "linkless": "Finished pairs with no links look the same as unannotated ones",
}
_MESSAGES = {kind: both[1] for kind, both in (_OF_TEXT | _OF_LINKS).items()} | _OF_SOME_PAIRS
_PART_OF = {"spaces": "tokens", "null_labels": "nulls"}
RENUMBERED = "Identifiers that are not rising numbers were replaced by numbers ({})."
KINDS = frozenset({*_OF_TEXT, *_OF_LINKS, "links"})


def cannot_hold(holds: Collection[str]) -> tuple[str, ...]:
    assert KINDS.issuperset(holds), f"unknown kinds: {set(holds) - KINDS}"

    def missing(table: dict[str, tuple[str, str]]) -> list[str]:
        return [name for kind, (name, _) in table.items() if not _is_moot(kind, holds)]

    of_text = missing(_OF_TEXT) if _has_text(holds) else ["the sentences"]
    return (*(missing(_OF_LINKS) if "links" in holds else ["links"]), *of_text)


def _has_text(holds: Collection[str]) -> bool:
    return "text" in holds or "tokens" in holds


def _is_moot(kind: str, holds: Collection[str]) -> bool:
    return kind in holds or (kind in _PART_OF and _PART_OF[kind] not in holds)


class LossTally:
    """Counts the pairs that lose each kind of thing. The writer itself leaves the thing out."""

    def __init__(self, holds: Collection[str], losses: list[str]) -> None:
        self._holds = holds
        self._losses = losses
        self._pairs: Counter[str] = Counter()

    def each(
        self, header: CorpusHeader, pairs: Iterable[PairRecord]
    ) -> Iterator[tuple[BiSentence, LinkSet | None]]:
        """Each pair with the first layer's links, if any. At the end, the losses are listed."""
        layers = [layer.name for layer in header.layers]
        layer = layers.pop(0) if "links" in self._holds and layers else None
        for record in pairs:
            self.count_text(record.pair)
            alignment = None if layer is None else record.alignments.get(layer)
            yield record.pair, self.count_links(alignment) if alignment else None
        if layers:
            room = "one layer" if "links" in self._holds else "no links"
            self._losses.append(f"The format holds {room}. Left out: {', '.join(layers)}.")
        self.report()

    def add(self, loss: str, happened: object = True) -> None:
        """Count one pair. The loss is a kind, or a message with {} for the count."""
        if happened:
            self._pairs[loss] += 1

    def count_text(self, pair: BiSentence) -> None:
        if not _has_text(self._holds):
            return
        sides = (pair.source, pair.target)
        differs = any(side.text != " ".join(side.tokens) for side in sides)
        self.add("text", differs)
        self.add("tokens", differs)
        self.add("spaces", any(has_breaks(side.tokens) for side in sides))
        self.add("analysis", any(side.analysis for side in sides))
        self.add("ref", pair.ref)
        self.add("metadata", pair.metadata)

    def count_links(self, alignment: AlignmentRecord) -> LinkSet | None:
        """The links to write: none for a skipped pair, unless the format can say so."""
        links = alignment.links
        if "status" not in self._holds:
            if alignment.status == "skipped":
                self.add("skipped")
                return None
            has_nulls = "nulls" in self._holds and (links.source_nulls or links.target_nulls)
            self.add("draft", alignment.status == "draft" and (links.links or has_nulls))
            self.add("linkless", alignment.status == "done" and not (links.links or has_nulls))
        if links.links:
            _, _, sure, labels, origins, confidences = zip(*links.links, strict=True)
            self.add("possible", not all(sure))
            self.add("labels", any(labels))
            self.add("origins", any(origins))
            self.add("confidences", confidences.count(None) < len(confidences))
        self.add("nulls", links.source_nulls or links.target_nulls)
        self.add("null_labels", links.null_labels)
        self.add("phrasing", alignment.phrasing)
        self.add("rejected", alignment.rejected)
        self.add("flags", alignment.flag)
        return links

    def report(self) -> None:
        for loss, count in self._pairs.items():
            if not _is_moot(loss, self._holds):
                message = f"{_MESSAGES[loss]} ({{}})." if loss in _MESSAGES else loss
                self._losses.append(message.format(counted(count, "pair")))


def has_breaks(tokens: tuple[str, ...]) -> bool:
    """Whether the tokens would be split otherwise, if they were written with spaces between."""
    letters = "".join(tokens)
    return not all(tokens) or any(space in letters for space in " \t\r\n")
