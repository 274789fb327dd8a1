"""`pondasi worker`: run jobs."""

from __future__ import annotations

import time
from argparse import SUPPRESS
from contextlib import suppress
from typing import Any

from django.core.management.base import CommandParser

from projects.jobs import children, processes
from projects.jobs.worker import work
from projects.management.database import DatabaseCommand
from projects.management.warming import calm_the_collector


class Command(DatabaseCommand):
    help = "Run comparisons, studies and documents, one at a time. Start one for each spare core, on any machine."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--parent", type=int, help=SUPPRESS)

    def handle(self, *args: Any, parent: int | None, **options: Any) -> None:
        if parent or processes.CAN_BE_REPLACED:
            calm_the_collector()
            work(parent)
            return
        # A worker that cannot start afresh by itself needs a keeper.
        with children.workers(1), suppress(KeyboardInterrupt):
            while True:
                time.sleep(1)
