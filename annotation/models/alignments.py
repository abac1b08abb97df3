from dataclasses import replace
from datetime import UTC

from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone

from annotation.bitext.links import Cell
from annotation.bitext.phrasing import Phrasing
from annotation.bitext.records import AlignmentRecord
from annotation.models.layers import Layer
from annotation.models.links import LinkColumns
from annotation.models.pairs import Pair


class Status(models.TextChoices):
    DRAFT = "draft"
    DONE = "done"
    SKIPPED = "skipped"


class AlignmentState(LinkColumns):
    """What an alignment is at one revision."""

    status = models.CharField(max_length=10, choices=Status)
    revision = models.PositiveIntegerField(default=1)
    rejected = models.JSONField(default=list)
    updated_at = models.DateTimeField(default=timezone.now)

    class Meta:
        abstract = True

    @property
    def rejected_cells(self) -> tuple[Cell, ...]:
        return tuple((source, target) for source, target in self.rejected)

    @property
    def record(self) -> AlignmentRecord:
        return AlignmentRecord(
            self.link_set, self.status, self.rejected_cells, self.revision, self.updated_at
        )

    @record.setter
    def record(self, record: AlignmentRecord) -> None:
        self.link_set = record.links
        self.status = record.status
        self.rejected = list(record.rejected)
        self.revision = record.revision
        moment = record.updated_at or timezone.now()
        self.updated_at = moment if moment.tzinfo else moment.replace(tzinfo=UTC)


STATE_FIELDS = [field.name for field in AlignmentState._meta.fields]


class Alignment(AlignmentState):
    """One layer's links and nulls for one pair."""

    layer = models.ForeignKey(Layer, models.CASCADE, related_name="alignments", db_index=False)
    pair = models.ForeignKey(Pair, models.CASCADE, related_name="alignments")
    flag = models.TextField(blank=True, help_text="Why it needs another look. A save clears it.")
    merged_by = models.CharField(
        max_length=10, blank=True, help_text="The rule that made it, until a curator saves it."
    )
    confidence = models.FloatField(
        null=True, blank=True, help_text="An aligner's, in the pair as a whole, from 0 to 1."
    )
    phrasing = models.JSONField(
        null=True, blank=True, help_text="An aligner's phrases and stages. A save clears it."
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["layer", "pair"], name="one_alignment")]
        indexes = [
            models.Index(fields=["layer", "status"], name="alignment_progress"),
            models.Index(
                fields=["layer", "confidence", "pair"],
                condition=models.Q(confidence__isnull=False),
                name="alignment_confidence",
            ),
        ]

    def __str__(self) -> str:
        return f"{self.layer} on {self.pair}"

    @property
    def full_record(self) -> AlignmentRecord:
        """For files. `record` leaves out the flag, rule and phrasing, which a save resets."""
        phrasing = Phrasing.unpacked(self.phrasing)
        return replace(self.record, flag=self.flag, merged_by=self.merged_by, phrasing=phrasing)


class Revision(AlignmentState):
    """One save of an alignment, kept as its history."""

    alignment = models.ForeignKey(Alignment, models.CASCADE, related_name="history", db_index=False)
    saved_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+", db_index=False)

    class Meta:
        ordering = ["-revision"]
        constraints = [
            models.UniqueConstraint(fields=["alignment", "revision"], name="one_revision")
        ]

    def __str__(self) -> str:
        return f"Revision {self.revision} of {self.alignment}"
