import unicodedata
from itertools import starmap
from typing import Any

import orjson
from django.db import models
from django.urls import reverse

from annotation.bitext.records import Placement
from annotation.bitext.sentences import SIDES, BiSentence, Metadata, Sentence, Side, Word
from annotation.models.corpora import Corpus


def fold(text: str) -> str:
    """The form in which text is searched. SQLite alone ignores the case of ASCII letters only."""
    return unicodedata.normalize("NFC", text.casefold()).replace("’", "'")


def searchable_text(pair: BiSentence) -> str:
    return fold(f"{pair.source.text}\n{pair.target.text}")


def metadata_text(metadata: Metadata) -> str:
    return orjson.dumps(metadata).decode() if metadata else ""


def stored_metadata(text: str) -> Metadata:
    return tuple((name, value) for name, value in orjson.loads(text)) if text else ()


def stored_sentence(text: str, tokens: list[str], analysis: list[Any] | None) -> Sentence:
    words = None if analysis is None else tuple(starmap(Word, analysis))
    return Sentence(text, tuple(tokens), words)


class Pair(models.Model):
    """A stored bi-sentence."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="stored_pairs", db_index=False)
    number = models.PositiveIntegerField(
        help_text="Its address in the corpus, which never changes."
    )
    position = models.PositiveIntegerField(
        null=True, help_text="Its place, from 1. Null once a repair has removed it."
    )
    successor = models.PositiveIntegerField(
        null=True, help_text="For a removed pair, the number of the pair that has its words."
    )
    ref = models.TextField(blank=True)
    # Text, since PostgreSQL's JSON would reorder the names, and filters search it as text.
    metadata = models.TextField(blank=True, default="", help_text="A JSON list of [name, value].")
    opens = models.CharField(max_length=10, blank=True, default="", help_text="One of OPENINGS.")
    pairing_confidence = models.FloatField(
        null=True, blank=True, help_text="The sentence aligner's."
    )
    is_confirmed = models.BooleanField(default=False, help_text="That its sides belong together.")
    source_text = models.TextField(blank=True)
    target_text = models.TextField(blank=True)
    source_tokens = models.JSONField()
    target_tokens = models.JSONField()
    # One list of Word's fields for each token, or NULL until the side is analysed.
    source_analysis = models.JSONField(null=True)
    target_analysis = models.JSONField(null=True)
    folded_text = models.TextField(blank=True)
    # Links are indexes into the tokens, so a save names the tokens that it was made on.
    token_version = models.PositiveIntegerField(default=1)
    suitability = models.FloatField(
        null=True, blank=True, help_text="How closely the sides correspond, from 0 to 1, if scored."
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "number"], name="pair_number")]
        indexes = [
            models.Index(
                fields=["corpus", "number"],
                condition=models.Q(**{f"{side}_analysis__isnull": True}),
                name=f"pair_{side}_unanalysed",
            )
            for side in SIDES
        ] + [
            models.Index(fields=["corpus", "position"], name="pair_position"),
            models.Index(
                fields=["corpus", "suitability", "number"],
                condition=models.Q(suitability__isnull=False),
                name="pair_suitability",
            ),
        ]

    def __str__(self) -> str:
        return f"Pair {self.position or self.number}"

    def get_absolute_url(self) -> str:
        return reverse("editor", args=[self.corpus_id, self.number])

    def sentence(self, side: Side) -> Sentence:
        columns = (getattr(self, f"{side}_{name}") for name in ("text", "tokens", "analysis"))
        return stored_sentence(*columns)

    @property
    def metadata_items(self) -> Metadata:
        return stored_metadata(self.metadata)

    @property
    def placement(self) -> Placement:
        return Placement(0, self.opens, self.pairing_confidence, self.is_confirmed)

    @property
    def bisentence(self) -> BiSentence:
        return BiSentence(
            self.sentence("source"), self.sentence("target"), self.ref, self.metadata_items
        )

    @bisentence.setter
    def bisentence(self, pair: BiSentence) -> None:
        self.ref = pair.ref
        self.metadata = metadata_text(pair.metadata)
        self.folded_text = searchable_text(pair)
        for side in SIDES:
            sentence = pair.side(side)
            setattr(self, f"{side}_text", sentence.text)
            setattr(self, f"{side}_tokens", sentence.tokens)
            setattr(self, f"{side}_analysis", sentence.analysis)
