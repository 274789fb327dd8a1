"""A firm, its people, their ways in, and the record of what they did."""

from __future__ import annotations

import uuid
from typing import Any, ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.db.models import Q
from django.utils import timezone

from costing.models import Book, JSONText
from geotech.records import Label, Message, say
from projects.language import current_language


class Role(models.TextChoices):
    OWNER = "owner"
    ENGINEER = "engineer"
    VIEWER = "viewer"


class Scope(models.TextChoices):
    """What a token may do. It never does more than its user may."""

    READ = "read"
    WRITE = "write"
    ADMIN = "admin"


class WordTemplate(models.Model):
    """A firm's own Word file. One that is replaced stays for as long as anything that was issued on it."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    name = models.CharField(max_length=200)
    content = models.BinaryField()


class Firm(models.Model):
    name = models.CharField(max_length=200)
    logo = models.BinaryField(default=b"")
    word_template = models.ForeignKey(WordTemplate, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.name


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> User:
        return self.get(email=(username or "").strip().lower(), is_active=True)

    def create_user(self, email: str, password: str | None = None, **fields: Any) -> User:
        """Without a `firm`, the user owns a new one."""
        if "firm" not in fields:
            fields["firm"] = Firm.objects.create(name=email[:200])
        user = self.model(email=email.strip().lower(), **fields)
        user.set_password(password)
        self.free_address(user.email)
        user.save()
        return user

    create_superuser = create_user

    def free_address(self, email: str) -> None:
        """Take an address from the account of someone who has left a firm, so that a new account can have it."""
        self.filter(email=email, is_active=False).update(former_email=email, email=f"{uuid.uuid4().hex}@left.invalid")


class User(AbstractBaseUser):
    """Each belongs to one firm. One who leaves is made inactive, so that the record still names them.

    If they then join another firm, `former_email` keeps the address that their new account has taken. `joined_by` is
    the hash of the invitation that they took up.
    """

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=200, blank=True)
    firm = models.ForeignKey(Firm, models.PROTECT, related_name="members")
    role = models.CharField(max_length=10, choices=Role.choices, default=Role.OWNER)
    is_active = models.BooleanField(default=True)
    preferences = JSONText(default=dict)
    former_email = models.EmailField(blank=True)
    joined_by = models.CharField(max_length=64, blank=True)

    objects: ClassVar[UserManager] = UserManager()

    USERNAME_FIELD = EMAIL_FIELD = "email"

    class Meta:
        ordering = ["email"]
        constraints = [models.CheckConstraint(condition=Q(role__in=Role.values), name="user_role")]

    def __str__(self) -> str:
        return self.name or self.former_email or self.email

    @property
    def can_edit(self) -> bool:
        return self.role != Role.VIEWER

    @property
    def is_owner(self) -> bool:
        return self.role == Role.OWNER


class Invitation(models.Model):
    """One with no email is the first run's: whoever holds its link names themselves."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    firm = models.ForeignKey(Firm, models.CASCADE, related_name="invitations")
    email = models.EmailField(blank=True)
    role = models.CharField(max_length=10, choices=Role.choices)
    secret_hash = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()
    sent_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="invitations_sent")

    class Meta:
        ordering = ["email"]


class ApiToken(models.Model):
    """`hint` is the first few characters, by which its user can tell it from the others."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=200)
    scope = models.CharField(max_length=10, choices=Scope.choices)
    hint = models.CharField(max_length=20)
    secret_hash = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(default=timezone.now)
    used_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-created_at"]
        constraints = [models.CheckConstraint(condition=Q(scope__in=Scope.values), name="token_scope")]


class BookOwner(models.Model):
    book = models.OneToOneField(Book, models.CASCADE, primary_key=True, related_name="owner")
    firm = models.ForeignKey(Firm, models.CASCADE, related_name="+")


class Event(models.Model):
    """One line of the firm's record. The phrase `audit.<action>` words it."""

    firm = models.ForeignKey(Firm, models.CASCADE, related_name="events")
    user = models.ForeignKey(User, models.PROTECT, related_name="+")
    project = models.ForeignKey("projects.Project", models.PROTECT, null=True, related_name="events")
    action = models.CharField(max_length=40)
    values = JSONText(default=dict)
    at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-id"]

    @property
    def message(self) -> Message:
        if self.action == "edited":
            return say("audit.edited", parts=[_label(key) for key in self.values["parts"]])
        return Message(f"audit.{self.action}", self.values)


def _label(key: str) -> str:
    """What the forms call a section of the project file."""
    from geotech.project import Project

    marks = Project.model_fields[key].metadata if key in Project.model_fields else ()
    return next((mark.text(current_language()) for mark in marks if isinstance(mark, Label)), key)
