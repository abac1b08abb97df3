"""What a search gives."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import orjson

from annotation.bitext.sentences import Side
from annotation.models import Corpus, Layer

Positions = tuple[int, ...]
Words = tuple[str, ...]


@dataclass(slots=True, eq=False)
class Hit:
    """One occurrence of the query. Positions are token indexes, from 0."""

    corpus: Corpus
    pair_id: int
    number: int
    token_version: int
    side: Side
    """Where the query is. Its translation is on the other side."""
    source_json: str
    """The tokens, which are parsed each time that they are asked for."""
    target_json: str
    query_positions: Positions
    translation_positions: Positions = ()
    layer: Layer | None = None
    """Whose links gave the translation. None if `spotter` did, or if nothing could."""
    spotter: str = ""
    written: Words = ()
    """The translation's words, with `…` where it is discontinuous."""
    translation: Words = ()
    """The same, folded."""

    @property
    def source_tokens(self) -> list[str]:
        return orjson.loads(self.source_json)

    @property
    def target_tokens(self) -> list[str]:
        return orjson.loads(self.target_json)

    @property
    def source_positions(self) -> Positions:
        return self.query_positions if self.side == "source" else self.translation_positions

    @property
    def target_positions(self) -> Positions:
        return self.translation_positions if self.side == "source" else self.query_positions

    @property
    def query_tokens(self) -> list[str]:
        """The whole sentence that holds the query."""
        return orjson.loads(self.source_json if self.side == "source" else self.target_json)

    @property
    def other_tokens(self) -> list[str]:
        return orjson.loads(self.target_json if self.side == "source" else self.source_json)

    @property
    def spotted_by(self) -> str:
        return self.layer.name if self.layer else self.spotter


@dataclass(eq=False)
class Variant:
    """One wording of a translation."""

    words: Words
    text: str
    hits: list[Hit]
    mark: bool | None = None
    """True if people marked it good, and False if bad."""

    @property
    def count(self) -> int:
        return len(self.hits)


@dataclass(eq=False)
class Translation:
    """A group of variants, commonest first."""

    language: str
    pattern: str
    variants: list[Variant]
    is_filtered: bool = False

    @property
    def text(self) -> str:
        return self.variants[0].text

    @property
    def key(self) -> str:
        """Names it in an address."""
        return f"{self.language}:{' '.join(self.variants[0].words)}"

    @property
    def count(self) -> int:
        return sum(variant.count for variant in self.variants)

    @property
    def mark(self) -> bool | None:
        return self.variants[0].mark

    @property
    def hits(self) -> list[Hit]:
        hits = (hit for variant in self.variants for hit in variant.hits)
        return sorted(hits, key=corpus_order)


def corpus_order(hit: Hit) -> tuple[int, int, str, Positions]:
    return hit.corpus.pk, hit.number, hit.side, hit.query_positions


@dataclass
class Concordance:
    hits: list[Hit]
    """In corpus order. Slice these, or a translation's, for a page."""
    total: int
    """The number of hits. If capped, there are more than this, unless all were counted."""
    is_capped: bool
    translations: list[Translation]
    """Commonest first, as are `filtered`."""
    filtered: list[Translation]
    notes: list[str] = field(default_factory=list)
    """What a reader should know of these results, in whole sentences."""

    @property
    def untranslated(self) -> Sequence[Hit]:
        """The hits for which no translation was found."""
        return [hit for hit in self.hits if not hit.translation]

    def translation(self, key: str) -> Translation | None:
        """By the key of any variant, since groups change as people work."""
        language, _, words = key.partition(":")
        for one in (*self.translations, *self.filtered):
            if one.language == language and any(" ".join(v.words) == words for v in one.variants):
                return one
        return None
