"""Columns and their loads, and what loads the building as a whole."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator
from pydantic.json_schema import SkipJsonSchema

from geotech.records import COORDINATE, InputError, Label, Model, Name, Within, say

CaseKind = Literal[
    "dead", "live", "roof", "rain", "wind", "wind_x", "wind_y", "quake", "quake_x", "quake_y", "service", "factored"
]  # fmt: skip
Use = Literal["dwelling", "office", "shop", "university", "school", "hotel", "hospital", "library", "car_park", "other"]

KNOWN_CASES: tuple[CaseKind, ...] = ("dead", "live", "roof", "rain", "wind_x", "wind_y", "quake_x", "quake_y")
MOST_LOAD_CASES = 100
MOST_COLUMNS = 2_000

FORCE = Within(-1e7, 1e7)
COLUMN_SIZE = Within(100, 10_000, "input.hint_mm")


class Load(Model):
    """What one case puts on the foundation, at the foot of the column."""

    p_kn: Annotated[float, FORCE, Label("P", "P", "Positive down.", "Positif ke bawah.")] = 0
    vx_kn: Annotated[float, FORCE, Label("Vx", "Vx", "Along x.", "Searah x.")] = 0
    vy_kn: Annotated[float, FORCE, Label("Vy", "Vy", "Along y.", "Searah y.")] = 0
    mx_knm: Annotated[float, FORCE, Label("Mx", "Mx", "About x; z is up.", "Terhadap x; z ke atas.")] = 0
    my_knm: Annotated[float, FORCE, Label("My", "My", "About y; z is up.", "Terhadap y; z ke atas.")] = 0


class Column(Model):
    name: Annotated[Name, Label("Name", "Nama", "Such as A1.", "Misalnya A1.")]
    x_m: Annotated[float, COORDINATE, Label("X", "X", "Of its centre.", "Titik pusat kolom.")]
    y_m: Annotated[float, COORDINATE, Label("Y", "Y", "Of its centre.", "Titik pusat kolom.")]
    size_x_mm: Annotated[
        float, COLUMN_SIZE, Label("Size along x", "Ukuran arah x", "300 if left out.", "300 jika kosong.")
    ] = 300
    size_y_mm: Annotated[
        float, COLUMN_SIZE, Label("Size along y", "Ukuran arah y", "300 if left out.", "300 jika kosong.")
    ] = 300
    loads: Annotated[dict[Name, Load], Field(max_length=MOST_LOAD_CASES), Label("Loads", "Beban")] = {}


class LoadCase(Model):
    name: Annotated[Name, Label("Name", "Nama", "As the columns use it.", "Seperti pada beban kolom.")]
    kind: Annotated[
        CaseKind,
        Label(
            "Kind",
            "Jenis",
            "Service and factored are ready combinations, used as they are.",
            "Layan dan terfaktor adalah kombinasi jadi, dipakai apa adanya.",
        ),
    ]
    origin: Annotated[
        Literal["static", "steps", "spectrum", "envelope"] | None,
        Label(
            "Origin",
            "Asal",
            "A spectrum or an envelope has no signs, and is given the worst.",
            "Spektrum atau selubung tidak bertanda, sehingga diberi tanda terburuk.",
        ),
    ] = None


class Building(Model):
    use: Annotated[Use | None, Label("Use", "Fungsi", "Sets parking demand.", "Menentukan kebutuhan parkir.")] = None
    storeys: Annotated[
        int | None, Within(1, 200), Label("Storeys", "Jumlah lantai", "Above ground.", "Di atas tanah.")
    ] = None
    height_m: Annotated[
        float | None, Within(1, 1000), Label("Height", "Tinggi", "Ground to roof.", "Dari tanah sampai atap.")
    ] = None
    gross_floor_area_m2: Annotated[
        float | None, Within(1, 1e7), Label("Gross floor area", "Luas lantai bruto", "All floors.", "Seluruh lantai.")
    ] = None


class Seismic(Model):
    """The earthquake on the whole building: a zone for SNI 1726-2002, or Ss and S1 for SNI 1726:2019."""

    ss: Annotated[
        float | None,
        Within(0.01, 4),
        Label("Ss", "Ss", "In g, from the 2019 hazard map.", "Dalam g, dari peta gempa 2019."),
    ] = None
    s1: Annotated[
        float | None,
        Within(0.01, 2),
        Label("S1", "S1", "In g, from the 2019 hazard map.", "Dalam g, dari peta gempa 2019."),
    ] = None
    site_class: Annotated[
        Literal["SA", "SB", "SC", "SD", "SE", "SF"] | None,
        Label("Site class", "Kelas situs", "Left out, the boreholes decide.", "Jika kosong, dari data tanah."),
    ] = None
    zone: Annotated[
        int | None, Within(1, 6), Label("Zone", "Wilayah gempa", "For SNI 1726-2002.", "Untuk SNI 1726-2002.")
    ] = None
    ground: Annotated[
        Literal["hard", "medium", "soft"] | None,
        Label("Ground", "Jenis tanah", "2002. Left out, the boreholes decide.", "2002. Jika kosong, dari data tanah."),
    ] = None
    importance: Annotated[
        float, Within(0.8, 2), Label("Importance I", "Faktor keutamaan I", "1 for most.", "Umumnya 1.")
    ] = 1.0
    reduction: Annotated[
        float | SkipJsonSchema[None],
        Within(1, 8.5),
        Label(
            "Reduction R",
            "Faktor reduksi R",
            "Of the structural system. Not needed if the column loads hold the earthquake.",
            "Sesuai sistem struktur. Tidak perlu jika beban kolom sudah memuat gempa.",
        ),
    ] = None
    period_s: Annotated[
        float | None,
        Within(0.01, 15),
        Label("Period T", "Periode T", "Left out, from the height.", "Jika kosong, dari tinggi gedung."),
    ] = None
    resultant_height_m: Annotated[
        float | None,
        Within(0, 1000),
        Label(
            "Height of the resultant", "Tinggi resultan", "Left out, from the storeys.", "Jika kosong, dihitung.", True
        ),
    ] = None
    weight_kn: Annotated[
        float | None,
        Within(1, 1e9),
        Label("Seismic weight", "Berat seismik", "Left out, dead plus live.", "Jika kosong, mati tambah hidup.", True),
    ] = None
    pga_g: Annotated[
        float | None,
        Within(0.01, 2),
        Label(
            "Peak ground acceleration",
            "Percepatan puncak tanah",
            "At the surface, for liquefaction. Left out, FPGA × Ss / 2.5.",
            "Di permukaan, untuk likuefaksi. Jika kosong, FPGA × Ss / 2,5.",
            True,
        ),
    ] = None
    magnitude: Annotated[
        float, Within(5, 9.5), Label("Magnitude", "Magnitudo", "For liquefaction.", "Untuk likuefaksi.", True)
    ] = 7.5

    @model_validator(mode="after")
    def _has_a_hazard(self) -> Self:
        if (self.ss is None) != (self.s1 is None) or (self.zone is None and self.ss is None):
            raise InputError(say("input.no_hazard"), ("s1" if self.ss else "ss",))
        return self


class Wind(Model):
    """Wind on the whole building: a basic speed (SNI 1727:2020) or a basic pressure (PPIUG 1983)."""

    speed_m_s: Annotated[
        float | None,
        Within(10, 100),
        Label("Basic wind speed", "Kecepatan angin dasar", "For SNI 1727:2020.", "Untuk SNI 1727:2020."),
    ] = None
    exposure: Annotated[
        Literal["B", "C", "D"], Label("Exposure", "Eksposur", "The terrain upwind.", "Medan di arah datang angin.")
    ] = "B"
    pressure_kpa: Annotated[
        float | None,
        Within(0.05, 5),
        Label(
            "Basic pressure",
            "Tekanan tiup",
            "In place of a speed: 25 kg/m² is 0.25.",
            "Pengganti kecepatan: 25 kg/m² = 0,25.",
        ),
    ] = None

    @model_validator(mode="after")
    def _has_one_measure(self) -> Self:
        if (self.speed_m_s is None) == (self.pressure_kpa is None):
            raise InputError(say("input.one_wind"), ("speed_m_s",))
        return self
