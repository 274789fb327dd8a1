"""Capacity against depth by every method that a borehole has data for."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from geotech.ground.profile import Profile
from geotech.inputs.piles import CapacityMethod
from geotech.piles.methods import RECIPES, SCORED_TESTS, assign, reach, title
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, deepest_tip_m, resistance
from geotech.piles.rule import slice_at_tip
from geotech.records import Figures, Heading, Plot, Series, Table, say
from geotech.records.figures import Cell

_POINTS = 80


def capacity_figures(profile: Profile, pile: Pile, head_m: float, tip_m: float, basis: Basis) -> Figures:
    """Each method's curve runs as deep as its data. Where a design mixes methods, its own curve is added."""
    assigned = list(assign(profile, pile.installation, basis.using))
    design = assigned[0] if len(assigned) == 1 else None
    ends: dict[CapacityMethod | None, float] = {} if design else {None: deepest_tip_m(profile)}
    for name in RECIPES:
        if (slices := reach(profile, pile.installation, name)).any():
            ends[name] = min(profile.bottom_m[slices][-1], deepest_tip_m(profile))
    series, marked = [], []
    rows: list[list[Cell]] = []
    for key, end_m in ends.items():
        if end_m <= head_m:
            continue
        label = title(key) if key else say("piles.as_designed")
        tips = np.append(np.linspace(head_m, end_m, _POINTS + 1)[1:], tip_m)
        found = resistance(profile, pile, head_m, tips, replace(basis, using=key or basis.using))
        points = list(zip(found.allowable_kn[:-1].tolist(), tips[:-1].tolist(), strict=True))
        series.append(Series(label, points, "line" if key == design else "dashed"))
        if key == design:
            marked.append(len(rows))
        elif key and not reach(profile, pile.installation, key)[slice_at_tip(profile, tip_m)]:
            continue
        loads = [float(each[-1]) for each in (found.shaft_kn, found.base_kn, found.ultimate_kn, found.allowable_kn)]
        rows.append([label, *loads, *((RECIPES[key].score if key else None) or (None, None, None))])
    chosen = float(resistance(profile, pile, head_m, tip_m, basis).allowable_kn[0])
    series.append(Series(say("piles.chosen_tip"), [(chosen, tip_m)], "points"))
    plot = Plot(
        "pile_capacity",
        say("piles.capacity_plot", size=pile.size_m, borehole=profile.name),
        Heading(say("piles.allowable"), "kN"),
        Heading(say("piles.tip_depth"), "m"),
        series,
        y_down=True,
    )
    headings = [
        Heading(say("piles.method")),
        *(Heading(say(code), "kN", 0) for code in ("piles.shaft", "piles.base", "piles.ultimate", "piles.allowable")),
        Heading(say("piles.median"), "", 2),
        Heading("COV", "", 2),
        Heading(say("piles.unsafe"), "", 0),
    ]
    heading = say("piles.methods_table", size=pile.size_m, tip=tip_m, borehole=profile.name)
    note = say("piles.scores_note", tests=SCORED_TESTS)
    if all(row[-1] is None for row in rows):
        headings, rows, note = headings[:-3], [row[:-3] for row in rows], say("piles.unscored_note:spt")
    table = Table(heading, headings, rows, "pile_methods", marked, note)
    return Figures(plots=[plot], tables=[table])
