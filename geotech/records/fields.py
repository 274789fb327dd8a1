"""How an input is declared: its range, its label and its unit. One declaration serves file, form and API."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import BaseModel, ConfigDict, GetCoreSchemaHandler, GetJsonSchemaHandler, StringConstraints
from pydantic.json_schema import JsonSchemaValue
from pydantic_core import CoreSchema, core_schema

from geotech.records.errors import InputError
from geotech.records.messages import Message, bilingual, say

MOST_CANDIDATES = 50

_UNITS = {
    "_kn_m3": "kN/m³", "_kn_m2": "kN/m²", "_knm_m": "kNm/m", "_mm2_m": "mm²/m", "_m2_year": "m²/yr", "_kn_m": "kN/m",
    "_kg_m": "kg/m", "_m_s": "m/s", "_knm": "kNm", "_kpa": "kPa", "_mpa": "MPa", "_mm2": "mm²", "_deg": "°",
    "_mm_year": "mm/yr",
    "_percent": "%", "_kn": "kN", "_mm": "mm", "_kg": "kg", "_m2": "m²", "_m3": "m³", "_m": "m", "_s": "s", "_g": "g",
}  # fmt: skip


def unit_of(key: str) -> str:
    """A key names its unit: `depth_m` is in m."""
    return next((unit for suffix, unit in _UNITS.items() if key.endswith(suffix)), "")


class Model(BaseModel):
    """The base of every input. An unknown key is an error."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)


@dataclass(frozen=True)
class Label:
    """A field's name and line of help, in both languages. An expert field is folded away in forms."""

    en: str
    id: str
    help_en: str = ""
    help_id: str = ""
    expert: bool = False

    def text(self, language: str) -> str:
        return self.id if language == "id" else self.en

    def message(self) -> Message:
        return bilingual(self.en, self.id)

    def help(self, language: str) -> str:
        return self.help_id if language == "id" else self.help_en

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        return {**handler(schema), "description": f"{self.en}. {self.help_en}".strip()}


def labels_of(model: type[BaseModel]) -> dict[str, Label]:
    return {key: mark for key, info in model.model_fields.items() for mark in info.metadata if isinstance(mark, Label)}


@dataclass(frozen=True)
class Within:
    """The range of a number, or of each candidate in a list. `hint` is the code of a phrase that adds a likely cure."""

    low: float
    high: float
    hint: str = ""

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_before_validator_function(self.validate, handler(source))

    def __get_pydantic_json_schema__(self, schema: CoreSchema, handler: GetJsonSchemaHandler) -> JsonSchemaValue:
        described = handler(schema)
        for branch in described.get("anyOf", [described]):
            if branch.get("type") == "array":
                branch.update(minItems=1, maxItems=MOST_CANDIDATES)
                branch = branch.get("items", {})
            if branch.get("type") in ("number", "integer"):
                branch.update(minimum=self.low, maximum=self.high)
        return described

    def validate(self, value: Any) -> Any:
        if isinstance(value, list | tuple):
            if not 1 <= len(value) <= MOST_CANDIDATES:
                raise InputError(say("input.candidates", count=len(value), most=MOST_CANDIDATES))
            for index, item in enumerate(value):
                if fault := self._fault(item):
                    raise InputError(fault, (index,))
        elif value is not None and (fault := self._fault(value)):
            raise InputError(fault)
        return value

    def _fault(self, value: Any) -> Message | None:
        if isinstance(value, bool) or not isinstance(value, int | float):
            return say("input.not_number", value=repr(value)[:40])
        if self.low <= value <= self.high:
            return None
        if abs(value) > 1e300 or math.isnan(value):
            return say("input.not_finite")
        hint = Message(self.hint or "input.check_unit")
        return say("input.range", value=float(value), low=self.low, high=self.high, hint=hint)


_NO_CONTROL = r"^[^\x00-\x1f\x7f]*$"
Name = Annotated[str, StringConstraints(strip_whitespace=True, min_length=1, max_length=200, pattern=_NO_CONTROL)]
Line = Annotated[str, StringConstraints(max_length=500, pattern=_NO_CONTROL)]
Paragraph = Annotated[str, StringConstraints(max_length=20_000, pattern=r"^[^\x00-\x08\x0b\x0c\x0e-\x1f]*$")]

COORDINATE = Within(-2e7, 2e7)
Point = tuple[Annotated[float, COORDINATE], Annotated[float, COORDINATE]]


def candidates(given: float | list[float] | None, ours: Any) -> list[float]:
    """A dimension given as a number is fixed, as a list is a set of candidates, and left out is ours to choose."""
    if given is None:
        return sorted({float(each) for each in ours})
    return sorted(set(given)) if isinstance(given, list) else [given]
