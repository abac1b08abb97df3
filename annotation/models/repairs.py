from django.contrib.auth.models import User
from django.db import models

from annotation.models.corpora import Corpus
from annotation.models.documents import Document


class Repair(models.Model):
    """One change to the text of some pairs. Its PairEdits hold all that it replaced."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="repairs")
    document = models.ForeignKey(
        Document, models.CASCADE, null=True, related_name="repairs", help_text="Null for tokens."
    )
    summary = models.TextField()
    steps = models.JSONField(
        default=list,
        help_text="For each stretch: its offset, and its pairs' numbers before and after.",
    )
    settings_before = models.JSONField(default=dict, help_text="The corpus's, if it changed any.")
    is_undone = models.BooleanField(default=False)
    made_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="+")
    made_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.summary

    @property
    def position(self) -> int | None:
        """Of the first pair that it changed, if it is a document's."""
        if self.document is None or not self.steps:
            return None
        return self.document.positions().start + int(min(offset for offset, *_ in self.steps))
