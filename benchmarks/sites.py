"""Made-up jobs from a seed: everyday buildings on the awkward grounds of Indonesia. One seed always gives one job."""

from __future__ import annotations

from collections.abc import Callable
from random import Random
from typing import Any, NamedTuple

Job = dict[str, Any]


class Stratum(NamedTuple):
    """`qc_kpa` is at its top and at its bottom. `more` holds further keys of a logged layer."""

    soil: str
    thickness_m: float
    qc_kpa: tuple[float, float]
    more: dict[str, Any] = {}


class Ground(NamedTuple):
    strata: list[Stratum]
    water_m: float | None
    land: dict[str, Any] = {}


class Building(NamedTuple):
    """`floor_kpa` is the dead load of one storey."""

    use: str
    storeys: tuple[int, int]
    bays: tuple[tuple[int, int], tuple[int, int]]
    span_m: tuple[float, float]
    floor_kpa: float


BUILDINGS = {
    "house": Building("dwelling", (1, 2), ((2, 3), (2, 4)), (3, 4), 7),
    "shophouse": Building("shop", (2, 4), ((2, 4), (3, 4)), (4, 5), 8),
    "school": Building("school", (2, 3), ((5, 7), (1, 2)), (4, 7), 8),
    "office": Building("office", (5, 8), ((3, 5), (2, 3)), (6, 8), 8.5),
    "tower": Building("hotel", (12, 20), ((4, 6), (3, 4)), (6, 8), 9),
}

_FRICTION_RATIO = {"clay": 0.04, "silt": 0.025, "sand": 0.009, "gravel": 0.006, "peat": 0.08, "fill": 0.02}
_QC_PER_BLOW_KPA = {"clay": 150, "silt": 280, "sand": 450, "gravel": 600, "peat": 200, "fill": 300}
_REFUSAL_KPA = 24_500


def _hard(r: Random) -> Stratum:
    return Stratum("sand", 60, (r.uniform(16_000, 26_000), 45_000))


def _stiff_clay(r: Random, thickness_m: float) -> Stratum:
    return Stratum("clay", thickness_m, (r.uniform(1500, 2500), r.uniform(3000, 4500)))


def _soft_clay(r: Random, thickness_m: float) -> Stratum:
    return Stratum("clay", thickness_m, (r.uniform(250, 450), r.uniform(450, 600) + 22 * thickness_m))


def _crust(r: Random) -> Stratum:
    return Stratum("clay", r.uniform(0.8, 2.5), (r.uniform(800, 1400), r.uniform(900, 1500)))


def _loose_sand(r: Random, thickness_m: float) -> Stratum:
    return Stratum("sand", thickness_m, (r.uniform(2000, 4500), r.uniform(3500, 8000)), {"fines_percent": 10})


GROUNDS: dict[str, Callable[[Random], Ground]] = {
    "residual": lambda r: Ground(
        [Stratum("clay", r.uniform(4, 14), (r.uniform(900, 1800), r.uniform(2500, 5000))), _hard(r)],
        r.choice([None, 4.0, 8.0]),
    ),
    "volcanic_sand": lambda r: Ground(
        [Stratum("sand", r.uniform(3, 10), (r.uniform(4000, 8000), r.uniform(11_000, 16_000))), _hard(r)],
        r.choice([3.0, 7.0, None]),
    ),
    "coastal_clay": lambda r: Ground(
        [_crust(r), _soft_clay(r, r.uniform(8, 24)), _stiff_clay(r, r.uniform(3, 8)), _hard(r)],
        1.0,
        r.choice([{}, {"new_fill_m": 0.8}, {"subsidence_mm_year": 20}, {"highest_water_m": -0.5}]),
    ),
    "beach_sand": lambda r: Ground([_loose_sand(r, r.uniform(5, 16)), _stiff_clay(r, r.uniform(1, 6)), _hard(r)], 1.2),
    "buried_sand": lambda r: Ground(
        [_stiff_clay(r, r.uniform(3, 9)), _loose_sand(r, r.uniform(2, 9)), _hard(r)], r.uniform(1, 3)
    ),
    "peat": lambda r: Ground(
        [
            *r.choice([[], [Stratum("fill", 0.8, (1500, 1500))], [_crust(r)]]),
            Stratum("peat", r.uniform(1, 6), (150, 300)),
            _soft_clay(r, r.uniform(2, 14)),
            _stiff_clay(r, 5),
            _hard(r),
        ],
        0.4,
    ),
    "expansive": lambda r: Ground(
        [Stratum("clay", r.uniform(2, 6), (1500, 2200), {"plasticity_index_percent": 55}), _stiff_clay(r, 40)], None
    ),
    "filled_paddy": lambda r: Ground(
        [
            Stratum("fill", r.uniform(0.5, 3.5), (r.uniform(1200, 4000), 2000)),
            _soft_clay(r, r.uniform(3, 10)),
            _stiff_clay(r, r.uniform(2, 8)),
            _hard(r),
        ],
        1.5,
    ),
    "lens": lambda r: Ground(
        [
            _crust(r),
            _soft_clay(r, r.uniform(3, 8)),
            Stratum("sand", r.uniform(0.6, 2.5), (r.uniform(14_000, 26_000),) * 2),
            Stratum("clay", r.uniform(4, 10), (900, 1400)),
            _hard(r),
        ],
        1.5,
    ),
    "river_plain": lambda r: Ground(
        [
            Stratum("silt", r.uniform(2, 5), (r.uniform(1200, 2500), r.uniform(1500, 3000))),
            Stratum("sand", r.uniform(2, 5), (6000, 10_000)),
            _stiff_clay(r, r.uniform(4, 12)),
            _hard(r),
        ],
        r.uniform(2, 5),
        {"highest_water_m": 0},
    ),
}


