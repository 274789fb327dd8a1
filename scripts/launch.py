"""Set up what is missing, and then serve Pondasi or run its tests, on Linux, macOS or Windows.

    launch.py run [ARGUMENTS OF pondasi serve]
    launch.py test [ARGUMENTS OF pytest]
    launch.py servers     Only installs the servers that the tests on PostgreSQL and Redis need.

`scripts/run` and `scripts/test` call it. It uses the standard library alone, and may be started by an older Python.
"""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
IS_WINDOWS = sys.platform == "win32"
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if IS_WINDOWS else "bin/python")

PDF_PACKAGES = ["libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0", "fonts-dejavu-core"]
TEST_PROGRAMS = [
    ("chromium", "chromium", "the pages in a browser"),
    ("pdftoppm", "poppler-utils", "the PDFs"),
    ("soffice", "libreoffice-calc", "the spreadsheet"),
]
TEST_SERVERS = [("pg_virtualenv", "postgresql", "PostgreSQL"), ("redis-server", "redis-server", "the workers on Redis")]


def serve(arguments: list[str]) -> None:
    """On loopback and on SQLite, whatever the environment says."""
    require("requirements.txt")
    if not install("requirements-scans.txt"):
        tell("The reader of scanned pages could not be installed. All else works without it.")
    install_pdf_libraries()
    for name in ("DATABASE_URL", "REDIS_URL", "PONDASI_URL"):
        os.environ.pop(name, None)
    hand_over("manage.py", "serve", *arguments)


def test(arguments: list[str]) -> None:
    """On SQLite, or on PostgreSQL with DATABASE_URL."""
    require("requirements-dev.txt")
    install_pdf_libraries()
    install_programs(TEST_PROGRAMS)
    os.environ.update(OPENBLAS_NUM_THREADS="1", PYTHONUTF8="1")
    hand_over("-m", "pytest", *(arguments or ["-n", "auto", "--maxprocesses", "4"]))


def require(requirements: str) -> None:
    if not install(requirements):
        sys.exit(f"{requirements} could not be installed. Check the connection to the internet, and run this again.")


def install(requirements: str) -> bool:
    """Install a file of pinned requirements, unless it is the one that was installed last time."""
    if not succeeds(PYTHON, "-c", ""):
        make_environment()
    wanted, installed = (ROOT / requirements).read_bytes(), VENV / f"installed-{requirements}"
    if installed.exists() and installed.read_bytes() == wanted:
        return True
    tell(f"Installing {requirements} into .venv")
    if shutil.which("uv"):
        command = ["uv", "pip", "install", "-q", "--compile-bytecode", "-p", str(PYTHON)]
    else:
        succeeds(PYTHON, "-m", "pip", "--version") or succeeds(PYTHON, "-m", "ensurepip")
        command = [str(PYTHON), "-m", "pip", "install", "-q", "--disable-pip-version-check"]
    if subprocess.call([*command, "-r", requirements]):
        return False
    installed.write_bytes(wanted)
    return True


def make_environment() -> None:
    has_uv = bool(shutil.which("uv"))
    pythons = [[sys.executable], *([f"python3.{minor}"] for minor in (13, 12, 11)), ["py", "-3"]]
    for python in (each for each in pythons if succeeds(*each, "-c", "import sys; exit(sys.version_info < (3, 11))")):
        venv = [*python, "-m", "venv", "--clear", VENV]
        if succeeds(*venv) or (has_uv and succeeds("uv", "venv", "--clear", "-p", ">=3.11", VENV)):
            return
        package = f"{Path(python[0]).name}-venv"
        if apt_install([package]) and succeeds(*venv):
            return
        shutil.rmtree(VENV, ignore_errors=True)
        cure = f"sudo apt-get install {package}" if shutil.which("apt-get") else "a whole Python from python.org"
        sys.exit(f"Python cannot make a virtual environment in {VENV}. If that folder is yours, it needs: {cure}")
    if not (has_uv and succeeds("uv", "venv", "--clear", "-p", ">=3.11", VENV)):
        sys.exit("Pondasi needs Python 3.11 or later. Install it from https://www.python.org/downloads/ and try again.")


def install_pdf_libraries() -> None:
    """Where they cannot be installed unasked, this says what to install. All but the PDFs work without them."""
    check = [str(PYTHON), "-m", "foundation_site.pango"]
    if not succeeds(*check):
        apt_install(PDF_PACKAGES)
        subprocess.call(check)


def install_programs(programs: list[tuple[str, str, str]]) -> None:
    for command, package, purpose in programs:
        if not shutil.which(command) and not apt_install([package]):
            cure = f" Install it with: sudo apt-get install {package}" if shutil.which("apt-get") else ""
            tell(f"{command} is not on the PATH, and the tests of {purpose} need it.{cure}")


def apt_install(packages: list[str]) -> bool:
    """Install Debian's packages, where that needs no password."""
    if not shutil.which("apt-get"):
        return False
    as_root = ["sudo", "-n"] if os.geteuid() else []
    if not succeeds(*as_root, "true"):
        return False
    tell(f"Installing system packages: {' '.join(packages)}")
    apt = [*as_root, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"]
    subprocess.call([*apt, "update"], stdout=sys.stderr)
    return not subprocess.call([*apt, "install", "-y", "--no-install-recommends", *packages], stdout=subprocess.DEVNULL)


def hand_over(*arguments: str) -> None:
    """Go on as the environment's Python. Windows cannot replace a process, so there this one waits for it."""
    command = [str(PYTHON), *arguments]
    if not IS_WINDOWS:
        os.execv(PYTHON, command)
    # Ctrl-C reaches both processes, and it is the other's to answer.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


def succeeds(*command: str | Path) -> bool:
    try:
        return not subprocess.call([str(each) for each in command], stdout=subprocess.DEVNULL, stderr=subprocess.STDOUT)
    except OSError:
        return False


def tell(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


if __name__ == "__main__":
    os.chdir(ROOT)
    actions = {"run": serve, "test": test, "servers": lambda _: install_programs(TEST_SERVERS)}
    if len(sys.argv) < 2 or sys.argv[1] not in actions:
        sys.exit(__doc__)
    actions[sys.argv[1]](sys.argv[2:])
