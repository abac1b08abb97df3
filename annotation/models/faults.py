from django.db import models
from django.utils import timezone


class Fault(models.Model):
    """Something that keeps failing where no user is waiting for it. Site admins are shown it."""

    key = models.CharField(max_length=200, unique=True)
    message = models.TextField(help_text="The cause and, where there is one, the remedy.")
    count = models.PositiveIntegerField(default=0)
    last_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-last_at"]

    def __str__(self) -> str:
        return self.message
