"""Who may see and do what. Every lookup starts from the caller's firm, and another firm's things do not exist."""

from __future__ import annotations

from typing import Any, TypeVar

from django.core.exceptions import PermissionDenied, ValidationError
from django.db.models import Model, QuerySet
from django.http import Http404

from geotech.records import say
from projects.models import Event, Firm, Project, User
from projects.services.errors import RefusedError

M = TypeVar("M", bound=Model)


def one(visible: QuerySet[M], id: Any) -> M:
    try:
        return visible.get(pk=id)
    except (visible.model.DoesNotExist, ValidationError, ValueError):  # type: ignore[attr-defined]
        raise Http404 from None


def require_editor(user: User) -> None:
    if not user.can_edit:
        raise PermissionDenied


def require_owner(user: User) -> None:
    if not user.is_owner:
        raise PermissionDenied


def lock_project(user: User, project: Project, *, even_archived: bool = False) -> None:
    """Inside a transaction: wait for the project's other writers, bring it up to date, and check the user may edit."""
    check_may_change(user, project, even_archived=even_archived, rows=Project.objects.select_for_update(no_key=True))


def check_may_change(
    user: User, project: Project, *, even_archived: bool = False, rows: QuerySet[Project] | None = None
) -> None:
    """Bring the project up to date, and check that the user may edit it."""
    if project.firm_id != user.firm_id:
        raise Http404
    require_editor(user)
    try:
        project.refresh_from_db(from_queryset=rows)
    except Project.DoesNotExist:
        raise Http404 from None
    if project.archived_at and not even_archived:
        raise RefusedError(say("store.archived"))


def hold_project(id: Any) -> None:
    """Inside a transaction: the same lock, for work that needs no editor. SQLite's transaction is itself the lock."""
    Project.objects.select_for_update(no_key=True).only("id").get(pk=id)


def hold_firm(user: User) -> None:
    """Inside a transaction: wait for whoever else is adding to the firm's jobs, books or members. Lock it first."""
    Firm.objects.select_for_update(no_key=True).only("id").get(pk=user.firm_id)


def record(user: User, action: str, project: Project | None = None, /, **values: Any) -> None:
    """Add to the firm's record of who changed and issued what, in the transaction that does it."""
    Event.objects.create(firm_id=user.firm_id, user=user, project=project, action=action, values=values)


def events(user: User, project: Project | None = None) -> QuerySet[Event]:
    """Any member may read a project's record; the whole firm's is for its owners."""
    if project is None:
        require_owner(user)
    found = Event.objects.filter(firm_id=user.firm_id).select_related("user", "project").defer("project__sections")
    return found.filter(project=project) if project else found
