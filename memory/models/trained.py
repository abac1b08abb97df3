from django.db import models
from django.utils import timezone

from annotation.models import Corpus


class TrainedModel(models.Model):
    """Points at a learned model's current file. It can always be rebuilt from the corpus."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="trained_models")
    key = models.CharField(max_length=100, help_text="Which model, and for whom.")
    basis = models.CharField(max_length=64, help_text="What it was trained on, as a digest.")
    file_name = models.CharField(max_length=200)
    trained_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "key"], name="one_trained_model")]

    def __str__(self) -> str:
        return f"{self.key} of {self.corpus}"


class StartingModel(models.Model):
    """A model file that a corpus starts from. In the database, since it cannot be rebuilt."""

    corpus = models.OneToOneField(Corpus, models.CASCADE, related_name="starting_model")
    name = models.TextField(help_text="The file's, or the other corpus's.")
    pair_count = models.PositiveIntegerField(help_text="Its finished pairs.")
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.name
