from django.contrib.auth.models import User
from django.db import models
from django.utils import timezone

from annotation.models.corpora import Corpus
from annotation.models.members import Role


class InvitationQuerySet(models.QuerySet["Invitation"]):
    def open(self) -> "InvitationQuerySet":
        return self.filter(expires_at__gt=timezone.now(), corpus__is_ready=True)


class Invitation(models.Model):
    """A link that makes whoever opens it a member. Only a hash of its secret is stored."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="invitations")
    role = models.CharField(max_length=10, choices=Role)
    digest = models.CharField(max_length=64, unique=True)
    reusable = models.BooleanField(default=False)
    invited_by = models.ForeignKey(User, models.CASCADE, related_name="+")
    expires_at = models.DateTimeField()
    # Those who were removed, or given a lower role, after the link was made.
    closed_to = models.ManyToManyField(User, blank=True, related_name="+")

    objects = InvitationQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Invitation to {self.corpus} as {self.role}"
