from django.db import models
from django.utils import timezone

from annotation.models.corpora import Corpus


class Release(models.Model):
    """The gold, frozen under a name. The file itself is kept, so no later version can alter it."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="releases")
    name = models.CharField(max_length=200)
    released_by = models.TextField()
    released_at = models.DateTimeField(default=timezone.now)
    pair_count = models.PositiveIntegerField()
    # In the database, so that whatever backs up the corpus backs up its releases.
    gzipped_xml = models.BinaryField()
    sha256 = models.CharField(max_length=64, help_text="Of the XML, unzipped.")

    class Meta:
        ordering = ["-pk"]
        constraints = [
            models.UniqueConstraint(fields=["corpus", "name"], name="release_name_is_unique")
        ]

    def __str__(self) -> str:
        return self.name
