"""The capacity of one pile of one length, with its working and its warnings."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated

import numpy as np

from geotech.ground.profile import Profile
from geotech.inputs.piles import CapacityMethod
from geotech.numeric import Array
from geotech.piles import drag
from geotech.piles.cpt import AOKI, DIRECT, LCPC, SCHMERTMANN_CLAY, SCHMERTMANN_SAND, cone_round_tips
from geotech.piles.methods import RECIPES, evidence, title
from geotech.piles.pile import Pile
from geotech.piles.resistance import (
    PUNCHING_SIZES,
    TENSION_SHARE,
    Basis,
    Embedded,
    embedded,
    refuse_impossible_tips,
)
from geotech.piles.rule import Rule
from geotech.piles.soil_type import has_sleeve, sleeve_kpa
from geotech.records import Heading, Label, Message, Sheet, Step, Table, Worked, say
from geotech.records.figures import Cell

SHALLOWEST_SIZES = 4
"""A base at less depth than this many sizes fails as a footing does."""
_MOST_BANDS = 12
_NEW_BAND = 0.2
"""A change of this much in the logarithm of qc starts a new row of the table of friction."""
_SCHMERTMANN = (SCHMERTMANN_CLAY, SCHMERTMANN_SAND)
_READINGS = {
    "qc_kpa": Heading("qc", "kPa", 0),
    "fs_kpa": Heading("fs", "kPa", 1),
    "n": Heading("N", "", 1),
    "undrained_kpa": Heading("cu", "kPa", 1),
    "friction_deg": Heading("φ", "°", 1),
}


@dataclass(frozen=True, kw_only=True)
class Capacity(Worked):
    """Drag depends on the load, so only the calculator fills it in, at the allowable load."""

    shaft_kn: Annotated[float, Label("Ultimate shaft resistance", "Tahanan selimut ultimit")]
    base_kn: Annotated[float, Label("Ultimate base resistance", "Tahanan ujung ultimit")]
    ultimate_kn: Annotated[float, Label("Ultimate load", "Daya dukung ultimit")]
    allowable_kn: Annotated[float, Label("Allowable load, net of drag", "Daya dukung izin, setelah gesekan negatif")]
    uplift_kn: Annotated[float, Label("Allowable uplift on the shaft", "Tahanan tarik izin selimut")]
    drag_kn: Annotated[float, Label("Negative skin friction", "Gesekan selimut negatif")]
    uplift_steps: list[Step]
    method: Message


def capacity(profile: Profile, pile: Pile, head_m: float, tip_m: float, basis: Basis) -> Capacity:
    tips = np.array([float(tip_m)])
    refuse_impossible_tips(profile, head_m, tips)
    ground = embedded(profile, pile, basis.using, basis.quake)
    touched = profile.overlap(min(head_m, tip_m - pile.size_m), tip_m) > 1e-9
    used = [name for name, slices in ground.assigned.items() if (slices & touched).any()]
    fs_base, fs_shaft, fs_uplift = ground.safety(basis)

    sheet = Sheet(D=pile.size_m, FS_b=fs_base, FS_s=fs_shaft)
    for name in used:
        sheet.remark(evidence(name))
    sheet.calc("A_b", "pi * D ** 2 / 4" if pile.shape == "circle" else "D ** 2", "m²", "piles.base_area")
    sheet.calc("K", "pi * D" if pile.shape == "circle" else "4 * D", "m", "piles.perimeter")
    scale = ""
    if basis.calibration != 1:
        sheet.note("k_t", basis.calibration, "", "piles.calibration")
        scale = "k_t * "
    _write_friction(sheet, ground, head_m, tip_m)
    shaft = sheet.calc("Q_s", f"{scale}K * T_f", "kN", "piles.shaft")
    _write_bearing(sheet, ground, tips)
    base = sheet.calc("Q_b", f"{scale}A_b * q_b", "kN", "piles.base")
    ultimate = sheet.calc("Q_u", "Q_s + Q_b", "kN", "piles.ultimate")
    allowable = sheet.calc("Q_a", "Q_b / FS_b + Q_s / FS_s", "kN", "piles.allowable")

    pull = Sheet(K=pile.perimeter_m, FS_t=fs_uplift, k_t=min(basis.calibration, 1.0))
    pull.note("T_f", ground.shaft_kn(head_m, head_m, tips)[0] / pile.perimeter_m, "kN/m", "piles.total_friction")
    uplift = pull.calc("T_a", f"{TENSION_SHARE} * {scale}K * T_f / FS_t", "kN", "piles.uplift")

    warnings = _method_warnings(ground, basis, used, head_m, tip_m) + _ground_warnings(ground, head_m, tips)
    stands_still = not basis.quake and drag.slow_sinking_m(profile)[0] < drag.SLIP_M
    if stands_still and drag.soft(profile) @ profile.overlap(head_m, tip_m) > 5:
        warnings.append(say("piles.soft_clay", borehole=profile.name))
    return Capacity(
        shaft_kn=shaft,
        base_kn=base,
        ultimate_kn=ultimate,
        allowable_kn=allowable,
        uplift_kn=uplift,
        drag_kn=0.0,
        uplift_steps=pull.steps,
        method=say("piles.methods_used", methods=[title(name) for name in used] or "–"),
        steps=sheet.steps,
        warnings=warnings,
    )


def _write_friction(sheet: Sheet, ground: Embedded, head_m: float, tip_m: float) -> None:
    """A table of bands: the mean readings, each rule's friction, and the friction that counts."""
    profile = ground.profile
    inside = profile.overlap(head_m, tip_m) > 1e-9
    rules = [rule for rule, share in ground.shares.items() if share[inside].any()]
    friction: dict[Rule, Array] = {}
    for rule in rules:
        factor = ground.slenderness_factor(rule, head_m, tip_m)
        friction[rule] = ground.friction_kpa[rule] * factor
        sheet.remark(say(rule.phrase or f"piles.rule.{rule.name}", factor=factor), rule.source)
    counted = sum((friction[rule] * ground.shares[rule] for rule in rules), np.zeros_like(profile.top_m))
    reads = list(dict.fromkeys(rule.reads for rule in rules))
    readings = {name: sleeve_kpa(profile) if name == "fs_kpa" else getattr(profile, name) for name in reads}
    stresses = [profile.effective_stress(profile.middle_m)] * any(rule.by_stress for rule in rules)
    compared = [rule for rule in rules if ground.shares[rule].max() < 1 - 1e-9 and rule not in _SCHMERTMANN]
    rows: list[list[Cell]] = []
    for top, bottom in pairwise(_band_edges(ground, head_m, tip_m)):
        part = profile.overlap(top, bottom) / (bottom - top)
        soils = profile.soil[part > 1e-9]
        speaks = {rule: part * (ground.shares[rule] > 0) for rule in rules}
        seen = {rule.reads for rule in rules if speaks[rule].sum() > 1e-9}
        rows.append(
            [
                top,
                bottom,
                say("piles.methods_used", methods=[say(f"choice.{soil}") for soil in dict.fromkeys(soils)])
                if seen
                else None,
                *(float(readings[name] @ part) if name in seen else None for name in reads),
                *(float(each @ part) for each in stresses),
                *(float(friction[rule] @ speaks[rule]) or None for rule in compared),
                float(counted @ part),
                float(counted @ part) * (bottom - top),
            ]
        )
    headings = [
        Heading(say("piles.from"), "m", 2),
        Heading(say("piles.to"), "m", 2),
        Heading(say("piles.soil")),
        *(_READINGS[name] for name in reads),
        *(Heading("σ'v", "kPa", 0) for _ in stresses),
        *(Heading(say(f"piles.friction_by.{rule.name}"), "kPa", 1) for rule in compared),
        Heading("f", "kPa", 1),
        Heading("f·Δz", "kN/m", 1),
    ]
    sheet.table(Table(say("piles.friction_table"), headings, rows, note=say("piles.friction_note:holding")))
    sheet.note("T_f", float(counted @ profile.overlap(head_m, tip_m)), "kN/m", "piles.total_friction")


