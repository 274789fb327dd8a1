from types import SimpleNamespace

import pytest

from costing.book import default_book
from costing.pricing import Pricer
from geotech.elements.works import cost_of
from geotech.kinds.kind import size
from geotech.kinds.raft import KINDS
from geotech.project import parse_project
from geotech.site.model import build_site

RAFT = KINDS[0]
SAND = {"soil": "sand", "friction_angle_deg": 34, "modulus_kpa": 40_000, "unit_weight_kn_m3": 18}


def _solve(data):
    """Each option of a project file, sized."""
    project = parse_project(data)
    site, found = build_site(project), []
    for option in project.options:
        rates = Pricer(default_book(), project.prices, option.prices)
        design, assessment = size(RAFT, option, site, rates)
        quantities = RAFT.take_off(design, site)
        found.append(
            SimpleNamespace(
                design=design,
                assessment=assessment,
                passes=assessment.passes,
                quantities=quantities,
                cost=cost_of(quantities, rates),
                site=site,
                failed={each.id for each in assessment.checks if not each.passes},
                use=sorted(each.utilisation for each in assessment.checks),
                checks=lambda id, checks=assessment.checks: [each for each in checks if each.id == id],
                describe=lambda d=design, o=option, r=rates: RAFT.describe(d, o, site, r),
            )
        )
    return found


@pytest.fixture(scope="session")
def solve():
    return _solve


@pytest.fixture(scope="session")
def raft():
    """Sizes one raft, on a quick mesh. Columns are (x, y, dead load); layers are (bottom, soil)."""

    def one(columns=None, layers=((30, SAND),), water=None, job=None, case=None, **option):
        columns = columns or [(5 * i, 6 * j, 600) for i in range(3) for j in range(2)]
        tops = [0, *(bottom for bottom, _ in layers)]
        logged = [{"top_m": top, "bottom_m": bottom, **soil} for top, (bottom, soil) in zip(tops, layers, strict=False)]
        data = {
            "boreholes": [{"name": "B", "water_table_m": water, "layers": logged}],
            "columns": [
                {"name": f"K{at}", "x_m": x, "y_m": y, "size_x_mm": 400, "size_y_mm": 400,
                 "loads": case(load) if case else {"dead": {"p_kn": load}}}
                for at, (x, y, load) in enumerate(columns)
            ],
            "options": [{"name": "Raft", "kind": "raft", "mesh_m": 1.0, **option}],
        }  # fmt: skip
        return _solve({**data, **(job or {})})[0]

    return one
