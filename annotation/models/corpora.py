import uuid
from typing import Any

from django.db import models
from django.urls import reverse

from annotation.bitext.sentences import Sentence, Side
from annotation.bitext.tokenizer import TOKENIZERS, tokenize


class CorpusQuerySet(models.QuerySet["Corpus"]):
    def ready(self) -> "CorpusQuerySet":
        return self.filter(is_ready=True)

    def recoverable(self) -> "CorpusQuerySet":
        """Deleted, and still whole."""
        return self.filter(kept_until__isnull=False)


class Corpus(models.Model):
    """Bi-sentences in one language pair, with members, guidelines and settings."""

    # Ids repeat between installations, so browsers file unsent edits under this instead.
    uid = models.UUIDField(default=uuid.uuid4, unique=True, editable=False)
    name = models.CharField(max_length=200)
    source_language = models.CharField(max_length=35)
    target_language = models.CharField(max_length=35)
    guidelines = models.TextField(blank=True)
    link_labels = models.JSONField(default=list, blank=True)
    free_links = models.BooleanField(default=False)
    is_blind = models.BooleanField(
        default=False, help_text="Only curators and admins see other people's work."
    )
    aligner = models.CharField(
        max_length=50, blank=True, help_text="What suggests links. Empty means the default."
    )
    source_tokenizer = models.CharField(max_length=20, choices=TOKENIZERS, default="words")
    target_tokenizer = models.CharField(max_length=20, choices=TOKENIZERS, default="words")
    metadata_names = models.JSONField(default=list, blank=True)
    pair_count = models.PositiveIntegerField(default=0)
    last_number = models.PositiveIntegerField(
        default=0, help_text="The highest that a pair has had. None is given twice."
    )
    is_reordered = models.BooleanField(
        default=False, help_text="Whether a repair has parted positions from numbers."
    )
    # An import fills a hidden corpus in many short transactions, then shows it in one.
    # Deleting a corpus hides it again.
    is_ready = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)
    deleted_at = models.DateTimeField(null=True, blank=True)
    deleted_by = models.TextField(blank=True)
    kept_until = models.DateTimeField(
        null=True, blank=True, help_text="When a deleted corpus is purged. Null once that begins."
    )

    objects = CorpusQuerySet.as_manager()

    class Meta:
        ordering = ["name"]
        verbose_name_plural = "corpora"
        constraints = [
            models.UniqueConstraint(
                fields=["name"], condition=models.Q(is_ready=True), name="corpus_name_is_unique"
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("corpus", args=[self.pk])

    @property
    def pairs(self) -> "models.QuerySet[Any]":
        """Without those that a repair removed, or that a job is still appending."""
        # The sum keeps SQLite from ending an index scan here instead of at a caller's own bound.
        placed = self.stored_pairs.alias(place=models.F("position") + 0)
        return placed.filter(place__lte=self.pair_count)

    def position_of(self, number: int) -> int:
        """What people see for the pair with that number."""
        if not self.is_reordered:
            return number
        found = self.stored_pairs.filter(number=number).values_list("position", flat=True)
        return found.first() or number

    def language_of(self, side: Side) -> str:
        return self.source_language if side == "source" else self.target_language

    def tokenizer_of(self, side: Side) -> str:
        return self.source_tokenizer if side == "source" else self.target_tokenizer

    def tokenized(self, text: str, side: Side) -> Sentence:
        """Text that someone typed. They do not set its punctuation apart, even if the file did."""
        tokenizer = self.tokenizer_of(side).replace("spaces", "words")
        return tokenize(text, self.language_of(side), tokenizer)
