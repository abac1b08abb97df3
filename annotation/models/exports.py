from django.contrib.auth.models import User
from django.db import models

from annotation.models.corpora import Corpus


class ExportReport(models.Model):
    """What one download left out. That is known only at its end, too late for a header."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="export_reports")
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    file_name = models.TextField()
    losses = models.JSONField(default=list)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.file_name
