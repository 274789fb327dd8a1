"""Tie beams (sloof): one section for the site, for the tie force, its own weight and the moments that caps hand it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import astuple, dataclass, replace
from typing import Annotated, Any

import numpy as np

from geotech.concrete import (
    MAIN_BARS_MM,
    Diagram,
    Materials,
    bar_area,
    bar_kg_m,
    development_mm,
    one_way_strength,
    rectangular_diagram,
    with_cure,
)
from geotech.concrete.bars import closest_spacing_mm
from geotech.concrete.flexure import bars_in_a_layer
from geotech.concrete.stirrups import Web, check_web, stirrup_spacing
from geotech.constants import CONCRETE_KN_M3
from geotech.elements.bar_schedule import Bar, count_across, rebar
from geotech.elements.measure import LEAN_CONCRETE_M, effort, measured
from geotech.elements.tie_network import Support, Tie, tie_network
from geotech.elements.works import Quantity
from geotech.numeric import round_up
from geotech.records import Check, Label, Message, Model, Shape, Sheet, Within, check, governing, say
from geotech.site.model import Site

COVER_MM = 40.0
TIE_SHARE = 0.10
TRENCH_MARGIN_M = 0.2
SECTIONS_MM = (
    (200, 300), (200, 400), (250, 400), (250, 500), (300, 400), (300, 500), (300, 600), (350, 500), (350, 700),
    (400, 500), (400, 600), (400, 800), (450, 600), (450, 900), (500, 1000), (600, 1200), (750, 1500), (1000, 2000),
)  # fmt: skip
ABOUT = say("element.tie_beam")


class TieBeams(Model):
    """What is left out is ours to choose."""

    width_mm: Annotated[float | None, Within(150, 3000, "input.hint_mm"), Label("Width", "Lebar")] = None
    height_mm: Annotated[float | None, Within(200, 4000, "input.hint_mm"), Label("Height", "Tinggi")] = None
    bar_count: Annotated[
        int | None,
        Within(2, 60),
        Label("Bars", "Jumlah tulangan", "At the top, and as many below.", "Di atas, dan sebanyak itu di bawah."),
    ] = None
    bar_diameter_mm: Annotated[float | None, Within(10, 40), Label("Their diameter", "Diameter tulangan")] = None
    stirrup_diameter_mm: Annotated[float | None, Within(6, 19), Label("Stirrup", "Diameter sengkang")] = None
    stirrup_spacing_mm: Annotated[float | None, Within(50, 600), Label("Its spacing", "Jarak sengkang")] = None


@dataclass(frozen=True, slots=True)
class _Beam:
    """`TieBeams` with nothing left out, in mm."""

    width: float
    height: float
    count: int
    bar: float
    stirrup: float
    spacing: float

    @property
    def across(self) -> int:
        return max(bars_in_a_layer(self.width, COVER_MM, self.stirrup, self.bar), 1)

    @property
    def edge(self) -> float:
        """From a face to the centroid of its bars, which may lie in two layers."""
        inner = max(self.count - self.across, 0) / self.count * closest_spacing_mm(self.bar)
        return min(COVER_MM + self.stirrup + self.bar / 2 + inner, 0.45 * self.height)

    @property
    def steel(self) -> float:
        return self.count * bar_area(self.bar)

    @property
    def hoop_m(self) -> float:
        return 2 * (self.width + self.height - 4 * COVER_MM) / 1000

    @property
    def effort(self) -> float:
        kg = 2 * self.count * bar_kg_m(self.bar) + self.hoop_m * bar_kg_m(self.stirrup) * 1000 / self.spacing
        return effort(self.width * self.height / 1e6, kg, self.height / 500)

    def diagram(self, m: Materials) -> Diagram:
        layers = ((round(self.edge, 3), self.steel), (round(self.height - round(self.edge, 3), 6), self.steel))
        return rectangular_diagram(m, self.width, self.height, layers)

    def web(self, m: Materials, tension_kn: float) -> Web:
        pulled = -1000 * tension_kn / (self.width * self.height)
        return Web(
            m, self.width, self.height - self.edge, 2 * bar_area(self.stirrup), m.stirrup_mpa(self.stirrup), pulled
        )


def _beam(ties: TieBeams) -> _Beam:
    return _Beam(*dict(ties).values())


def tie_share(site: Site) -> float:
    """The tie force over the larger column load: 0.10 SDS, with SDS taken as 1 where the project gives none."""
    return TIE_SHARE * (site.loads.sds or 1.0)


def _actions(network: list[Tie], share: float, width_mm: float, height_mm: float) -> tuple[Any, Any, Any]:
    """Each tie's axial force, moment and shear. `_action_steps` prints the same."""
    rows = [
        (max(tie.start.load_kn, tie.end.load_kn, 0), tie.length_m, tie.clear_m, *tie.moments_knm) for tie in network
    ]
    load, length, clear, start, end = np.array(rows).T
    weight = 1.4 * CONCRETE_KN_M3 * width_mm * height_mm / 1e6
    moment = np.maximum(start, end) + weight * clear**2 / 12
    return share * load, moment, 1.5 * (start + end) / length + weight * clear / 2


