from django.db import models
from django.urls import reverse
from django.utils import timezone

from annotation.bitext.records import CorpusHeader, PairRecord
from annotation.formats.reading import read_stored_xml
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
    is_published = models.BooleanField(default=False)
    public_id = models.UUIDField(null=True, unique=True, help_text="From its first publication on.")
    licence = models.CharField(max_length=200, blank=True)

    class Meta:
        ordering = ["-pk"]
        constraints = [
            models.UniqueConstraint(fields=["corpus", "name"], name="release_name_is_unique")
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def public_path(self) -> str | None:
        return reverse("published", args=[self.public_id]) if self.is_published else None


class PublishedPage(models.Model):
    """Some of a release's pairs, so that no visitor's request has to read the whole file."""

    PAIRS = 100

    release = models.ForeignKey(Release, models.CASCADE, related_name="pages")
    title = models.CharField(max_length=200, help_text="Its document's.")
    opens_document = models.BooleanField()
    gzipped_xml = models.BinaryField()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title

    def read(self) -> tuple[CorpusHeader, list[PairRecord]]:
        with read_stored_xml(self.gzipped_xml) as reading:
            return reading.header, list(reading.pairs)
