from django.contrib.auth.models import User
from django.db import models
from django.urls import reverse
from django.utils import timezone

from annotation.models.corpora import Corpus


class JobStatus(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"


ACTIVE = (JobStatus.QUEUED, JobStatus.RUNNING)


class JobQuerySet(models.QuerySet["Job"]):
    def active(self) -> "JobQuerySet":
        return self.filter(status__in=ACTIVE)


class Job(models.Model):
    """Long work. This row is the truth about it; Celery only tells a worker to look."""

    kind = models.CharField(max_length=30)
    title = models.TextField()
    # A failed import loses its corpus, and keeps its reason.
    corpus = models.ForeignKey(Corpus, models.SET_NULL, null=True, related_name="jobs")
    started_by = models.ForeignKey(User, models.SET_NULL, null=True, related_name="jobs")
    params = models.JSONField(default=dict)
    in_foreground = models.BooleanField(
        default=False, help_text="A command runs it, so workers leave it alone."
    )
    status = models.CharField(
        max_length=10, choices=JobStatus, default=JobStatus.QUEUED, db_index=True
    )
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    error = models.TextField(blank=True)
    notes = models.JSONField(default=list)
    created_at = models.DateTimeField(auto_now_add=True)
    # The last sign of life. The sweep delivers a job again once this is old.
    touched_at = models.DateTimeField(default=timezone.now)

    objects = JobQuerySet.as_manager()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("job", args=[self.pk])

    @property
    def is_active(self) -> bool:
        return self.status in ACTIVE


class Batch(models.Model):
    """A repeatable piece of a job that is still to do. Any worker may lease it."""

    job = models.ForeignKey(Job, models.CASCADE, related_name="batches")
    stage = models.PositiveSmallIntegerField(
        default=0, help_text="No batch starts before all those of earlier stages have ended."
    )
    first = models.PositiveIntegerField(default=1)
    last = models.PositiveIntegerField(default=0)
    attempts = models.PositiveSmallIntegerField(default=0)
    leased_until = models.DateTimeField(null=True)

    class Meta:
        db_table = "annotation_chunk"
        ordering = ["stage", "pk"]
        verbose_name_plural = "batches"

    def __str__(self) -> str:
        return f"Pairs {self.first} to {self.last}"

    @property
    def size(self) -> int:
        return self.last - self.first + 1
