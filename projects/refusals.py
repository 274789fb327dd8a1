"""A button that the project refuses says why on the next page."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from django.contrib import messages
from django.http import HttpRequest

from geotech.records import InputError, Message
from projects.language import current_language

MOST_TOLD = 5


def for_a_page(message: Message) -> Message:
    """A reader's open question tells the command line which setting answers it. A page has a field for it."""
    return Message("form.question", message.values) if message.public_code == "read.question" else message


@contextmanager
def telling_refusals(request: HttpRequest, done: Message | None = None) -> Iterator[None]:
    language = current_language()
    try:
        yield
    except InputError as error:
        for problem in error.problems[:MOST_TOLD]:
            messages.error(request, for_a_page(problem.message).text(language))
    else:
        if done:
            messages.success(request, done.text(language))
