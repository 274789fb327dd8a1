"""Everything about a job but its options: what the engine needs in order to know the site."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from geotech.inputs.ground import Borehole
from geotech.inputs.judgement import MOST_WAIVERS, Decision, Waiver
from geotech.inputs.loads import (
    KNOWN_CASES,
    MOST_COLUMNS,
    MOST_LOAD_CASES,
    Building,
    CaseKind,
    Column,
    LoadCase,
    Seismic,
    Wind,
)
from geotech.inputs.piles import PileRecords
from geotech.inputs.prices import MOST_PRICES, Costs, Price
from geotech.inputs.settings import Codes, Land, Limits, Uncertainty
from geotech.inputs.takedown import Takedown
from geotech.records import InputError, Label, Line, Paragraph, say
from geotech.records.validation import nearest

MOST_BOREHOLES = 100
WIDEST_PLAN_M = 1_000


class Job(PileRecords):
    """It may be a draft. `refuse_incomplete` says what it lacks before a comparison."""

    format: Literal["pondasi-project"] = "pondasi-project"
    version: Literal[1] = 1
    name: Annotated[Line, Label("Project name", "Nama proyek", "On the report's cover.", "Di sampul laporan.")] = ""
    location: Annotated[Line, Label("Location", "Lokasi", "Town or address.", "Kota atau alamat.")] = ""
    client: Annotated[Line, Label("Client", "Klien", "Who the report is for.", "Penerima laporan.")] = ""
    notes: Annotated[Paragraph, Label("Notes", "Catatan", "Printed in the report.", "Dicetak dalam laporan.")] = ""
    codes: Annotated[Codes, Label("Codes", "Peraturan")] = Field(default_factory=Codes)
    limits: Annotated[Limits, Label("Limits and factors", "Batas dan faktor")] = Field(default_factory=Limits)
    land: Annotated[Land, Label("The land", "Lahan")] = Field(default_factory=Land)
    building: Annotated[Building, Label("The building", "Gedung")] = Field(default_factory=Building)
    seismic: Annotated[Seismic | None, Label("Earthquake", "Gempa")] = None
    wind: Annotated[Wind | None, Label("Wind", "Angin")] = None
    takedown: Annotated[Takedown | None, Label("Loads from a grid", "Beban dari denah")] = None
    boreholes: Annotated[list[Borehole], Field(max_length=MOST_BOREHOLES), Label("Boreholes", "Titik uji")] = []
    load_cases: Annotated[list[LoadCase], Field(max_length=MOST_LOAD_CASES), Label("Load cases", "Kasus beban")] = []
    columns: Annotated[list[Column], Field(max_length=MOST_COLUMNS), Label("Columns", "Kolom")] = []
    prices: Annotated[list[Price], Field(max_length=MOST_PRICES), Label("Prices", "Harga")] = []
    costs: Annotated[Costs, Label("Overhead and tax", "Overhead dan pajak")] = Field(default_factory=Costs)
    uncertainty: Annotated[Uncertainty, Label("Assumed ranges", "Rentang asumsi")] = Field(default_factory=Uncertainty)
    waivers: Annotated[
        list[Waiver],
        Field(max_length=MOST_WAIVERS),
        Label("Waived checks", "Pemeriksaan yang dikecualikan", expert=True),
    ] = []
    decision: Annotated[Decision | None, Label("The engineer's decision", "Keputusan perencana", expert=True)] = None

    @property
    def case_kinds(self) -> dict[str, CaseKind]:
        return {**{str(name): name for name in KNOWN_CASES}, **{case.name: case.kind for case in self.load_cases}}

    @field_validator("load_cases", mode="before")
    @classmethod
    def _accept_a_mapping(cls, given: Any) -> Any:
        """`{"SDL": "dead"}` and `{"SDL": {"kind": "dead"}}` mean the same as the list."""
        if not isinstance(given, dict):
            return given
        return [{**(kind if isinstance(kind, dict) else {"kind": kind}), "name": name} for name, kind in given.items()]

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        refuse_repeated_names("boreholes", (each.name for each in self.boreholes))
        refuse_repeated_names("load_cases", (each.name for each in self.load_cases))
        refuse_repeated_names("columns", (each.name for each in self.columns))
        self._refuse_unknown_cases()
        self._refuse_misplaced_columns()
        return self

    def refuse_incomplete(self) -> None:
        if not self.boreholes:
            raise InputError(say("input.no_boreholes"), ("boreholes",))
        for index, borehole in enumerate(self.boreholes):
            if borehole.is_empty:
                raise InputError(say("input.empty_borehole", name=borehole.name), ("boreholes", index))
        if not self.columns:
            raise InputError(say("input.no_columns"), ("columns",))
        if not any(load.p_kn > 0 for column in self.columns for load in column.loads.values()):
            raise InputError(say("input.no_loads"), ("columns", 0, "loads"))

    def _refuse_unknown_cases(self) -> None:
        known = self.case_kinds
        for index, column in enumerate(self.columns):
            for case in column.loads:
                if case not in known:
                    unknown = say("input.unknown_case", name=case, nearest=nearest(case, list(known)) or "dead")
                    raise InputError(unknown, ("columns", index, "loads", case))

    def _refuse_misplaced_columns(self) -> None:
        in_order = sorted(enumerate(self.columns), key=lambda each: each[1].x_m)
        widest = max((column.size_x_mm for column in self.columns), default=0)
        for position, (index, column) in enumerate(in_order):
            for later in range(position + 1, len(in_order)):
                other_index, other = in_order[later]
                apart_x, apart_y = 2000 * (other.x_m - column.x_m), 2000 * abs(other.y_m - column.y_m)
                if apart_x >= column.size_x_mm + widest:
                    break
                if (
                    apart_x < column.size_x_mm + other.size_x_mm - 1
                    and apart_y < column.size_y_mm + other.size_y_mm - 1
                ):
                    clash = say("input.columns_clash", first=column.name, second=other.name)
                    raise InputError(clash, ("columns", max(index, other_index), "x_m"))
        for key in ("x_m", "y_m"):
            places = [getattr(column, key) for column in self.columns]
            if places and max(places) - min(places) > WIDEST_PLAN_M:
                wide = say("input.plan_too_wide", span=max(places) - min(places), most=WIDEST_PLAN_M)
                raise InputError(wide, ("columns", places.index(max(places)), key))


def refuse_repeated_names(key: str, names: Iterable[str]) -> None:
    seen: set[str] = set()
    for index, name in enumerate(names):
        if name in seen:
            raise InputError(say("input.duplicate_name", name=name), (key, index, "name"))
        seen.add(name)
