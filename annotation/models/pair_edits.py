from collections.abc import Iterable
from dataclasses import replace

from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone

from annotation.bitext.records import AlignmentRecord
from annotation.bitext.sentences import Sentence, Side
from annotation.bitext.token_edits import TokenEdit
from annotation.bitext.word_maps import WordMap
from annotation.models.alignments import AlignmentState
from annotation.models.layers import Layer
from annotation.models.pairs import Pair, stored_sentence
from annotation.models.repairs import Repair


class PairEdit(models.Model):
    """An edit of a pair's tokens, with everything that it replaced, so that it can be undone."""

    pair = models.ForeignKey(Pair, models.CASCADE, related_name="edits")
    change = models.JSONField(
        help_text="A TokenEdit's fields, or for a repair its words' new places."
    )
    repair = models.ForeignKey(Repair, models.CASCADE, null=True, related_name="edits")
    details = models.JSONField(null=True, help_text="For a repair, the rest of the pair before.")
    sentences = models.JSONField(help_text="By side, the text, tokens and analysis before.")
    thread_words = models.JSONField(help_text="By thread, its words before, on the edited side.")
    reverts = models.ForeignKey("self", models.SET_NULL, null=True, related_name="+")
    edited_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    edited_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        if self.repair:
            return f"Undone: {self.repair}" if self.reverts_id else str(self.repair)
        old, new = (" ".join(f"“{x}”" for x in e.tokens) for e in (self.inverse, self.token_edit))
        return f"{old} → {new}"

    @property
    def token_edit(self) -> TokenEdit:
        side, start, end, tokens = self.change
        return TokenEdit(side, start, end, tuple(tokens))

    def carry(self, record: AlignmentRecord) -> AlignmentRecord:
        """From the tokens before it to those after it."""
        if self.repair_id:
            return WordMap.within_pair(self.change).carry([record])[0].record or record
        links = self.token_edit.carry(record.links).links
        rejected = sorted(set(self.token_edit.carry_cells(record.rejected)) - links.cells)
        return replace(record, links=links, rejected=tuple(rejected))

    @property
    def inverse(self) -> TokenEdit:
        edit = self.token_edit
        return edit.inverse(self.sentence_before(edit.side).tokens)

    def sentence_before(self, side: Side) -> Sentence:
        return stored_sentence(*self.sentences[side])


def in_effect(edits: Iterable[PairEdit]) -> list[PairEdit]:
    """Of consecutive edits, those that are left when each cancels the one that it reverts."""
    stack: list[PairEdit] = []
    for edit in edits:
        if stack and edit.reverts_id == stack[-1].pk:
            stack.pop()
        else:
            stack.append(edit)
    return stack


def token_edits_in_effect(edits: Iterable[PairEdit]) -> list[PairEdit]:
    """Those since the last repair. The earlier ones were made on other text."""
    kept = in_effect(edits)
    return kept[max((at + 1 for at, edit in enumerate(kept) if edit.repair_id), default=0) :]


class ReplacedAlignment(AlignmentState):
    """What one layer's alignment was before an edit of its pair."""

    edit = models.ForeignKey(PairEdit, models.CASCADE, related_name="alignments")
    layer = models.ForeignKey(Layer, models.CASCADE, related_name="+")
    flag = models.TextField(blank=True)
    phrasing = models.JSONField(null=True, blank=True)
    details = models.JSONField(null=True, help_text="For a repair, its other columns and history.")

    def __str__(self) -> str:
        return f"{self.layer} before {self.edit}"
