from django.contrib.auth.models import User
from django.db import models

from annotation.models import Corpus, Pair


class IndexEntry(models.Model):
    """A pair's terms. A migration puts the database's own full-text index over them.

    On SQLite that takes triggers, which any later change to this table must make again.
    """

    pair = models.OneToOneField(Pair, models.CASCADE, primary_key=True, related_name="+")
    terms = models.TextField()

    class Meta:
        verbose_name_plural = "index entries"

    def __str__(self) -> str:
        return f"Terms of {self.pair}"


class IndexProgress(models.Model):
    """How much of a corpus the index covers. A search reads the rest pair by pair."""

    corpus = models.OneToOneField(Corpus, models.CASCADE, related_name="index_progress")
    last_number = models.PositiveIntegerField(default=0)

    def __str__(self) -> str:
        return f"Index of {self.corpus}"


class IndexedAtom(models.Model):
    """The vocabulary of the index, among which a query's other forms are sought."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="+", db_index=False)
    side = models.CharField(max_length=6)
    text = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "side", "text"], name="one_atom")]

    def __str__(self) -> str:
        return self.text


class EditedPair(models.Model):
    """Its entry in the index may be for earlier words, so every search reads the pair itself."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="+")
    pair = models.ForeignKey(Pair, models.CASCADE, related_name="+")

    class Meta:
        db_table = "memory_rewordedpair"

    def __str__(self) -> str:
        return f"Token edit of {self.pair}"


class TranslationMark(models.Model):
    """One person's word that a translation of a query is good or bad, out of context."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="marks", db_index=False)
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    side = models.CharField(max_length=6, help_text="Where the query is.")
    query_digest = models.CharField(max_length=64, help_text="The same for any spelling of it.")
    query = models.JSONField(help_text="The words that it matched, for training the filter.")
    translation = models.JSONField()
    translation_digest = models.CharField(max_length=64)
    is_good = models.BooleanField()

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["corpus", "side", "query_digest", "translation_digest", "user"],
                name="one_mark",
            )
        ]

    def __str__(self) -> str:
        return f"{' '.join(self.translation)} for {' '.join(self.query)}"
