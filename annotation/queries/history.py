"""An alignment's saved versions, read across the edits of its pair's tokens."""

from dataclasses import replace

from annotation.bitext.records import AlignmentRecord
from annotation.models import Layer, Pair, PairEdit, ReplacedAlignment, Revision
from annotation.models.pair_edits import in_effect


class History:
    """A version is stored as it was saved, on the tokens of its time."""

    def __init__(self, layer: Layer | None, pair: Pair) -> None:
        replaced = ReplacedAlignment.objects.filter(edit__pair=pair, layer=layer).order_by("edit")
        self._edits_after = [(one.revision, one.edit) for one in replaced.select_related("edit")]

    def edits_since(self, version: Revision) -> list[PairEdit]:
        return in_effect(edit for last, edit in self._edits_after if last >= version.revision)

    def edit_that_made(self, version: Revision) -> PairEdit | None:
        return next((e for last, e in self._edits_after if last + 1 == version.revision), None)

    def on_current_tokens(self, version: Revision) -> AlignmentRecord:
        record = version.record
        for edit in self.edits_since(version):
            record = edit.carry(record)
        return replace(version.record, links=record.links, rejected=record.rejected)
