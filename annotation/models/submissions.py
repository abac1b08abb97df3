from django.db import models
from django.utils import timezone


class Submission(models.Model):
    """A POST that was carried out, and its answer, which a repeat of it gets in place of acting."""

    digest = models.CharField(max_length=64, unique=True)
    form_sender = models.CharField(
        max_length=64, blank=True, help_text="Only a visitor's latest form can be a repeat."
    )
    status = models.PositiveSmallIntegerField(null=True, help_text="Null while it is under way.")
    headers = models.JSONField(default=dict)
    body = models.TextField(blank=True)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)

    def __str__(self) -> str:
        return self.digest
