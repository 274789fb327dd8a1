"""A design's groups put under their loads, and the bars that it left out filled in."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from geotech.concrete import Cage
from geotech.elements import Pedestal, PedestalSection, Support, design_ties, pedestal_for
from geotech.elements.naming import name_of
from geotech.geometry.axes import axes_of_cap, pairs
from geotech.kinds.piled.cap_design import STUB_M, bars_for
from geotech.kinds.piled.cap_statics import Slab
from geotech.kinds.piled.layout import Layout
from geotech.kinds.piled.loaded import Loaded
from geotech.kinds.piled.option import Group, Piled
from geotech.kinds.piled.section import CastSection
from geotech.kinds.piled.setting import Setting, floor_depth_m, setting_of
from geotech.kinds.piled.settling import GroupSettlement, settle_groups
from geotech.kinds.piled.trials import not_in_catalogue
from geotech.records import InputError, UnbuildableError, say
from geotech.records.validation import nearest
from geotech.site.model import Site

S = TypeVar("S", bound=Piled)

_REMEMBERED = 4


@dataclass(frozen=True, eq=False)
class Piling:
    """The lists follow the design's groups."""

    setting: Setting
    loaded: list[Loaded]
    slabs: list[Slab]

    @cached_property
    def supports(self) -> list[Support]:
        return supports_of(self.loaded, self.setting.site)

    @cached_property
    def settled(self) -> list[GroupSettlement]:
        return settle_groups(self.loaded, self.setting.site)

    def pedestals(self, given: list[PedestalSection] | None) -> list[Pedestal]:
        loads, cases, found = self.setting.site.loads, self.setting.factored, []
        heights = {name: each.height_m - each.thickness_m for each in self.loaded for name in each.cluster.names}
        for at, column in enumerate(loads.columns):
            if (height_m := round(heights.get(column.name, 0.0), 6)) > STUB_M:
                about_y, about_x = np.abs(cases.tilt_knm[:, at] + height_m * cases.shear_kn[:, at]).T
                shear = np.hypot(*cases.shear_kn[:, at].T)
                found.append(
                    pedestal_for(
                        column, height_m, cases.p_kn[:, at], about_x, about_y, shear, self.setting.materials, given
                    )
                )
        return found


def piling_of(design: Piled, site: Site) -> Piling:
    """The last few are remembered, since a design is checked, measured and described in turn."""
    recent: list[tuple[Piled, Piling]] = site.memo.setdefault("piled.recent", [])
    for known, piling in recent:
        if known is design:
            return piling
    return _remember(design, site, _load_groups(design, site))


def _remember(design: Piled, site: Site, piling: Piling) -> Piling:
    site.memo["piled.recent"] = [(design, piling), *site.memo.get("piled.recent", [])][:_REMEMBERED]
    return piling


def _load_groups(design: Piled, site: Site) -> Piling:
    groups, index = design.groups or [], {name: at for at, name in enumerate(site.loads.names)}
    setting = setting_of(design, site, floor_depth_m(design, min(g.cap.depth_m - g.cap.thickness_m for g in groups)))
    loaded, slabs = [], []
    shapes: dict[Any, Slab] = {}
    for number, group in enumerate(groups):
        for at, name in enumerate(group.columns):
            if name not in index:
                unknown = say(
                    "piled.unknown_column", name=name, nearest=nearest(name, list(index)) or next(iter(index))
                )
                raise InputError(unknown, ("groups", number, "columns", at))
        if (section := setting.section(group.diameter_m)) is None:
            raise not_in_catalogue(setting, [group.diameter_m])
        columns = sorted(index[name] for name in group.columns)
        axes = axes_of_cap(group.cap.outline_m, site.loads.xy_m[columns[0]])
        cluster = setting.cluster(columns, axes)
        piles_m, corners = axes.local(group.piles_m), axes.local(group.cap.outline_m)
        key = (group.diameter_m, *(each.tobytes() for each in (piles_m, corners, cluster.places_m, cluster.sizes_m)))
        slab = shapes.setdefault(
            key, Slab(Layout(group.diameter_m, piles_m, pairs(corners)), cluster.places_m, cluster.sizes_m)
        )
        pile = setting.pile(section, group.cap.depth_m, group.length_m, cluster.profiles)
        if pile.depth_m >= pile.investigated_m - 0.01:
            shallowest = min(pile.profiles, key=lambda each: each.investigated_m)
            raise UnbuildableError(
                say("piled.too_shallow", borehole=shallowest.name, investigated=pile.investigated_m, depth=pile.depth_m)
            )
        loaded.append(Loaded(cluster, slab.layout, pile, group.cap.thickness_m))
        slabs.append(slab)
    return Piling(setting, loaded, slabs)


