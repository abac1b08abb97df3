"""Replacing people's names in records, the same way wherever they occur."""

import itertools
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from annotation.bitext.records import (
    AlignmentRecord,
    CorpusHeader,
    LayerRecord,
    PairRecord,
    ReleaseRecord,
    ThreadRecord,
)

# A username's characters. After a letter, @ belongs to an e-mail address.
_MENTION = re.compile(r"(?<!\w)@([\w.@+-]+)")
_PUNCTUATION = ".@+-"
_QUOTED = re.compile(r"“([^“”]*)”")


class Pseudonyms:
    """`person-1`, `person-2` and so on: the authors of layers first, then the other people.

    Give it all of a corpus's layers, so that a person's number is the same whichever are exported.
    """

    def __init__(self, layers: Sequence[LayerRecord], people: Iterable[str]) -> None:
        personal = [layer for layer in layers if layer.kind == "person"]
        names = [*(layer.author or layer.name for layer in personal), *people]
        # A pseudonym that is someone's real name would put words in their mouth.
        taken = {*names, *(layer.name for layer in layers)}
        numbered = (f"person-{number}" for number in itertools.count(1))
        self._unused = (name for name in numbered if name not in taken)
        self._people: dict[str, str] = {}
        self._by_lower_case: dict[str, str] = {}
        for name in names:
            self.person(name)
        self._layers: dict[str, str] = {}
        for layer in personal:
            name = self.person(layer.author or layer.name)
            is_second = name in self._layers.values()
            self._layers[layer.name] = f"{name} ({next(self._unused)})" if is_second else name

    def person(self, name: str) -> str:
        if name and name not in self._people:
            self._people[name] = next(self._unused)
            self._by_lower_case.setdefault(name.lower(), self._people[name])
        return self._people.get(name, "")

    def layer(self, name: str) -> str:
        """A file's, an aligner's and the gold keep theirs."""
        return self._layers.get(name, name)

    def header(self, header: CorpusHeader) -> CorpusHeader:
        return replace(
            header,
            guidelines=self._prose(header.guidelines, strangers=False),
            layers=tuple(
                replace(one, name=self.layer(one.name), author=self._author(one.kind, one.author))
                for one in header.layers
            ),
            release=header.release and self._release(header.release),
        )

    def pair(self, record: PairRecord) -> PairRecord:
        alignments = {self.layer(k): self._alignment(one) for k, one in record.alignments.items()}
        threads = tuple(map(self._thread, record.threads))
        return replace(record, alignments=alignments, threads=threads)

    def _author(self, kind: str, author: str) -> str:
        return self.person(author) if kind == "person" else author

    def _release(self, release: ReleaseRecord) -> ReleaseRecord:
        between = tuple(
            one._replace(a=self.layer(one.a), b=self.layer(one.b))
            for one in release.agreement.between
        )
        return replace(
            release,
            released_by=self.person(release.released_by),
            annotators=tuple(
                replace(one, name=self.layer(one.name), author=self._author(one.kind, one.author))
                for one in release.annotators
            ),
            agreement=release.agreement._replace(between=between),
        )

    def _alignment(self, alignment: AlignmentRecord) -> AlignmentRecord:
        """A flag quotes the name of the layer that changed."""
        if not alignment.flag:
            return alignment
        flag = _QUOTED.sub(lambda match: f"“{self.layer(match[1])}”", alignment.flag)
        return replace(alignment, flag=flag)

    def _thread(self, thread: ThreadRecord) -> ThreadRecord:
        comments = tuple(
            replace(one, author=self.person(one.author), text=self._prose(one.text, strangers=True))
            for one in thread.comments
        )
        return replace(thread, comments=comments)

    def _prose(self, text: str, *, strangers: bool) -> str:
        """With `strangers`, a mention of nobody we know is replaced too: they may have left."""

        def mention(match: re.Match[str]) -> str:
            written = match[1]
            bare = written.rstrip(_PUNCTUATION)
            # A full stop may end the name or the sentence, so the longest known name wins.
            for end in range(len(written), len(bare) - 1, -1):
                name = written[:end]
                if known := self._people.get(name) or self._by_lower_case.get(name.lower()):
                    return f"@{known}{written[end:]}"
            return f"@{self.person(bare)}{written[len(bare) :]}" if strangers else match[0]

        return _MENTION.sub(mention, text)
