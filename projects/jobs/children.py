"""The workers that `pondasi serve` keeps beside itself. They are processes, so a long design never holds up a page."""

from __future__ import annotations

import logging
import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from projects.jobs.processes import START_ANOTHER

_GRACE_S = 5
_PACKAGES = Path(__file__).resolve().parents[2]

log = logging.getLogger(__name__)


@contextmanager
def workers(count: int) -> Iterator[None]:
    stopping = threading.Event()
    keepers = [threading.Thread(target=_keep, args=(stopping,), name="keeper") for _ in range(count)]
    for keeper in keepers:
        keeper.start()
    try:
        yield
    finally:
        stopping.set()
        for keeper in keepers:
            keeper.join()


def _keep(stopping: threading.Event) -> None:
    """Run one worker, and another if it dies."""
    # A checkout is not installed, so the child is told where it is. -P keeps the working folder off its path.
    command = [sys.executable, "-P", "-m", "foundation_site", "worker", "--parent", str(os.getpid())]
    path = os.pathsep.join(filter(None, [str(_PACKAGES), os.environ.get("PYTHONPATH")]))
    while not stopping.is_set():
        with subprocess.Popen(command, stdin=subprocess.DEVNULL, env={**os.environ, "PYTHONPATH": path}) as child:
            while not stopping.wait(1) and child.poll() is None:
                pass
            if not stopping.is_set():
                if child.returncode != START_ANOTHER:
                    log.warning("Worker %d ended with code %d; starting another", child.pid, child.returncode)
                continue
            child.terminate()
            try:
                child.wait(_GRACE_S)
            except subprocess.TimeoutExpired:
                child.kill()
