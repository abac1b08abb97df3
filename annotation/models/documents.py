import json

from django.db import models
from django.db.models import Sum
from django.urls import reverse

from annotation.bitext.records import DocumentRecord
from annotation.models.corpora import Corpus


class Document(models.Model):
    """A run of a corpus's pairs. Documents follow one another in the order of their ids."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="documents")
    title = models.CharField(max_length=200)
    metadata = models.JSONField(default=list, blank=True, help_text="A list of [name, value].")
    pair_count = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("document", args=[self.corpus_id, self.pk])

    @property
    def record(self) -> DocumentRecord:
        return DocumentRecord(self.title, tuple((name, value) for name, value in self.metadata))

    @property
    def description(self) -> str:
        return json.dumps([self.title, self.metadata])

    def positions(self) -> range:
        earlier = Document.objects.filter(corpus=self.corpus_id, pk__lt=self.pk)
        first = earlier.aggregate(pairs=Sum("pair_count", default=0))["pairs"] + 1
        return range(first, first + self.pair_count)
