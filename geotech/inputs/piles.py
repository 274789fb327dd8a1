"""What a job knows of piles apart from its options: a catalogue, driving records and static load tests."""

from __future__ import annotations

import math
from functools import cache
from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from geotech.constants import GRAVITY_M_S2
from geotech.inputs import words_piles as words_piles
from geotech.records import InputError, Label, Line, Model, Name, Within, say

Installation = Literal["bored", "driven"]
PileShape = Literal["circle", "square"]
CapacityMethod = Literal[
    "cpt_combined",
    "lcpc",
    "aoki",
    "schmertmann",
    "direct",
    "spt_combined",
    "meyerhof",
    "decourt",
    "oneill",
    "alpha_beta",
]
Hammer = Literal["drop", "diesel", "hydraulic", "steam"]
DrivingFormula = Literal["hiley", "gates", "navy_mckay", "janbu", "enr", "enr_modified"]

MOST_RECORDS = 5_000
MOST_ENTRIES = 200

PileInstallation = Annotated[
    Installation, Label("Installation", "Pemasangan", "Bored or driven.", "Dibor atau dipancang.")
]
Shape = Annotated[PileShape, Label("Shape", "Bentuk", "Of the section.", "Bentuk penampang.")]
Size = Annotated[float, Within(0.1, 4), Label("Pile size", "Ukuran tiang", "Diameter or side.", "Diameter atau sisi.")]
Length = Annotated[float, Within(0.5, 150), Label("Pile length", "Panjang tiang", "Head to tip.", "Kepala ke ujung.")]
HeadDepth = Annotated[
    float, Within(0, 50), Label("Depth of the head", "Kedalaman kepala", "Below ground level.", "Dari muka tanah.")
]
Modulus = Annotated[
    float, Within(1000, 250_000), Label("Pile modulus E", "Modulus tiang E", "Concrete: 4700√f'c.", "Beton: 4700√f'c.")
]
Ram = Annotated[float, Within(0.5, 1000), Label("Ram weight", "Berat ram", "1 t is 9.81 kN.", "1 t = 9,81 kN.")]
Drop = Annotated[float, Within(0.05, 5), Label("Drop", "Tinggi jatuh", "The ram's stroke.", "Langkah ram.")]
Efficiency = Annotated[
    float,
    Within(0.1, 1),
    Label("Hammer efficiency", "Efisiensi palu", "Diesel 0.8–0.9; drop 0.7–0.9.", "Diesel 0,8–0,9; jatuh 0,7–0,9."),
]
Restitution = Annotated[
    float,
    Within(0, 1),
    Label("Restitution", "Restitusi", "Bare concrete 0.4–0.5; wood 0.3–0.4.", "Beton 0,4–0,5; bantalan kayu 0,3–0,4."),
]
Set = Annotated[
    float,
    Within(0.01, 300, "input.hint_set"),
    Label("Set for one blow", "Penetrasi per pukulan", "A tenth of the set for ten.", "Sepersepuluh set 10 pukulan."),
]


class CataloguePile(Model):
    name: Annotated[Name, Label("Name", "Nama", "A shipped name replaces that pile.", "Nama bawaan akan digantikan.")]
    shape: Shape = "circle"
    size_m: Size
    wall_mm: Annotated[
        float | None, Within(30, 500), Label("Wall", "Tebal dinding", "If hollow.", "Jika berongga.")
    ] = None
    fc_mpa: Annotated[float, Within(14, 120, "input.hint_fc"), Label("Concrete f'c", "Mutu beton f'c")]
    weight_kg_m: Annotated[float, Within(10, 20_000), Label("Weight", "Berat")]
    allowable_kn: Annotated[
        float, Within(10, 1e5), Label("Allowable load", "Beban aksial izin", "1 t is 9.81 kN.", "1 t = 9,81 kN.")
    ]
    cracking_moment_knm: Annotated[float, Within(0, 1e5), Label("Cracking moment", "Momen retak")]
    ultimate_moment_knm: Annotated[float, Within(0.1, 1e5), Label("Ultimate moment", "Momen ultimit")]
    tension_kn: Annotated[
        float | None,
        Within(0, 1e5),
        Label("Allowable tension", "Tarik izin", "With joints.", "Termasuk sambungan.", True),
    ] = None
    segments_m: Annotated[list[float], Within(1, 40), Label("Segment lengths", "Panjang segmen")] = [6, 9, 10, 12]
    source: Annotated[Line, Label("Source", "Sumber", "The supplier's brochure.", "Brosur pemasok.")] = ""
    assumed: Annotated[
        bool, Label("Assumed", "Asumsi", "Calculated, not a supplier's.", "Hasil hitungan, bukan dari pemasok.", True)
    ] = False

    @property
    def _core_m(self) -> float:
        return self.size_m - self.wall_mm / 500 if self.wall_mm else 0.0

    @property
    def area_m2(self) -> float:
        """Of the concrete. A hollow core is round."""
        return self.size_m**2 * (math.pi / 4 if self.shape == "circle" else 1) - math.pi / 4 * self._core_m**2

    @property
    def inertia_m4(self) -> float:
        return self.size_m**4 * (math.pi / 64 if self.shape == "circle" else 1 / 12) - math.pi / 64 * self._core_m**4

    @property
    def modulus_mpa(self) -> float:
        return 4700 * math.sqrt(self.fc_mpa)

    @property
    def weight_kn_m(self) -> float:
        return self.weight_kg_m * GRAVITY_M_S2 / 1000

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self._core_m < 0:
            raise InputError(say("input.pile_wall", size=self.size_m), ("wall_mm",))
        if self.cracking_moment_knm > self.ultimate_moment_knm:
            raise InputError(say("input.pile_moments"), ("cracking_moment_knm",))
        if self.allowable_kn > (crushing := 850 * self.fc_mpa * self.area_m2):
            raise InputError(say("input.pile_allowable", crushing=crushing), ("allowable_kn",))
        return self


