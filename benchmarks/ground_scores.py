"""Score bearing and liquefaction on measurements: python benchmarks/ground_scores.py FOOTINGS.csv LIQUEFACTION.json

The first has tests of footings on sand: B, D, LoverB, gamma, degree and qu, in m, kN/m³, degrees and kPa. The second
has case histories, each with the `inputs` of liquefaction.spt and whether it `liquefied`.
"""

from __future__ import annotations

import csv
import json
import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from geotech.calculators import calculate
from geotech.ground.model import build_profile
from geotech.inputs.ground import Borehole, Layer
from geotech.inputs.settings import Limits
from geotech.shallow.base import Base
from geotech.shallow.layered import ultimate_pressure

NARROWEST_M = 0.3
"""Smaller footings are models, whose scale flatters them."""


def score_bearing(path: Path) -> None:
    rows = [{key: float(value) for key, value in row.items()} for row in csv.DictReader(path.open())]
    rows = [row for row in rows if row["B"] >= NARROWEST_M]
    measured = np.array([row["qu"] for row in rows])
    print(f"{len(rows)} footings on sand. Ratios are predicted over measured.\n")
    print("| Method | Median | COV | Allowable above measured |\n|---|---|---|---|")
    for name in ("the design check", "bearing.hansen", "bearing.meyerhof", "bearing.vesic"):
        ratios = np.array([predicted_kpa(name, row) for row in rows]) / measured
        unsafe = (ratios > Limits().fs_bearing).sum()
        print(f"| {name} | {np.median(ratios):.2f} | {ratios.std(ddof=1) / ratios.mean():.2f} | {unsafe} |")


def predicted_kpa(name: str, row: dict[str, float]) -> float:
    """The unit weight is the effective one, so the sand is entered as dry."""
    length_m, sand = row["B"] * row["LoverB"], {"friction_angle_deg": row["degree"], "unit_weight_kn_m3": row["gamma"]}
    if name.startswith("bearing."):
        given = {"width_m": row["B"], "length_m": length_m, "depth_m": row["D"], "cohesion_kpa": 0, **sand}
        return vars(calculate(name, given))["ultimate_kpa"]
    layer = Layer.model_validate({"top_m": 0, "bottom_m": 50, "soil": "sand", **sand})
    profile = build_profile(Borehole(name="B", water_table_m=None, layers=[layer]))
    return ultimate_pressure(profile, Base(row["B"], length_m, row["D"]))


def score_liquefaction(path: Path) -> None:
    cases = json.loads(path.read_text())
    seen, least = np.array([each["liquefied"] for each in cases]), Limits().fs_liquefaction
    print(f"\n{len(cases)} case histories, of which {seen.sum()} liquefied. Screened at a factor of {least}.\n")
    print("| Method | Liquefied, and caught | Did not liquefy, and cleared |\n|---|---|---|")
    for name in ("liquefaction.boulanger_idriss_spt", "liquefaction.spt"):
        flagged = np.array([vars(calculate(name, each["inputs"]))["factor_of_safety"] < least for each in cases])
        print(f"| {name} | {(flagged & seen).sum()} of {seen.sum()} | {(~flagged & ~seen).sum()} of {(~seen).sum()} |")


if __name__ == "__main__":
    score_bearing(Path(sys.argv[1]))
    score_liquefaction(Path(sys.argv[2]))
