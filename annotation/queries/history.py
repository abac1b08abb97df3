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
        links, rejected = version.link_set, list(version.rejected_cells)
        for stored in self.edits_since(version):
            edit = stored.token_edit
            links, rejected = edit.carry(links).links, edit.carry_cells(rejected)
            rejected = sorted(set(rejected) - links.cells)
        return replace(version.record, links=links, rejected=tuple(rejected))
