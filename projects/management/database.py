"""What the commands that use the database share."""

from __future__ import annotations

import os
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from django.core.files import locks
from django.core.management import call_command
from django.core.management.base import BaseCommand, CommandError
from django.db import DatabaseError, connection
from django.db.migrations.loader import MigrationLoader

from projects.services.backups import APPS

_MIGRATION_LOCK = 0x706F6E64
_RESERVE_BYTES = 4_000_000


class DatabaseCommand(BaseCommand):
    """Django's checks would load every page first, which only `serve` needs."""

    requires_system_checks: list[str] = []


def connect() -> None:
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        raise CommandError(f"The database cannot be used. Check DATABASE_URL and PONDASI_DATA_DIR.\n{error}") from None


def bring_up_to_date() -> None:
    """Make or upgrade the tables. Processes that start together take turns."""
    with _sqlite_turn() if connection.vendor == "sqlite" else _postgresql_turn():
        loader = MigrationLoader(connection)
        if any(each[0] in APPS and each not in loader.graph.nodes for each in loader.applied_migrations):
            raise CommandError("This database is from a later release of Pondasi. Upgrade, or restore an older backup.")
        call_command("migrate", verbosity=0, interactive=False, skip_checks=True)


@contextmanager
def _sqlite_turn() -> Iterator[None]:
    """The lock comes before the connection, since turning a new file to WAL does not wait its turn."""
    with ExitStack() as stack:
        try:
            file = stack.enter_context(open(f"{connection.settings_dict['NAME']}-lock", "w"))
        except OSError as error:
            raise CommandError(f"The database cannot be used ({error}). Check its folder.") from None
        locks.lock(file, locks.LOCK_EX)
        _keep_reserve(Path(f"{connection.settings_dict['NAME']}-reserve"))
        connect()
        yield


def _keep_reserve(path: Path) -> None:
    """SQLite needs a little room even to read. This file holds some, and gives it up for a start on a full disk."""
    with suppress(OSError):
        free = shutil.disk_usage(path.parent).free
        if free < _RESERVE_BYTES:
            path.unlink(missing_ok=True)
        elif free > 4 * _RESERVE_BYTES and not path.exists():
            path.write_bytes(os.urandom(_RESERVE_BYTES))


@contextmanager
def _postgresql_turn() -> Iterator[None]:
    """A failure ends the command, and with its connection the lock."""
    connect()
    connection.cursor().execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
    yield
    connection.cursor().execute("SELECT pg_advisory_unlock(%s)", [_MIGRATION_LOCK])
