"""Write the fixtures that hold later changes to this release's promises. Run it once, as the last step of a release.

    python scripts/freeze_release.py

tests/foundation_site/test_releases.py reads every release's folder. An earlier one is never edited.
"""

from __future__ import annotations

import gzip
import inspect
import json
import os
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent

PUBLIC = {
    "geotech.project": ["Project", "parse_project", "dump_project"],
    "geotech.calculators": ["METHODS", "calculate", "find_method"],
    "geotech.records": ["InputError", "Problem", "Message", "Check", "Step"],
    "costing.book": ["PriceBook", "default_book", "parse_book", "dump_book"],
    "costing.calculation": ["calculation_json"],
    "costing.comparison": ["compare"],
    "costing.result": [
        "Comparison",
        "OptionResult",
        "BillLine",
        "Study",
        "dump_comparison",
        "load_comparison",
        "dump_study",
        "load_study",
    ],
    "costing.studies": ["uncertainty_study", "strictness_study"],
}
"""The Python names that others may rely on. All the rest is ours to change."""


def parameters(thing: Any) -> list[str]:
    """Of a function or a record, in order. A pydantic model's keys are in the OpenAPI schema."""
    return list(inspect.signature(thing).parameters) if callable(thing) and not hasattr(thing, "model_fields") else []


def python_names() -> dict[str, Any]:
    """Call this before the web application is loaded: only the engine's phrases are in stored results."""
    from costing.calculation import METHODS
    from geotech.records.messages import CATALOGUE

    names = {
        f"{module}.{name}": parameters(getattr(import_module(module), name))
        for module, listed in PUBLIC.items()
        for name in listed
    }
    methods = {name: {"inputs": each.example, "outputs": list(each.outputs)} for name, each in sorted(METHODS.items())}
    return {"names": names, "methods": methods, "phrases": sorted(CATALOGUE)}


def stored_data(folder: Path) -> dict[str, Any]:
    """A firm's backup, with an issued revision and a study. Gives the rest, by file name."""
    from projects.api import schema
    from projects.jobs import queue
    from projects.management.database import bring_up_to_date
    from projects.models import User
    from projects.services import backups, books, catalogue, contents, results, revisions

    bring_up_to_date()
    owner = User.objects.create_user("owner@example.com")
    projects = {name: catalogue.create(owner, catalogue.example(name)) for name in catalogue.EXAMPLES}
    catalogue.use_book(owner, projects["shophouse"], books.copy(owner, None))
    revision = revisions.get(owner, queue.compare(owner, projects["shophouse"]).revision_id)
    queue.study(owner, revision, "strictness")
    queue.issue(owner, revision)
    backups.write(folder / "backup.gz")
    files = [contents.read(each).file() for each in projects.values()]
    # The designs as they were given out, put back as options.
    result = results.whole_json(revision, "en")
    files.append({**result["project"], "options": [each["design"] for each in result["options"]]})
    return {"projects": files, "result": result, "openapi": schema.document()}


def main() -> None:
    sys.path.insert(0, str(ROOT))
    import django

    from geotech import __version__

    folder = ROOT / "tests" / "data" / "releases" / __version__
    folder.mkdir(parents=True, exist_ok=True)
    frozen = {"python": python_names()}
    with tempfile.TemporaryDirectory() as data:
        os.environ.update(DJANGO_SETTINGS_MODULE="foundation_site.settings", PONDASI_JOBS="inline")
        os.environ.update(PONDASI_DATA_DIR=data, DATABASE_URL="")
        django.setup()
        frozen |= stored_data(folder)
    for name, value in frozen.items():
        (folder / f"{name}.json.gz").write_bytes(gzip.compress(json.dumps(value, indent=1).encode(), mtime=0))
    print(f"Wrote {folder.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