def _action_steps(tie: Tie, share: float, beam: _Beam) -> Sheet:
    sheet = Sheet(k=share, P_u=max(tie.start.load_kn, tie.end.load_kn, 0), L=tie.length_m, L_n=tie.clear_m)
    sheet.let(gamma_c=CONCRETE_KN_M3, b=beam.width, h=beam.height, M_1=tie.moments_knm[0], M_2=tie.moments_knm[1])
    sheet.calc("N_u", "k * P_u", "kN", "members.tie_force", "SNI 1726:2019")
    sheet.calc("w_u", "1.4 * gamma_c * b * h / 10**6", "kN/m", "members.own_weight")
    sheet.calc("M_u", "max(M_1, M_2) + w_u * L_n**2 / 12", "kNm", "members.tie_moment")
    sheet.calc("V_u", "1.5 * (M_1 + M_2) / L + w_u * L_n / 2", "kN", "concrete.factored_shear")
    return sheet


def _use(beam: _Beam, m: Materials, force: Any, moment: Any) -> Any:
    """The tie force may push or pull."""
    return beam.diagram(m).use(np.array([-force, force]), np.array([moment, moment]))


def _sections(given: TieBeams, network: list[Tie]) -> list[tuple[float, float]]:
    """Ours are at least a twentieth of the clear span wide, up to 450 mm."""
    least = min(round_up(50 * max(tie.clear_m for tie in network), 50), 450)
    sized = ((given.width_mm or b, given.height_mm or h) for b, h in SECTIONS_MM if given.width_mm or b >= least)
    return list(dict.fromkeys(sized))


def _reinforced(given: TieBeams, width: float, height: float, needed_mm2: float) -> Iterator[_Beam]:
    """Ways to reinforce a section. For each size of bar there are a few counts, from the fewest that might do."""
    stirrup = given.stirrup_diameter_mm or (8.0 if height <= 500 else 10.0 if height <= 900 else 13.0)
    for bar in [given.bar_diameter_mm] if given.bar_diameter_mm else MAIN_BARS_MM[1:]:
        most = max(2 * bars_in_a_layer(width, COVER_MM, stirrup, bar), 2)
        fewest = min(max(math.ceil(needed_mm2 / bar_area(bar)), math.ceil(width / 200), 2), most, 60)
        for count in [given.bar_count] if given.bar_count else range(fewest, min(fewest + 5, most, 60) + 1):
            yield _Beam(width, height, count, bar, stirrup, given.stirrup_spacing_mm or 200.0)


