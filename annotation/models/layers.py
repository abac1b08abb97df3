from django.contrib.auth.models import User
from django.db import models

from annotation.bitext.records import LayerRecord
from annotation.models.corpora import Corpus


class LayerKind(models.TextChoices):
    PERSON = "person"
    ALIGNER = "aligner"
    IMPORTED = "imported"
    GOLD = "gold"

    @classmethod
    def annotating(cls) -> tuple["LayerKind", ...]:
        """The kinds that are compared, and that a gold is settled from, unless others are named."""
        return (cls.PERSON, cls.IMPORTED)


class Layer(models.Model):
    """One author's links over a corpus."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="layers")
    name = models.CharField(max_length=200)
    kind = models.CharField(max_length=10, choices=LayerKind)
    owner = models.ForeignKey(User, models.SET_NULL, null=True, blank=True, related_name="layers")
    author = models.TextField(blank=True)
    model_labelled = models.BooleanField(default=False)
    teaches = models.BooleanField(default=False)
    # Goes up whenever finished work changes, so that what derives from it can tell it is behind.
    version = models.PositiveBigIntegerField(default=1)

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["corpus", "name"], name="layer_name_is_unique"),
            models.UniqueConstraint(fields=["corpus", "owner"], name="one_layer_a_person"),
            models.UniqueConstraint(
                fields=["corpus"], condition=models.Q(kind="gold"), name="one_gold_a_corpus"
            ),
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def record(self) -> LayerRecord:
        return LayerRecord(self.name, self.kind, self.author, self.model_labelled, self.teaches)