class DrivingRecord(Model):
    pile: Annotated[Name, Label("Pile", "Tiang", "Such as A1-50.", "Misalnya A1-50.")]
    group: Annotated[
        Line,
        Label("Group", "Kelompok", "Left out: the name less its number.", "Jika kosong: nama tanpa nomornya.", True),
    ] = ""
    length_m: Length
    pile_weight_kn: Annotated[
        float | None,
        Within(0.1, 5000),
        Label("Pile weight", "Berat tiang", "Left out: from the catalogue.", "Jika kosong: dari katalog."),
    ] = None
    set_mm: Set
    rebound_mm: Annotated[
        float | None, Within(0, 300), Label("Rebound", "Pantulan", "Hiley needs it.", "Diperlukan rumus Hiley.")
    ] = None


class Driving(Model):
    """The hammer, and the pile that it drove."""

    hammer: Annotated[Hammer, Label("Hammer", "Jenis palu", "Sets the ENR constant.", "Menentukan konstanta ENR.")] = (
        "diesel"
    )
    ram_kn: Ram
    drop_m: Drop
    efficiency: Efficiency = 0.85
    restitution: Restitution = 0.5
    pile_type: Annotated[
        Name | None, Label("Pile type", "Tipe tiang", "In the catalogue: Spun 600.", "Dari katalog: Spun 600.")
    ] = None
    length_m: Annotated[
        float | None,
        Within(0.5, 150),
        Label("Planned length", "Panjang rencana", "For the final set.", "Untuk menghitung set akhir."),
    ] = None
    design_load_kn: Annotated[
        float | None, Within(1, 1e5), Label("Design load", "Beban rencana", "Service, one pile.", "Layan, satu tiang.")
    ] = None
    formula: Annotated[
        DrivingFormula, Label("Governing formula", "Rumus penentu", "Piles are judged by it.", "Dasar penilaian tiang.")
    ] = "hiley"


class LoadReading(Model):
    load_kn: Annotated[float, Within(0, 2e5), Label("Load", "Beban", "1 t is 9.81 kN.", "1 t = 9,81 kN.")]
    settlement_mm: Annotated[float, Within(0, 1000), Label("Settlement", "Penurunan", "Of the head.", "Kepala tiang.")]


class LoadTest(Model):
    name: Annotated[Name, Label("Name", "Nama", "Of the test pile.", "Nama tiang uji.")]
    borehole: Annotated[
        Name | None,
        Label("Borehole", "Titik uji", "The nearest, for the prediction.", "Yang terdekat, untuk prediksi."),
    ] = None
    installation: PileInstallation
    shape: Shape = "circle"
    size_m: Size
    length_m: Length
    head_m: HeadDepth = 0.0
    modulus_mpa: Modulus = 25_700.0
    area_m2: Annotated[
        float | None, Within(0.001, 16), Label("Concrete area", "Luas beton", "If hollow.", "Jika berongga.", True)
    ] = None
    calibrates: Annotated[
        bool,
        Label("Calibrate the site", "Kalibrasi lokasi", "Scales designs' capacity.", "Mengoreksi daya dukung desain."),
    ] = False
    curve: Annotated[
        list[LoadReading],
        Field(min_length=3, max_length=2000),
        Label("Readings", "Bacaan", "In the order taken; cycles may stay.", "Sesuai urutan uji; siklus boleh ikut."),
    ]

    @model_validator(mode="after")
    def _is_a_curve(self) -> Self:
        """The pile must have settled under two different loads."""
        loads, last_load, deepest = set(), 0.0, 0.0
        for each in self.curve:
            if each.load_kn > 0 and (each.settlement_mm > deepest or each.load_kn > last_load):
                last_load, deepest = each.load_kn, max(each.settlement_mm, deepest)
                loads |= {last_load} if deepest > 0 else set()
        if len(loads) < 2:
            raise InputError(say("input.load_curve"), ("curve",))
        return self


