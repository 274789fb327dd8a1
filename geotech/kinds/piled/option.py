"""What a user asks of a piled foundation, and what a finished design holds."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from geotech.concrete import Cage
from geotech.elements import PedestalSection, TieBeams
from geotech.elements.basement import Basement
from geotech.elements.naming import name_of
from geotech.geometry import polygons
from geotech.inputs.loads import MOST_COLUMNS
from geotech.inputs.option import Bars, ConcreteGrade, Cover, Dimension, Option, SteelGrade
from geotech.inputs.piles import CapacityMethod, PileShape
from geotech.records import InputError, Label, Model, Name, Point, Within, say

MOST_PILES_IN_A_GROUP = 5_000
MOST_PILES = 100_000
WIDEST_CAP_M = 1_500

DIAMETER = Within(0.15, 3)
LENGTH = Within(1, 100)
DEPTH = Within(0.3, 30)

Coating = Annotated[
    Literal["uncoated", "coated"] | None,
    Label(
        "Slip coat against drag",
        "Lapisan licin penangkal gesekan negatif",
        "Left out, piles are coated where that is cheaper.",
        "Jika kosong, tiang dilapisi bila lebih murah.",
        True,
    ),
]
GroupEfficiency = Annotated[
    Literal["by_soil", "converse_labarre"] | None,
    Label(
        "Group efficiency",
        "Efisiensi kelompok",
        "Left out, by soil and installation.",
        "Jika kosong, menurut tanah dan cara pemasangan.",
        True,
    ),
]


def _mesh(en: str, id: str) -> Label:
    return Label(en, id, "Along and across the outline's first side.", "Searah dan melintang sisi pertama poer.")


class Cap(Model):
    outline_m: Annotated[list[Point], Field(min_length=3, max_length=200), Label("Outline", "Denah poer")]
    thickness_m: Annotated[float, Within(0.2, 10), Label("Thickness", "Tebal")]
    depth_m: Annotated[float, DEPTH, Label("Depth", "Kedalaman", "To its underside.", "Sampai dasar poer.")]
    bottom_bars: Annotated[tuple[Bars, Bars] | None, _mesh("Bottom bars", "Tulangan bawah")] = None
    top_bars: Annotated[tuple[Bars, Bars] | None, _mesh("Top bars", "Tulangan atas")] = None

    @model_validator(mode="after")
    def _is_a_slab(self) -> Self:
        crossed = polygons.crosses_itself(self.outline_m)
        if crossed or polygons.area(self.outline_m) < 0.01 or polygons.perimeter(self.outline_m) > 4 * WIDEST_CAP_M:
            raise InputError(say("piled.bad_outline"), ("outline_m",))
        return self


class Group(Model):
    columns: Annotated[list[Name], Field(min_length=1, max_length=MOST_COLUMNS), Label("Columns", "Kolom")]
    diameter_m: Annotated[float, DIAMETER, Label("Pile size", "Ukuran tiang")]
    length_m: Annotated[float, LENGTH, Label("Pile length", "Panjang tiang", "Below the cap.", "Di bawah poer.")]
    piles_m: Annotated[list[Point], Field(min_length=1, max_length=MOST_PILES_IN_A_GROUP), Label("Piles", "Tiang")]
    cap: Annotated[Cap, Label("Cap", "Poer")]
    cage: Annotated[Cage | None, Label("Cage", "Tulangan tiang")] = None

    @model_validator(mode="after")
    def _piles_stand_apart(self) -> Self:
        if len({(round(x, 3), round(y, 3)) for x, y in self.piles_m}) < len(self.piles_m):
            raise InputError(say("piled.same_place"), ("piles_m",))
        return self

    @property
    def name(self) -> str:
        return name_of(self.columns)

    @property
    def tip_m(self) -> float:
        return self.cap.depth_m + self.length_m


class Piled(Option):
    """Given `groups`, nothing is searched: they are checked as drawn, and only bars that are left out are chosen."""

    diameter_m: Annotated[
        Dimension, DIAMETER, Label("Pile size", "Ukuran tiang", "Diameter or side.", "Diameter atau sisi.")
    ] = None
    length_m: Annotated[
        Dimension, LENGTH, Label("Pile length", "Panjang tiang", "Below the cap.", "Di bawah poer.")
    ] = None
    depth_m: Annotated[
        Dimension, DEPTH, Label("Depth of the caps", "Kedalaman poer", "To their underside.", "Sampai dasar poer.")
    ] = None
    fc_mpa: ConcreteGrade = 25
    fy_mpa: SteelGrade = 420
    cover_mm: Cover = 75
    using: Annotated[
        CapacityMethod | None,
        Label(
            "Capacity method", "Metode daya dukung", "Left out, the data decide.", "Jika kosong, menurut data.", True
        ),
    ] = None
    group_efficiency: GroupEfficiency = None
    coating: Coating = None
    basement: Annotated[Basement | None, Label("Basement", "Basemen")] = None
    tie_beams: Annotated[TieBeams | None, Label("Tie beams", "Sloof", expert=True)] = None
    pedestals: Annotated[
        Annotated[list[PedestalSection], Field(max_length=MOST_COLUMNS)] | None,
        Label("Pedestals", "Pedestal", expert=True),
    ] = None
    groups: Annotated[
        Annotated[list[Group], Field(min_length=1, max_length=MOST_COLUMNS)] | None,
        Label("Pile groups", "Kelompok tiang", "Left out, they are sized.", "Jika kosong, dirancang otomatis.", True),
    ] = None

    @model_validator(mode="after")
    def _groups_are_possible(self) -> Self:
        seen: set[str] = set()
        for index, group in enumerate(self.groups or []):
            for at, name in enumerate(group.columns):
                if name in seen:
                    raise InputError(say("piled.column_twice", name=name), ("groups", index, "columns", at))
                seen.add(name)
        if sum(len(group.piles_m) for group in self.groups or []) > MOST_PILES:
            raise InputError(say("input.too_many", most=MOST_PILES), ("groups",))
        return self


class Strauss(Piled):
    kind: Literal["strauss"] = "strauss"


class BoredPile(Piled):
    kind: Literal["bored_pile"] = "bored_pile"


class DrivenPile(Piled):
    kind: Literal["driven_pile"] = "driven_pile"
    shape: Annotated[
        PileShape | None, Label("Shape", "Bentuk", "Spun piles are circles.", "Tiang spun berbentuk lingkaran.")
    ] = None
    pile_type: Annotated[
        Name | None, Label("Pile type", "Tipe tiang", "In the catalogue: Spun 400.", "Dari katalog: Spun 400.", True)
    ] = None
    installed_by: Annotated[
        Literal["hammer", "jack"] | None,
        Label("Installed by", "Cara pemancangan", "Jacking is quiet.", "Tekan hidrolik tidak bergetar."),
    ] = None
