"""Column loads from a grid and a number of storeys, by tributary area."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial
from typing import Annotated

import numpy as np

from geotech.concrete import first_sizes
from geotech.constants import CONCRETE_KN_M3
from geotech.inputs.loads import Building, Column, Load
from geotech.inputs.takedown import Takedown
from geotech.records import Heading, Label, Sheet, Table, Worked, method, say
from geotech.records.figures import Cell
from geotech.records.messages import column_letters

SNI_1727 = "SNI 1727:2020"
LIVE_KPA = {"dwelling": 1.92, "office": 2.40, "library": 7.18}
ASSUMED_LIVE_KPA = {
    "hotel": 2.40, "school": 2.87, "university": 2.87, "hospital": 2.87, "car_park": 1.92, "shop": 4.79, "other": 4.79
}  # fmt: skip
ROOF_LIVE_KPA = 0.96
LIGHT_ROOF_KPA = 0.6
ASSUMED_FY_MPA = 420.0


@dataclass(frozen=True)
class TakenDown(Worked):
    dead_kn: Annotated[float, Label("Dead load in all", "Total beban mati")]
    live_kn: Annotated[float, Label("Live load in all", "Total beban hidup")]
    roof_kn: Annotated[float, Label("Roof live load in all", "Total beban hidup atap")]
    slab_mm: Annotated[float, Label("Slab thickness", "Tebal pelat")]
    beam_width_mm: Annotated[float, Label("Beam width", "Lebar balok")]
    beam_depth_mm: Annotated[float, Label("Beam depth", "Tinggi balok")]
    column_mm: Annotated[float, Label("Column size", "Ukuran kolom")]
    columns: list[Column]
    building: Building
    table: Table


@method(
    "loads.takedown",
    source=SNI_1727,
    confirmed=False,
    example={"grid": {"bays_x_m": [6, 6, 6, 6, 6], "bays_y_m": [6, 6, 6], "storeys": 4, "use": "office"}},
)
def take_down(grid: Annotated[Takedown, Label("The building", "Gedung")]) -> TakenDown:
    """The ground floor rests on the ground, so the columns carry the floors above it and the roof.

    They carry the outer walls of every storey. Live load is not reduced for area or storeys.
    """
    sheet = Sheet(n=grid.storeys, H=grid.storey_height_m, gamma_c=CONCRETE_KN_M3, q_wall=grid.wall_kpa)
    sheet.let(q_finish=grid.finishes_kpa, q_part=grid.partitions_kpa)
    _live_load(grid, sheet)
    slab, width, depth, column = _sizes(grid, sheet)
    sheet.let(t=slab / 1000, b=width / 1000, h=max(depth, slab) / 1000, c=column / 1000)
    _unit_loads(grid, sheet)
    sheet.remark(say("takedown.rule"))

    xs, ys = (np.round(np.append(0.0, np.cumsum(bays)), 6).tolist() for bays in (grid.bays_x_m, grid.bays_y_m))
    along_x, along_y = _tributary(grid.bays_x_m), _tributary(grid.bays_y_m)
    unit = sheet.symbols
    columns: list[Column] = []
    rows: list[list[Cell]] = []
    for j, y in enumerate(ys):
        for i, x in enumerate(xs):
            area, beams = along_x[i] * along_y[j], along_x[i] + along_y[j]
            walls = along_x[i] * (j in (0, len(ys) - 1)) + along_y[j] * (i in (0, len(xs) - 1))
            by_lift = grid.lift and grid.lift.bay_x - i in (0, 1) and grid.lift.bay_y - j in (0, 1)
            lift = grid.lift.weight_kn / 4 if grid.lift and by_lift else 0.0
            forces = {
                "dead": area * unit["q_D"] + beams * unit["w_beam"] + walls * unit["w_wall"] + unit["W_c"],
                "live": area * unit["q_L"] + lift,
                "roof": area * ROOF_LIVE_KPA,
                "rain": area * grid.rain_kpa,
            }
            name = f"{column_letters(j)}{i + 1}"
            loads = {case: Load(p_kn=round(p, 2)) for case, p in forces.items() if p}
            columns.append(Column(name=name, x_m=x, y_m=y, size_x_mm=column, size_y_mm=column, loads=loads))
            rows.append(
                [name, area, beams, walls, lift, *(round(forces[case], 2) for case in ("dead", "live", "roof"))]
            )
    table = Table(say("takedown.table"), _HEADINGS, rows, id="takedown")
    sheet.table(table)
    dead, live, roof = (
        sum(each.loads[case].p_kn for each in columns if case in each.loads) for case in ("dead", "live", "roof")
    )
    building = Building(
        use=grid.use,
        storeys=grid.storeys,
        height_m=round(grid.storeys * grid.storey_height_m, 3),
        gross_floor_area_m2=min(round(grid.storeys * xs[-1] * ys[-1], 2), 1e7),
    )
    return TakenDown(dead, live, roof, slab, width, depth, column, columns, building, table, steps=sheet.steps)


_HEADINGS = [
    Heading(say("takedown.column")), Heading("A", "m²", 2), Heading(say("takedown.beams"), "m", 2),
    Heading(say("takedown.walls"), "m", 2), Heading("Lift", "kN", 1),
    Heading("D", "kN", 1), Heading("L", "kN", 1), Heading("Lr", "kN", 1),
]  # fmt: skip


def _live_load(grid: Takedown, sheet: Sheet) -> None:
    use = say(f"choice.{grid.use}")
    if grid.live_kpa is not None:
        sheet.note("q_live", grid.live_kpa, "kPa", "takedown.live_given")
    elif grid.use in LIVE_KPA:
        sheet.note("q_live", LIVE_KPA[grid.use], "kPa", say("takedown.live", use=use), SNI_1727)
    else:
        sheet.note("q_live", ASSUMED_LIVE_KPA[grid.use], "kPa", say("takedown.live_assumed", use=use))


def _unit_loads(grid: Takedown, sheet: Sheet) -> None:
    """Summed over the height: for a square metre of plan, a metre of grid line, a metre of outer wall and a column."""
    concrete = grid.roof == "concrete_roof"
    sheet.calc("q_floor", "t * gamma_c + q_finish + q_part", "kPa", "takedown.floor")
    if concrete:
        sheet.calc("q_roof", "t * gamma_c + q_finish", "kPa", "takedown.roof")
    else:
        sheet.note("q_roof", LIGHT_ROOF_KPA, "kPa", "takedown.light_roof")
    sheet.calc("q_D", "(n - 1) * q_floor + q_roof", "kPa", "takedown.dead")
    sheet.calc("q_L", "(n - 1) * q_live", "kPa", "takedown.live_sum")
    sheet.calc("w_beam", "n * b * (h - t) * gamma_c", "kN/m", "takedown.beam")
    sheet.calc("w_wall", "n * H * q_wall", "kN/m", "takedown.wall")
    sheet.calc("W_c", "n * H * c**2 * gamma_c", "kN", "takedown.column_weight")


def _sizes(grid: Takedown, sheet: Sheet) -> tuple[float, float, float, float]:
    """Those given, or else first sizes for the largest bay and the column with the most floor."""
    spans = max(grid.bays_x_m), max(grid.bays_y_m)
    sizes_for = partial(
        first_sizes, code="sni-2847-2002", fc_mpa=grid.fc_mpa, fy_mpa=ASSUMED_FY_MPA, long_span_m=max(spans),
        short_span_m=min(spans),
    )  # fmt: skip
    floor = sizes_for()
    slab = grid.slab_mm or floor.slab_mm
    width, depth = grid.beam_width_mm or floor.beam_width_mm, grid.beam_depth_mm or floor.beam_height_mm
    x, y = max(_tributary(grid.bays_x_m)), max(_tributary(grid.bays_y_m))
    dead = x * y * (slab / 1000 * CONCRETE_KN_M3 + grid.finishes_kpa + grid.partitions_kpa)
    dead += (x + y) * width * max(depth - slab, 0) / 1e6 * CONCRETE_KN_M3
    factored = grid.storeys * (1.2 * dead + 1.6 * x * y * sheet.symbols["q_live"])
    offered = sizes_for(column_load_kn=factored)
    if None in (grid.slab_mm, grid.beam_width_mm, grid.beam_depth_mm, grid.column_mm):
        sheet.steps += offered.steps
    return slab, width, depth, min(grid.column_mm or offered.column_mm, 1000 * min(*grid.bays_x_m, *grid.bays_y_m))


def _tributary(bays_m: list[float]) -> list[float]:
    return [(before + after) / 2 for before, after in zip([0.0, *bays_m], [*bays_m, 0.0], strict=True)]
