"""The quantities of a piled design: piles, caps, pedestals, tie beams, and the floor or basement on them."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geotech.concrete import bars_text
from geotech.elements import Bar, Pit, earthworks, ground_slab, mesh, pedestal_quantities, rebar, tie_quantities
from geotech.elements.basement import basement_quantities
from geotech.elements.works import Quantity
from geotech.kinds.piled.costs import LEAN_UNDER_CAPS_M
from geotech.kinds.piled.design import Piling, piling_of
from geotech.kinds.piled.option import Piled
from geotech.kinds.piled.pile_take_off import Batch, batch_of, pile_quantities
from geotech.kinds.piled.schedule import CapType, cap_types
from geotech.records import Heading, Sheet, Table, say
from geotech.records.figures import Cell
from geotech.site.model import Site


def take_off(design: Piled, site: Site) -> list[Quantity]:
    piling = piling_of(design, site)
    setting, m, types = piling.setting, piling.setting.materials, cap_types(design, piling)
    assert design.tie_beams is not None
    floor = (
        basement_quantities(setting.basement, setting.box, site)
        if setting.basement
        else ground_slab(site, m.fc_mpa, m.fy_mpa)
    )
    return [
        *pile_quantities(batches_of(design, piling), float(setting.sustained_kn.sum())),
        *earthworks("cap", pits_of(design, piling), site),
        _summed("lean_concrete", "m3", types, [each.layout.area_m2 * LEAN_UNDER_CAPS_M for each in types], "A × t"),
        _summed("formwork", "m2", types, [each.layout.perimeter_m * each.cap.thickness_m for each in types], "K × h"),
        rebar("cap", [bar for each in types for bar in cap_bars(each, design.cover_mm)], m),
        _summed(
            "concrete", "m3", types, [each.layout.area_m2 * each.cap.thickness_m for each in types], "A × h", m.fc_mpa
        ),
        *pedestal_quantities(piling.pedestals(design.pedestals), m),
        *tie_quantities(design.tie_beams, piling.supports, site, m),
        *floor,
    ]


def batches_of(design: Piled, piling: Piling) -> list[Batch]:
    pairs = zip(design.groups or [], piling.loaded, strict=True)
    return [batch_of(loaded.pile, group.cage, loaded.layout.count) for group, loaded in pairs]


def pits_of(design: Piled, piling: Piling) -> list[Pit]:
    return [
        Pit(
            group.cap.outline_m,
            loaded.height_m + LEAN_UNDER_CAPS_M,
            loaded.layout.area_m2 * (min(group.cap.thickness_m, loaded.height_m) + LEAN_UNDER_CAPS_M),
            top_m=piling.setting.floor_m,
        )
        for group, loaded in zip(design.groups or [], piling.loaded, strict=True)
    ]


def cap_bars(of_type: CapType, cover_mm: float) -> Iterator[Bar]:
    """Each layer as bars of its mean length, hooked at both ends."""
    layout, cap, cover_m = of_type.layout, of_type.cap, cover_mm / 500
    sides = np.ptp(layout.corners, axis=0).tolist()
    for face, layers in (("piled.bottom_of", cap.bottom_bars), ("piled.top_of", cap.top_bars)):
        for bars, across_m in zip(layers or (), sides[::-1], strict=False):
            mark = say(face, cap=of_type.mark, bars=bars_text(bars))
            length_m = round(max(layout.area_m2 / across_m - cover_m, 0.0), 3)
            yield mesh(mark, bars, length_m, round(across_m - cover_m, 3), hooks=2, times=len(of_type.groups))


def _summed(
    work: str, unit: str, types: list[CapType], each: list[float], how: str, fc_mpa: float | None = None
) -> Quantity:
    shown = unit.replace("2", "²").replace("3", "³")
    rows: list[list[Cell]] = [
        [of_type.mark, len(of_type.groups), one, len(of_type.groups) * one]
        for of_type, one in zip(types, each, strict=True)
    ]
    headings = [
        Heading(say("piled.cap")),
        Heading("n", "", 0),
        Heading(how, shown, 3),
        Heading(say("piled.in_all"), shown, 3),
    ]
    sheet = Sheet()
    sheet.table(Table(say("piled.by_cap"), headings, rows))
    total = sum(len(of_type.groups) * one for of_type, one in zip(types, each, strict=True))
    return Quantity(
        work, "cap", {unit: sheet.note("Q", total, shown, f"work.{work}")}, fc_mpa=fc_mpa, steps=sheet.steps
    )
