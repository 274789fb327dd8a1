"""Pedestals: the short columns from a footing up to the ground floor."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from geotech.concrete import Materials, bar_area, hooked_mm, lap_mm, with_cure
from geotech.concrete.cages import MOST_RATIO, clear_gap_mm
from geotech.concrete.columns import Frame, frames
from geotech.concrete.stirrups import Web, check_web, stirrup_spacing
from geotech.elements.bar_schedule import Bar, count_across, rebar
from geotech.elements.measure import measured
from geotech.elements.works import Quantity
from geotech.inputs.loads import MOST_COLUMNS, Column
from geotech.numeric import round_up
from geotech.records import Check, Label, Message, Model, Name, Sheet, Within, check, governing, say

COVER_MM = 50.0
TIE_MM = 10.0
LEAST_RATIO = 0.005
"""A pedestal is larger than its load needs, so half a column's least steel is enough."""
GROWTH_MM = (50, 100, 150, 200, 300, 400, 600, 800, 1200)


class PedestalSection(Model):
    """The pedestal of some columns, as a design states it."""

    columns: Annotated[list[Name], Field(max_length=MOST_COLUMNS), Label("Columns", "Kolom")]
    size_x_mm: Annotated[float, Within(250, 12_000), Label("Size along x", "Ukuran arah x")]
    size_y_mm: Annotated[float, Within(250, 12_000), Label("Size along y", "Ukuran arah y")]
    bar_diameter_mm: Annotated[float, Within(10, 57), Label("Main bar", "Tulangan utama")]
    bars_along_x: Annotated[int, Within(2, 200), Label("Bars on a face along x", "Tulangan pada sisi arah x")]
    bars_along_y: Annotated[int, Within(2, 200), Label("Bars on a face along y", "Tulangan pada sisi arah y")]
    stirrup_spacing_mm: Annotated[float, Within(50, 600), Label("Spacing of ties", "Jarak sengkang")]

    def frame(self) -> Frame:
        bar, edge = self.bar_diameter_mm, COVER_MM + TIE_MM + self.bar_diameter_mm / 2
        return Frame(self.size_x_mm, self.size_y_mm, edge, bar, self.bars_along_x, self.bars_along_y)


@dataclass(frozen=True, eq=False)
class Pedestal:
    """The factored loads have an entry for each combination, at the pedestal's foot."""

    name: str
    frame: Frame
    tie_spacing_mm: float
    height_m: float
    pu_kn: Any
    mux_knm: Any
    muy_knm: Any
    shear_kn: float

    @property
    def size_x_mm(self) -> float:
        return self.frame.size_x_mm

    @property
    def size_y_mm(self) -> float:
        return self.frame.size_y_mm

    @property
    def volume_m3(self) -> float:
        return self.size_x_mm * self.size_y_mm * self.height_m / 1e6

    def section(self, columns: Sequence[str] = ()) -> PedestalSection:
        frame = self.frame
        return PedestalSection(
            columns=list(columns or [self.name]), size_x_mm=frame.size_x_mm, size_y_mm=frame.size_y_mm,
            bar_diameter_mm=frame.bar_mm, bars_along_x=frame.along_x, bars_along_y=frame.along_y,
            stirrup_spacing_mm=self.tie_spacing_mm,
        )  # fmt: skip


def _webs(frame: Frame, m: Materials, pu_kn: Any) -> list[Web]:
    """The shear may come from either side. Compression is not relied on."""
    x, y = frame.size_x_mm, frame.size_y_mm
    pulled = 1000 * min(float(np.min(pu_kn)), 0.0) / (x * y)
    return [
        Web(m, b, h - frame.edge_mm, 2 * bar_area(TIE_MM), m.stirrup_mpa(TIE_MM), pulled) for b, h in ((x, y), (y, x))
    ]


def pedestal_for(
    column: Column,
    height_m: float,
    pu_kn: Any,
    mux_knm: Any,
    muy_knm: Any,
    shear_kn: Any,
    m: Materials,
    given: Sequence[PedestalSection] | None = None,
) -> Pedestal:
    """The section given for this column. With none, the smallest that passes, or else the largest."""
    pu, mux, muy = (np.ravel(each) for each in np.broadcast_arrays(pu_kn, mux_knm, muy_knm))
    shear = float(np.max(np.abs(shear_kn)))
    if fixed := next((each for each in given or () if column.name in each.columns), None):
        return Pedestal(column.name, fixed.frame(), fixed.stirrup_spacing_mm, max(height_m, 0.0), pu, mux, muy, shear)
    for growth in GROWTH_MM:
        x, y = (max(round_up(size + growth, 50), 250.0) for size in (column.size_x_mm, column.size_y_mm))
        choices = frames(x, y, COVER_MM + TIE_MM, LEAST_RATIO) or frames(x, y, COVER_MM + TIE_MM, 0.0)
        least_mm2 = (1000 * pu.max() / (0.8 * m.phi_compression()) - 0.85 * m.fc_mpa * x * y) / m.fy_mpa
        able = (each for each in choices if each.steel_mm2 >= least_mm2 and each.use(m, pu, mux, muy).max() <= 1)
        frame = next(able, None)
        chosen = frame or choices[-1]
        webs = _webs(chosen, m, pu)
        spacing = min(stirrup_spacing(web, shear, min(16 * chosen.bar_mm, x, y, 200)) for web in webs)
        if frame and spacing >= 75:
            break
    return Pedestal(column.name, chosen, spacing, max(height_m, 0.0), pu, mux, muy, shear)


