"""Splitting, merging and correcting tokens, with everything that points at them following."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from annotation.bitext.links import Cell, Link, LinkSet
from annotation.bitext.sentences import ROOT, SIDES, Sentence, Side, Word
from annotation.errors import UserError


class Carried(NamedTuple):
    links: LinkSet
    losses: list[str]
    """What could not be carried over, for the layer's author to look at."""


@dataclass(frozen=True, slots=True)
class TokenEdit:
    """Tokens `start` up to but not including `end` become `tokens`: one into several, or back."""

    side: Side
    start: int
    end: int
    tokens: tuple[str, ...]

    def check(self, sentence: Sentence) -> None:
        if not 0 <= self.start < self.end <= len(sentence):
            raise UserError(f"Choose words among the {len(sentence)} of the {self.side} sentence.")
        if not self.tokens or not all(self.tokens):
            raise UserError("A word cannot be empty. To be rid of one, merge it with a neighbour.")
        if any(character in token for token in self.tokens for character in "\t\n\r\0"):
            raise UserError("A word cannot hold a tab or a line break.")
        if self.end - self.start > 1 and len(self.tokens) > 1:
            raise UserError("Merge the words first, and then split the result.")

    def inverse(self, tokens_before: Sequence[str]) -> "TokenEdit":
        replaced = tuple(tokens_before[self.start : self.end])
        return TokenEdit(self.side, self.start, self.start + len(self.tokens), replaced)

    def places_of(self, index: int) -> range:
        """Where an old token is to be found afterwards."""
        if self.start <= index < self.end:
            return range(self.start, self.start + len(self.tokens))
        if index >= self.end:
            index += len(self.tokens) - (self.end - self.start)
        return range(index, index + 1)

    def carry_words(self, indexes: Iterable[int]) -> list[int]:
        return sorted({place for index in indexes for place in self.places_of(index)})

    def carry_cells(self, cells: Iterable[Cell]) -> list[Cell]:
        if self.side == "source":
            return sorted({(place, j) for i, j in cells for place in self.places_of(i)})
        return sorted({(i, place) for i, j in cells for place in self.places_of(j)})

    def carry(self, before: LinkSet) -> Carried:
        """Each new word gets the links of the old ones. No other link changes."""
        if self.side == "target":
            links, losses = replace(self, side="source").carry(before.swapped())
            return Carried(links.swapped(), losses)

        arrivals: dict[Cell, list[Link]] = defaultdict(list)
        for link in before:
            for place in self.places_of(link.source):
                arrivals[place, link.target].append(link._replace(source=place))
        losses = []
        if any(len({link.sure for link in met}) > 1 for met in arrivals.values()):
            losses.append("a sure and a possible link became one sure link")
        if any(len({link.label for link in met} - {""}) > 1 for met in arrivals.values()):
            losses.append("two labels met on one link, and one was kept")

        replaced, nulls = set(range(self.start, self.end)), set(before.source_nulls)
        if nulls & replaced and not nulls >= replaced:
            losses.append("only a part of it was marked as not translated")
            nulls -= replaced
        labels = [
            one._replace(word=place)
            for one in before.null_labels
            for place in (self.places_of(one.word) if one.side == "source" else [one.word])
        ]
        if len(set(labels)) > len({one[:2] for one in labels}):
            losses.append("two labels met on one word, and one was kept")
        links = LinkSet.of(
            map(_joined, arrivals.values()), self.carry_words(nulls), before.target_nulls, labels
        )
        return Carried(links, losses)

    def revert(self, now: LinkSet, original: LinkSet, reverted: "TokenEdit") -> LinkSet | None:
        """As the inverse of `reverted`, give the words the links that they had in `original`.

        Links on other words stay as they are now. None if these words have been relinked since.
        """
        if self._parts(now)[0] != self._parts(reverted.carry(original).links)[0]:
            return None
        restored, others = reverted._parts(original)[0], self.carry(self._parts(now)[1]).links
        return LinkSet.of(
            (*restored, *others),
            (*restored.source_nulls, *others.source_nulls),
            (*restored.target_nulls, *others.target_nulls),
            (*restored.null_labels, *others.null_labels),
        )

    def mixes_links(self, links: LinkSet) -> bool:
        """Whether it merges words that are linked to different words, or only some to any."""
        axis = SIDES.index(self.side)
        partners: dict[int, set[int]] = {index: set() for index in range(self.start, self.end)}
        for cell in self._parts(links)[0].cells:
            partners[cell[axis]].add(cell[1 - axis])
        return len(set(map(frozenset, partners.values()))) > 1

    def _parts(self, links: LinkSet) -> tuple[LinkSet, LinkSet]:
        """What is said of the words that it replaces, and the rest."""
        if self.side == "target":
            inside, outside = replace(self, side="source")._parts(links.swapped())
            return inside.swapped(), outside.swapped()
        words, nulls = set(range(self.start, self.end)), set(links.source_nulls)
        own, rest = (
            [x for x in links if (x.source in words) == wanted] for wanted in (True, False)
        )
        return (
            LinkSet.of(own, nulls & words, (), links.null_labels),
            LinkSet.of(rest, nulls - words, links.target_nulls, links.null_labels),
        )

    def apply(self, sentence: Sentence) -> Sentence:
        tokens = (*sentence.tokens[: self.start], *self.tokens, *sentence.tokens[self.end :])
        analysis = sentence.analysis and self._analysis(sentence.analysis)
        return Sentence(self._text(sentence, tokens), tokens, analysis)

    def _text(self, sentence: Sentence, tokens: tuple[str, ...]) -> str:
        """The text as typed stays, unless a word's letters change or it is only its tokens."""
        if sentence.text == " ".join(sentence.tokens):
            return " ".join(tokens)
        old = "".join(sentence.tokens[self.start : self.end])
        if old.replace(" ", "") == "".join(self.tokens).replace(" ", ""):
            return sentence.text
        spans, place = [], 0
        for token in sentence.tokens[: self.end]:
            found = sentence.text.find(token, place)
            if found < 0 or sentence.text[place:found].strip():
                return sentence.text  # As with CoNLL-U's `du` for `de le`: no telling where.
            place = found + len(token)
            spans.append((found, place))
        before, after = sentence.text[: spans[self.start][0]], sentence.text[place:]
        return before + " ".join(self.tokens) + after

    def _analysis(self, words: tuple[Word, ...]) -> tuple[Word, ...]:
        """The new words take the tags of the old one nearest the root, and it stays one tree."""

        def moved(word: Word) -> Word:
            has_head = word.head is not None and word.head != ROOT
            return word._replace(head=self.places_of(word.head or 0)[0]) if has_head else word

        top = moved(words[min(range(self.start, self.end), key=lambda i: _depth(words, i))])
        first, *others = (top._replace(lemma=token) for token in self.tokens)
        if top.head is not None:
            others = [word._replace(head=self.start, dep="dep") for word in others]
        return (*map(moved, words[: self.start]), first, *others, *map(moved, words[self.end :]))


def _joined(links: list[Link]) -> Link:
    strongest = max(links, key=lambda link: link.sure)
    return strongest._replace(label=strongest.label or max(link.label for link in links))


def _depth(words: tuple[Word, ...], index: int) -> int:
    for depth in range(len(words)):
        head = words[index].head
        if head is None or head == ROOT:
            return depth
        index = head
    return len(words)
