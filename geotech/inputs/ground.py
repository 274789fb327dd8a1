"""A borehole as the user gives it: any of layers, an SPT log and cone readings."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import median
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from geotech.records import COORDINATE, InputError, Label, Line, Model, Name, Within, say

Soil = Literal["clay", "silt", "sand", "gravel", "peat", "fill", "rock"]

MOST_LAYERS = 1_000
MOST_READINGS = 100_000
DEPTH = Within(0, 300)
LEVEL = Within(-1000, 9000)

Depth = Annotated[float, DEPTH, Label("Depth", "Kedalaman", "Below ground level.", "Dari muka tanah.")]


class Layer(Model):
    top_m: Annotated[float, DEPTH, Label("Top", "Atas", "Depth of its top.", "Kedalaman batas atas.")]
    bottom_m: Annotated[float, DEPTH, Label("Bottom", "Bawah", "Depth of its bottom.", "Kedalaman batas bawah.")]
    soil: Annotated[Soil, Label("Soil", "Jenis tanah", "The main soil.", "Tanah yang dominan.")]
    description: Annotated[Line, Label("Description", "Deskripsi", "As in the log.", "Sesuai log bor.")] = ""
    unit_weight_kn_m3: Annotated[
        float | None, Within(5, 32), Label("Unit weight γ", "Berat isi γ", "Above the water.", "Di atas muka air.")
    ] = None
    saturated_unit_weight_kn_m3: Annotated[
        float | None,
        Within(9.9, 32),
        Label("Saturated weight γsat", "Berat isi jenuh γsat", "Below the water.", "Di bawah muka air.", expert=True),
    ] = None
    cohesion_kpa: Annotated[
        float | None, Within(0, 5000), Label("Cohesion c", "Kohesi c", "Goes with φ.", "Berpasangan dengan φ.")
    ] = None
    friction_angle_deg: Annotated[
        float | None, Within(0, 55), Label("Friction angle φ", "Sudut geser φ", "Goes with c.", "Berpasangan dengan c.")
    ] = None
    undrained_strength_kpa: Annotated[
        float | None,
        Within(0, 5000),
        Label("Undrained strength cu", "Kuat geser tak terdrainase cu", "Clay and silt.", "Lempung dan lanau."),
    ] = None
    modulus_kpa: Annotated[
        float | None,
        Within(100, 1e8, "input.hint_kpa"),
        Label("Modulus E", "Modulus E", "For immediate settlement.", "Untuk penurunan segera."),
    ] = None
    poisson_ratio: Annotated[
        float | None, Within(0, 0.5), Label("Poisson's ratio ν", "Angka Poisson ν", "0 to 0.5.", "0 sampai 0,5.", True)
    ] = None
    void_ratio: Annotated[
        float | None, Within(0.05, 25), Label("Void ratio e0", "Angka pori e0", "In place.", "Keadaan asli.", True)
    ] = None
    compression_index: Annotated[
        float | None,
        Within(0, 15),
        Label("Compression index Cc", "Indeks kompresi Cc", "From the oedometer.", "Dari uji konsolidasi.", True),
    ] = None
    recompression_index: Annotated[
        float | None,
        Within(0, 3),
        Label("Recompression index Cr", "Indeks rekompresi Cr", "From the oedometer.", "Dari uji konsolidasi.", True),
    ] = None
    ocr: Annotated[
        float | None,
        Within(0.3, 100),
        Label("OCR", "OCR", "1 if normally consolidated.", "1 jika terkonsolidasi normal.", True),
    ] = None
    preconsolidation_kpa: Annotated[
        float | None,
        Within(1, 1e5),
        Label("Preconsolidation σ'p", "Prakonsolidasi σ'p", "In place of OCR.", "Pengganti OCR.", True),
    ] = None
    consolidation_coefficient_m2_year: Annotated[
        float | None,
        Within(0.001, 1e5),
        Label("Consolidation coefficient cv", "Koefisien konsolidasi cv", "For time.", "Untuk laju penurunan.", True),
    ] = None
    plasticity_index_percent: Annotated[
        float | None,
        Within(0, 500),
        Label("Plasticity index", "Indeks plastisitas", "LL − PL.", "LL − PL.", True),
    ] = None
    fines_percent: Annotated[
        float | None,
        Within(0, 100),
        Label("Fines", "Butir halus", "For liquefaction.", "Untuk likuefaksi.", True),
    ] = None
    placed: Annotated[
        Literal["recent", "old"] | None,
        Label(
            "Age of fill",
            "Umur urugan",
            "The ground under recent fill is still settling.",
            "Tanah di bawah urugan baru masih terus turun.",
            True,
        ),
    ] = None
    trust: Annotated[
        Literal["laboratory", "cone", "spt"] | None,
        Label(
            "Source to trust",
            "Sumber yang dipakai",
            "Where tests disagree. Left out, the weakest.",
            "Jika hasil uji bertentangan. Jika kosong, yang terlemah.",
            True,
        ),
    ] = None

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if self.bottom_m <= self.top_m:
            raise InputError(say("input.layer_order", top=self.top_m, bottom=self.bottom_m), ("bottom_m",))
        if self.compression_index is not None and (self.recompression_index or 0) > self.compression_index:
            raise InputError(say("input.recompression"), ("recompression_index",))
        return self


class SptReading(Model):
    depth_m: Depth
    n: Annotated[float, Within(0, 1000), Label("N", "N", "Blows for 30 cm.", "Pukulan per 30 cm.")]
    refusal: Annotated[
        bool, Label("Refusal", "Tak tembus", "Stopped short: N is at least this.", "Terhenti: N minimal sebesar ini.")
    ] = False


class CptReading(Model):
    depth_m: Depth
    qc_kpa: Annotated[
        float,
        Within(0, 120_000, "input.hint_qc"),
        Label("Cone resistance qc", "Perlawanan konus qc", "1 kg/cm² is 98.07 kPa.", "1 kg/cm² = 98,07 kPa."),
    ]
    fs_kpa: Annotated[
        float | None,
        Within(0, 5000, "input.hint_qc"),
        Label("Sleeve friction fs", "Hambatan lekat lokal fs", "Local, not the total JHL.", "Lokal, bukan jumlah JHL."),
    ] = None


class Borehole(Model):
    name: Annotated[Name, Label("Name", "Nama", "Such as S-1 or BH-1.", "Misalnya S-1 atau BH-1.")]
    x_m: Annotated[float | None, COORDINATE, Label("X", "X", "On the columns' axes.", "Pada sumbu kolom.")] = None
    y_m: Annotated[float | None, COORDINATE, Label("Y", "Y", "On the columns' axes.", "Pada sumbu kolom.")] = None
    water_table_m: Annotated[
        float | None,
        Within(-20, 300),
        Label("Water table", "Muka air tanah", "Depth below ground level.", "Kedalaman dari muka tanah."),
    ] = None
    level_m: Annotated[
        float | None,
        LEVEL,
        Label("Level", "Elevasi", "Of the top of the hole.", "Elevasi muka tanah di titik uji.", True),
    ] = None
    hammer_energy_percent: Annotated[
        float | None,
        Within(20, 100),
        Label("SPT hammer energy", "Energi palu SPT", "60 if left out.", "60 jika kosong.", True),
    ] = None
    layers: Annotated[list[Layer], Field(max_length=MOST_LAYERS), Label("Layers", "Lapisan")] = []
    spt: Annotated[list[SptReading], Field(max_length=MOST_LAYERS), Label("SPT readings", "Data SPT")] = []
    cpt: Annotated[list[CptReading], Field(max_length=MOST_READINGS), Label("Sondir readings", "Data sondir")] = []

    @property
    def water_is_known(self) -> bool:
        """`water_table_m: null` means that none was met; left out, it is unknown."""
        return "water_table_m" in self.model_fields_set

    @property
    def depth_m(self) -> float:
        """Of the deepest layer or reading."""
        readings: list[SptReading | CptReading] = [*self.spt, *self.cpt]
        return max([0.0, *(each.bottom_m for each in self.layers), *(each.depth_m for each in readings)])

    @property
    def is_empty(self) -> bool:
        return not (self.layers or self.spt or self.cpt)

    @model_validator(mode="after")
    def _is_possible(self) -> Self:
        if (self.x_m is None) != (self.y_m is None):
            raise InputError(say("input.half_position"), ("x_m" if self.x_m is None else "y_m",))
        for (_, upper), (index, lower) in pairwise(sorted(enumerate(self.layers), key=lambda each: each[1].top_m)):
            if lower.top_m < upper.bottom_m - 1e-6:
                overlap = say("input.layer_overlap", top=lower.top_m, bottom=upper.bottom_m)
                raise InputError(overlap, ("layers", index, "top_m"))
        _refuse_repeated_depths("spt", self.spt)
        _refuse_repeated_depths("cpt", self.cpt)
        _refuse_wrong_units(self.cpt)
        return self


def _refuse_repeated_depths(key: str, readings: Sequence[SptReading | CptReading]) -> None:
    seen: set[float] = set()
    for index, reading in enumerate(readings):
        if reading.depth_m in seen:
            raise InputError(say("input.repeated_depth", depth=reading.depth_m), (key, index, "depth_m"))
        seen.add(reading.depth_m)


def _refuse_wrong_units(readings: list[CptReading]) -> None:
    """Judge the sounding as a whole, since one reading can be anything."""
    cone = [reading.qc_kpa for reading in readings]
    if len(cone) < 3 or not max(cone):
        return
    rubbed = [each.fs_kpa / each.qc_kpa for each in readings if each.fs_kpa and each.qc_kpa]
    ratio = median(rubbed) if rubbed else None
    agree = ratio is not None and 0.001 <= ratio <= 0.4
    # A sondir stops near 250 kg/cm², so those figures typed as kPa stay under 350. Only very soft clay does too, and
    # it never swings between readings as a sounding that ends in hard ground does.
    if max(cone) < 50 or (max(cone) <= 350 and (not agree or min(each for each in cone if each) < max(cone) / 12)):
        raise InputError(say("input.qc_small", largest=max(cone)), ("cpt", cone.index(max(cone)), "qc_kpa"))
    if ratio is not None and not agree:
        raise InputError(say("input.friction_ratio", percent=100 * ratio), ("cpt",))
