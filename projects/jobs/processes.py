"""What a worker needs of the operating system, where Windows differs from the rest."""

from __future__ import annotations

import os
import sys
import time

CAN_BE_REPLACED = sys.platform != "win32"
"""On Windows, `os.execv` starts a second process and ends the first, which its keeper would take for a death."""

START_ANOTHER = 75
"""The exit code of a worker that could not start afresh by itself."""

_NICENESS = 10
_BELOW_NORMAL_PRIORITY, _SYNCHRONIZE = 0x4000, 0x100000


def lower_priority() -> None:
    """Pages come first where a worker shares its cores with a web process."""
    if sys.platform == "win32":
        import ctypes

        this_process = ctypes.c_void_p(-1)
        ctypes.windll.kernel32.SetPriorityClass(this_process, _BELOW_NORMAL_PRIORITY)
    else:
        os.nice(max(_NICENESS - os.nice(0), 0))


def start_afresh() -> None:
    """Under the same process id where that can be done. Elsewhere the keeper starts another."""
    if CAN_BE_REPLACED:
        os.execv(sys.executable, [sys.executable, *sys.orig_argv[1:]])
    os._exit(START_ANOTHER)


def wait_for_end_of(parent: int) -> None:
    """Return when the process that started this one has ended, even if it was killed.

    Reading a pipe from it would tell that too, but on Windows a thread that waits on standard input stops the others
    from loading a DLL or starting a process.
    """
    if sys.platform == "win32":
        import _winapi

        try:
            handle = _winapi.OpenProcess(_SYNCHRONIZE, False, parent)
        except OSError:
            return
        _winapi.WaitForSingleObject(handle, _winapi.INFINITE)
    else:
        while os.getppid() == parent:
            time.sleep(0.5)
