"""A piled raft as the project file gives it: a raft, and the cast piles under it."""

from __future__ import annotations

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from geotech.concrete import Cage
from geotech.inputs.option import Dimension
from geotech.kinds.piled.option import DIAMETER, LENGTH, Coating, GroupEfficiency
from geotech.kinds.raft.option import Raft
from geotech.records import InputError, Label, Point, say

MOST_PILES = 2_000


class PiledRaft(Raft):
    """With an empty `piles_m` it is a raft."""

    kind: Literal["piled_raft"]  # type: ignore[assignment]
    diameter_m: Annotated[
        Dimension, DIAMETER, Label("Pile diameter", "Diameter tiang", "Of bored piles.", "Untuk tiang bor.")
    ] = None
    length_m: Annotated[
        Dimension, LENGTH, Label("Pile length", "Panjang tiang", "Below the raft.", "Di bawah rakit.")
    ] = None
    piles_m: Annotated[
        Annotated[list[Point], Field(max_length=MOST_PILES)] | None,
        Label(
            "Piles", "Letak tiang", "Site x and y. Left out, we place them.", "Koordinat x dan y; boleh kosong.", True
        ),
    ] = None
    cage: Annotated[Cage | None, Label("Cage", "Tulangan tiang", expert=True)] = None
    group_efficiency: GroupEfficiency = None
    coating: Coating = None

    @model_validator(mode="after")
    def _piles_are_possible(self) -> Self:
        if self.subgrade_kn_m3 is not None:
            raise InputError(say("piled_raft.no_springs"), ("subgrade_kn_m3",))
        if len({(round(x, 3), round(y, 3)) for x, y in self.piles_m or ()}) < len(self.piles_m or ()):
            raise InputError(say("piled.same_place"), ("piles_m",))
        return self
