"""A worker process: it takes jobs from whichever queue is configured, sweeps, and outlasts a database's restart."""

from __future__ import annotations

import logging
import os
import socket
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from django.conf import settings
from django.db import Error, connection
from django_tasks import DEFAULT_TASK_BACKEND_ALIAS, DEFAULT_TASK_QUEUE_NAME
from django_tasks_db.management.commands import db_worker

from projects.jobs import processes, runner, sweep

_POLL_S = 0.2
_TIDY_EVERY_S = 3600

log = logging.getLogger(__name__)


class DatabaseQueue:
    """django-tasks-db's worker. Its command ends at the database's first error, and a new one would forget SIGTERM."""

    name = "the database"

    def __init__(self) -> None:
        self.worker = db_worker.Worker(
            backend_name=DEFAULT_TASK_BACKEND_ALIAS,
            queue_names=[DEFAULT_TASK_QUEUE_NAME],
            excluded_queue_names=[],
            worker_id=_own_name()[-64:],
            interval=_POLL_S,
            startup_delay=False,
            batch=False,
            max_tasks=None,
        )

    def run(self) -> None:
        self.worker.configure_signals()
        while not self.is_stopping():
            try:
                self.worker.run()
            except Error as error:
                log.warning("The database is away, or has no tables yet: %s", error)
                connection.close()
                time.sleep(1)

    def is_stopping(self) -> bool:
        return not self.worker.running


class RedisQueue:
    """huey's consumer, which waits for Redis by itself."""

    name = "Redis"

    def __init__(self) -> None:
        from huey.contrib.djhuey import HUEY  # Importing it needs the setting.

        # Nothing of ours is scheduled, so its scheduler sleeps as long as it can.
        self.consumer = HUEY.create_consumer(
            workers=1, periodic=False, scheduler_interval=60, max_delay=2.0, graceful_signal="TERM"
        )

    def run(self) -> None:
        self.consumer.run()

    def is_stopping(self) -> bool:
        return bool(self.consumer.stop_flag.is_set())


def work(parent: int | None = None) -> None:
    """Until SIGTERM, which lets the job in hand finish, or until the process `parent` ends."""
    processes.lower_priority()
    queue = RedisQueue() if settings.HUEY else DatabaseQueue()
    if parent:
        _in_background(_end_with, parent)
    _in_background(_keep_sweeping)
    _in_background(_start_afresh_when_stuck, queue)
    log.info("Worker %s takes jobs from %s", _own_name(), queue.name)
    try:
        queue.run()
    finally:
        with suppress(Error):
            sweep.retire(_own_name())


def _own_name() -> str:
    return f"{socket.gethostname()[:80]}.{os.getpid()}"


def _in_background(function: Callable[..., None], *arguments: Any) -> None:
    threading.Thread(target=function, args=arguments, name=function.__name__, daemon=True).start()


def _keep_sweeping() -> None:
    tidied = time.monotonic() - _TIDY_EVERY_S
    while True:
        try:
            sweep.announce(_own_name())
            sweep.recover()
            if time.monotonic() - tidied >= _TIDY_EVERY_S:
                tidied = time.monotonic()
                sweep.tidy()
        except Exception as error:
            log.warning("A sweep failed: %s", error, exc_info=not isinstance(error, Error))
            connection.close()
        time.sleep(settings.JOB_SILENCE_S / 5)


def _start_afresh_when_stuck(queue: DatabaseQueue | RedisQueue) -> None:
    """Interrupting a calculation at any line could leave a cache half filled for the next job. A new start cannot."""
    runner.stuck.wait()
    log.info("Worker %s drops work that is no longer wanted", _own_name())
    if queue.is_stopping():
        os._exit(0)
    processes.start_afresh()


def _end_with(parent: int) -> None:
    """A job in hand is the sweep's to recover."""
    processes.wait_for_end_of(parent)
    os._exit(0)
