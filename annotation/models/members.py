from django.contrib.auth.models import User
from django.db import models

from annotation.models.corpora import Corpus


class Role(models.TextChoices):
    """From least to most trusted: each may do all that the one before may."""

    VIEWER = "viewer"
    ANNOTATOR = "annotator"
    CURATOR = "curator"
    ADMIN = "admin"

    @classmethod
    def above(cls, role: str | None) -> list["Role"]:
        """Every role is above None, which is that of a stranger."""
        ladder = list(cls)
        return ladder[ladder.index(cls(role)) + 1 :] if role else ladder


class Membership(models.Model):
    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="memberships")
    user = models.ForeignKey(User, models.CASCADE, related_name="memberships")
    role = models.CharField(max_length=10, choices=Role)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "user"], name="one_role_a_corpus")]

    def __str__(self) -> str:
        return f"{self.user}, {self.role} of {self.corpus}"

    @property
    def version(self) -> str:
        """Changes with the role, and when someone leaves and comes back."""
        return f"{self.pk}:{self.role}"

    @property
    def title(self) -> str:
        """A site admin may do everything, whichever role they joined in."""
        return "Site admin" if self.user.is_superuser else self.get_role_display()