def _band_edges(ground: Embedded, from_m: float, tip_m: float) -> list[float]:
    """Bands end where the method changes, and where the soil does unless it changes too often to list.

    Where there is room they also end where the cone's reading changes by much, so that a band's friction follows from
    its mean reading.
    """
    profile = ground.profile
    inside = (profile.top_m[1:] > from_m + 1e-6) & (profile.top_m[1:] < tip_m - 1e-6)
    method = np.zeros_like(inside)
    for slices in (*ground.assigned.values(), ground.holds):
        method |= inside & (slices[1:] != slices[:-1])
    soil = inside & (profile.soil[1:] != profile.soil[:-1])
    ends = method | soil if soil.sum() <= _MOST_BANDS else method
    if LCPC in ground.shares:
        finer = ends | (inside & (np.abs(np.diff(np.log1p(profile.qc_kpa))) > _NEW_BAND))
        ends = finer if finer.sum() <= 2 * _MOST_BANDS else ends
    breaks = [from_m, *profile.top_m[1:][ends], tip_m]
    tallest = max(2.0, (tip_m - from_m) / _MOST_BANDS)
    pieces = (np.linspace(top, end, int(np.ceil((end - top) / tallest)) + 1)[1:] for top, end in pairwise(breaks))
    return [from_m, *np.concatenate(list(pieces)).tolist()]


