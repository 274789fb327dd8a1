"""Once is once. A request that comes again, by a double click or a retry, gets the first one's answer."""

from __future__ import annotations

import time
from datetime import timedelta
from typing import Any

from django.db import IntegrityError, transaction
from django.utils import timezone

from geotech.records import say
from projects.models import HandledRequest
from projects.services.errors import BusyError, RefusedError

WAIT_S = 60
ABANDONED_AFTER = timedelta(minutes=10)
"""A request that has been in hand for so long has lost its process."""


def claim(key: str, request: str = "") -> HandledRequest | None:
    """None if this is the first request with the key: the caller then does the work, and `settle`s it.

    Otherwise it waits for the first one to end, and gives its record. `request` is a digest of what was asked.
    """
    deadline = time.monotonic() + WAIT_S
    while True:
        first = HandledRequest.objects.filter(key=key).first()
        if first is None:
            try:
                with transaction.atomic():
                    HandledRequest.objects.create(key=key, request=request)
            except IntegrityError:
                continue
            return None
        if first.request != request:
            raise RefusedError(say("job.key_reused"), ("Idempotency-Key",))
        if first.answer is not None:
            return first
        if timezone.now() - first.at > ABANDONED_AFTER:
            forget(first)
        elif time.monotonic() > deadline:
            raise BusyError(say("store.in_hand"))
        else:
            time.sleep(0.05)


def settle(key: str, answer: Any) -> None:
    """With no answer, nothing was done, and the same request may be tried again."""
    claimed = HandledRequest.objects.filter(key=key)
    if answer is None:
        claimed.delete()
    else:
        claimed.update(answer=answer, at=timezone.now())


def forget(first: HandledRequest) -> None:
    HandledRequest.objects.filter(key=first.key, at=first.at).delete()
