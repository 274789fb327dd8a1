"""A safety net for changes to the engine: what every kind makes of a fixed set of jobs, from houses to towers.

    python benchmarks/corpus.py record before.json                     size every kind on every job
    python benchmarks/corpus.py record after.json --designs before.json     also check the earlier designs as drawn
    python benchmarks/corpus.py compare before.json after.json         what changed: checks, bills, costs and CPU time
    python benchmarks/corpus.py read --seeds 100 200                   the winners on further sites, for reading

`--only TEXT` keeps the jobs whose names hold the text, and `--kinds` those kinds.
"""

from __future__ import annotations

import argparse
import json
import os
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path
from typing import Any

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from benchmarks import sites  # noqa: E402
from costing.comparison import compare  # noqa: E402
from costing.result import OptionResult  # noqa: E402
from geotech.project import options_of, parse_project  # noqa: E402

Record = dict[str, Any]

SAME = 0.005
"""Figures within this share of each other count as unchanged."""


def jobs() -> dict[str, sites.Job]:
    """The everyday jobs, the examples, and two made-up sites of each ground, with the buildings in turn."""
    files = sorted([*ROOT.glob("tests/data/cases/jobs/*.json"), *ROOT.glob("projects/examples/*.json")])
    found = {path.stem: {**json.loads(path.read_text()), "options": []} for path in files}
    buildings = list(sites.BUILDINGS)
    for seed, ground in enumerate(2 * list(sites.GROUNDS)):
        building = buildings[(seed + 2 * (seed // len(sites.GROUNDS))) % len(buildings)]
        found[f"{building}-{ground}"] = sites.job(seed, building, ground)
    return found


def record(job: sites.Job, option: dict[str, Any]) -> Record:
    """One option by itself, so that its time is its own."""
    started = time.process_time()
    (found,) = compare(parse_project({**job, "options": [option], "waivers": [], "decision": None})).options
    return {"cpu_s": round(time.process_time() - started, 3), **_summary(found)}


def _summary(found: OptionResult) -> Record:
    checks: dict[str, float] = defaultdict(float)
    bill: dict[str, float] = defaultdict(float)
    for check in found.checks:
        checks[check.id] = max(checks[check.id], round(check.utilisation, 4))
    for line in found.bill:
        bill[f"{line.work}/{line.element}"] += float(line.quantity)
    return {
        "passes": found.passes, "cost": float(found.direct_cost), "summary": found.summary.text(), "checks": checks,
        "bill": bill, "design": found.design if found.bill else None,
    }  # fmt: skip


def record_all(arguments: argparse.Namespace) -> None:
    earlier = json.loads(arguments.designs.read_text()) if arguments.designs else {}
    records: dict[str, Record] = {}
    for name, job in jobs().items():
        for option in options_of(parse_project(job)) if arguments.only in name else ():
            if not arguments.kinds or option.kind in arguments.kinds:
                key = f"{name}: {option.name}"
                records[key] = found = record(job, option.model_dump(mode="json", exclude_unset=True))
                if design := earlier.get(key, {}).get("design"):
                    found["as_drawn"] = record(job, design)
                print(f"{key}: {_cost(found)}, {found['cpu_s']:.1f} s. {found['summary']}", flush=True)
    arguments.out.write_text(json.dumps(records))


def compare_records(arguments: argparse.Namespace) -> None:
    before, after = (json.loads(path.read_text()) for path in (arguments.before, arguments.after))
    changed: dict[str, list[tuple[float, str]]] = defaultdict(list)
    seconds: dict[str, Counter[str]] = defaultdict(Counter)
    for key in (key for key in before if key in after):
        old, new = before[key], after[key]
        seconds[key.partition(": ")[2]].update(before=old["cpu_s"], after=new["cpu_s"])
        if old["passes"] != new["passes"] or (old["passes"] and abs(new["cost"] / old["cost"] - 1) > SAME):
            print(f"{key}: {_cost(old)} -> {_cost(new)}")
        for part in ("checks", "bill") if "as_drawn" in new else ():
            for name in {*old[part], *new["as_drawn"][part]}:
                was, now = old[part].get(name, 0.0), new["as_drawn"][part].get(name, 0.0)
                if abs(now - was) > SAME * max(was, now, 0.1):
                    changed[name].append((abs(now - was) / max(was, now), f"{key}, {was:.4g} -> {now:.4g}"))
    print("\nThe earlier designs, checked as drawn:" if changed else "\nNo earlier design checks differently.")
    for name, cases in sorted(changed.items()):
        print(f"  {name} changed in {len(cases)}; most in {max(cases)[1]}")
    print("\nCPU time:", "; ".join(f"{kind} {s['before']:.1f} -> {s['after']:.1f} s" for kind, s in seconds.items()))


def read_winners(arguments: argparse.Namespace) -> None:
    for seed in range(*arguments.seeds):
        job = sites.job(seed)
        if arguments.only in job["name"]:
            found = compare(parse_project(job))
            quake = f"Ss {job['seismic']['ss']}" if "seismic" in job else "no earthquake"
            print(f"\n{job['name']}: {job['building']['storeys']} storeys, {len(job['columns'])} columns, {quake}")
            for each in sorted(found.options, key=lambda each: (not each.passes, each.total_cost)):
                text = each.summary if each.passes else each.reason
                print(f"  {each.name}: {_cost(_summary(each))}. {text and text.text()}", flush=True)


def _cost(found: Record) -> str:
    return f"Rp{found['cost'] / 1e6:,.1f}M" if found["passes"] else "fails"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    commands = parser.add_subparsers(required=True)
    recording, comparing, reading = (commands.add_parser(name) for name in ("record", "compare", "read"))
    recording.add_argument("out", type=Path)
    recording.add_argument("--designs", type=Path)
    recording.add_argument("--kinds", nargs="*")
    comparing.add_argument("before", type=Path)
    comparing.add_argument("after", type=Path)
    reading.add_argument("--seeds", type=int, nargs=2, default=(100, 120))
    for command, run in ((recording, record_all), (comparing, compare_records), (reading, read_winners)):
        command.add_argument("--only", default="")
        command.set_defaults(run=run)
    arguments = parser.parse_args()
    arguments.run(arguments)


if __name__ == "__main__":
    main()
