"""A basement as the user gives it, and the box that a foundation puts it in."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated

from geotech.concrete import Materials
from geotech.constants import CONCRETE_KN_M3
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.inputs.option import Bars, ConcreteGrade, SteelGrade
from geotech.records import Label, Model, Within
from geotech.site.model import Site
from geotech.walls.basement import WallSupport

THINNEST_M = 0.2
COVER_MM = 50.0
PARKING_HEIGHT_M = 2.75
"""Headroom of 2.25 m, and an assumed 0.5 m for the ground floor and its beams."""


class Basement(Model):
    """What is left out is ours to choose. The floor's keys are for piles and footings: a raft is the floor."""

    height_m: Annotated[
        float,
        Within(1, 20),
        Label(
            "Wall height",
            "Tinggi dinding",
            "From the floor. It may rise above ground.",
            "Dari lantai. Boleh melebihi muka tanah.",
        ),
    ] = 3.0
    wall_thickness_m: Annotated[
        float | None,
        Within(0.15, 2),
        Label("Wall thickness", "Tebal dinding", "Left out, we choose.", "Jika kosong, dipilihkan."),
    ] = None
    fc_mpa: ConcreteGrade = 30
    fy_mpa: SteelGrade = 420
    support: Annotated[
        WallSupport | None,
        Label(
            "Support",
            "Tumpuan",
            "A propped wall leans on the ground floor.",
            "Dinding bertumpuan bersandar pada lantai dasar.",
        ),
    ] = None
    surcharge_kpa: Annotated[
        float,
        Within(0, 500),
        Label("Surcharge", "Beban permukaan", "On the ground outside.", "Pada tanah di luar.", True),
    ] = 10
    vertical_bars: Annotated[
        Bars | None, Label("Vertical bars", "Tulangan vertikal", "On each face.", "Pada tiap muka.", True)
    ] = None
    horizontal_bars: Annotated[
        Bars | None, Label("Horizontal bars", "Tulangan horizontal", "On each face.", "Pada tiap muka.", True)
    ] = None
    floor_thickness_m: Annotated[
        float | None,
        Within(0.15, 3),
        Label("Floor thickness", "Tebal lantai", "Not on a raft.", "Tidak untuk rakit.", True),
    ] = None
    floor_bars: Annotated[
        Bars | None, Label("Floor bars", "Tulangan lantai", "Each face, both ways.", "Tiap muka, dua arah.", True)
    ] = None

    @property
    def wall_m(self) -> float:
        return self.wall_thickness_m or THINNEST_M

    @property
    def floor_m(self) -> float:
        return self.floor_thickness_m or THINNEST_M

    def materials(self, site: Site) -> Materials:
        return Materials(site.job.codes.concrete, self.fc_mpa, self.fy_mpa)


@dataclass(frozen=True, slots=True)
class Box:
    """`outline_m` is the wall's outer face, and `floor_depth_m` the depth of the floor's top below ground.

    On piles or footings the basement has its `own_floor`, and digs its own pit.
    """

    outline_m: polygons.Outline
    floor_depth_m: float
    own_floor: bool = False

    @property
    def retained_m(self) -> float:
        return max(self.floor_depth_m, 0.0)

    @property
    def edge_strip_m(self) -> float:
        """This far in, its own floor has at least the wall's thickness and bars, to fix the wall's foot."""
        return max(self.retained_m / 2, 1.0) if self.own_floor else 0.0


def wall_height_m(basement: Basement, box: Box | None = None) -> float:
    """A wall reaches the ground, however deep its floor."""
    return max(basement.height_m, box.floor_depth_m) if box else basement.height_m


def wall_line(basement: Basement, box: Box) -> list[XY]:
    return polygons.offset(box.outline_m, -basement.wall_m / 2)


def wall_load_kn_m(basement: Basement, box: Box | None = None) -> float:
    return CONCRETE_KN_M3 * basement.wall_m * wall_height_m(basement, box)


def basement_weight_kn(basement: Basement, box: Box) -> float:
    floor_kn = CONCRETE_KN_M3 * basement.floor_m * polygons.area(box.outline_m) if box.own_floor else 0.0
    return wall_load_kn_m(basement, box) * polygons.perimeter(wall_line(basement, box)) + floor_kn
