import hashlib
import unicodedata

from django.db import models

from annotation.models import Corpus, Layer
from memory.methods.lexicon.entries import MAX_TERM_LENGTH, Entry, term_key

KEY_LENGTH = 24


class Origin(models.TextChoices):
    """Where two parts have the same entry, the later origin here prevails."""

    INDUCED = "induced", "Induced"
    UPLOADED = "uploaded", "Uploaded"
    GOLD = "gold", "Gold"
    CORRECTED = "corrected", "By hand"


class LexiconPart(models.Model):
    """Entries that came together, and are replaced together. A corpus's lexicon is its parts."""

    corpus = models.ForeignKey(Corpus, models.CASCADE, related_name="lexicon_parts")
    origin = models.CharField(max_length=10, choices=Origin)
    name = models.CharField(max_length=255, blank=True, help_text="An uploaded file's.")
    layer = models.ForeignKey(
        Layer, models.CASCADE, null=True, help_text="Whose links it tells of, and is hidden with."
    )
    on_lemmas = models.BooleanField(default=False)
    is_stopgap = models.BooleanField(
        default=False, help_text="Induced unasked, for want of an uploaded one."
    )
    pair_count = models.PositiveIntegerField(default=0, help_text="That it was made from.")
    entry_count = models.PositiveIntegerField(default=0)
    version = models.PositiveIntegerField(default=0, help_text="Rises with each correction.")
    # It is filled in many short transactions, and then shown in one.
    is_ready = models.BooleanField(default=False)
    created_at = models.DateTimeField(auto_now_add=True)

    def __str__(self) -> str:
        return self.name or self.get_origin_display()


class LexiconEntry(models.Model):
    part = models.ForeignKey(LexiconPart, models.CASCADE, related_name="entries")
    key = models.CharField(max_length=KEY_LENGTH, help_text="The same for the same two terms.")
    source = models.CharField(max_length=MAX_TERM_LENGTH)
    target = models.CharField(max_length=MAX_TERM_LENGTH)
    frequency_class = models.PositiveSmallIntegerField(null=True)
    source_pos = models.CharField(max_length=20, blank=True)
    target_pos = models.CharField(max_length=20, blank=True)
    is_removed = models.BooleanField(
        default=False, help_text="A correction that keeps the entry out, whichever part has it."
    )
    plain_source = models.TextField(help_text="To search and sort by.")
    plain_target = models.TextField()
    is_word = models.BooleanField(help_text="Numbers and punctuation are listed last.")

    class Meta:
        verbose_name_plural = "lexicon entries"
        constraints = [models.UniqueConstraint(fields=["part", "key"], name="one_lexicon_entry")]

    def __str__(self) -> str:
        return f"{self.source} – {self.target}"

    @classmethod
    def of(cls, part: LexiconPart, entry: Entry, is_removed: bool = False) -> "LexiconEntry":
        # An imported treebank's tags may be anything.
        tags = {"source_pos": entry.source_pos[:20], "target_pos": entry.target_pos[:20]}
        return cls(
            part_id=part.pk,
            key=key_of(entry),
            is_removed=is_removed,
            plain_source=plain(entry.source),
            plain_target=plain(entry.target),
            is_word=entry.keys[0][:1].isalpha(),
            **entry._asdict() | tags,
        )

    @property
    def version(self) -> str:
        return hashlib.sha256(repr(self.entry).encode()).hexdigest()[:KEY_LENGTH]

    @property
    def entry(self) -> Entry:
        entry = Entry(*(getattr(self, name) for name in Entry._fields))
        return entry._replace(frequency_class=getattr(self, "shown_class", self.frequency_class))


def key_of(entry: Entry) -> str:
    return hashlib.sha256("\t".join(entry.keys).encode()).hexdigest()[:KEY_LENGTH]


def plain(term: str) -> str:
    """With no accents, and a space before each word."""
    letters = unicodedata.normalize("NFD", term_key(term))
    return " " + "".join(one for one in letters if not "\u0300" <= one <= "\u036f")
