"""The alignment memory's tables. All but the switches can be rebuilt from the layers."""

from django.db import models

from annotation.models import Corpus, Layer, Pair
from memory.methods.fragments.fragment import Fragment, read_fragment

DIGEST_LENGTH = 24


class LearnedFragment(models.Model):
    """A fragment, and how many times one layer has taught it."""

    layer = models.ForeignKey(Layer, models.CASCADE, related_name="fragments", db_index=False)
    digest = models.CharField(max_length=DIGEST_LENGTH)
    seen = models.PositiveIntegerField()
    source_key = models.BigIntegerField()
    target_key = models.BigIntegerField()
    detailed = models.BooleanField()
    source = models.TextField()
    target = models.TextField()
    links = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["layer", "digest"], name="one_fragment")]
        indexes = [
            # It holds all that a lookup reads, so the table is only visited for what is kept.
            models.Index(
                fields=["layer", "source_key", "target_key", "seen", "digest"],
                name="fragment_lookup",
            )
        ]

    def __str__(self) -> str:
        return f"{self.source} / {self.target} / {self.links}"

    @property
    def fragment(self) -> Fragment:
        return read_fragment(self.detailed, self.source, self.target, self.links)

    @fragment.setter
    def fragment(self, fragment: Fragment) -> None:
        self.digest = fragment.digest
        self.source_key, self.target_key = fragment.source_key, fragment.target_key
        self.detailed = fragment.detailed
        self.source, self.target, self.links = fragment.texts


class PatternCount(models.Model):
    """The sum of `seen` over a layer's fragments with one key, kept so that no lookup adds it."""

    layer = models.ForeignKey(Layer, models.CASCADE, related_name="+", db_index=False)
    key = models.BigIntegerField()
    seen = models.PositiveIntegerField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["layer", "key"], name="one_pattern_count")]

    def __str__(self) -> str:
        return f"Pattern {self.key}, seen {self.seen} times"


class TrainingExample(models.Model):
    """The state of a finished alignment when the memory learned from it."""

    layer = models.ForeignKey(
        Layer, models.CASCADE, related_name="training_examples", db_index=False
    )
    # It outlives its pair, until what it taught has been withdrawn.
    pair = models.ForeignKey(
        Pair, models.DO_NOTHING, related_name="+", db_constraint=False, db_index=False
    )
    # These tell in SQL, without reading any links, that the training_example may be out of date.
    revision = models.PositiveIntegerField()
    updated_at = models.DateTimeField()
    token_version = models.PositiveIntegerField()
    source_analysed = models.BooleanField()
    target_analysed = models.BooleanField()
    method_version = models.PositiveSmallIntegerField()
    # This tells whether it is.
    fingerprint = models.CharField(max_length=DIGEST_LENGTH)

    class Meta:
        db_table = "memory_lesson"
        constraints = [models.UniqueConstraint(fields=["layer", "pair"], name="one_lesson")]

    def __str__(self) -> str:
        return f"What layer {self.layer_id} taught on pair {self.pair_id}"


class FragmentExample(models.Model):
    """A place that a fragment was learned from."""

    training_example = models.ForeignKey(
        TrainingExample, models.CASCADE, related_name="examples", db_column="lesson_id"
    )
    digest = models.CharField(max_length=DIGEST_LENGTH)
    source_start = models.PositiveIntegerField()
    target_start = models.PositiveIntegerField()

    class Meta:
        indexes = [models.Index(fields=["digest"], name="examples_of_a_fragment")]

    def __str__(self) -> str:
        return f"Fragment {self.digest} at {self.source_start}-{self.target_start}"


class SwitchedOffFragment(models.Model):
    """A fragment that a corpus never uses, whichever layer teaches it, now or later."""

    corpus = models.ForeignKey(
        Corpus, models.CASCADE, related_name="switched_off_fragments", db_index=False
    )
    digest = models.CharField(max_length=DIGEST_LENGTH)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["corpus", "digest"], name="one_switch")]

    def __str__(self) -> str:
        return f"Fragment {self.digest} is off"
