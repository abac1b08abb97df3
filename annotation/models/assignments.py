from django.contrib.auth.models import User
from django.db import models

from annotation.models.pairs import Pair


class Assignment(models.Model):
    """A pair that a person is asked to align. They remain free to align any other.

    A pair has one for each annotator that it is meant to have. One with no user is vacant: its
    person has left, nobody could take it, or work finished by someone else stands in for it.
    """

    pair = models.ForeignKey(Pair, models.CASCADE, related_name="assignments")
    user = models.ForeignKey(
        User, models.CASCADE, null=True, related_name="assignments", db_index=False
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "pair"], name="one_assignment")]

    def __str__(self) -> str:
        return f"{self.pair} for {self.user or 'nobody'}"
