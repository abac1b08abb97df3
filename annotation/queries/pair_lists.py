"""The list of pairs that a person works through, in their own layer or in the gold."""

from dataclasses import dataclass

from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery
from django.utils.functional import cached_property

from annotation.bitext.folding import with_any_accents
from annotation.models import Alignment, Assignment, Layer, LayerKind, Pair, Status, Thread
from annotation.models.pairs import fold, metadata_text
from annotation.queries.coverage import due_assignments, lacking_annotators
from annotation.queries.documents import document_named
from annotation.queries.permissions import Access, Permission

STATUS_FILTERS = {
    "assigned": "Assigned to you",
    "unsettled": "To settle",
    "todo": "To do",
    "new": "Not started",
    "draft": "Drafts",
    "done": "Done",
    "skipped": "Skipped",
    "flagged": "Flagged",
    "reported": "Reported as misaligned",
    "waiting": "Waiting for an annotator",
    "lacking": "Lacking annotators",
    "unassigned": "Not shared out",
}
TEAM_FILTERS = {"unsettled", "waiting", "lacking", "unassigned", "reported"}
"""Those that tell of other people's work."""
BY_CONFIDENCE = "confidence"
BY_SUITABILITY = "suitability"


@dataclass(frozen=True)
class PairList:
    access: Access
    status: str = ""
    q: str = ""
    gold: bool = False
    order: str = ""
    suitability_below: float | None = None
    ignore_accents: bool = False
    metadata: str = ""
    """`name=value`."""
    document: int | None = None
    position: int | None = None

    def __post_init__(self) -> None:
        if self.gold or self.status in TEAM_FILTERS:
            self.access.require(Permission.COMPARE)

    @property
    def layer(self) -> Layer | None:
        return self.access.gold if self.gold else self.access.own_layer

    @cached_property
    def rated_by(self) -> Layer | None:
        """The layer whose confidence orders the list: the aligner's that was written last."""
        if self.order != BY_CONFIDENCE:
            return None
        # Any one row dates the layer's run, and this one heads an index.
        rated = Alignment.objects.filter(layer=OuterRef("pk"), confidence__isnull=False)
        written = Subquery(rated.order_by("confidence", "pair_id").values("updated_at")[:1])
        layers = self.access.layers().filter(kind=LayerKind.ALIGNER).alias(written=written)
        return layers.filter(written__isnull=False).order_by("-written").first()

    @property
    def scored(self) -> QuerySet[Pair]:
        """Suitability comes from the text and the lexicon alone, so every member may see it."""
        return self.access.corpus.pairs.filter(suitability__isnull=False)

    @cached_property
    def is_scored(self) -> bool:
        return self.scored.exists()

    @property
    def by_suitability(self) -> bool:
        return self.order == BY_SUITABILITY and self.is_scored

    def pairs(self) -> QuerySet[Pair]:
        pairs = self._with_status(self._in_order())
        if text := self.q.strip():
            pairs = pairs.filter(self._matching(text))
        if self.metadata:
            pairs = pairs.filter(metadata__contains=self._metadata_item())
        if self.document:
            positions = document_named(self.access.corpus, self.document).positions()
            pairs = pairs.filter(position__range=(positions.start, positions.stop - 1))
        if self.position:
            pairs = pairs.filter(position=self.position)
        if self.suitability_below is not None:
            pairs = pairs.filter(suitability__lt=self.suitability_below)
        return pairs.only(
            "corpus",
            "number",
            "position",
            "ref",
            "metadata",
            "source_text",
            "target_text",
            "suitability",
        )

    def _matching(self, text: str) -> Q:
        """A bare number is in most identifiers, so it must be the whole of one."""
        by_ref = Q(ref=text) if text.isdecimal() else Q(ref__icontains=text)
        if self.ignore_accents:
            return by_ref | Q(folded_text__regex=with_any_accents(fold(text)))
        return by_ref | Q(folded_text__contains=fold(text))

    def _metadata_item(self) -> str:
        """As it is stored. A name may hold an equals sign too."""
        known = [x for x in self.access.corpus.metadata_names if self.metadata.startswith(f"{x}=")]
        name = max(known, key=len, default=self.metadata.partition("=")[0])
        return metadata_text(((name, self.metadata[len(name) + 1 :]),))[1:-1]

    def neighbours(self, pair: Pair) -> tuple[Pair | None, Pair | None]:
        """The pairs before and after one, which need not be in the list itself."""
        pairs = self.pairs()
        if self.by_suitability:
            return _around(pairs, ("suitability", pair.suitability), ("number", pair.number))
        if self.rated_by is None:
            before, after = Q(position__lt=pair.position), Q(position__gt=pair.position)
            return pairs.filter(before).last(), pairs.filter(after).first()
        rating = self.rated_by.alignments.filter(pair=pair).values_list("confidence", flat=True)
        return _around(pairs, ("confidence", rating.first()), ("rated_pair", pair.pk))

    def _in_order(self) -> QuerySet[Pair]:
        if self.by_suitability:
            return self.scored.order_by("suitability", "number")
        if self.rated_by is None:
            return self.access.corpus.pairs.order_by("position")
        # The layer implies the corpus. Naming both would tempt SQLite to sort every pair.
        rated = Pair.objects.filter(
            alignments__layer=self.rated_by, alignments__confidence__isnull=False
        )
        return rated.annotate(
            confidence=F("alignments__confidence"), rated_pair=F("alignments__pair_id")
        ).order_by("confidence", "rated_pair")

    def _with_status(self, pairs: QuerySet[Pair]) -> QuerySet[Pair]:
        on_pair = Alignment.objects.filter(pair=OuterRef("pk"))
        aligned = on_pair.filter(layer=self.layer.pk if self.layer else 0)
        to_do = pairs.filter(~Exists(aligned.exclude(status=Status.DRAFT)))
        match self.status:
            case "":
                return pairs
            case "todo":
                return to_do
            case "assigned":
                mine = Assignment.objects.filter(pair=OuterRef("pk"), user=self.access.user)
                return to_do.filter(Exists(mine))
            case "unsettled" | "waiting":
                done = on_pair.filter(status=Status.DONE, layer__kind__in=LayerKind.annotating())
                done = done.filter(layer__corpus=OuterRef("corpus"))  # Not one still on its way.
                ready = Exists(aligned) | ~Exists(due_assignments().filter(pair=OuterRef("pk")))
                return to_do.filter(Exists(done), ~ready if self.status == "waiting" else ready)
            case "lacking":
                return lacking_annotators(pairs, self.access.corpus)
            case "unassigned":
                return pairs.filter(~Exists(Assignment.objects.filter(pair=OuterRef("pk"))))
            case "new":
                return pairs.filter(~Exists(aligned))
            case "reported":
                reports = Thread.objects.filter(
                    pair=OuterRef("pk"), is_report=True, is_resolved=False
                )
                return pairs.filter(Exists(reports))
            case "flagged":
                return pairs.filter(Exists(aligned.exclude(flag="")))
            case _:
                return pairs.filter(Exists(aligned.filter(status=self.status)))


def _around(
    pairs: QuerySet[Pair], figure: tuple[str, float | None], tie_break: tuple[str, int]
) -> tuple[Pair | None, Pair | None]:
    """In an order by two columns, each given with the value that the pair in question has."""
    (column, value), (second, place) = figure, tie_break
    if value is None:
        return None, pairs.first()
    # Ties are asked for apart, so that each query is one run of the index.
    before, after = (pairs.filter(**{f"{column}__{way}": value}) for way in ("lt", "gt"))
    tied = pairs.filter(**{column: value})
    return (
        tied.filter(**{f"{second}__lt": place}).last() or before.last(),
        tied.filter(**{f"{second}__gt": place}).first() or after.first(),
    )
