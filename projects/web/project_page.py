"""What every page of a project shares: its frame."""

from __future__ import annotations

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from projects.accounts.own import member
from projects.models import Project, User


def can_change(user: User, project: Project) -> bool:
    return user.can_edit and project.archived_at is None


def show_project(
    request: HttpRequest, template: str, project: Project, tab: str, context: dict[str, Any], status: int = 200
) -> HttpResponse:
    frame = {"project": project, "tab": tab, "can_change": can_change(member(request), project)}
    return render(request, template, frame | context, status=status)
