from django.db import models

from annotation.models import Alignment, Layer
from annotation.models.links import LinkColumns


class FirstSuggestions(LinkColumns):
    """What a person was shown before their first edit of a pair, and how much they changed."""

    alignment = models.OneToOneField(Alignment, models.CASCADE, related_name="+")
    # The alignment's own, repeated so that a plot reads one index.
    layer = models.ForeignKey(Layer, models.CASCADE, related_name="+", db_index=False)
    aligner = models.CharField(max_length=50)
    token_version = models.PositiveIntegerField()
    corrections = models.PositiveIntegerField(
        null=True, help_text="Fixes. Null until it is first done."
    )
    finished_at = models.DateTimeField(null=True)

    class Meta:
        verbose_name_plural = "first suggestions"
        indexes = [
            models.Index(fields=["layer", "finished_at", "corrections"], name="corrections_in_time")
        ]

    def __str__(self) -> str:
        return f"First suggestions for {self.alignment}"
