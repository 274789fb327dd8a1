"""The calculator `raft.plate`: a weightless rectangular plate, centred on the origin, on springs or on layers."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from geotech.geometry.polygons import rectangle
from geotech.records import Heading, InputError, Label, Model, Plot, Series, Sheet, Within, Worked, method, say
from geotech.shallow.plate.beds import rest_on
from geotech.shallow.plate.element import bending_rigidity
from geotech.shallow.plate.mesh import default_mesh_m
from geotech.shallow.plate.response import Response
from geotech.shallow.plate.slab import Loading, Plate
from geotech.shallow.plate.soil import HalfSpace, Layers, Springs

SOURCE = "Bathe & Dvorkin (1985); Winkler (1867); Steinbrenner (1934)"

_PLACE, _FOOTPRINT, _ACTION, _SIDE = Within(-1000, 1000), Within(0, 1000), Within(-1e7, 1e7), Within(0.1, 1000)
Poisson = Annotated[float, Within(0, 0.5), Label("Poisson's ratio", "Angka Poisson")]


class PointLoad(Model):
    x_m: Annotated[float, _PLACE, Label("X", "X", "From the plate's centre.", "Dari pusat pelat.")]
    y_m: Annotated[float, _PLACE, Label("Y", "Y", "From the plate's centre.", "Dari pusat pelat.")]
    p_kn: Annotated[float, _ACTION, Label("P", "P", "Positive down.", "Positif ke bawah.")]
    mx_knm: Annotated[float, _ACTION, Label("Mx", "Mx", "About x; z is up.", "Terhadap x; z ke atas.")] = 0
    my_knm: Annotated[float, _ACTION, Label("My", "My", "About y; z is up.", "Terhadap y; z ke atas.")] = 0
    size_x_m: Annotated[float, _FOOTPRINT, Label("Size along x", "Ukuran arah x")] = 0
    size_y_m: Annotated[float, _FOOTPRINT, Label("Size along y", "Ukuran arah y")] = 0


class ElasticLayer(Model):
    thickness_m: Annotated[float, Within(0.01, 1e6), Label("Thickness", "Tebal")]
    modulus_kpa: Annotated[float, Within(10, 1e8), Label("Modulus E", "Modulus E")]
    poisson_ratio: Poisson = 0.3


class PlateSoil(Model):
    subgrade_kn_m3: Annotated[
        float | None, Within(1, 1e8), Label("Subgrade modulus", "Modulus reaksi tanah", "For springs.", "Untuk pegas.")
    ] = None
    layers: Annotated[
        list[ElasticLayer],
        Field(max_length=500),
        Label("Layers", "Lapisan", "From the plate down, on a rigid base.", "Dari pelat ke bawah, di atas dasar kaku."),
    ] = []
    lifts_off: Annotated[
        bool | None,
        Label("No tension", "Tanpa tarik", "Left out: on layers only.", "Jika kosong: hanya untuk lapisan."),
    ] = None

    @model_validator(mode="after")
    def _is_one_model(self) -> Self:
        if (self.subgrade_kn_m3 is None) != bool(self.layers):
            raise InputError(say("plate.one_soil"))
        return self


@dataclass(frozen=True, kw_only=True)
class PlateResult(Worked):
    max_settlement_mm: Annotated[float, Label("Largest settlement", "Penurunan terbesar")]
    min_settlement_mm: Annotated[float, Label("Least settlement", "Penurunan terkecil")]
    max_pressure_kpa: Annotated[float, Label("Largest contact pressure", "Tekanan kontak terbesar")]
    min_pressure_kpa: Annotated[float, Label("Least contact pressure", "Tekanan kontak terkecil")]
    hogging_x_knm_m: Annotated[float, Label("Moment for top bars along x", "Momen tulangan atas arah x")]
    hogging_y_knm_m: Annotated[float, Label("Moment for top bars along y", "Momen tulangan atas arah y")]
    sagging_x_knm_m: Annotated[float, Label("Peak for bottom bars along x", "Puncak tulangan bawah arah x")]
    sagging_y_knm_m: Annotated[float, Label("Peak for bottom bars along y", "Puncak tulangan bawah arah y")]
    reaction_kn: Annotated[float, Label("Sum of reactions", "Jumlah reaksi")]
    mesh_m: Annotated[float, Label("Element size used", "Ukuran elemen yang dipakai")]


@method(
    "raft.plate",
    source=SOURCE,
    confirmed=True,
    example={
        "size_x_m": 12, "size_y_m": 8, "thickness_m": 0.6, "modulus_mpa": 25_000, "pressure_kpa": 15,
        "point_loads": [{"x_m": x, "y_m": 0, "p_kn": 1500, "size_x_m": 0.5, "size_y_m": 0.5} for x in (-3, 3)],
        "soil": {"layers": [{"thickness_m": 15, "modulus_kpa": 20_000, "poisson_ratio": 0.3}]},
    },
)  # fmt: skip
def plate_on_soil(
    *,
    size_x_m: Annotated[float, _SIDE, Label("Size along x", "Ukuran arah x")],
    size_y_m: Annotated[float, _SIDE, Label("Size along y", "Ukuran arah y")],
    thickness_m: Annotated[float, Within(0.005, 50), Label("Thickness", "Tebal")],
    modulus_mpa: Annotated[float, Within(1, 1e7), Label("Modulus of the plate", "Modulus pelat")],
    poisson_ratio: Poisson = 0.2,
    pressure_kpa: Annotated[float, Within(-1e4, 1e5), Label("Uniform load", "Beban merata")] = 0,
    point_loads: Annotated[Sequence[PointLoad], Field(max_length=2_000), Label("Columns", "Kolom")] = (),
    soil: Annotated[PlateSoil, Label("Soil", "Tanah")],
    mesh_m: Annotated[
        float | None, Within(0.01, 100), Label("Element size", "Ukuran elemen", "Optional.", "Boleh kosong.")
    ] = None,
) -> PlateResult:
    for index, load in enumerate(point_loads):
        for key, place, size in (("x_m", load.x_m, size_x_m), ("y_m", load.y_m, size_y_m)):
            if abs(place) > size / 2 + 1e-9:
                raise InputError(say("plate.load_outside", x=load.x_m, y=load.y_m), ("point_loads", index, key))
    outline = rectangle(0, 0, size_x_m, size_y_m)
    size = default_mesh_m(outline)
    radius = _radius_of_stiffness(bending_rigidity(thickness_m, 1000 * modulus_mpa, poisson_ratio), soil)
    if point_loads or soil.layers:
        size = max(min(size, radius / 6, 1.0), size / 2)
    plate = Plate(outline, thickness_m, modulus_mpa, poisson_ratio, mesh_m=mesh_m or size)
    keys = ("x_m", "y_m", "size_x_m", "size_y_m", "p_kn", "mx_knm", "my_knm")
    x, y, wide, deep, p, mx, my = ([getattr(load, key) for load in point_loads] for key in keys)
    response = rest_on(plate, _model(soil)).solve(
        Loading(x, y, wide, deep, p, np.array(mx), np.array(my), pressure_kpa)
    )

    sheet = Sheet(SOURCE, E=1000 * modulus_mpa, t=thickness_m, nu=poisson_ratio, q=pressure_kpa)
    sheet.let(L_x=size_x_m, L_y=size_y_m, P=math.fsum(p))
    sheet.calc("D", "E * t**3 / (12 * (1 - nu**2))", "kNm", "plate.rigidity")
    sheet.calc("W", "q * L_x * L_y + P", "kN", "plate.load")
    sheet.note("h", plate.mesh.size_m, "m", say("plate.mesh", nodes=math.prod(plate.mesh.shape)))
    moments, tension = response.moments, response.pressure_kpa.min() < -1e-3 * response.pressure_kpa.max()
    warnings = (plate.warnings if mesh_m else []) + ([say("plate.tension")] if tension else [])
    largest = response.settlement_mm.max()
    if radius < plate.mesh.size_m and point_loads:
        warnings.append(say("plate.limp", radius=radius, mesh=plate.mesh.size_m))
    elif radius < plate.mesh.size_m and soil.layers:
        # The soil holds each patch's mean, and so limp a plate ripples between them.
        largest = plate.mesh.mean(response.settlement_mm, plate.patches.cells).max()
    return PlateResult(
        reaction_kn=sheet.note("R", response.reaction_kn[0], "kN", "plate.reaction"),
        max_settlement_mm=sheet.note("s_max", largest, "mm", "plate.most_settlement"),
        min_settlement_mm=sheet.note("s_min", response.settlement_mm.min(), "mm", "plate.least_settlement"),
        max_pressure_kpa=float(response.pressure_kpa.max()),
        min_pressure_kpa=float(response.pressure_kpa.min()),
        hogging_x_knm_m=max(0.0, -float(moments.x.min())),
        hogging_y_knm_m=max(0.0, -float(moments.y.min())),
        sagging_x_knm_m=max(0.0, float(moments.x.max())),
        sagging_y_knm_m=max(0.0, float(moments.y.max())),
        mesh_m=plate.mesh.size_m,
        steps=sheet.steps,
        plots=[_settlement_plot(response)],
        warnings=warnings,
    )


def _model(soil: PlateSoil) -> Springs | HalfSpace:
    if soil.subgrade_kn_m3 is not None:
        return Springs(soil.subgrade_kn_m3, lifts_off=bool(soil.lifts_off))
    thickness, modulus, poisson = np.array([(a.thickness_m, a.modulus_kpa, a.poisson_ratio) for a in soil.layers]).T
    bottom = np.cumsum(thickness)
    return HalfSpace([Layers(bottom - thickness, bottom, modulus, poisson)], lifts_off=soil.lifts_off is not False)


def _radius_of_stiffness(rigidity_knm: float, soil: PlateSoil) -> float:
    """How far a plate spreads a point load."""
    if soil.subgrade_kn_m3 is not None:
        return (rigidity_knm / soil.subgrade_kn_m3) ** 0.25
    return (2 * rigidity_knm / soil.layers[0].modulus_kpa) ** (1 / 3)


def _settlement_plot(response: Response) -> Plot:
    mesh, settlement = response.plate.mesh, response.settlement_mm[0]
    i, j = np.unravel_index(settlement.argmax(), settlement.shape)
    series = [
        Series(
            say("plate.along_x", y=mesh.y_m[j]), list(zip(mesh.x_m.tolist(), settlement[:, j].tolist(), strict=True))
        ),
        Series(say("plate.along_y", x=mesh.x_m[i]), list(zip(mesh.y_m.tolist(), settlement[i].tolist(), strict=True))),
    ]
    across, down = Heading(say("plate.from_centre"), "m"), Heading(say("plate.settlement"), "mm")
    return Plot("plate_settlement", say("plate.profiles"), across, down, series, y_down=True)
