from django.db import models

from annotation.models.corpora import Corpus


class GuidelinesVersion(models.Model):
    """A corpus's guidelines as they were until someone replaced them."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="earlier_guidelines")
    text = models.TextField()
    replaced_by = models.TextField(blank=True)
    replaced_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return f"Guidelines of {self.corpus} until {self.replaced_at}"
