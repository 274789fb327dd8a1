from dataclasses import dataclass

import pytest

from costing.book import default_book
from costing.pricing import Pricer
from geotech.elements.works import Quantity, cost_of
from geotech.kinds.kind import Assessment, size
from geotech.kinds.registry import KINDS
from geotech.project import parse_project
from geotech.site.model import Site, build_site


@dataclass
class Sized:
    design: dict
    assessment: Assessment
    quantities: list[Quantity]
    cost: float
    site: Site
    describe: object

    @property
    def failing(self):
        return {each.id for each in self.assessment.checks if not each.passes}

    @property
    def warnings(self):
        return {each.public_code for each in self.assessment.warnings}

    def check(self, id, subject=None):
        found = [each for each in self.assessment.checks if each.id == id and subject in (None, each.subject)]
        return max(found, key=lambda each: each.utilisation)

    def amount(self, work, element, unit):
        return sum(each.measures[unit] for each in self.quantities if (each.work, each.element) == (work, element))


@pytest.fixture(scope="session")
def sized():
    """Sizes one option on a job: `sized(job, kind="strauss", length_m=8)`."""

    def run(job, **option):
        project = parse_project({**job, "options": [{"name": "Piles", "kind": "strauss", **option}]})
        site, asked = build_site(project), project.options[0]
        kind, rates = KINDS[asked.kind], Pricer(default_book(), project.prices, asked.prices)
        design, assessment = size(kind, asked, site, rates)
        quantities = kind.take_off(design, site)
        stated = design.model_dump(mode="json", exclude_unset=True)
        cost = cost_of(quantities, rates)
        return Sized(stated, assessment, quantities, cost, site, lambda: kind.describe(design, asked, site, rates))

    return run


@pytest.fixture(scope="session")
def column():
    def make(name, x, y, p_kn, size_mm=400, **dead):
        loads = {"dead": {"p_kn": 0.75 * p_kn, **dead}, "live": {"p_kn": 0.25 * p_kn}}
        return {"name": name, "x_m": x, "y_m": y, "size_x_mm": size_mm, "size_y_mm": size_mm, "loads": loads}

    return make


@pytest.fixture(scope="session")
def grid(column):
    def make(count_x, count_y, spacing_m, p_kn):
        places = ((i, j) for i in range(count_x) for j in range(count_y))
        return [column(f"{'ABCDEF'[j]}{i + 1}", i * spacing_m, j * spacing_m, p_kn) for i, j in places]

    return make


@pytest.fixture(scope="session")
def borehole():
    """From strata as (bottom, soil, N)."""

    def make(*strata, water_m=2.0, name="BH-1", **more):
        tops = [0, *(bottom for bottom, _, _ in strata)]
        layers = [
            {"top_m": top, "bottom_m": end, "soil": soil} for top, (end, soil, _) in zip(tops, strata, strict=False)
        ]
        spt = [{"depth_m": z, "n": next(n for end, _, n in strata if z <= end)} for z in range(1, tops[-1] + 1)]
        return {"name": name, "water_table_m": water_m, "layers": layers, "spt": spt, **more}

    return make


@pytest.fixture(scope="session")
def firm(borehole):
    return borehole((4, "clay", 8), (24, "sand", 35), water_m=None)