def check_pedestal(pedestal: Pedestal, m: Materials, combinations: Sequence[str] = ()) -> list[Check]:
    """`combinations` name the first axis of its loads."""
    frame, name, pu = pedestal.frame, pedestal.name, pedestal.pu_kn
    moments = frame.folded(m, pu, pedestal.mux_knm, pedestal.muy_knm)
    diagrams = frame.diagram(m, True), frame.diagram(m, False)
    used = np.round([diagram.use(pu, moment) for diagram, moment in zip(diagrams, moments, strict=True)], 9)
    axis, worst = divmod(int(used.argmax()), len(pu))
    named = combinations[worst * len(combinations) // len(pu)] if combinations else ""
    loads = float(pu[worst]), float(moments[axis][worst])
    section, sheet = diagrams[axis].check("flexure.pedestal", name, *loads, combination=named), Sheet()
    sheet.remark(_in_words(pedestal))
    if pedestal.mux_knm[worst] and pedestal.muy_knm[worst]:
        sheet.remark(say("concrete.folded"))
    checks = [with_cure(replace(section, steps=sheet.steps + section.steps), say("concrete.too_weak"))]
    if pedestal.shear_kn:
        spacing, sheet = pedestal.tie_spacing_mm, Sheet()
        force = sheet.note("V_u", pedestal.shear_kn, "kN", "members.largest_shear")
        shear = governing(check_web("shear.pedestal", name, web, spacing, force) for web in _webs(frame, m, pu))
        checks.append(replace(shear, steps=sheet.steps + shear.steps))
    return checks + _detailing_faults(frame, name)


def _in_words(pedestal: Pedestal) -> Message:
    bars, ties = f"{pedestal.frame.count}D{pedestal.frame.bar_mm:g}", f"D{TIE_MM:g}-{pedestal.tie_spacing_mm:g}"
    return say("members.pedestal", x=pedestal.size_x_mm, y=pedestal.size_y_mm, bars=bars, ties=ties)


def _detailing_faults(frame: Frame, name: str) -> list[Check]:
    """Ours have none, so these are listed only where a given section breaks them."""
    percent = 100 * frame.steel_mm2 / (frame.size_x_mm * frame.size_y_mm)
    faces = (frame.size_x_mm, frame.along_x), (frame.size_y_mm, frame.along_y)
    gap = min((size - 2 * frame.edge_mm) / (count - 1) - frame.bar_mm for size, count in faces)
    limits = (
        (100 * LEAST_RATIO, percent, "%"),
        (percent, 100 * MOST_RATIO, "%"),
        (clear_gap_mm(frame.bar_mm), gap, "mm"),
    )
    found = (check("flexure.pedestal_bars", name, demand, limit, unit, "limit") for demand, limit, unit in limits)
    return [each for each in found if not each.passes]


def pedestal_bars(pedestals: Iterable[Pedestal], m: Materials) -> list[Bar]:
    """Main bars hook into the footing, and stand a lap above the top for the column."""
    bars, about = [], say("element.pedestal")
    for each in pedestals:
        frame = each.frame
        length_m = each.height_m + (hooked_mm(m, frame.bar_mm) + lap_mm(m, frame.bar_mm)) / 1000
        hoop_m = 2 * (frame.size_x_mm + frame.size_y_mm - 4 * COVER_MM) / 1000
        hoops = count_across(each.height_m, each.tie_spacing_mm)
        bars.append(Bar(say("members.main_of", mark=about), frame.bar_mm, length_m, frame.count, hooks=1))
        bars.append(Bar(say("members.stirrups_of", mark=about), TIE_MM, hoop_m, hoops, hooks=2))
    return bars


def pedestal_quantities(pedestals: Iterable[Pedestal], m: Materials) -> list[Quantity]:
    standing = [each for each in pedestals if each.height_m > 0]
    if not standing:
        return []
    sides = sum(2 * (each.size_x_mm + each.size_y_mm) / 1000 * each.height_m for each in standing)
    volume, count = sum(each.volume_m3 for each in standing), len(standing)
    return [
        measured("formwork", "pedestal", "m2", "n * A_mean", n=count, A_mean=sides / count),
        rebar("pedestal", pedestal_bars(standing, m), m),
        measured("concrete", "pedestal", "m3", "n * V_mean", m.fc_mpa, n=count, V_mean=volume / count),
    ]
