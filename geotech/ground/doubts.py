"""Warnings about one borehole: gaps, estimates and values that are possible but unlikely."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geotech.ground.estimate import Estimate
from geotech.ground.survey import long_runs, runs
from geotech.inputs.ground import Borehole, Layer
from geotech.numeric import Array
from geotech.records import Message, say

SMALLEST_GAP_M = 0.3
MOST_GAPS_NAMED = 6

# The usual range of each property, by soil.
_USUAL: dict[str, dict[str, tuple[float, float]]] = {
    "unit_weight_kn_m3": {"clay": (13, 22), "silt": (13, 22), "sand": (14, 23), "gravel": (15, 24), "peat": (8, 15),
                          "fill": (12, 23), "rock": (16, 30)},
    "friction_angle_deg": {"clay": (0, 35), "silt": (0, 38), "sand": (24, 45), "gravel": (26, 50)},
    "cohesion_kpa": {"clay": (0, 400), "silt": (0, 400), "sand": (0, 30), "gravel": (0, 50), "peat": (0, 50)},
    "undrained_strength_kpa": {"clay": (3, 500), "silt": (3, 500), "peat": (1, 60)},
    "modulus_kpa": {"clay": (500, 3e5), "silt": (500, 3e5), "sand": (2000, 3e5), "gravel": (5000, 5e5),
                    "peat": (100, 1e4)},
    "compression_index": {"clay": (0.03, 3), "silt": (0.02, 2)},
}  # fmt: skip

_ESTIMATES = ("soil", "unit_weight_kn_m3", "undrained_kpa", "friction_deg", "modulus_kpa", "compression")


def doubts(estimate: Estimate) -> list[Message]:
    survey = estimate.survey
    borehole = survey.borehole
    found = [*_gaps(borehole, estimate), *_unlikely_cone(borehole), *_conflicts(borehole, estimate)]
    found += [doubt for layer in borehole.layers for doubt in _unlikely(borehole, layer)]
    if not survey.water_is_known:
        found.append(say("ground.estimated:water", borehole=borehole.name))
    elif not borehole.water_is_known:
        found.append(say("ground.borrowed:water", borehole=borehole.name))
    for lender, top, bottom in survey.borrowed:
        found.append(say("ground.borrowed", borehole=borehole.name, lender=lender, top=top, bottom=bottom))
    if (estimate.estimated["soil"] & estimate.by_spt & ~estimate.by_cone).any():
        found.append(say("ground.estimated:unnamed", borehole=borehole.name))
    if guessed := [say(f"ground.{key}") for key in _ESTIMATES if (estimate.estimated[key] & estimate.known).any()]:
        found.append(say("ground.estimated", borehole=borehole.name, properties=guessed))
    if (peat := estimate.soil == "peat").any():
        code = "ground.peat:cone" if (peat & estimate.estimated["soil"]).any() else "ground.peat:logged"
        found.append(say(code, borehole=borehole.name, spans=spans_of(runs(peat), survey.edges_m)))
    return found


def spans_of(found: list[tuple[int, int]], edges_m: Array) -> list[Message | str]:
    """Runs of slices as depths, for a message. Only the first few are named."""
    spans = [say("ground.span", top=edges_m[first], bottom=edges_m[end]) for first, end in found]
    return [*spans[:MOST_GAPS_NAMED], *(["…"] if len(spans) > MOST_GAPS_NAMED else [])]


def _conflicts(borehole: Borehole, estimate: Estimate) -> Iterator[Message]:
    found = [
        say(
            "ground.conflict_span",
            span=say("ground.span", top=each.top_m, bottom=each.bottom_m),
            stronger=say(f"ground.source.{each.stronger}"),
            weaker=say(f"ground.source.{each.weaker}"),
            ratio=each.ratio,
        )
        for each in estimate.conflicts[:MOST_GAPS_NAMED]
    ]
    if found:
        yield say("ground.conflict", borehole=borehole.name, conflicts=found)


def _gaps(borehole: Borehole, estimate: Estimate) -> Iterator[Message]:
    edges, passed_by_cone = estimate.survey.edges_m, estimate.survey.passed_by_cone
    own = estimate.survey.middle_m < min((each.top_m for each in estimate.survey.borrowed), default=np.inf)
    for code, flags in (
        ("ground.gap", ~estimate.known),
        ("ground.gap:untested", estimate.known & ~estimate.tested),
        ("ground.gap:cone", estimate.tested & passed_by_cone & ~estimate.by_cone),
        (
            "ground.gap:layers",
            (estimate.survey.layer < 0) & estimate.tested & bool(borehole.layers) & ~estimate.by_cone,
        ),
    ):
        if found := long_runs(flags & own, edges, SMALLEST_GAP_M):
            yield say(code, borehole=borehole.name, spans=spans_of(found, edges))


def _unlikely(borehole: Borehole, layer: Layer) -> Iterator[Message]:
    odd = []
    for key, by_soil in _USUAL.items():
        value, (low, high) = getattr(layer, key), by_soil.get(layer.soil, (0, np.inf))
        if value is not None and not low <= value <= high:
            odd.append(say("ground.odd_value", what=say(f"ground.given.{key}"), value=value, low=low, high=high))
    if odd:
        soil, span = say(f"choice.{layer.soil}"), say("ground.span", top=layer.top_m, bottom=layer.bottom_m)
        yield say("ground.implausible", borehole=borehole.name, soil=soil, span=span, values=odd)


def _unlikely_cone(borehole: Borehole) -> Iterator[Message]:
    cone = [reading.qc_kpa for reading in borehole.cpt]
    if cone and np.median(cone) > 35_000:
        yield say("ground.implausible:hard", borehole=borehole.name, mpa=np.median(cone) / 1000)
    if cone and max(cone) <= 350:
        yield say("ground.implausible:soft", borehole=borehole.name, kpa=max(cone))