def design_ties(given: TieBeams | None, supports: Sequence[Support], site: Site, m: Materials) -> TieBeams:
    """The lightest section that passes, or else the largest."""
    given, (network, _), share = given or TieBeams(), tie_network(supports), tie_share(site)
    if None not in dict(given).values():
        return given
    sections = _sections(given, network) if network else [(given.width_mm or 200.0, given.height_mm or 300.0)]
    best, beam = None, next(_reinforced(given, *sections[0], 0))
    for width, height in sections if network else []:
        if best and effort(width * height / 1e6, 0, height / 500) > best.effort:
            continue
        force, moment, shear = _actions(network, share, width, height)
        pull_kn = float((force / 2 + 1000 * moment / height).max())
        needed = max(850 * pull_kn / (m.phi_flexure * m.fy_mpa), m.least_beam_ratio * width * (height - 90))
        for beam in sorted(_reinforced(given, width, height, needed), key=lambda each: (each.steel, each.count)):
            if best and beam.effort > 1.2 * best.effort:
                break
            if _detailing(beam, m).passes and _use(beam, m, force, moment).max() <= 1:
                beam = _with_stirrups(beam, given, m, force, shear)
                if _check_shear(beam, m, network, force, shear).passes and (not best or beam.effort < best.effort):
                    best = beam
                break
    chosen = best or beam
    return TieBeams(**dict(zip(TieBeams.model_fields, astuple(chosen), strict=True)))


def _worst_shear(beam: _Beam, m: Materials, force: Any, shear: Any) -> int:
    """The tie that asks most of its stirrups, since tension weakens the concrete."""
    concrete = one_way_strength(m, beam.height - beam.edge, beam.width)
    left = np.maximum(1 - 300 * force / (beam.width * beam.height), 0)
    return int(np.round(shear - concrete * left, 6).argmax())


def _with_stirrups(beam: _Beam, given: TieBeams, m: Materials, force: Any, shear: Any) -> _Beam:
    if given.stirrup_spacing_mm:
        return beam
    worst = _worst_shear(beam, m, force, shear)
    widest = min((beam.height - beam.edge) / 2, 16 * beam.bar, 250)
    return replace(beam, spacing=stirrup_spacing(beam.web(m, force[worst]), shear[worst], widest))


def _check_shear(beam: _Beam, m: Materials, network: list[Tie], force: Any, shear: Any, share: float = 0.0) -> Check:
    worst = _worst_shear(beam, m, force, shear)
    found = check_web("shear.tie_beam", network[worst].name, beam.web(m, force[worst]), beam.spacing, shear[worst])
    return replace(found, steps=_action_steps(network[worst], share, beam).steps + found.steps) if share else found


def _detailing(beam: _Beam, m: Materials) -> Check:
    sheet = Sheet(m.source, f_c=m.fc_mpa, f_y=m.fy_mpa, b=beam.width, d=beam.height - beam.edge)
    least = sheet.calc("A_min", "max(sqrt(f_c) / 4, 1.4) * b * d / f_y", "mm²", "concrete.least_steel")
    most = sheet.calc("A_max", "0.025 * b * d", "mm²", "concrete.most_steel")
    sheet.note("A_s", beam.steel, "mm²", "concrete.steel")
    sheet.note("n", beam.count, "", "members.bars_on_a_face")
    room = sheet.note("n_max", 2 * beam.across if beam.across > 1 else 1, "", "members.bars_that_fit")
    limits = ((least, beam.steel, "mm²"), (beam.steel, most, "mm²"), (beam.count, room, ""))
    return governing(
        check("flexure.tie_beam_bars", "tie_beam", demand, limit, unit, "limit", sheet.steps, about=ABOUT)
        for demand, limit, unit in limits
    )


