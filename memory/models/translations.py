from django.db import models

from annotation.models import Pair


class PreferredTranslation(models.Model):
    """A pair that a person gave as the right translation. It outranks commoner wordings."""

    pair = models.ForeignKey(Pair, models.CASCADE, related_name="+", db_index=False)
    side = models.CharField(max_length=6, help_text="That was translated from.")
    given_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["pair", "side"], name="one_preference")]

    def __str__(self) -> str:
        return f"{self.pair}, preferred"