def job(seed: int, building: str | None = None, ground: str | None = None) -> Job:
    """A project file with no options, so that every kind is tried. What is not named is drawn from the seed."""
    r = Random(seed)
    building, ground = building or r.choice(list(BUILDINGS)), ground or r.choice(list(GROUNDS))
    frame, soil = BUILDINGS[building], GROUNDS[ground](r)
    storeys = r.randint(*frame.storeys)
    columns = _columns(r, frame, storeys)
    land, needs_log = dict(soil.land), storeys > 4 or ground in ("expansive", "filled_paddy")
    if building in ("house", "shophouse") and r.random() < 0.3:
        right, back = (max(each[key] for each in columns) for key in ("x_m", "y_m"))
        gap = r.choice([0.2, 1.0])
        land |= {"property_line_m": [[-gap, -4], [right + gap, -4], [right + gap, back + 2], [-gap, back + 2]]}
        land["neighbour_distance_m"] = gap
    holes = [_bore_log(r, soil, r.choice([30, 40]) if storeys > 4 else 20)] if needs_log or r.random() < 0.2 else []
    holes += [_sondir(r, soil, r.choice([20, 30]))] if not holes or r.random() < 0.3 else []
    ss = r.choice([0, 0.3, 0.7, 0.9, 1.3])
    return {
        "name": f"{building} on {ground}, seed {seed}",
        "building": {"use": frame.use, "storeys": storeys},
        "land": land,
        **({"seismic": {"ss": ss, "s1": round(0.45 * ss, 2), "reduction": 8}} if ss else {}),
        "boreholes": holes,
        "columns": columns,
    }


def _columns(r: Random, frame: Building, storeys: int) -> list[dict[str, Any]]:
    """A regular grid, loaded by tributary area, with a metre of floor beyond the outer columns."""
    (bays_x, bays_y), spans = (r.randint(*each) for each in frame.bays), [r.uniform(*frame.span_m) for _ in "xy"]
    span_x, span_y = (round(2 * each) / 2 for each in spans)
    side_mm = max(50 * round((1.3e3 * storeys * frame.floor_kpa * span_x * span_y / 10) ** 0.5 / 50), 250)
    found = []
    for i in range(bays_x + 1):
        for j in range(bays_y + 1):
            width = span_x if 0 < i < bays_x else span_x / 2 + 0.5
            area = storeys * width * (span_y if 0 < j < bays_y else span_y / 2 + 0.5)
            loads = {"dead": {"p_kn": round(frame.floor_kpa * area, 1)}, "live": {"p_kn": round(2.2 * area, 1)}}
            place = {"name": f"{chr(65 + i)}{j + 1}", "x_m": i * span_x, "y_m": j * span_y}
            found.append({**place, "size_x_mm": side_mm, "size_y_mm": side_mm, "loads": loads})
    return found


def _at(ground: Ground, depth_m: float) -> tuple[Stratum, float]:
    """The stratum at a depth, and its cone resistance there."""
    top_m = 0.0
    for each in ground.strata:
        if depth_m <= top_m + each.thickness_m:
            break
        top_m += each.thickness_m
    return each, each.qc_kpa[0] + (each.qc_kpa[1] - each.qc_kpa[0]) * min((depth_m - top_m) / each.thickness_m, 1)


def _sondir(r: Random, ground: Ground, deepest_m: float) -> dict[str, Any]:
    """It stops at its reach, or after three readings near refusal."""
    readings: list[dict[str, float]] = []
    for step in range(1, int(5 * deepest_m) + 1):
        stratum, qc = _at(ground, step / 5)
        qc = min(qc * r.uniform(0.9, 1.1), _REFUSAL_KPA)
        readings.append(
            {"depth_m": step / 5, "qc_kpa": round(qc), "fs_kpa": round(qc * _FRICTION_RATIO[stratum.soil], 1)}
        )
        if step > 3 and all(each["qc_kpa"] > 20_000 for each in readings[-3:]):
            break
    return {"name": "S-1", "water_table_m": ground.water_m and round(ground.water_m, 1), "cpt": readings}


def _bore_log(r: Random, ground: Ground, deepest_m: float) -> dict[str, Any]:
    layers, top_m = [], 0.0
    for each in ground.strata:
        bottom_m = min(round(top_m + each.thickness_m, 1), deepest_m)
        if bottom_m > top_m:
            layers.append({"top_m": top_m, "bottom_m": bottom_m, "soil": each.soil, **each.more})
        top_m = bottom_m
    counts = []
    for step in range(int(deepest_m / 1.5)):
        stratum, qc = _at(ground, depth_m := 0.6 + 1.5 * step)
        counts.append(
            {"depth_m": depth_m, "n": min(round(qc * r.uniform(0.9, 1.1) / _QC_PER_BLOW_KPA[stratum.soil]), 60)}
        )
    return {
        "name": "BH-1",
        "water_table_m": ground.water_m and round(ground.water_m, 1),
        "layers": layers,
        "spt": counts,
    }
