"""The `pondasi` command."""

from __future__ import annotations

import gc
import os
import sys
from importlib import import_module

USAGE = """Usage: pondasi COMMAND [--help]

On files, with no database:
  compare          Size, check, price and compare the options of a project file
  soil_report      Report on a project file's ground: logs, hazards and allowable loads
  calc             Run a list of calculators
  read             Print what is understood of sondir sheets, bore logs and reactions

The application:
  serve            Serve it, with a worker beside it
  worker           Run comparisons, studies and documents
  add_firm         Print a link by which someone sets up a firm
  createsuperuser  Make a firm and its owner, without a browser
  changepassword   Set a member's password
  token            Print a new API token for a member
  backup           Write all the data to one file
  restore          Load a backup into a new database
  migrate          Make or upgrade the tables, as `serve` does
  check            With --deploy, look for unsafe settings

  version          Print the version"""

WITHOUT_DATABASE = ("compare", "soil_report", "calc", "read")
SERVERS = ("serve", "runserver")
BLAS_THREADS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def main() -> None:
    name = sys.argv[1] if len(sys.argv) > 1 else ""
    # Our matrices are small enough that one thread is fastest. This must be set before numpy loads.
    for variable in BLAS_THREADS:
        os.environ.setdefault(variable, "1")
    if sys.argv[1:] in ([], ["help"], ["--help"], ["-h"]):
        print(USAGE)
    elif name in ("version", "--version"):
        print(import_module("geotech").__version__)
    elif name in WITHOUT_DATABASE:
        _run_without_database(name)
    else:
        _run_with_database(name)


def _run_with_database(name: str) -> None:
    from django.core.management import execute_from_command_line

    if name in SERVERS and not os.environ.get("PONDASI_URL", "").strip():
        os.environ["PONDASI_URL"] = "http://127.0.0.1"
    if name == "runserver":
        os.environ.setdefault("PONDASI_JOBS", "inline")
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "foundation_site.settings")
    _read_settings()
    execute_from_command_line()


def _run_without_database(name: str) -> None:
    """Load no app, route or system check, and leave the data folder alone."""
    os.environ["DJANGO_SETTINGS_MODULE"] = "foundation_site.base_settings"
    # Container images turn the bytecode cache off, which triples the start-up of every run.
    sys.dont_write_bytecode = False
    # Imports leave no garbage worth the search.
    gc.disable()

    import django
    from django.core.management import load_command_class

    _read_settings()
    django.setup(set_prefix=False)
    command = load_command_class("projects", name)
    gc.freeze()
    gc.set_threshold(100_000)  # A result is many small records and few cycles.
    gc.enable()
    command.run_from_argv(sys.argv)


def _read_settings() -> None:
    """A bad variable is bad input: its name and the cure, with no traceback."""
    from django.conf import settings
    from django.core.exceptions import ImproperlyConfigured

    try:
        settings.DATABASES  # noqa: B018
    except ImproperlyConfigured as error:
        print(error, file=sys.stderr)
        sys.exit(2)
