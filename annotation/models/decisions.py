from django.contrib.auth.models import User
from django.db import models

from annotation.models.alignments import AlignmentState, Revision


class Verdict(models.TextChoices):
    SURE = "sure", "Link as sure"
    POSSIBLE = "possible", "Link as possible"
    UNTRANSLATED = "untranslated", "Mark as not translated"
    LABEL = "label", "Relabel"


class Decision(models.Model):
    """One verdict that a person applied to many pairs, kept until all of it is undone."""

    user = models.ForeignKey(User, models.CASCADE, related_name="decisions")
    verdict = models.CharField(max_length=12, choices=Verdict)
    words = models.TextField(help_text="Its commonest words, by which the person will know it.")
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"{self.get_verdict_display()}: {self.words}"


class DecisionStep(AlignmentState):
    """What one alignment was before a decision. Its revision is 0 if there was none.

    The history will not do for this: a layer that came from a file starts with none.
    """

    decision = models.ForeignKey(Decision, models.CASCADE, related_name="steps")
    saved = models.OneToOneField(Revision, models.CASCADE, related_name="+")
    token_version = models.PositiveIntegerField()

    def __str__(self) -> str:
        return f"Before {self.saved}"
