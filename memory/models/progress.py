from django.db import models

from annotation.models import Layer


class LearningProgress(models.Model):
    """How far the memory has followed one layer."""

    layer = models.OneToOneField(Layer, models.CASCADE, primary_key=True, related_name="progress")
    checked_version = models.PositiveBigIntegerField(
        default=0, help_text="The layer's version when all of it was last found to be learned."
    )
    changes = models.PositiveBigIntegerField(
        default=0, help_text="Goes up with what the layer teaches, which outdates suggestions."
    )

    def __str__(self) -> str:
        return f"Learning from {self.layer}"
