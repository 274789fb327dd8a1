import json
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).resolve().parent.parent
OUTSIDE = Path(os.environ.get("PONDASI_OUTSIDE_DATA", ROOT.parent / "shared" / "outside"))

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def example():
    """Gives a fresh copy of a shipped project file: `example("gkb")`."""
    return lambda name: json.loads((ROOT / "projects" / "examples" / f"{name}.json").read_text())


@pytest.fixture(scope="session")
def case():
    """Gives a fresh copy of a made-up project file: `case("ground/flood")`."""
    return lambda name: json.loads((ROOT / "tests" / "data" / "cases" / f"{name}.json").read_text())


@pytest.fixture(scope="session")
def outside():
    """Gives the path of a file of other people's data, or skips the test where it is absent."""

    def find(name):
        if not (OUTSIDE / name).exists():
            pytest.skip(f"{name} is other people's data and is not part of the project; set PONDASI_OUTSIDE_DATA")
        return OUTSIDE / name

    return find
