"""A firm's price books. Wherever a book may be None, that is the shipped one, which cannot be changed."""

from __future__ import annotations

from collections.abc import Callable
from copy import deepcopy
from functools import cache
from itertools import groupby
from typing import Any

from django.db import transaction
from django.db.models import Count, QuerySet
from django.http import Http404
from django.utils import timezone
from django.utils.formats import date_format

from costing.book import default_book, dump_book, parse_book
from costing.credit import credited
from costing.models import Book, BookEntry
from geotech.records import say
from projects.models import BookOwner, User
from projects.services import sizes
from projects.services.access import hold_firm, one, record, require_editor
from projects.services.copies import name_of_copy
from projects.services.digests import digest
from projects.services.editing import history
from projects.services.editing import renames as renaming
from projects.services.editing.history import Draft, Merged
from projects.services.editing.renames import Renames
from projects.services.errors import ClashError, RefusedError


def visible(user: User) -> QuerySet[Book]:
    return Book.objects.filter(owner__firm_id=user.firm_id)


def get(user: User, id: Any) -> Book:
    return one(visible(user), id)


def read(book: Book | None) -> dict[str, Any]:
    """The book's file, which `costing.book.parse_book` takes. It brings `book.version` up to date."""
    if book is None:
        return dump_book(default_book())
    while True:
        data = deepcopy(book.heading)
        for part, entry in book.entries.order_by("position").values_list("part", "data"):
            data[part].append(entry)
        if Book.objects.filter(pk=book.pk, version=book.version, updated_at=book.updated_at).exists():
            return data
        try:
            book.refresh_from_db()
        except Book.DoesNotExist:
            raise Http404 from None


def version_of(book: Book | None) -> str:
    return book.version if book else _shipped_version()


def create(user: User, data: Any) -> Book:
    """From the contents of a price-book file. Raises InputError."""
    require_editor(user)
    checked = _checked(data)
    with transaction.atomic():
        return _insert(user, checked)


def adopt(user: User, data: Any, rather: Book | None = None) -> Book | None:
    """The book that a project file carries: one of the firm's that is the same, the shipped one, or a new one."""
    checked = _checked(data)
    # A book from an earlier release may be stored with credits that `_checked` would now take away.
    versions = {digest(checked), digest(data)}
    if version_of(rather) in versions:
        return rather
    if same := visible(user).filter(version__in=versions).first():
        return same
    return None if _shipped_version() in versions else _insert(user, checked)


def copy(user: User, book: Book | None) -> Book:
    require_editor(user)
    checked = _checked(read(book))
    with transaction.atomic():
        hold_firm(user)
        name = name_of_copy(checked["name"][:180], set(visible(user).values_list("name", flat=True)))
        return _insert(user, {**checked, "name": name})


def titles(user: User) -> list[tuple[Book, str]]:
    """Each of the firm's books. Those that share a name, as imports may, are numbered and dated by their last edit."""
    own = list(visible(user).annotate(used_by=Count("projects")).order_by("name", "updated_at"))
    found: list[tuple[Book, str]] = []
    for name, group in groupby(own, key=lambda each: each.name):
        same = list(group)
        for number, each in enumerate(same, 1):
            edited = date_format(timezone.localtime(each.updated_at), "j M Y")
            found.append((each, f"{name} [{number}] · {edited}" if len(same) > 1 else name))
    return found


def save(user: User, book: Book, data: Any, version: str | None = None) -> Book:
    """Replace the whole book. Raises InputError, or ClashError if it is no longer at `version`."""

    def edit(before: dict[str, Any]) -> tuple[Any, Renames]:
        renames = renaming.between(before, data)
        followed = renaming.followed(before, data, renames)
        if version not in (None, book.version) and _checked(followed, before) != before:
            raise ClashError(say("store.book_clash"))
        return followed, renames

    _change(user, book, edit)
    return book


def merge(user: User, book: Book, draft: Draft) -> Merged:
    """Save a draft, joined with all that was saved since it began. Raises InputError, or ConflictError."""
    merges = []

    def edit(before: dict[str, Any]) -> tuple[Any, Renames]:
        merges.append(merged := history.merge(book, before, draft))
        return merged.data, merged.renames

    _change(user, book, edit)
    return merges[-1]


@transaction.atomic
def delete(user: User, book: Book) -> None:
    """Revisions keep the prices that they were made with."""
    require_editor(user)
    _lock(user, book)
    if names := list(book.projects.values_list("name", flat=True)[:5]):
        raise RefusedError(say("store.book_in_use", names=names))
    record(user, "book_deleted", name=book.name)
    book.delete()


@cache
def _shipped_version() -> str:
    return digest(read(None))


def _checked(data: Any, before: dict[str, Any] | None = None) -> dict[str, Any]:
    checked = dump_book(credited(parse_book(data), parse_book(before) if before else None))
    sizes.refuse_large(sizes.BOOK, checked, before)
    return checked


def _insert(user: User, checked: dict[str, Any]) -> Book:
    book = Book()
    _write(book, checked)
    BookOwner.objects.create(book=book, firm_id=user.firm_id)
    record(user, "book_created", name=book.name)
    return book


def _change(user: User, book: Book, edit: Callable[[dict[str, Any]], tuple[Any, Renames]]) -> None:
    """`edit` is called before the lock is taken, and again if someone else saves meanwhile."""
    require_editor(user)
    while True:
        before = read(book)
        was, (data, renames) = book.version, edit(before)
        checked = _checked(data, before)
        saved = history.record(user, before, checked, renames)
        saved.book, saved.was, saved.became = book, was, digest(checked)
        with transaction.atomic():
            _lock(user, book)
            if book.version != was:
                continue
            if saved.became != was:
                _write(book, checked)
                saved.save()
                record(user, "book_edited", name=book.name)
            return


def _lock(user: User, book: Book) -> None:
    one(visible(user).select_for_update(of=("self",)), book.pk)
    book.refresh_from_db()


def _write(book: Book, checked: dict[str, Any]) -> None:
    lists = {key: value for key, value in checked.items() if isinstance(value, list)}
    book.name, book.heading = checked["name"], {**checked, **{key: [] for key in lists}}
    book.version, book.updated_at = digest(checked), timezone.now()
    book.save()
    book.entries.all().delete()
    BookEntry.objects.bulk_create(
        BookEntry(book=book, part=part, position=position, data=entry)
        for part, entries in lists.items()
        for position, entry in enumerate(entries)
    )
