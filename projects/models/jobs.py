"""Long work. The row is the truth; a queue's message only tells a worker to look at it."""

from __future__ import annotations

import uuid

from django.db import models
from django.db.models import Q
from django.utils import timezone

from costing.models import JSONText
from projects.models.firms import User
from projects.models.projects import Project
from projects.models.revisions import Revision


class JobState(models.TextChoices):
    QUEUED = "queued"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"


PENDING = (JobState.QUEUED, JobState.RUNNING)


class Job(models.Model):
    """`revision` is what a study or document is of, or what a comparison made. `inputs` is dropped when it ends.

    `attempt` counts claims, and only the latest claimant may finish. `seen_at` is the last heartbeat or enqueueing.
    It is `awaited` when a person, or a caller that holds its connection open, is waiting for it.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    kind = models.CharField(max_length=20)
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    project = models.ForeignKey(Project, models.CASCADE, related_name="jobs")
    revision = models.ForeignKey(Revision, models.CASCADE, null=True, related_name="jobs")
    arguments = JSONText(default=dict)
    inputs = JSONText(null=True)
    fingerprint = models.CharField(max_length=32)
    state = models.CharField(max_length=10, choices=JobState.choices, default=JobState.QUEUED)
    attempt = models.PositiveIntegerField(default=0)
    done = models.PositiveIntegerField(default=0)
    total = models.PositiveIntegerField(default=0)
    problems = JSONText(default=list)
    created_at = models.DateTimeField(default=timezone.now)
    seen_at = models.DateTimeField(default=timezone.now)
    awaited = models.BooleanField(default=False)
    started_at = models.DateTimeField(null=True, db_index=True)
    finished_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-created_at"]
        indexes = [models.Index(fields=["state", "seen_at"], name="job_sweep")]
        constraints = [
            models.UniqueConstraint(
                fields=["project", "fingerprint"], condition=Q(state__in=PENDING), name="job_pending_once"
            )
        ]

    @property
    def is_pending(self) -> bool:
        return self.state in PENDING

    @property
    def percent(self) -> int:
        return 100 if self.state == JobState.DONE else min(100 * self.done // max(self.total, 1), 99)


class IdempotencyKey(models.Model):
    """A caller's name for a request, so that sending it again gives the same job."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    key = models.CharField(max_length=200)
    request = models.CharField(max_length=32)
    job = models.ForeignKey(Job, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "key"], name="idempotency_key_once")]


class HandledRequest(models.Model):
    """A request that must not be carried out twice. `answer` is null while it is in hand."""

    key = models.CharField(max_length=32, primary_key=True)
    request = models.CharField(max_length=32)
    answer = JSONText(null=True)
    at = models.DateTimeField(default=timezone.now, db_index=True)


class Worker(models.Model):
    """A worker process, and when it last showed that it was alive."""

    name = models.CharField(max_length=100, primary_key=True)
    seen_at = models.DateTimeField()