def _write_bearing(sheet: Sheet, ground: Embedded, tips_m: Array) -> None:
    profile = ground.profile
    shares = {rule: float(share[0]) for rule, share in ground.shares_at_base(tips_m).items() if share[0] > 1e-9}
    rules, firmness = list(shares), float(ground.firmness(tips_m)[0])
    if not rules or not firmness:
        sheet.note("q_b", 0, "kPa", _why_no_base(ground, tips_m[0]) if rules else "piles.no_base_unknown")
        return
    own = ground.own_bearing_kpa(tips_m)
    limited, weak, distance = (float(each[0]) for each in ground.weaker_layer(tips_m, own))
    punches = limited < own[0] - 1e-9
    symbol = "q_b0" if punches else "q_b"
    is_plain = len(rules) == 1 and firmness * shares[rules[0]] > 1 - 1e-9
    symbols = [symbol] if is_plain else [f"q_b{number + 1}" for number in range(len(rules))]
    if {LCPC, AOKI, DIRECT} & set(rules):
        top, bottom = (tips_m[0] + ground.pile.size_m * np.array([-1.5, 1.5])).tolist()
        readings = [round(each) for each in cone_round_tips(profile, ground.pile, tips_m)[0].tolist()]
        sheet.remark(say("piles.qc_round_tip", top=top, bottom=bottom, readings="; ".join(map(str, readings))))
    for rule, each in zip(rules, symbols, strict=True):
        bearing = rule.bearing(profile, ground.pile, tips_m)
        for name, term in bearing.terms.items():
            sheet.note(name, np.ravel(term.value)[0], term.unit, term.label, rule.source)
        sheet.calc(each, bearing.formula, "kPa", "piles.unit_base", rule.source)
    if not is_plain:
        sheet.let(**{f"w_{number}": share for number, share in enumerate(shares.values(), 1)})
        mean = " + ".join(f"w_{number} * {each}" for number, each in enumerate(symbols, 1))
        if firmness < 1:
            sheet.note("k_f", firmness, "", "piles.firmness")
        sheet.calc(symbol, f"k_f * ({mean})" if firmness < 1 else mean, "kPa", "piles.unit_base_by_shares")
    if punches:
        sheet.note("H", distance, "m", "piles.weak_distance")
        sheet.note("q_w", weak, "kPa", "piles.weak_bearing")
        sheet.calc(
            "q_b", f"q_w + (q_b0 - q_w) * H / ({PUNCHING_SIZES} * D)", "kPa", "piles.punching", "Meyerhof (1976)"
        )


def _why_no_base(ground: Embedded, tip_m: float) -> str:
    """The phrase for a tip in, or on the edge of, a slice that bears nothing."""
    beside = ground.profile.overlap(tip_m - 1e-6, tip_m + 1e-6) > 0
    if ground.holds[beside].all():
        return "piles.no_base_blows"
    return (
        "piles.no_base_liquefies" if (ground.profile.liquefies & ground.quake)[beside].any() else "piles.no_base_held"
    )


def _method_warnings(
    ground: Embedded, basis: Basis, used: list[CapacityMethod], head_m: float, tip_m: float
) -> list[Message]:
    profile, found = ground.profile, []
    if "direct" in used:
        found.append(direct_formula_warning())
    if basis.using and (others := [title(name) for name in used if name != basis.using]):
        found.append(say("piles.other_method", method=title(basis.using), borehole=profile.name, others=others))
    guessed = profile.overlap(head_m, tip_m) * ~has_sleeve(profile)
    if any(RECIPES[name].data == "cpt" and slices @ guessed > 0.2 for name, slices in ground.assigned.items()):
        found.append(say("ground.estimated:least_sleeve", borehole=profile.name))
    if "alpha_beta" in used:
        untested = ground.assigned["alpha_beta"] & ~profile.tested & ground.holds
        if (length := untested @ profile.overlap(head_m, tip_m)) > 0.25:
            found.append(say("ground.estimated:untested_pile", borehole=profile.name, length=length))
    return found


def direct_formula_warning() -> Message:
    return say("piles.direct_formula", evidence=evidence("direct"))


def _ground_warnings(ground: Embedded, head_m: float, tips_m: Array) -> list[Message]:
    profile, tip_m, found = ground.profile, float(tips_m[0]), []
    unknown = profile.overlap(head_m, tip_m)
    for slices in ground.assigned.values():
        unknown = unknown * ~slices
    if unknown.sum() > 0.25:
        slices = unknown > 1e-9
        top, bottom = max(profile.top_m[slices][0], head_m), min(profile.bottom_m[slices][-1], tip_m)
        found.append(say("ground.gap:pile", borehole=profile.name, length=unknown.sum(), top=top, bottom=bottom))
    if tip_m + ground.influence_m > profile.investigated_m + 1e-6:
        reach = tip_m + ground.influence_m
        found.append(
            say("ground.below_investigation:pile", borehole=profile.name, depth=profile.investigated_m, reach=reach)
        )
    if tip_m < SHALLOWEST_SIZES * ground.pile.size_m:
        found.append(say("piles.too_shallow", tip=tip_m, sizes=SHALLOWEST_SIZES))
    if not ground.firmness(tips_m)[0] and _why_no_base(ground, tip_m) == "piles.no_base_blows":
        found.append(say("piles.no_blows", borehole=profile.name, tip=tip_m))
    return found
