"""The list of pairs that a person works through, in their own layer or in the gold."""

from dataclasses import dataclass

from django.db.models import Exists, OuterRef, QuerySet

from annotation.models import Alignment, Assignment, Layer, LayerKind, Pair, Status
from annotation.models.pairs import fold
from annotation.permissions import Access, Permission

STATUS_FILTERS = {
    "assigned": "Assigned to you",
    "unsettled": "To settle",
    "todo": "To do",
    "new": "Not started",
    "draft": "Drafts",
    "done": "Done",
    "skipped": "Skipped",
    "flagged": "Flagged",
}


@dataclass(frozen=True)
class PairList:
    access: Access
    status: str = ""
    q: str = ""
    gold: bool = False

    def __post_init__(self) -> None:
        if self.gold or self.status == "unsettled":
            self.access.require(Permission.COMPARE)

    @property
    def layer(self) -> Layer | None:
        return self.access.gold if self.gold else self.access.own_layer

    def pairs(self) -> QuerySet[Pair]:
        pairs = self._with_status(self.access.corpus.pairs.order_by("number"))
        if self.q.strip():
            pairs = pairs.filter(folded_text__contains=fold(self.q.strip()))
        return pairs.only("corpus", "number", "source_text", "target_text")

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
            case "unsettled":
                done = on_pair.filter(status=Status.DONE, layer__kind__in=LayerKind.annotating())
                return to_do.filter(Exists(done))
            case "new":
                return pairs.filter(~Exists(aligned))
            case "flagged":
                return pairs.filter(Exists(aligned.exclude(flag="")))
            case _:
                return pairs.filter(Exists(aligned.filter(status=self.status)))
