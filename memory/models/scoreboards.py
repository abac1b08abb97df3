from django.db import models

from annotation.bitext.metrics import Score
from annotation.models import Job, Layer


class Scoreboard(models.Model):
    """One trial of every aligner against a reference layer."""

    job = models.OneToOneField(Job, models.CASCADE, related_name="+")
    reference = models.ForeignKey(Layer, models.CASCADE, related_name="+")
    reference_version = models.PositiveBigIntegerField()
    learned = models.JSONField(help_text="The ids of the pairs to learn from.")
    scored = models.JSONField(help_text="The ids of the pairs to score.")

    def __str__(self) -> str:
        return f"Aligners against {self.reference}"


class AlignerScore(models.Model):
    scoreboard = models.ForeignKey(Scoreboard, models.CASCADE, related_name="rows", db_index=False)
    aligner = models.CharField(max_length=50)
    counts = models.JSONField(null=True, help_text="A Score's fields, or null if it could not run.")
    note = models.TextField(blank=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["scoreboard", "aligner"], name="one_aligner_score")
        ]

    def __str__(self) -> str:
        return f"{self.aligner} in {self.scoreboard}"

    @property
    def score(self) -> Score | None:
        return Score(**self.counts) if self.counts else None