def supports_of(groups: list[Loaded], site: Site, loaded: bool = True) -> list[Support]:
    """If they are `loaded`, a cap's first column hands the ties whatever moment they lie the right way to take."""
    index, supports = {name: at for at, name in enumerate(site.loads.names)}, []
    for group in groups:
        cluster, about_x, about_y = group.cluster, 0.0, 0.0
        if loaded and group.layout.needs_ties:
            tilt = group.factored.loose_knm * np.isfinite(cluster.tie_spans_m) @ cluster.axes.directions
            about_y, about_x = np.round(np.abs(tilt).max(0), 4).tolist()
        outline, shared = (
            cluster.axes.site(group.layout.corners),
            name_of(cluster.names) if len(cluster.names) > 1 else "",
        )
        for name, load_kn in zip(cluster.names, cluster.factored.p_kn.max(0).tolist(), strict=True):
            x, y = site.loads.xy_m[index[name]].tolist()
            supports.append(Support(name, x, y, load_kn, about_x, about_y, outline, shared))
            about_x = about_y = 0.0
    return supports


def with_groups(option: S, groups: list[Group], **more: Any) -> S:
    """The option with these groups, and without the candidates that they replace."""
    given = {name: getattr(option, name) for name in option.model_fields_set - {"diameter_m", "length_m", "depth_m"}}
    stated = {name: getattr(option, name) for name in ("kind", "fc_mpa", "fy_mpa", "cover_mm")}
    return type(option).model_construct(**{**given, **stated, "groups": groups, **more})


def complete(option: S, site: Site) -> S:
    piling, given = piling_of(option, site), option.groups or []
    setting, groups = piling.setting, []
    for group, loaded, slab, cage in zip(given, piling.loaded, piling.slabs, _cages(given, piling), strict=True):
        cap = group.cap
        if cap.bottom_bars is None:
            bottom, top = bars_for(slab, loaded.factored, setting.materials, cap.thickness_m, option.cover_mm)
            top = cap.top_bars or top
            cap = cap.model_copy(update={"bottom_bars": bottom, **({"top_bars": top} if top else {})})
        groups.append(group.model_copy(update={"cap": cap, **({"cage": cage} if cage else {})}))
    ties = design_ties(option.tie_beams, piling.supports, site, setting.materials)
    alike = defaultdict(list)
    for each in piling.pedestals(option.pedestals):
        alike[each.frame, each.tie_spacing_mm].append(each)
    pedestals = [same[0].section([each.name for each in same]) for same in alike.values()]
    parts = {"tie_beams": ties, "pedestals": pedestals, "basement": setting.basement}
    design = with_groups(option, groups, **{name: part for name, part in parts.items() if part})
    _remember(design, site, piling)
    return design


def _cages(groups: list[Group], piling: Piling) -> list[Cage | None]:
    """Groups that need about the same cage get the very same, so that a site has few."""
    cages = [group.cage for group in groups]
    grades = defaultdict(list)
    for at, loaded in enumerate(piling.loaded):
        if cages[at] is None and isinstance(section := loaded.pile.section, CastSection):
            grades[section, section.screen(*loaded.on_the_section)[1]].append(at)
    for (section, _), members in grades.items():
        cage = section.cage_for([piling.loaded[at].on_the_section[1] for at in members])
        for at in members:
            cages[at] = cage
    return cages
