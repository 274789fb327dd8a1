"""The calculators for one pile's axial capacity."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Annotated

import numpy as np

from geotech.constants import CONCRETE_KN_M3
from geotech.ground.model import build_profile
from geotech.ground.profile import Profile
from geotech.inputs.ground import Borehole
from geotech.inputs.piles import CapacityMethod, HeadDepth, Length, PileInstallation, Shape, Size
from geotech.inputs.settings import FACTOR, Land
from geotech.piles.capacity import Capacity, capacity, direct_formula_warning
from geotech.piles.charts import capacity_figures
from geotech.piles.cpt import DIRECT
from geotech.piles.drag import load_path, slow_sinking_m
from geotech.piles.drag_working import drag_warnings, plane_steps, unified_steps
from geotech.piles.methods import RECIPES, reach, title
from geotech.piles.pile import Pile
from geotech.piles.resistance import DIRECT_FS_BASE, DIRECT_FS_SHAFT, Basis
from geotech.piles.rule import slice_at_tip
from geotech.records import InputError, Label, Sheet, Within, Worked, method, say

_EXAMPLE_SOUNDING = [
    {"depth_m": step / 2, "qc_kpa": 1500 if step < 14 else 9000, "fs_kpa": 55 if step < 14 else 80}
    for step in range(1, 27)
]


@method(
    "pile.capacity",
    source="Bustamante & Gianeselli (1982); Aoki & De Alencar (1975)",
    confirmed=False,
    example={
        "installation": "bored",
        "size_m": 0.4,
        "length_m": 10,
        "borehole": {"name": "S-1", "water_table_m": 2, "cpt": _EXAMPLE_SOUNDING},
    },
)
def pile_capacity(
    *,
    installation: PileInstallation,
    shape: Shape = "circle",
    size_m: Size,
    length_m: Length,
    borehole: Annotated[Borehole, Label("Borehole", "Titik uji")],
    using: Annotated[
        CapacityMethod | None, Label("Method", "Metode", "Left out: as in designs.", "Jika kosong: seperti desain.")
    ] = None,
    head_m: HeadDepth = 0.0,
    new_fill_m: Annotated[float, Within(0, 20), Label("New fill", "Timbunan baru", expert=True)] = 0.0,
    fs: Annotated[float, FACTOR, Label("Safety factor", "Faktor aman")] = 2.5,
    fs_drag: Annotated[float, FACTOR, Label("Safety factor: drag", "Faktor aman: gesekan negatif", expert=True)] = 2.0,
) -> Capacity:
    profile, pile = build_profile(borehole, Land(new_fill_m=new_fill_m)), Pile(installation, shape, size_m)
    basis, tip_m = Basis(using, fs, fs, fs_drag), head_m + length_m
    found = _with_drag(capacity(profile, pile, head_m, tip_m, basis), profile, pile, head_m, tip_m, basis)
    if using and RECIPES[using].bored_only and not pile.is_bored:
        raise InputError(say("piles.bored_only", method=title(using)), ("using",))
    if using and not reach(profile, installation, using)[slice_at_tip(profile, tip_m)]:
        data = say(f"piles.data.{RECIPES[using].data}")
        raise InputError(say("piles.no_data", method=title(using), data=data, tip=tip_m), ("using",))
    plots = capacity_figures(profile, pile, head_m, tip_m, basis).plots
    return replace(found, plots=plots, warnings=profile.warnings + found.warnings)


def _with_drag(found: Capacity, profile: Profile, pile: Pile, head_m: float, tip_m: float, basis: Basis) -> Capacity:
    """The calculator knows no live load, so it takes all the load as dead, and gives the lesser allowable load."""
    sinking_m = slow_sinking_m(profile)
    if not sinking_m[0]:
        return found
    path = load_path(profile, pile, head_m, np.array([tip_m]), basis, sinking_m)
    plane = path.under(float(np.clip(path.at_limit().head_kn[0], 0.0, found.allowable_kn)))
    if not plane.drag_kn:
        return found
    sheet = Sheet(Q_a0=found.allowable_kn)
    sheet.include(plane_steps(profile, pile, basis, plane, sinking_m[0]))
    allowable = sheet.calc("Q_net", "max(min(Q_a - Q_n, Q_a0), 0)", "kN", "piles.allowable")
    unified = unified_steps(plane, found.ultimate_kn, profile.sinking_m(plane.depth_m))
    return replace(
        found,
        allowable_kn=allowable,
        drag_kn=plane.drag_kn,
        steps=found.steps + sheet.steps + unified,
        warnings=found.warnings + drag_warnings(profile, plane, tip_m),
    )


@dataclass(frozen=True, kw_only=True)
class DirectCapacity(Worked):
    base_kn: Annotated[float, Label("Ultimate base resistance", "Tahanan ujung ultimit")]
    shaft_kn: Annotated[float, Label("Ultimate shaft resistance", "Tahanan selimut ultimit")]
    allowable_kn: Annotated[float, Label("Allowable load, net of its weight", "Daya dukung izin, setelah berat tiang")]


@method(
    "pile.sondir_direct",
    source=DIRECT.source,
    confirmed=True,
    example={"diameter_m": 0.4, "length_m": 9, "qc_kpa": 12000, "total_friction_kn_m": 450},
)
def sondir_direct(
    *,
    diameter_m: Size,
    length_m: Length,
    qc_kpa: Annotated[float, Within(0, 120_000, "input.hint_qc"), Label("qc at the tip", "qc di ujung tiang")],
    total_friction_kn_m: Annotated[
        float, Within(0, 50_000), Label("Total friction JHL", "JHL", "1 kg/cm is 0.98 kN/m.", "1 kg/cm = 0,98 kN/m.")
    ],
    fs_base: Annotated[float, FACTOR, Label("Safety factor: base", "Faktor aman: ujung")] = DIRECT_FS_BASE,
    fs_shaft: Annotated[float, FACTOR, Label("Safety factor: shaft", "Faktor aman: selimut")] = DIRECT_FS_SHAFT,
    fs_weight: Annotated[float, Within(0.5, 10), Label("Divisor of the weight", "Pembagi berat tiang")] = 1.0,
    concrete_unit_weight_kn_m3: Annotated[
        float, Within(0, 30), Label("Unit weight of concrete", "Berat isi beton")
    ] = CONCRETE_KN_M3,
) -> DirectCapacity:
    sheet = Sheet(DIRECT.source, D=diameter_m, L=length_m, q_c=qc_kpa, JHL=total_friction_kn_m)
    sheet.let(FS_b=fs_base, FS_s=fs_shaft, FS_w=fs_weight, gamma_c=concrete_unit_weight_kn_m3)
    sheet.calc("A_b", "pi * D ** 2 / 4", "m²", "piles.base_area")
    base = sheet.calc("Q_b", "A_b * q_c", "kN", "piles.base")
    shaft = sheet.calc("Q_s", "pi * D * JHL", "kN", "piles.shaft")
    sheet.calc("W", "A_b * L * gamma_c", "kN", "piles.weight")
    allowable = sheet.calc("Q_a", "max(Q_b / FS_b + Q_s / FS_s - W / FS_w, 0)", "kN", "piles.allowable")
    return DirectCapacity(
        base_kn=base, shaft_kn=shaft, allowable_kn=allowable, steps=sheet.steps, warnings=[direct_formula_warning()]
    )