class PileRecords(Model):
    """The sections of a project file that hold driving records, load tests and the user's own catalogue."""

    pile_catalogue: Annotated[
        list[CataloguePile], Field(max_length=MOST_ENTRIES), Label("Your precast piles", "Katalog tiang Anda")
    ] = []
    driving: Annotated[Driving | None, Label("Hammer and pile", "Palu dan tiang")] = None
    driving_records: Annotated[
        list[DrivingRecord], Field(max_length=MOST_RECORDS), Label("Driving records", "Data kalendering")
    ] = []
    load_tests: Annotated[list[LoadTest], Field(max_length=MOST_ENTRIES), Label("Load tests", "Uji beban statis")] = []

    @property
    def catalogue(self) -> list[CataloguePile]:
        """The shipped piles and the user's, whose names win."""
        return list({each.name: each for each in (*shipped_piles(), *self.pile_catalogue)}.values())

    @field_validator("pile_catalogue", "load_tests")
    @classmethod
    def _names_differ(cls, entries: list[CataloguePile] | list[LoadTest]) -> list[CataloguePile] | list[LoadTest]:
        names = [each.name for each in entries]
        for index, name in enumerate(names):
            if name in names[:index]:
                raise InputError(say("input.duplicate_name", name=name), (index, "name"))
        return entries

    @model_validator(mode="after")
    def _knows_the_driven_pile(self) -> Self:
        if self.driving and self.driving.pile_type:
            known = [each.name for each in self.catalogue]
            if self.driving.pile_type not in known:
                unknown = say("input.choice", value=self.driving.pile_type, allowed=known)
                raise InputError(unknown, ("driving", "pile_type"))
        return self


# Class A: diameter mm, wall mm, kg/m, allowable t, cracking t·m, ultimate t·m.
_TEKCON_SPUN = (
    (300, 60, 118, 64, 2.7, 3.5),
    (350, 70, 161, 87, 4.3, 5.5),
    (400, 75, 200, 108, 6.2, 7.9),
    (450, 80, 242, 131, 8.8, 11.4),
    (500, 90, 302, 163, 12.2, 15.8),
    (600, 100, 409, 223, 19.3, 22.7),
)
# Side mm, and the diameter of its four corner bars.
_ASSUMED_SQUARE = ((200, 13), (250, 16), (300, 16), (350, 19), (400, 22))


@cache
def shipped_piles() -> tuple[CataloguePile, ...]:
    spun = (
        CataloguePile(
            name=f"Spun {size}",
            size_m=size / 1000,
            wall_mm=wall,
            fc_mpa=60,
            weight_kg_m=weight,
            allowable_kn=round(allowable * GRAVITY_M_S2, 1),
            cracking_moment_knm=round(cracking * GRAVITY_M_S2, 1),
            ultimate_moment_knm=round(ultimate * GRAVITY_M_S2, 1),
            source="TEKCON",
        )
        for size, wall, weight, allowable, cracking, ultimate in _TEKCON_SPUN
    )
    return (*spun, *(_assumed_square(side, bar) for side, bar in _ASSUMED_SQUARE))


def _assumed_square(side_mm: int, bar_mm: int) -> CataloguePile:
    """A reinforced section of our own assuming. Concrete works at f'c / 4 and steel in tension at 0.4 fy."""
    fc, fy, depth = 35.0, 420.0, side_mm - 40 - bar_mm / 2
    two_bars = math.pi / 2 * bar_mm**2
    block = two_bars * fy / (0.85 * fc * side_mm)
    return CataloguePile(
        name=f"Square {side_mm}",
        shape="square",
        size_m=side_mm / 1000,
        fc_mpa=fc,
        weight_kg_m=round(2400 * (side_mm / 1000) ** 2),
        allowable_kn=round(fc / 4 * side_mm**2 / 1e3, 1),
        cracking_moment_knm=round(0.62 * math.sqrt(fc) * side_mm**3 / 6 / 1e6, 1),
        ultimate_moment_knm=round(two_bars * fy * (depth - block / 2) / 1e6, 1),
        tension_kn=round(0.4 * fy * 2 * two_bars / 1e3, 1),
        segments_m=[3, 6],
        source=f"4 D{bar_mm}, f'c {fc:g} MPa, fy {fy:g} MPa",
        assumed=True,
    )
