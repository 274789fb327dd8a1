"""The loads of a SAFE model. They are loads on the foundation and not reactions, so no sign is changed."""

from __future__ import annotations

from typing import Any

from geotech.inputs.loads import COLUMN_SIZE
from geotech.records import say
from projects.readers.headers import IGNORE, Field, Layout
from projects.readers.structure.cases import give_cases, sort_into_cases
from projects.readers.structure.forces import Row
from projects.readers.structure.joints import JOINT_FIELDS, joints_of
from projects.readers.structure.model import Model
from projects.readers.tables.table import Table
from projects.readers.units import FORCE, LENGTH, MOMENT, neat


def read_point_loads(table: Table, model: Model) -> None:
    joints, cases = joints_of(table, carried=False), table.texts("case")
    # Fgrav is positive down. Later versions write FZ, which is positive up.
    vertical, sign = ("fgrav", 1) if table.has("fgrav") else ("fz", -1)
    down, *others = map(table.values, (vertical, "fx", "fy", "mx", "my"))
    sizes_mm = {f"{key}_mm": table.values(key, per=0.001, optional=True) for key in ("size_x", "size_y")}
    table.require("joint" if table.has("joint") else "unique", [joint.name for joint in joints])
    table.require("case", cases)
    table.require(vertical, down)
    rows = []
    columns: dict[str, dict[str, Any]] = {}
    for row in table.kept():
        name, (vx, vy, mx, my) = joints[row].name, (values[row] or 0 for values in others)
        case_type = model.types.get(cases[row].casefold(), "")
        rows.append(Row(row, name, cases[row], case_type, "", (sign * (down[row] or 0), vx, vy, mx, my)))
        sized = {key: neat(size) for key, sizes in sizes_mm.items() if (size := sizes[row] or 0) >= COLUMN_SIZE.low}
        columns[name] = {"name": name, **sized} | columns.get(name, {})
    found = sort_into_cases(table, rows)
    table.part.stop_to_ask()
    table.part.give("supports", *{joints[row].name: joints[row] for row in table.kept()}.values())
    table.part.give("columns", *columns.values())
    table.part.give("axis", "z")
    if model.spread_loads:
        table.part.warn(say("read.spread_loads", tables=model.spread_loads))
    give_cases(table, found)


POINT_LOADS = Layout(
    "point_loads",
    (
        *JOINT_FIELDS,
        Field("case", r"load ?pat(?:tern)?"),
        Field("fgrav", r"f ?grav", FORCE, "force"),
        *(Field(f"f{axis}", f"f ?{axis}", FORCE, "force") for axis in "xyz"),
        *(Field(f"m{axis}", f"m ?{axis}", MOMENT, "moment") for axis in "xyz"),
        *(Field(f"size_{axis}", f"{axis} ?dim(?:ension)?", LENGTH, "size") for axis in "xy"),
        Field(IGNORE, r"story|guid"),
    ),
    ("joint unique", "case", "fgrav fz", "fgrav size_x"),
    strict=True,
    program_tables=r"point loads|joint loads",
)
