import hashlib

from django.contrib.auth.models import User
from django.db import models


def digest_of(secret: str) -> str:
    """A fast hash is enough: the secrets that we make are long and random."""
    return hashlib.sha256(secret.encode()).hexdigest()


class PersonalToken(models.Model):
    """Lets a script use the API as one person. Only a hash of the secret is stored."""

    user = models.ForeignKey(User, models.CASCADE, related_name="personal_tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name
