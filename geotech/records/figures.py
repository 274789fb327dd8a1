"""Tables, plots and drawings as plain data. The engine says what to show, so renderers need know no kind."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from geotech.geometry.polygons import XY
from geotech.records.messages import Message, Record

Cell = bool | int | float | str | Message | None

Layer = Literal[
    "grid", "column", "raft", "thickening", "cap", "footing", "pile", "tie_beam", "wall", "bar_top",
    "bar_bottom", "bar", "soil", "replaced_soil", "lean_concrete", "water", "borehole", "property_line",
    "bay", "aisle", "ramp", "dimension", "text", "hard_ground",
]  # fmt: skip


@dataclass(frozen=True, slots=True)
class Heading(Record):
    label: Message | str
    unit: str = ""
    decimals: int | None = None


@dataclass(frozen=True, slots=True)
class Table(Record):
    """`marked` lists the rows to stress, such as the governing method."""

    title: Message
    headings: list[Heading]
    rows: list[list[Cell]]
    id: str = ""
    marked: list[int] = field(default_factory=list)
    note: Message | None = None


@dataclass(frozen=True, slots=True)
class Series:
    label: Message | str
    points: list[XY]
    style: Literal["line", "dashed", "points"] = "line"


@dataclass(frozen=True, slots=True)
class Plot:
    """`y_down` suits depth and settlement."""

    id: str
    title: Message
    x: Heading
    y: Heading
    series: list[Series]
    y_down: bool = False
    note: Message | None = None


@dataclass(frozen=True, slots=True)
class Shape(Record):
    """One thing in a drawing, in metres with y up.

    A `polygon` or `line` runs through its points. A `circle` or `text` stands at its one point. A `dimension` measures
    between its two points, and its line lies `size_m` to the left of them; `size_m` is also a circle's diameter.
    `subject` ties a shape to the checks with that subject. `fill` is a soil's name, on the layer `soil`.
    """

    type: Literal["polygon", "line", "circle", "text", "dimension"]
    layer: Layer
    points: list[XY]
    size_m: float = 0.0
    text: Message | str = ""
    subject: str = ""
    fill: str = ""


@dataclass(frozen=True, slots=True)
class Contours:
    """Values on a grid, shown as colour under a plan. `values[j][i]` is at `x_m[i]`, `y_m[j]`, and None is outside.

    The grid is in its own axes: turn it by `rotation_deg` and then move it to `origin_m` for site coordinates.
    """

    x_m: list[float]
    y_m: list[float]
    values: list[list[float | None]]
    unit: str
    origin_m: XY = (0.0, 0.0)
    rotation_deg: float = 0.0


@dataclass(frozen=True, slots=True)
class Drawing:
    """A plan is in site coordinates; its renderer adds the grid lines. A design's main plan has the id `plan`."""

    id: str
    title: Message
    view: Literal["plan", "section"]
    shapes: list[Shape]
    contours: Contours | None = None
    note: Message | None = None


@dataclass(frozen=True, slots=True)
class Figures:
    """What there is to look at. An id listed in `for_client` goes in the client's report; all go in the book."""

    drawings: list[Drawing] = field(default_factory=list)
    plots: list[Plot] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)
    for_client: list[str] = field(default_factory=list)

    def __add__(self, other: Figures) -> Figures:
        return Figures(
            self.drawings + other.drawings,
            self.plots + other.plots,
            self.tables + other.tables,
            self.for_client + other.for_client,
        )
