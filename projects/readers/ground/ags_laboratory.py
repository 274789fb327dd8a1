"""Laboratory and vane results of an AGS file. A stratum takes the median of the tests made within it."""

from __future__ import annotations

import re
from bisect import bisect_right
from collections.abc import Iterator
from statistics import median
from typing import Any

from geotech.inputs.ground import Layer
from geotech.records import InputError, Message, say, validate
from projects.readers.ground.ags_groups import Group
from projects.readers.part import Part
from projects.readers.tables.table import Numbers
from projects.readers.text import tidy
from projects.readers.units import CONSOLIDATION, STRESS, UNIT_WEIGHT, Dimension, neat

FINES_SIEVES_MM = (0.063, 0.075)

# Version 4's headings, then version 3's.
_RESULTS: dict[str, tuple[Dimension | None, str]] = {
    "unit_weight_kn_m3": (UNIT_WEIGHT, "LDEN_BDEN TRIT_BDEN CONG_BDEN CLSS_BDEN TRIX_BDEN"),
    "undrained_strength_kpa": (STRESS, "TRIT_CU LVAN_VNPK IVAN_IVAN TRIG_CU TRIX_CU CLSS_VNPK"),
    "cohesion_kpa": (STRESS, "TREG_COH SHBG_PCOH TRIG_COH"),
    "friction_angle_deg": (None, "TREG_PHI SHBG_PHI TRIG_PHI"),
    "void_ratio": (None, "CONG_IVR"),
    "consolidation_coefficient_m2_year": (CONSOLIDATION, "CONS_CVRT CONS_CVLG CONS_INCV"),
    "plasticity_index_percent": (None, "LLPL_PI"),
    "fines_percent": (None, "GRAG_FINE"),
}
_OF_ANY_SPECIMEN = ("plasticity_index_percent", "fines_percent")
_GENERAL = {"TRIT": "TRIG", "TRIX": "TRIG", "CONS": "CONG"}
"""The groups that tell the condition of other groups' specimens."""
_REMADE = re.compile(r"rem|rec|comp|dist", re.I)
_BY_TEST_TYPE = {"TRIG_COH": True, "TRIG_PHI": True, "TRIG_CU": False, "TRIX_CU": False}
"""Whether a result is of use from a consolidated test (CU, CD and the like), or from any other."""


def add_laboratory_values(part: Part, groups: dict[str, Group], holes: dict[str, dict[str, Any]]) -> None:
    tests: dict[tuple[str, int, str], list[float]] = {}
    tops = {name: [layer["top_m"] for layer in hole.get("layers", ())] for name, hole in holes.items()}
    for key, group, values in _results(part, groups):
        top = "SAMP_TOP" if "SAMP_TOP" in group.headings else "IVAN_DPTH"
        depths = zip(group.lengths("SPEC_DPTH"), group.lengths(top), strict=True)
        for row, (name, value, (specimen_m, sample_m)) in enumerate(
            zip(group.texts("LOCA_ID"), values, depths, strict=True)
        ):
            if value is None or name not in holes:
                continue
            # A specimen is never above its sample: a lesser depth is measured from the sample's top.
            depth_m = max((each for each in (specimen_m, sample_m) if each is not None), default=None)
            index = -1 if depth_m is None else bisect_right(tops[name], depth_m) - 1
            if index < 0 or depth_m > holes[name]["layers"][index]["bottom_m"]:
                part.leave_out(group.lines[row], group.text(row), say("read.left.no_stratum"))
            elif fault := _fault(key, value):
                part.leave_out(group.lines[row], group.text(row), say("read.left.cell", what=fault))
            else:
                tests.setdefault((name, index, key), []).append(value)
    for (name, index, key), found in tests.items():
        holes[name]["layers"][index][key] = neat(median(found))
    if tests:
        part.totals.append(say("read.total.laboratory", count=sum(map(len, tests.values()))))


def _results(part: Part, groups: dict[str, Group]) -> Iterator[tuple[str, Group, Numbers]]:
    for key, (dimension, headings) in _RESULTS.items():
        for heading in headings.split():
            group = groups.get(heading[:4], Group())
            values = group.numbers(heading)
            if heading in _BY_TEST_TYPE:
                values = _of_fitting_tests(part, groups, heading, values)
            if key not in _OF_ANY_SPECIMEN:
                values = _of_undisturbed_soil(part, groups, heading, values)
            if dimension and any(values):
                stated = dimension.named(group.unit(heading))
                unit = stated or part.unit_for(f"{heading.lower()}_unit", heading, dimension, None)
                values = [each and each * (dimension.size(unit) if unit else 1) for each in values]
            yield key, group, values
    for name in filter(groups.__contains__, ("LLPL", "CLSS")):
        limits = zip(*map(groups[name].numbers, (f"{name}_LL", f"{name}_PL", "LLPL_PI")), strict=True)
        unstated = [
            liquid - plastic if liquid and plastic and index is None else None for liquid, plastic, index in limits
        ]
        yield "plasticity_index_percent", groups[name], unstated
    for name in filter(groups.__contains__, ("GRAT", "GRAD")):
        sieves = zip(groups[name].numbers(f"{name}_SIZE"), groups[name].numbers(f"{name}_PERP"), strict=True)
        yield "fines_percent", groups[name], [passing if size in FINES_SIEVES_MM else None for size, passing in sieves]


def _of_fitting_tests(part: Part, groups: dict[str, Group], heading: str, values: Numbers) -> Numbers:
    """Version 3 has one group for all triaxial tests. A consolidated one gives c' and φ'; only a quick one gives cu."""
    group, general = groups.get(heading[:4], Group()), groups.get("TRIG", Group())
    types = dict(zip(_specimens(general), general.texts("TRIG_TYPE"), strict=True))
    own_types = group.texts("TRIG_TYPE") if group is general else [types.get(each, "") for each in _specimens(group)]
    fitting: Numbers = []
    for row, (kind, value) in enumerate(zip(own_types, values, strict=True)):
        fits = kind.upper().startswith("C") == _BY_TEST_TYPE[heading]
        fitting.append(value if fits else None)
        if value and not fits:
            reason = say("read.left.test_type", heading=heading, type=tidy(kind[:20]))
            part.leave_out(group.lines[row], group.text(row), reason)
    return fitting


def _of_undisturbed_soil(part: Part, groups: dict[str, Group], heading: str, values: Numbers) -> Numbers:
    """A specimen that was remoulded or compacted does not have the strength or the weight of the ground."""
    name = heading[:4]
    group, general = groups.get(name, Group()), groups.get(_GENERAL.get(name, name), Group())
    conditions = general.texts(f"{_GENERAL.get(name, name)}_COND")
    if group is not general:
        by_specimen = dict(zip(_specimens(general), conditions, strict=True))
        conditions = [by_specimen.get(each, "") for each in _specimens(group)]
    kept: Numbers = []
    for row, (condition, value) in enumerate(zip(conditions, values, strict=True)):
        is_remade = value is not None and _REMADE.match(condition) is not None
        kept.append(None if is_remade else value)
        if is_remade:
            reason = say("read.left.remoulded", heading=heading, condition=tidy(condition[:30]))
            part.leave_out(group.lines[row], group.text(row), reason)
    return kept


def _specimens(group: Group) -> Iterator[tuple[str, ...]]:
    return zip(*map(group.texts, ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SPEC_REF")), strict=True)


def _fault(key: str, value: float) -> Message | None:
    try:
        validate(Layer, {"top_m": 0, "bottom_m": 1, "soil": "clay", key: value})
    except InputError as error:
        return error.problems[0].message
    return None
