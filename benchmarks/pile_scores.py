"""Score the pile methods on static load tests: python benchmarks/pile_scores.py FILE...

Each test in a file has `inputs` (those of pile.capacity) and `measured_kn`. Every method that the file has data for is
scored. Where tests also have `axial_stiffness_mn` and `curve_kn_mm`, so is settlement.
"""

from __future__ import annotations

import json
import sys
from pathlib import Path
from typing import Any

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from geotech.calculators import calculate
from geotech.ground.model import build_profile
from geotech.inputs.ground import Borehole
from geotech.piles.methods import RECIPES
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis
from geotech.piles.settlement import load_settlement


def main(path: str) -> None:
    tests = json.loads(Path(path).read_text())
    measured = np.array([test["measured_kn"] for test in tests])
    bored = np.array([test["inputs"]["installation"] == "bored" for test in tests])
    print(f"{len(tests)} tests, {bored.sum()} of them bored. Ratios are predicted over measured.\n")
    print("| Method | Median | COV | Allowable above measured | Median, bored | Median, driven | Least | Most |")
    print("|---|---|---|---|---|---|---|---|")
    borehole = tests[0]["inputs"]["borehole"]
    data = "cpt" if borehole.get("cpt") else "spt" if borehole.get("spt") else "laboratory"
    for name in (name for name, recipe in RECIPES.items() if recipe.data == data):
        if RECIPES[name].bored_only and not bored.all():
            continue
        found = [vars(calculate("pile.capacity", {**test["inputs"], "using": name})) for test in tests]
        ratios = np.array([each["ultimate_kn"] for each in found]) / measured
        unsafe = (np.array([each["allowable_kn"] for each in found]) > measured).sum()
        print(
            f"| `{name}` | {np.median(ratios):.2f} | {ratios.std(ddof=1) / ratios.mean():.2f} | {unsafe} "
            f"| {median_of(ratios[bored])} | {median_of(ratios[~bored])} "
            f"| {ratios.min():.2f} | {ratios.max():.2f} |"
        )
    if all("curve_kn_mm" in test for test in tests):
        ratios = np.array([settlement_ratio(test) for test in tests])
        print(
            f"\nSettlement at working load: median {np.median(ratios):.1f}, {ratios.min():.1f} to {ratios.max():.1f}."
        )
    print()


def median_of(ratios: np.ndarray) -> str:
    return f"{np.median(ratios):.2f}" if len(ratios) else "–"


def settlement_ratio(test: dict[str, Any]) -> float:
    given, basis = test["inputs"], Basis()
    pile = Pile(given["installation"], given["shape"], given["size_m"])
    profile = build_profile(Borehole(**given["borehole"]))
    curve = load_settlement(profile, pile, 0, given["length_m"], 1000 * test["axial_stiffness_mn"], basis)
    working_kn = min(curve.ultimate_kn, test["measured_kn"]) / basis.fs
    loads, settlements = np.array(test["curve_kn_mm"]).T
    return curve.settlement_mm(working_kn) / np.interp(working_kn, np.maximum.accumulate(loads), settlements)


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    for each in sys.argv[1:]:
        main(each)
