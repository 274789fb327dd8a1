"""Runs a script in a process of its own, under limits on memory and time.

The libraries that open workbooks, PDFs and pictures are native code. Given a damaged or outsized file they may end
their process or fill the memory, and in a process of their own they take no server down.

Linux refuses memory beyond the limit. Windows and macOS have no such limit that works, so on every system the process
is also watched from outside, and ended when it holds too much.
"""

from __future__ import annotations

import contextlib
import marshal
import os
import subprocess
import sys
import threading
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import IO, Any, NamedTuple

import psutil

OUT_OF_MEMORY = 3
"""The exit code with which a script says that its file is too large."""

_WATCH_EVERY_S = 0.02
# On Windows, a virtual environment's Python only starts the real one.
_HAS_LAUNCHER = sys.platform == "win32"
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "2"}


class Caps(NamedTuple):
    memory_bytes: int
    address_bytes: int
    """What it may reserve, which is more than it holds where it maps large libraries."""
    seconds: float
    """For each of its answers."""


class TooLargeError(Exception):
    pass


class TooSlowError(Exception):
    pass


class CrashedError(Exception):
    pass


def answers_of(arguments: Sequence[str], content: bytes, caps: Caps) -> Iterator[Any]:
    """Runs Python with `content` on standard input, and gives each answer as it is written.

    An answer is a marshalled value, after its length in eight bytes.
    """
    pipe = subprocess.PIPE
    command = [sys.executable, "-P", *arguments]
    # A checkout is not installed, so the process is told where it is.
    path = os.pathsep.join(filter(None, [str(Path(__file__).resolve().parents[2]), os.environ.get("PYTHONPATH")]))
    environment = os.environ | _ONE_THREAD | {"PYTHONPATH": path}
    with subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment) as child:
        assert child.stdin and child.stdout
        watch = _Watch(child, caps)
        try:
            # The script starts its work when its input is closed, so the limits are in force by then.
            _limit(child.pid, caps.address_bytes)
            with contextlib.suppress(OSError), child.stdin:
                child.stdin.write(content)
            while (answer := _next_answer(child.stdout)) is not None:
                watch.deadline = float("inf")
                yield marshal.loads(answer)
                watch.deadline = time.monotonic() + caps.seconds
            child.wait()
        finally:
            watch.close()
    if watch.passed:
        raise watch.passed
    if child.returncode == OUT_OF_MEMORY or b"memory allocation" in watch.errors or b"limit exceeded" in watch.errors:
        raise TooLargeError
    if child.returncode:
        raise CrashedError(watch.errors.decode(errors="replace"))


def _next_answer(stream: IO[bytes]) -> bytes | None:
    header = stream.read(8)
    length = int.from_bytes(header, "big") if len(header) == 8 and not any(header[:4]) else 0
    answer = stream.read(length)
    return answer if length and len(answer) == length else None


def _limit(pid: int, address_bytes: int) -> None:
    """Where the system has such limits. A lower one that is in force already stays."""
    with contextlib.suppress(AttributeError, ValueError, OSError, psutil.Error):
        process = psutil.Process(pid)
        process.rlimit(psutil.RLIMIT_CORE, (0, 0))
        if not 0 <= process.rlimit(psutil.RLIMIT_AS)[0] <= address_bytes:
            process.rlimit(psutil.RLIMIT_AS, (address_bytes, address_bytes))


class _Watch:
    """Ends a process that passes its caps, and keeps the end of what it writes to standard error."""

    def __init__(self, child: subprocess.Popen[bytes], caps: Caps) -> None:
        self.child, self.caps = child, caps
        self.deadline = time.monotonic() + caps.seconds
        self.passed: type[Exception] | None = None
        self.errors = b""
        self._closed = threading.Event()
        self._threads = [threading.Thread(target=work, daemon=True) for work in (self._watch, self._listen)]
        for thread in self._threads:
            thread.start()

    def close(self) -> None:
        self._closed.set()
        self._end()
        for thread in self._threads:
            thread.join()

    def _processes(self) -> list[psutil.Process]:
        if self.child.poll() is not None:
            return []
        process = psutil.Process(self.child.pid)
        return [*(process.children(recursive=True) if _HAS_LAUNCHER else ()), process]

    def _watch(self) -> None:
        while not self.passed and not self._closed.wait(_WATCH_EVERY_S):
            with contextlib.suppress(psutil.Error):
                if sum(process.memory_info().rss for process in self._processes()) > self.caps.memory_bytes:
                    self.passed = TooLargeError
            if time.monotonic() > self.deadline:
                self.passed = TooSlowError
        if self.passed:
            self._end()

    def _listen(self) -> None:
        assert self.child.stderr
        for line in self.child.stderr:
            self.errors = (self.errors + line)[-4000:]

    def _end(self) -> None:
        with contextlib.suppress(psutil.Error):
            for process in self._processes()[:-1]:
                process.kill()
        self.child.kill()
