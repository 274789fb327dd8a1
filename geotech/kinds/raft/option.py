"""A raft as the project file gives it."""

from __future__ import annotations

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from geotech.elements import WORKING_SPACE_M
from geotech.elements.basement import Basement
from geotech.inputs.loads import MOST_COLUMNS
from geotech.inputs.option import Bars, ConcreteGrade, Cover, Dimension, Option, SteelGrade
from geotech.kinds.raft.plan import plan_from_outline
from geotech.records import COORDINATE, InputError, Label, Model, Name, Point, Within, say

MOST_SEATS = 500
"""The most combinations of listed sizes, overhangs, depths and replaced soil."""

SIZE = Within(0.5, 1100)
THICKNESS = Within(0.15, 8)

Face = Literal["top", "bottom"]
Local = Annotated[float, Within(-1000, 1000)]


class Thickening(Model):
    """The raft is deepened under each of these columns, with sides that slope at 45°."""

    columns: Annotated[list[Name], Field(min_length=1, max_length=MOST_COLUMNS), Label("Columns", "Kolom")]
    thickness_m: Annotated[float, THICKNESS, Label("Thickness", "Tebal", "Raft included.", "Termasuk tebal rakit.")]
    overhang_m: Annotated[
        float, Within(0.1, 10), Label("Overhang", "Tonjolan", "Beyond the column's faces.", "Dari muka kolom.")
    ]


class ExtraBars(Model):
    """Bars laid in the base mesh. They run on past their zones far enough to be anchored."""

    face: Annotated[Face, Label("Face", "Sisi")]
    along: Annotated[Literal["x", "y"], Label("Along", "Arah")]
    bars: Annotated[Bars, Label("Bars", "Tulangan")]
    zones_m: Annotated[
        list[tuple[Local, Local, Local, Local]],
        Field(min_length=1, max_length=20_000),
        Label(
            "Zones",
            "Zona",
            "Each is x0, y0, x1, y1 along the raft's sides, from its middle.",
            "Masing-masing x0, y0, x1, y1 searah sisi rakit, dari titik tengahnya.",
        ),
    ]

    @model_validator(mode="after")
    def _zones_have_an_area(self) -> Self:
        for index, (x0, y0, x1, y1) in enumerate(self.zones_m):
            if x1 <= x0 or y1 <= y0:
                raise InputError(say("raft.zone_order"), ("zones_m", index))
        return self


class Raft(Option):
    kind: Literal["raft"]
    thickness_m: Annotated[
        Dimension,
        THICKNESS,
        Label("Thickness", "Tebal", "If given, it is uniform.", "Jika diisi, tebalnya seragam."),
    ] = None
    depth_m: Annotated[
        Dimension, Within(0, 30), Label("Depth", "Kedalaman", "To the underside.", "Sampai sisi bawah rakit.")
    ] = None
    replaced_soil_m: Annotated[
        Dimension,
        Within(0, 10),
        Label("Replaced soil", "Penggantian tanah", "Compacted fill under the raft.", "Sirtu padat di bawah rakit."),
    ] = None
    overhang_m: Annotated[
        Dimension,
        Within(0, 20),
        Label("Overhang", "Tonjolan", "Beyond the outer columns' faces.", "Dari muka kolom terluar."),
    ] = None
    size_x_m: Annotated[
        Dimension, SIZE, Label("Size along x", "Ukuran arah x", "Of a rectangle.", "Untuk rakit persegi panjang.")
    ] = None
    size_y_m: Annotated[
        Dimension, SIZE, Label("Size along y", "Ukuran arah y", "Of a rectangle.", "Untuk rakit persegi panjang.")
    ] = None
    centre_x_m: Annotated[
        float | None,
        COORDINATE,
        Label("Centre x", "Pusat x", "Left out, under the load.", "Jika kosong, di pusat beban.", True),
    ] = None
    centre_y_m: Annotated[
        float | None,
        COORDINATE,
        Label("Centre y", "Pusat y", "Left out, under the load.", "Jika kosong, di pusat beban.", True),
    ] = None
    outline_m: Annotated[
        Annotated[list[Point], Field(min_length=4, max_length=100)] | None,
        Label(
            "Outline", "Garis tepi", "Corners of a right-angled plan.", "Titik sudut denah yang bersudut siku.", True
        ),
    ] = None
    working_space_m: Annotated[
        float,
        Within(0, 5),
        Label("Working space", "Ruang kerja", "Dug round the raft.", "Digali di keliling rakit.", True),
    ] = WORKING_SPACE_M
    fc_mpa: ConcreteGrade = 25
    fy_mpa: SteelGrade = 420
    cover_mm: Cover = 75
    top_bars: Annotated[Bars | None, Label("Top mesh", "Tulangan atas", "Both ways.", "Dua arah.", True)] = None
    bottom_bars: Annotated[Bars | None, Label("Bottom mesh", "Tulangan bawah", "Both ways.", "Dua arah.", True)] = None
    extra_bars: Annotated[
        Annotated[list[ExtraBars], Field(max_length=200)] | None,
        Label(
            "Extra bars",
            "Tulangan tambahan",
            "Left out, we add them to the meshes that we choose.",
            "Jika kosong, ditambahkan pada jaring tulangan yang dipilih program.",
            True,
        ),
    ] = None
    thickenings: Annotated[
        Annotated[list[Thickening], Field(max_length=MOST_COLUMNS)] | None,
        Label(
            "Thickenings",
            "Penebalan",
            "We choose them if the thickness is left out too.",
            "Dipilih program jika tebal rakit juga dikosongkan.",
            True,
        ),
    ] = None
    basement: Annotated[Basement | None, Label("Basement", "Basemen", "Left out, none.", "Jika kosong, tidak ada.")] = (
        None
    )
    subgrade_kn_m3: Annotated[
        float | None,
        Within(50, 1e7),
        Label(
            "Subgrade modulus",
            "Modulus reaksi tanah",
            "Given, the plate rests on springs in place of the half-space.",
            "Jika diisi, pelat bertumpu pada pegas, bukan pada ruang setengah.",
            True,
        ),
    ] = None
    mesh_m: Annotated[
        float | None,
        Within(0.1, 3),
        Label("Element size", "Ukuran elemen", "Of the plate analysis.", "Untuk analisis pelat.", True),
    ] = None

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self.outline_m is not None:
            for key in ("size_x_m", "size_y_m", "centre_x_m", "centre_y_m", "overhang_m"):
                if getattr(self, key) is not None:
                    raise InputError(say("raft.outline_and_size", key=key), (key,))
            plan_from_outline(self.outline_m)
        if None not in (self.size_x_m, self.size_y_m, self.overhang_m):
            raise InputError(say("raft.size_and_overhang"), ("overhang_m",))
        listed = (self.size_x_m, self.size_y_m, self.overhang_m, self.depth_m, self.replaced_soil_m)
        if (count := math.prod(len(each) for each in listed if isinstance(each, list))) > MOST_SEATS:
            raise InputError(say("raft.too_many", count=count, most=MOST_SEATS))
        if self.thickness_m is not None:
            thinnest = min(self.thickness_m) if isinstance(self.thickness_m, list) else self.thickness_m
            if 1000 * thinnest < self.cover_mm + 70:
                raise InputError(say("raft.too_thin", thickness=thinnest, cover=self.cover_mm), ("thickness_m",))
            for index, each in enumerate(self.thickenings or ()):
                if each.thickness_m <= thinnest:
                    raise InputError(say("raft.not_thicker"), ("thickenings", index, "thickness_m"))
        return self
