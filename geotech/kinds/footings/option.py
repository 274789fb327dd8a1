"""What a user asks of footings, and what a finished design holds."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from geotech.elements import PedestalSection, TieBeams
from geotech.inputs.loads import MOST_COLUMNS
from geotech.inputs.option import Bars, ConcreteGrade, Cover, Dimension, Option, SteelGrade
from geotech.records import COORDINATE, InputError, Label, Model, Name, Within, candidates, say

SIDE = Within(0.3, 1_100)
THICKNESS = Within(0.15, 5)


class Pad(Model):
    columns: Annotated[list[Name], Field(min_length=1, max_length=MOST_COLUMNS), Label("Columns", "Kolom")]
    centre_x_m: Annotated[float, COORDINATE, Label("Centre X", "Pusat X")]
    centre_y_m: Annotated[float, COORDINATE, Label("Centre Y", "Pusat Y")]
    size_x_m: Annotated[float, SIDE, Label("Size along x", "Ukuran arah x")]
    size_y_m: Annotated[float, SIDE, Label("Size along y", "Ukuran arah y")]
    thickness_m: Annotated[float, THICKNESS, Label("Thickness", "Tebal")]
    bottom_bars: Annotated[
        tuple[Bars, Bars] | None, Label("Bottom bars", "Tulangan bawah", "Along x, then y.", "Arah x, lalu y.")
    ] = None
    top_bars: Annotated[
        tuple[Bars, Bars] | None, Label("Top bars", "Tulangan atas", "Along x, then y.", "Arah x, lalu y.")
    ] = None


class Footings(Option):
    """Given `pads`, nothing is searched: they are checked as drawn. A pad with no bottom bars has its bars chosen."""

    kind: Literal["footings"] = "footings"
    depth_m: Annotated[
        Dimension, Within(0.3, 15), Label("Depth", "Kedalaman", "To the pads' underside.", "Sampai dasar telapak.")
    ] = None
    size_m: Annotated[
        Dimension,
        Within(0.4, 15),
        Label("Pad size", "Ukuran telapak", "Side of a square pad under one column.", "Sisi telapak satu kolom."),
    ] = None
    thickness_m: Annotated[Dimension, THICKNESS, Label("Thickness", "Tebal", "Of the pads.", "Tebal telapak.")] = None
    replaced_soil_m: Annotated[
        Dimension,
        Within(0, 10),
        Label("Replaced soil", "Penggantian tanah", "Compacted fill under the pads.", "Sirtu padat di bawah telapak."),
    ] = None
    fc_mpa: ConcreteGrade = 25
    fy_mpa: SteelGrade = 420
    cover_mm: Cover = 75
    rotation_deg: Annotated[
        float | None,
        Within(-45, 45),
        Label("Rotation", "Putaran", "Anticlockwise. Left out, as the grid.", "Berlawanan jarum jam; ikut grid.", True),
    ] = None
    tie_beams: Annotated[TieBeams | None, Label("Tie beams", "Sloof", expert=True)] = None
    pedestals: Annotated[
        Annotated[list[PedestalSection], Field(max_length=MOST_COLUMNS)] | None,
        Label("Pedestals", "Pedestal", expert=True),
    ] = None
    pads: Annotated[
        Annotated[list[Pad], Field(min_length=1, max_length=MOST_COLUMNS)] | None,
        Label("Pads", "Telapak", "Left out, they are sized.", "Jika kosong, dirancang otomatis.", True),
    ] = None

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        depths = candidates(self.depth_m, ())
        if self.thickness_m is not None and depths and candidates(self.thickness_m, ())[0] > depths[-1]:
            raise InputError(say("footings.above_ground"), ("thickness_m",))
        if self.pads is None:
            return self
        if len(depths) != 1:
            raise InputError(say("footings.one_number"), ("depth_m",))
        if len(candidates(self.replaced_soil_m, [0])) != 1:
            raise InputError(say("footings.one_number"), ("replaced_soil_m",))
        seen: set[str] = set()
        for index, pad in enumerate(self.pads):
            if pad.thickness_m > depths[0]:
                raise InputError(say("footings.above_ground"), ("pads", index, "thickness_m"))
            for at, name in enumerate(pad.columns):
                if name in seen:
                    raise InputError(say("footings.column_twice", name=name), ("pads", index, "columns", at))
                seen.add(name)
        return self
