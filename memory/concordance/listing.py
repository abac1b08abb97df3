"""A search as one reader asked for it, and its hits in the text as typed."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from django.utils.functional import cached_property

from annotation.batches import batched
from annotation.bitext.highlighting import Excerpt, Piece, excerpt, highlight
from annotation.bitext.sentences import Sentence
from annotation.formats.figures.lettering import is_right_to_left
from annotation.models import Pair
from annotation.queries.permissions import Access
from memory.concordance.options import SearchOptions
from memory.concordance.results import Concordance, Hit, Translation, Variant
from memory.concordance.search import search

UNTRANSLATED = "none"
"""In place of a translation's key, which always holds a colon."""
PAIRS_PER_QUERY = 500
CONTEXT_CHARACTERS = 50


@dataclass(frozen=True)
class MarkedSentence:
    language: str
    sentence: Sentence
    positions: Sequence[int]

    @cached_property
    def pieces(self) -> list[Piece]:
        return highlight(self.sentence, self.positions)

    @property
    def excerpt(self) -> Excerpt:
        return excerpt(self.sentence, self.positions, CONTEXT_CHARACTERS)

    @property
    def words(self) -> str:
        return " … ".join(piece.text for piece in self.pieces if piece.marked)

    @property
    def direction(self) -> str:
        return "rtl" if is_right_to_left(self.sentence.text, self.language) else "ltr"


@dataclass(frozen=True)
class ShownHit:
    hit: Hit
    source: MarkedSentence
    target: MarkedSentence
    group: Translation | None
    position: int

    @property
    def query_side(self) -> MarkedSentence:
        return self.source if self.hit.side == "source" else self.target

    @property
    def other_side(self) -> MarkedSentence:
        return self.target if self.hit.side == "source" else self.source

    @property
    def url(self) -> str:
        """Opens the editor with the first word of each side in hand."""
        url = Pair(corpus_id=self.hit.corpus.pk, number=self.hit.number).get_absolute_url()
        return url + self.anchor

    @property
    def anchor(self) -> str:
        source, target = (min(side.positions, default=0) for side in (self.source, self.target))
        return f"#cell={source}-{target}"


@dataclass
class Listing:
    accesses: list[Access]
    options: SearchOptions
    translation: str = ""
    """The key of the group whose hits are listed, or UNTRANSLATED. Empty means every hit."""
    exact: bool = False
    """Whether to list only the variant that the key names."""

    @cached_property
    def found(self) -> Concordance:
        return search(self.accesses, self.options)

    @cached_property
    def group(self) -> Translation | None:
        return self.found.translation(self.translation) if self.translation else None

    @cached_property
    def variant(self) -> Variant | None:
        if not (self.group and self.exact):
            return None
        keyed = {variant_key(self.group, variant): variant for variant in self.group.variants}
        return keyed[self.translation]

    @cached_property
    def hits(self) -> Sequence[Hit]:
        if not self.translation:
            return self.found.hits
        if self.translation == UNTRANSLATED:
            return self.found.untranslated
        chosen = self.variant or self.group
        return chosen.hits if chosen else []

    def show(self, hits: Iterable[Hit]) -> list[ShownHit]:
        groups = {
            hit: group
            for group in (*self.found.translations, *self.found.filtered)
            for variant in group.variants
            for hit in variant.hits
        }
        return shown_hits(hits, groups)


def shown_hits(hits: Iterable[Hit], groups: Mapping[Hit, Translation]) -> list[ShownHit]:
    shown = []
    for batch in batched(hits, PAIRS_PER_QUERY):
        pairs = Pair.objects.filter(pk__in={hit.pair_id for hit in batch})
        rows = pairs.values_list("pk", "position", "source_text", "target_text")
        stored = {pk: (position or 0, source, target) for pk, position, source, target in rows}
        shown += [_shown(hit, groups.get(hit), *stored[hit.pair_id]) for hit in batch]
    return shown


def variant_key(group: Translation, variant: Variant) -> str:
    return f"{group.language}:{' '.join(variant.words)}"


def _shown(
    hit: Hit, group: Translation | None, position: int, source_text: str, target_text: str
) -> ShownHit:
    source = Sentence(source_text, tuple(hit.source_tokens))
    target = Sentence(target_text, tuple(hit.target_tokens))
    return ShownHit(
        hit,
        MarkedSentence(hit.corpus.source_language, source, hit.source_positions),
        MarkedSentence(hit.corpus.target_language, target, hit.target_positions),
        group,
        position,
    )
