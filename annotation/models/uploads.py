import uuid

from django.contrib.auth.models import User
from django.db import models


class Upload(models.Model):
    """Files that wait for their preview to be confirmed, and then for their import."""

    PARTS = ("file", "target_file", "links_file")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    user = models.ForeignKey(User, models.CASCADE, related_name="uploads")
    # By part, the name that the user knows it by.
    names = models.JSONField()
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return ", ".join(self.names.values())

    def storage_name(self, part: str) -> str:
        return f"uploads/{self.id}.{part}"
