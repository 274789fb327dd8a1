"""Codes, limits and the plot of land. The report prints those in force."""

from __future__ import annotations

from typing import Annotated, Literal

from pydantic import Field

from geotech.records import Label, Model, Point, Within

ConcreteCode = Literal["sni-2847-2002", "sni-2847-2019"]
SeismicCode = Literal["sni-1726-2002", "sni-1726-2019"]

RAFT_SETTLEMENT_MM = 100.0
GROUP_SETTLEMENT_MM = 50.0

FACTOR = Within(1, 10)


def _safety(en: str, id: str) -> Label:
    return Label(f"Safety factor: {en}", f"Faktor aman: {id}", "Ultimate over allowable.", "Ultimit dibagi izin.", True)


class Codes(Model):
    concrete: Annotated[
        ConcreteCode,
        Label("Concrete code", "Peraturan beton", "Also sets the combinations.", "Juga menentukan kombinasi beban."),
    ] = "sni-2847-2019"
    seismic: Annotated[
        SeismicCode,
        Label(
            "Earthquake code", "Peraturan gempa", "2002 takes a zone, 2019 Ss and S1.", "2002: wilayah; 2019: Ss, S1."
        ),
    ] = "sni-1726-2019"


class Limits(Model):
    settlement_mm: Annotated[
        float | None,
        Within(1, 1000),
        Label(
            "Settlement limit",
            "Batas penurunan",
            "Left out: 100 for a raft, 50 for a footing or pile group.",
            "Jika kosong: 100 untuk rakit, 50 untuk telapak atau kelompok tiang.",
        ),
    ] = None
    angular_distortion: Annotated[
        float,
        Within(1e-4, 0.05, "input.hint_distortion"),
        Label("Angular distortion limit", "Batas distorsi sudut", "1/300 is 0.00333.", "1/300 = 0,00333."),
    ] = 1 / 300
    fs_bearing: Annotated[float, FACTOR, _safety("bearing", "daya dukung")] = 3.0
    fs_pile: Annotated[float, FACTOR, _safety("pile in compression", "tiang tekan")] = 2.5
    fs_uplift: Annotated[float, FACTOR, _safety("pile in tension", "tiang tarik")] = 2.5
    fs_overturning: Annotated[float, FACTOR, _safety("overturning", "guling")] = 1.5
    fs_sliding: Annotated[float, FACTOR, _safety("sliding", "geser")] = 2.0
    fs_buoyancy: Annotated[float, FACTOR, _safety("buoyancy", "gaya apung")] = 1.1
    fs_liquefaction: Annotated[float, FACTOR, _safety("liquefaction", "likuefaksi")] = 1.1
    fs_flood: Annotated[float, FACTOR, _safety("bearing at the highest water", "daya dukung saat air tertinggi")] = 2.0
    fs_drag: Annotated[float, FACTOR, _safety("pile under drag", "tiang dengan gesekan negatif")] = 2.0
    fs_piles_alone: Annotated[
        float, FACTOR, _safety("piles alone under a raft", "tiang di bawah rakit, tanpa bantuan tanah")
    ] = 2.0
    liquefaction_settlement_mm: Annotated[
        float,
        Within(1, 1000),
        Label(
            "Settlement limit after liquefaction",
            "Batas penurunan setelah likuefaksi",
            "Of the ground under a base or a pile's tip.",
            "Penurunan tanah di bawah dasar fondasi atau ujung tiang.",
            True,
        ),
    ] = 100.0
    quake_increase: Annotated[
        float,
        Within(1, 1.6),
        Label(
            "Increase in an earthquake",
            "Kenaikan saat gempa",
            "Multiplies allowable soil and pile loads.",
            "Pengali daya dukung izin tanah dan tiang.",
            True,
        ),
    ] = 1.3
    pile_sway_mm: Annotated[
        float,
        Within(1, 200),
        Label("Pile-head sway limit", "Batas simpangan kepala tiang", "Service loads.", "Pada beban layan.", True),
    ] = 12.0

    @property
    def raft_settlement_mm(self) -> float:
        return self.settlement_mm or RAFT_SETTLEMENT_MM

    @property
    def group_settlement_mm(self) -> float:
        return self.settlement_mm or GROUP_SETTLEMENT_MM


class Land(Model):
    property_line_m: Annotated[
        Annotated[list[Point], Field(min_length=3, max_length=200)] | None,
        Label("Property line", "Batas lahan", "Corners that no foundation may pass.", "Titik sudut batas fondasi."),
    ] = None
    neighbour_distance_m: Annotated[
        float | None,
        Within(0, 10_000),
        Label("Nearest neighbour", "Bangunan terdekat", "For vibration and shoring.", "Untuk getaran dan turap."),
    ] = None
    highest_water_m: Annotated[
        float | None,
        Within(-20, 300),
        Label(
            "Highest water",
            "Muka air tertinggi",
            "Depth in flood, for buoyancy and bearing. Negative is above ground.",
            "Kedalaman saat banjir, untuk gaya apung dan daya dukung. Negatif berarti di atas tanah.",
        ),
    ] = None
    new_fill_m: Annotated[
        float,
        Within(0, 20),
        Label(
            "New fill",
            "Timbunan baru",
            "It settles every foundation, and drags piles down.",
            "Menambah penurunan semua fondasi, dan menimbulkan gesekan negatif pada tiang.",
            True,
        ),
    ] = 0
    active_depth_m: Annotated[
        float,
        Within(0.5, 15),
        Label(
            "Active depth of expansive clay",
            "Kedalaman aktif tanah ekspansif",
            "How deep it swells and shrinks with the seasons.",
            "Kedalaman tanah yang mengembang dan menyusut mengikuti musim.",
            True,
        ),
    ] = 2.5
    subsidence_mm_year: Annotated[
        float,
        Within(0, 500),
        Label(
            "Regional subsidence",
            "Penurunan tanah regional",
            "As on the north coast of Java. It drags piles down.",
            "Seperti di pantai utara Jawa. Menimbulkan gesekan negatif pada tiang.",
            True,
        ),
    ] = 0


class Uncertainty(Model):
    """The ranges of the study of how sure the answer is, each way. They are assumed, not measured."""

    ground_percent: Annotated[
        float,
        Within(0, 60),
        Label("Range of the ground", "Rentang tanah", "Strength and stiffness.", "Kekuatan dan kekakuan.", True),
    ] = 25
    loads_percent: Annotated[
        float, Within(0, 50), Label("Range of the loads", "Rentang beban", "All together.", "Semuanya bersama.", True)
    ] = 10
    prices_percent: Annotated[
        float,
        Within(0, 60),
        Label("Range of the prices", "Rentang harga", "Each trade apart.", "Tiap kelompok sendiri.", True),
    ] = 20
