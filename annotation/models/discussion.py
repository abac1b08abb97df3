from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone

from annotation.models.pairs import Pair


class Thread(models.Model):
    """A discussion of a pair, or of the group made of some of its words."""

    pair = models.ForeignKey(Pair, models.CASCADE, related_name="threads")
    source_words = models.JSONField(default=list)
    target_words = models.JSONField(default=list)
    is_resolved = models.BooleanField(default=False)
    is_report = models.BooleanField(default=False, help_text="That the pair is misaligned.")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Thread on {self.pair}"


class Comment(models.Model):
    thread = models.ForeignKey(Thread, models.CASCADE, related_name="comments")
    # An imported comment has a name and no account.
    author = models.ForeignKey(User, models.SET_NULL, null=True, related_name="comments")
    author_name = models.TextField()
    text = models.TextField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.author_name}: {self.text[:40]}"


class Notice(models.Model):
    """A comment in someone's inbox: it mentions them, or answers a thread that they are in."""

    user = models.ForeignKey(User, models.CASCADE, related_name="notices", db_index=False)
    comment = models.ForeignKey(Comment, models.CASCADE, related_name="notices")
    is_mention = models.BooleanField(default=False)
    is_read = models.BooleanField(default=False)

    class Meta:
        ordering = ["-pk"]
        constraints = [models.UniqueConstraint(fields=["user", "comment"], name="one_notice")]

    def __str__(self) -> str:
        return f"For {self.user}: {self.comment}"
