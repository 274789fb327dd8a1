"""A comparison as it was made, and what was made from it."""

from __future__ import annotations

import uuid
from typing import Any

from django.db import models
from django.db.models import Q
from django.utils import timezone

from costing.models import JSONText
from projects.language import current_language
from projects.models.firms import User, WordTemplate
from projects.models.projects import Project


class Unchanging(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise TypeError(f"A stored {type(self).__name__} never changes.")
        super().save(*args, **kwargs)


class Revision(Unchanging):
    """Only the signatures change, and only until it is issued.

    `outcome` is for lists: the project's `name`, `recommended`, `cheapest`, and the `options` in brief. If it was
    judged from an earlier revision, `sized` says which search found its designs. `notes` is a `note`
    of Pondasi's own making, by language. `studies_left_out` were still pending when it was issued,
    and `word_template` was the firm's then.
    """

    project = models.ForeignKey(Project, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    note = models.CharField(max_length=500, blank=True)
    notes = JSONText(default=dict)
    outcome = JSONText()
    project_version = models.CharField(max_length=32)
    book_version = models.CharField(max_length=32)
    engine_version = models.CharField(max_length=40)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    prepared_by = models.CharField(max_length=200, blank=True)
    checked_by = models.CharField(max_length=200, blank=True)
    approved_by = models.CharField(max_length=200, blank=True)
    issued_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    issued_at = models.DateTimeField(null=True)
    issued_under = models.CharField(max_length=200, blank=True)
    word_template = models.ForeignKey(WordTemplate, models.PROTECT, null=True, related_name="+")
    studies_left_out = JSONText(default=list)

    class Meta:
        ordering = ["-number"]
        constraints = [
            models.UniqueConstraint(fields=["project", "number"], name="revision_number"),
            models.CheckConstraint(
                condition=Q(issued_at__isnull=True) | Q(issued_by__isnull=False), name="revision_issued_by_someone"
            ),
        ]

    @property
    def worded_note(self) -> str:
        return str(self.notes.get(current_language(), self.note))


class ResultPart(Unchanging):
    """A compressed piece of a revision. `projects.services.results` says which there are."""

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="parts")
    key = models.CharField(max_length=40)
    packed = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["revision", "key"], name="result_part_key")]


class Study(Unchanging):
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="studies")
    kind = models.CharField(max_length=20)
    result = JSONText()
    in_documents = models.BooleanField(default=True)
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["kind"]
        constraints = [models.UniqueConstraint(fields=["revision", "kind"], name="study_made_once")]


class Document(Unchanging):
    """`edition` is `issued`, or for a draft a digest of the letterhead, template and studies that went into it."""

    revision = models.ForeignKey(Revision, models.CASCADE, related_name="documents")
    kind = models.CharField(max_length=20)
    language = models.CharField(max_length=2)
    units = models.CharField(max_length=20, default="si")
    edition = models.CharField(max_length=32)
    content = models.BinaryField()
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["revision", "kind", "language", "units", "edition"], name="document_made_once"
            )
        ]


class ClientLink(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    revision = models.ForeignKey(Revision, models.CASCADE, related_name="links")
    secret = models.CharField(max_length=64, unique=True)
    language = models.CharField(max_length=2)
    units = models.CharField(max_length=20, default="si")
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    expires_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-created_at"]

    @property
    def is_live(self) -> bool:
        return self.revoked_at is None and (self.expires_at is None or self.expires_at > timezone.now())

    def get_absolute_url(self) -> str:
        return f"/c/{self.secret}/"
