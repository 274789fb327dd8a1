"""A firm's projects: find, create, copy, archive and restore them."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

from django.db import transaction
from django.db.models import Q, QuerySet
from django.http import Http404
from django.utils import timezone

from costing.models import Book
from projects.models import Firm, Project, TypedValue, User
from projects.services import books, contents, examples, sizes
from projects.services.access import hold_firm, lock_project, one, record, require_editor
from projects.services.contents import Contents
from projects.services.copies import name_of_copy

EXAMPLES = ("gkb", "shophouse")
_EXAMPLE_FOLDER = Path(__file__).resolve().parent.parent / "examples"


def visible(user: User) -> QuerySet[Project]:
    return Project.objects.filter(firm_id=user.firm_id)


def get(user: User, id: Any) -> Project:
    return one(visible(user).select_related("price_book"), id)


def search(user: User, words: str = "", *, archived: bool = False) -> QuerySet[Project]:
    """Those with every word in their name, client or location, the latest edited first."""
    found = visible(user).filter(archived_at__isnull=not archived).select_related("updated_by").defer("sections")
    for word in words.replace("\0", " ").split()[:10]:
        found = found.filter(Q(name__icontains=word) | Q(client__icontains=word) | Q(location__icontains=word))
    return found


def create(user: User, data: Any, price_book: Book | None = None) -> Project:
    """From the contents of a project file, which may be as little as {}. Raises InputError."""
    require_editor(user)
    return insert(user, prepare(user.firm_id, data), price_book)


def prepare(firm_id: int, data: Any) -> Contents:
    """The slow half of `create`, which stores nothing. Raises InputError."""
    new = contents.checked(Project(firm_id=firm_id), data)
    sizes.refuse_large(sizes.PROJECT, new.data)
    new.project.version = contents.version_of(new.data)
    return new


@transaction.atomic
def insert(user: User, new: Contents, price_book: Book | None = None) -> Project:
    """A price book that its file carried becomes one of the firm's, unless the firm has that very book."""
    if new.book:
        hold_firm(user)
    new.project.price_book = books.adopt(user, new.book) if new.book else price_book
    _store(user, new)
    record(user, "created", new.project)
    return new.project


def example(name: str) -> dict[str, Any]:
    if name not in EXAMPLES:
        raise Http404
    return json.loads((_EXAMPLE_FOLDER / f"{name}.json").read_bytes())


def translated_example(name: str) -> dict[str, Any]:
    return examples.translated(name, example(name))


def add_examples(firm: Firm) -> None:
    for name in reversed(EXAMPLES):
        _store(None, prepare(firm.pk, translated_example(name)))


def duplicate(user: User, project: Project) -> Project:
    """The inputs, as typed, without the revisions."""
    require_editor(user)
    data, taken = contents.read(project).data, set(visible(user).values_list("name", flat=True))
    new = prepare(user.firm_id, data | ({"name": name_of_copy(project.name[:480], taken)} if project.name else {}))
    with transaction.atomic():
        copy = insert(user, new, project.price_book)
        kept = project.typed_values.values("place", "typed")
        TypedValue.objects.bulk_create(TypedValue(project=copy, **each) for each in kept)
    return copy


@transaction.atomic
def archive(user: User, project: Project, archived: bool = True) -> None:
    """An archived project can be read but not changed. `archived=False` restores it."""
    lock_project(user, project, even_archived=True)
    if archived != bool(project.archived_at):
        project.archived_at = timezone.now() if archived else None
        project.save(update_fields=["archived_at"])
        record(user, "archived" if archived else "restored", project)


@transaction.atomic
def remove_if_unused(user: User, project: Project) -> bool:
    """Remove a project to which nothing has happened since it was made, and say whether it was removed."""
    lock_project(user, project)
    history = project.events.exclude(action="created")
    if any(each.exists() for each in (history, project.imports, project.revisions, project.jobs)):
        return False
    project.events.all().delete()
    project.delete()
    return True


@transaction.atomic
def use_book(user: User, project: Project, book: Book | None) -> None:
    """`book` is one of the firm's, or None for the shipped one."""
    lock_project(user, project)
    contents.use_book(user, project, book)


def _store(user: User | None, new: Contents) -> None:
    new.project.save(force_insert=True)
    contents.store(user, Contents(new.project, {}), new, new.project.version)
