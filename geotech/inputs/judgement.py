"""The engineer's last word: a check of the site that is waived, and the option that is recommended."""

from __future__ import annotations

from typing import Annotated, Self

from pydantic import model_validator

from geotech.records import InputError, Label, Model, Name, Paragraph, say
from geotech.records.messages import CATALOGUE
from geotech.records.validation import nearest

WAIVABLE = (
    "settlement.liquefaction", "settlement.floor", "stability.peat", "stability.expansive", "stability.investigation",
)  # fmt: skip
"""The checks of the site's suitability. No other check can be waived."""
MOST_WAIVERS = 200

Reason = Annotated[Paragraph, Label("Reason", "Alasan", "Printed on page one.", "Dicetak di halaman pertama.")]


class Waiver(Model):
    check: Annotated[Name, Label("Check", "Pemeriksaan", "Such as stability.peat.", "Misalnya stability.peat.")]
    option: Annotated[Name | None, Label("Option", "Opsi", "Left out, all of them.", "Jika kosong, semua opsi.")] = None
    reason: Reason

    def covers(self, check: str, option: str) -> bool:
        return self.check == check and self.option in (None, option)

    @model_validator(mode="after")
    def _is_allowed(self) -> Self:
        if self.check not in WAIVABLE:
            meant = None if f"check.{self.check}" in CATALOGUE else nearest(self.check, list(WAIVABLE))
            code = "input.waiver_misspelt" if meant else "input.not_waivable"
            raise InputError(say(code, check=self.check, allowed=[meant] if meant else WAIVABLE), ("check",))
        _refuse_blank(self.reason)
        return self


class Decision(Model):
    option: Annotated[Name, Label("Option", "Opsi", "One that passes.", "Opsi yang memenuhi.")]
    reason: Reason

    @model_validator(mode="after")
    def _is_explained(self) -> Self:
        _refuse_blank(self.reason)
        return self


def _refuse_blank(reason: str) -> None:
    if not reason.strip():
        raise InputError(say("input.no_reason"), ("reason",))
