"""Refusals that come from what is stored, not from what was sent. Each is an InputError, so a form shows it alike."""

from __future__ import annotations

import errno

from django.db import InterfaceError, OperationalError

from geotech.records import InputError

DATABASE_AWAY = (OperationalError, InterfaceError)
"""No refusal, and no fault of ours: the same work may succeed in a moment."""


def is_full(error: BaseException | None) -> bool:
    """Whether the cause is a full disk, under the database or under a temporary file."""
    cause = error and (error.__cause__ or error)
    codes = [getattr(cause, name, None) for name in ("sqlite_errorname", "pgcode", "errno")]
    return any(each in ("SQLITE_FULL", "SQLITE_IOERR_SHMSIZE", "53100", errno.ENOSPC) for each in codes)


class RefusedError(InputError):
    """The thing is not in a state for this, such as an archived project or an issued revision."""


class BusyError(RefusedError):
    """The firm has too much work waiting."""


class ClashError(RefusedError):
    """Someone saved this part first. Saving with the version that it has now replaces theirs."""
