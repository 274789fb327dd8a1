"""`pondasi serve`: the whole application in one command."""

from __future__ import annotations

import os
import signal
import sys
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError, CommandParser
from django.core.wsgi import get_wsgi_application
from django.db import connection
from django.urls import reverse
from waitress import create_server

from projects.jobs import children
from projects.management.database import bring_up_to_date
from projects.management.warming import warm_up_pages
from projects.services import firms

THREADS = 16
SHORTEST_KEY = 50
"""As Django's check of a deployment has it."""


class Command(BaseCommand):
    help = "Make or upgrade the database, then serve the application, with a worker beside it."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="address to listen on (default: loopback alone)")
        parser.add_argument("--port", type=int, default=8000, help="default: 8000")
        parser.add_argument("--workers", type=int, default=1, help="default: 1. Give 0 where they run elsewhere")

    def handle(self, *args: Any, host: str, port: int, workers: int, **options: Any) -> None:
        _refuse_weak_key()
        bring_up_to_date()
        server = _listen(host, port)
        warm_up_pages()
        port = getattr(server, "effective_port", port)
        self._greet(settings.PUBLIC_ADDRESS or f"http://127.0.0.1:{port}", firms.first_run())
        # An open SQLite keeps the files of its log, which could not be made again once the disk is full.
        if connection.vendor != "sqlite":
            connection.close()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        with children.workers(workers):
            server.run()

    def _greet(self, address: str, secret: str | None) -> None:
        database = connection.settings_dict["NAME"]
        self.stdout.write(f"\nPondasi is running at {address}/\nDatabase: {database}. Press Ctrl-C to stop.\n\n")
        if secret:
            self.stdout.write("First run: open this link to create your account. / Buka tautan ini untuk membuat akun.")
            self.stdout.write(f"\n    {address}{reverse('join', args=[secret])}\n\n")
        self.stdout.flush()


def _refuse_weak_key() -> None:
    """Whoever guesses it can make a link that resets a password."""
    key = settings.SECRET_KEY
    if len(key) >= SHORTEST_KEY:
        return
    if not os.environ.get("PONDASI_SECRET_KEY", "").strip():
        raise CommandError("The file secret-key in the data folder is too short. Delete it.", returncode=2)
    raise CommandError(
        f"PONDASI_SECRET_KEY has only {len(key)} characters. Give {SHORTEST_KEY} or more at random, or leave it out to "
        "have one made. A shell or Compose cuts a key at a $ unless it is in single quotes. This makes one with no $: "
        'python -c "import secrets; print(secrets.token_urlsafe(50))"',
        returncode=2,
    )


def _listen(host: str, port: int) -> Any:
    proxy = {}
    if settings.TRUSTED_PROXY:
        proxy = {"trusted_proxy": settings.TRUSTED_PROXY, "trusted_proxy_headers": "x-forwarded-for x-forwarded-proto"}
    try:
        return create_server(
            get_wsgi_application(),
            host=host,
            port=port,
            threads=THREADS,
            connection_limit=500,
            asyncore_use_poll=True,
            # Up to here a body that is too large gets our own words; past it, it is refused unread.
            max_request_body_size=2 * settings.MOST_REQUEST_BYTES,
            # An answer is in memory already. Moving a large one to a temporary file would fail on a full disk.
            outbuf_overflow=sys.maxsize,
            ident="Pondasi",
            **proxy,
        )
    except (OSError, OverflowError, ValueError) as error:
        raise CommandError(f"Cannot listen on {host}:{port} ({error}). Choose another with --port or --host.") from None