def check_ties(ties: TieBeams, supports: Sequence[Support], site: Site, m: Materials) -> list[Check]:
    """The worst tie for each check, and each moment that no tie can take."""
    network, unheld = tie_network(supports)
    checks = [
        check("flexure.untied_moment", name, moment, 0, "kNm", "design", remark=say("members.untied"))
        for name, moment in unheld.items()
    ]
    if not network:
        return checks
    beam, share = _beam(ties), tie_share(site)
    force, moment, shear = _actions(network, share, beam.width, beam.height)
    pushed, worst = divmod(int(np.round(_use(beam, m, force, moment), 9).argmax()), len(network))
    tie, axial = network[worst], float(force[worst] if pushed else -force[worst])
    bending = beam.diagram(m).check("flexure.tie_beam", tie.name, axial, float(moment[worst]))
    bending = replace(bending, steps=_action_steps(tie, share, beam).steps + bending.steps)
    return [
        *checks,
        with_cure(bending, say("concrete.too_weak")),
        _check_shear(beam, m, network, force, shear, share),
        _detailing(beam, m),
    ]


def tie_bars(ties: TieBeams, supports: Sequence[Support], m: Materials) -> list[Bar]:
    """Main bars run from column to column, with one development length for each span. Stirrups stop at the caps."""
    network, beam = tie_network(supports)[0], _beam(ties)
    extra_m = development_mm(m, beam.bar) / 1000
    lengths = sorted(tie.length_m for tie in network)
    bars = [Bar(say("members.main_of", mark=ABOUT), beam.bar, length + extra_m, 2 * beam.count) for length in lengths]
    hoops = sum(count_across(tie.clear_m, beam.spacing) for tie in network if tie.clear_m)
    return bars + ([Bar(say("members.stirrups_of", mark=ABOUT), beam.stirrup, beam.hoop_m, hoops, 2)] if hoops else [])


def tie_quantities(ties: TieBeams, supports: Sequence[Support], site: Site, m: Materials) -> list[Quantity]:
    network, beam = tie_network(supports)[0], _beam(ties)
    if not network:
        return []
    size: dict[str, Any] = {"b": beam.width / 1000, "h": beam.height / 1000, "t": LEAN_CONCRETE_M, "w": TRENCH_MARGIN_M}
    size["L"] = sum(tie.clear_m for tie in network)
    return [
        measured("excavation", "tie_beam", "m3", "(b + 2 * w) * (h + t) * L", **size),
        measured("backfill", "tie_beam", "m3", "2 * w * (h + t) * L", **size),
        measured("spoil", "tie_beam", "m3", "b * (h + t) * L", **size),
        measured("lean_concrete", "tie_beam", "m3", "b * t * L", **size),
        measured("formwork", "tie_beam", "m2", "2 * h * L", **size),
        rebar("tie_beam", tie_bars(ties, supports, m), m),
        measured("concrete", "tie_beam", "m3", "b * h * L", m.fc_mpa, **size),
    ]


def tie_shapes(ties: TieBeams, supports: Sequence[Support]) -> list[Shape]:
    shapes = []
    for tie in tie_network(supports)[0]:
        a, b, scale = tie.start, tie.end, _beam(ties).width / 2000 / tie.length_m
        x, y = scale * (a.y_m - b.y_m), scale * (b.x_m - a.x_m)
        corners = [(a.x_m - x, a.y_m - y), (b.x_m - x, b.y_m - y), (b.x_m + x, b.y_m + y), (a.x_m + x, a.y_m + y)]
        shapes.append(Shape("polygon", "tie_beam", corners, subject=tie.name))
    return shapes


def tie_fact(ties: TieBeams, supports: Sequence[Support]) -> Message:
    network, beam = tie_network(supports)[0], _beam(ties)
    if not network:
        return say("members.no_ties")
    bars, stirrups = (
        f"{beam.count}D{beam.bar:g}",
        f"{'Ø' if beam.stirrup < 10 else 'D'}{beam.stirrup:g}-{beam.spacing:g}",
    )
    length = sum(tie.clear_m for tie in network)
    return say("members.ties", length=length, width=beam.width, height=beam.height, bars=bars, stirrups=stirrups)
