"""Does harmless data change the answer? python benchmarks/steadiness.py [--seeds 100 140] [--kinds raft]

Each made-up site is sized again with ground 3% better, loads 3% lighter, its layers cut in two, and a second, shorter
hole in the same ground. Every kind that comes out dearer than is allowed is listed.
"""

from __future__ import annotations

import argparse
import math
import os
import sys
from collections import Counter
from collections.abc import Callable
from copy import deepcopy
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from benchmarks import sites
from costing.book import default_book
from costing.comparison import size_option
from geotech.elements.works import cost_of
from geotech.project import options_of, parse_project
from geotech.site.model import build_site


def better_ground(job: sites.Job) -> None:
    for hole in job["boreholes"]:
        for reading in (*hole.get("cpt", ()), *hole.get("spt", ())):
            reading.update({key: 1.03 * value for key, value in reading.items() if key != "depth_m"})


def lighter_loads(job: sites.Job) -> None:
    for load in (load for column in job["columns"] for load in column["loads"].values()):
        load.update({key: 0.97 * value for key, value in load.items()})


def cut_layers(job: sites.Job) -> None:
    for hole in (hole for hole in job["boreholes"] if "layers" in hole):
        cuts = [(each, round(0.63 * each["top_m"] + 0.37 * each["bottom_m"], 3)) for each in hole["layers"]]
        hole["layers"] = [half for each, at in cuts for half in ({**each, "bottom_m": at}, {**each, "top_m": at})]


def shorter_hole(job: sites.Job) -> None:
    """The upper two fifths of the first hole, again, under another name."""
    hole = job["boreholes"][0]
    end_m = 0.4 * max(reading["depth_m"] for reading in (*hole.get("cpt", ()), *hole.get("spt", ())))
    short = {key: [each for each in hole.get(key, ()) if each["depth_m"] <= end_m] for key in ("cpt", "spt")}
    layers = [{**e, "bottom_m": min(e["bottom_m"], end_m)} for e in hole.get("layers", ()) if e["top_m"] < end_m]
    job["boreholes"].append({**hole, **short, "layers": layers, "name": "Short"})


CHANGES: dict[Callable[[sites.Job], None], float] = {
    better_ground: 0.02, lighter_loads: 0.02, cut_layers: 0.0, shorter_hole: 0.15,
}  # fmt: skip
"""Each with the share by which it may make a design dearer."""


def costs(job: sites.Job, kinds: list[str] | None = None) -> dict[str, float]:
    """The direct cost of each kind's cheapest design, and infinity where none passes."""
    project = parse_project(job)
    site, found = build_site(project), {}
    for option in (each for each in options_of(project) if not kinds or each.kind in kinds):
        sized = size_option(option, site, default_book())
        found[option.name] = round(cost_of(sized.quantities, sized.pricer)) if sized.assessment.passes else math.inf
    return found


def changed(job: sites.Job, change: Callable[[sites.Job], None]) -> sites.Job:
    change(job := deepcopy(job))
    return job


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, nargs=2, default=(100, 120))
    parser.add_argument("--kinds", nargs="*")
    arguments, tried, broken = parser.parse_args(), Counter[str](), Counter[str]()
    for seed in range(*arguments.seeds):
        before = costs(job := sites.job(seed), arguments.kinds)
        passing = [name for name, cost in before.items() if cost < math.inf]
        for change, allowed in CHANGES.items() if passing else ():
            after = costs(changed(job, change), passing)
            rows = [*((name, before[name], after[name]) for name in passing)]
            for name, was, now in [*rows, ("the cheapest", min(before.values()), min(after.values()))]:
                tried[name] += 1
                if now > (1 + allowed) * was:
                    broken[name] += 1
                    print(f"{job['name']}, {change.__name__}: {name} {100 * (now / was - 1):+.1f}%", flush=True)
    print("\n".join(f"{name}: {broken[name]} of {count} broke their bound" for name, count in tried.items()))


if __name__ == "__main__":
    main()
