"""The firm's price books: listing, editing, copying, importing and exporting them."""

from __future__ import annotations

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from costing.book import PriceBook, default_book, parse_book
from costing.models import Book
from geotech.records import InputError, say
from geotech.records.errors import MOST_PROBLEMS_PRINTED
from projects.accounts.own import member
from projects.language import current_language, phrase
from projects.readers.project_file import read_project_file
from projects.refusals import telling_refusals
from projects.reports import download_name
from projects.reports.units import unit_text
from projects.services import books, documents, sizes
from projects.services.access import require_editor
from projects.services.editing.history import ConflictError, Draft
from projects.services.editing.matching import LEFT_OUT
from projects.web.books.editors import SHIPPED, AnalysisEditor, BookEditor
from projects.web.forms.stored import Opened
from projects.web.forms.wording import problem_in_words


@require_http_methods(["GET", "HEAD", "POST"])
def index(request: HttpRequest) -> HttpResponse:
    """A POST imports a price-book file."""
    user, errors = member(request), []
    if request.method == "POST":
        require_editor(user)
        try:
            if "file" not in request.FILES:
                raise InputError(say("pages.books.no_file"))
            return redirect("book", books.create(user, read_project_file(request.FILES["file"].read())).pk)  # type: ignore[union-attr]
        except InputError as error:
            errors = [problem_in_words(each, PriceBook) for each in error.problems[:MOST_PROBLEMS_PRINTED]]
    context = {"books": books.titles(user), "shipped": default_book(), "errors": errors}
    return render(request, "pages/books.html", context, status=400 if errors else 200)


@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: HttpRequest, id: str, part: str = "resources") -> HttpResponse:
    editor = BookEditor(request, _opened(request, id), part)
    if request.method == "POST":
        return editor.answer()
    return _show(request, "book", id, editor.value, part=part, editor=editor.page(), full_width=part == "rates")


@require_safe
def analyses(request: HttpRequest, id: str) -> HttpResponse:
    data, language = books.read(_book(request, id)), current_language()
    book = parse_book(data)
    rows = [
        (each, each.title(language), unit_text(each.unit, language), book.price_of(each.code)) for each in book.analyses
    ]
    return _show(request, "analyses", id, data, part="analyses", rows=rows)


@require_http_methods(["GET", "HEAD", "POST"])
def analysis(request: HttpRequest, id: str) -> HttpResponse:
    editor = AnalysisEditor(request, _opened(request, id), request.GET.get("code", ""))
    if request.method == "POST":
        return editor.answer()
    code = editor.value.get("code")
    return _show(request, "book", id, editor.opened.data, part="analyses", editor=editor.page(), code=code)


@require_POST
def delete_analysis(request: HttpRequest, id: str) -> HttpResponse:
    user, book, code = member(request), _book(request, id), request.POST.get("code")
    require_editor(user)
    now = books.read(book)
    then = Opened(book, now, request.POST.get("version") or LEFT_OUT)
    users = [each["name"] for each in now.get("analyses", []) if any(part["of"] == code for part in each["parts"])]
    users += [say(f"work.{each['work']}") for each in now.get("rates", []) if each.get("analysis") == code]
    with telling_refusals(request):
        if book is None:
            raise InputError(say("pages.books.is_shipped"))
        if users:
            raise InputError(say("pages.books.analysis_in_use", names=users[:5]))
        kept = [each for each in then.data.get("analyses", []) if each["code"] != code]
        try:
            books.merge(user, book, Draft(then.version, {**then.data, "analyses": kept}))
        except ConflictError as error:
            by = error.conflicts[0][1] or say("store.someone")
            raise InputError(say("workspace.changed_meanwhile", name=code, by=by)) from None
    return redirect("book_analyses", id)


@require_POST
def copy(request: HttpRequest, id: str) -> HttpResponse:
    made = books.copy(member(request), _book(request, id))
    messages.success(request, phrase("pages.books.copied"))
    return redirect("book", made.pk)


@require_safe
def export(request: HttpRequest, id: str) -> HttpResponse:
    data = books.read(_book(request, id))
    content = sizes.as_file(data)
    return documents.attachment(content, download_name(data["name"], str(data["year"]), "json"), "application/json")


@require_POST
def delete(request: HttpRequest, id: str) -> HttpResponse:
    with telling_refusals(request):
        books.delete(member(request), books.get(member(request), id))
    return redirect("books")


def _book(request: HttpRequest, id: str) -> Book | None:
    return None if id == SHIPPED else books.get(member(request), id)


def _opened(request: HttpRequest, id: str) -> Opened:
    book = _book(request, id)
    return Opened.by(request, book, books.read(book))


def _show(request: HttpRequest, template: str, id: str, data: dict[str, Any], **context: Any) -> HttpResponse:
    frame = {"id": id, "heading": data, "is_shipped": id == SHIPPED}
    return render(request, f"pages/{template}.html", frame | context)
