"""A project, what was typed into it, and the files that were dropped on it."""

from __future__ import annotations

import uuid

from django.db import models
from django.db.models import Q
from django.utils import timezone

from costing.models import Book, JSONText
from projects.models.firms import Firm, User


class Project(models.Model):
    """`sections` is the project file less what is kept in rows. `name`, `client` and `location` repeat it, for lists.

    `version` is a digest of the whole file, and `edits` counts saves. With no `price_book`, the shipped one is used.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="projects")
    name = models.TextField(blank=True)
    client = models.TextField(blank=True)
    location = models.TextField(blank=True)
    sections = JSONText(default=dict)
    version = models.CharField(max_length=32)
    edits = models.PositiveIntegerField(default=0)
    price_book = models.ForeignKey(Book, models.PROTECT, null=True, related_name="projects")
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(default=timezone.now)
    updated_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    archived_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-updated_at", "id"]

    def __str__(self) -> str:
        return self.name


class Edit(models.Model):
    """One save of a project or a price book, kept so that a form opened before it can be merged with it.

    `was` and `became` are its versions, and `undo` is the packed patch that gives the earlier one back. `renames` holds
    each list's renamed items, as {old name: new name}.
    """

    project = models.ForeignKey(Project, models.CASCADE, null=True, related_name="history")
    book = models.ForeignKey(Book, models.CASCADE, null=True, related_name="history")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    was = models.CharField(max_length=32)
    became = models.CharField(max_length=32)
    undo = models.BinaryField()
    renames = JSONText(default=dict)
    at = models.DateTimeField(default=timezone.now, db_index=True)

    class Meta:
        ordering = ["-id"]


class TypedValue(models.Model):
    """The numbers of a part that were typed in another unit, such as 25 t. Each is kept under its stored value."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="typed_values")
    place = models.TextField()
    typed = JSONText()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["project", "place"], name="typed_value_place")]


class Import(models.Model):
    """Files dropped together. `undo` holds each section that they changed: what it was, and what it became."""

    class State(models.TextChoices):
        PREVIEWED = "previewed"
        ACCEPTED = "accepted"
        UNDONE = "undone"

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    project = models.ForeignKey(Project, models.CASCADE, related_name="imports")
    kind = models.CharField(max_length=30, blank=True)
    settings = JSONText(default=dict)
    state = models.CharField(max_length=10, choices=State.choices, default=State.PREVIEWED)
    undo = JSONText(null=True)
    created_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-created_at"]
        constraints = [
            models.CheckConstraint(condition=~Q(state="accepted") | Q(undo__isnull=False), name="import_can_be_undone")
        ]


class ImportedFile(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    batch = models.ForeignKey(Import, models.CASCADE, related_name="files")
    position = models.PositiveIntegerField()
    name = models.CharField(max_length=200)
    size = models.PositiveIntegerField()
    content = models.BinaryField()

    class Meta:
        ordering = ["position"]


class ScannedPage(models.Model):
    """A page of a dropped file as a job recognised it, so that the preview need not do so again."""

    file = models.ForeignKey(ImportedFile, models.CASCADE, related_name="pages")
    number = models.PositiveIntegerField()
    words = JSONText()
    picture = models.BinaryField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["file", "number"], name="scanned_page_once")]
