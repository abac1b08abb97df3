from django.contrib.auth.models import User
from django.db import models

from annotation.models import Pair
from annotation.models.links import LinkColumns


class Suggestions(LinkColumns):
    """The links last proposed to one person for one pair. A cache: a worker can redo it."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+", db_index=False)
    pair = models.ForeignKey(Pair, models.CASCADE, related_name="+")
    aligner = models.CharField(max_length=50)
    revision = models.PositiveIntegerField(help_text="Of the alignment that they respect.")
    token_version = models.PositiveIntegerField()
    own_work = models.PositiveBigIntegerField(help_text="The version of the person's layer.")
    teachers = models.JSONField(default=list, help_text="The ids of the layers learned from.")
    knowledge = models.CharField(max_length=64, help_text="A digest of all else they rest on.")
    groups = models.JSONField(default=dict, help_text="With their alternatives and doubts.")
    reasons = models.JSONField(default=list)
    phrasing = models.JSONField(null=True, help_text="The aligner's phrases and stages, if any.")
    notes = models.JSONField(default=list)

    class Meta:
        verbose_name_plural = "suggestions"
        constraints = [models.UniqueConstraint(fields=["user", "pair"], name="one_suggestions")]

    def __str__(self) -> str:
        return f"Suggestions for {self.user} on {self.pair}"
