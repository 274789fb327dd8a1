"""The working and the warnings of a pile in ground that sinks."""

from __future__ import annotations

from dataclasses import replace

from geotech.ground.profile import Profile
from geotech.piles.drag import COATED_SHARE, LIQUEFIED_SHARE, SLIP_M, NeutralPlane
from geotech.piles.pile import Pile
from geotech.piles.resistance import Basis, embedded
from geotech.records import Message, Sheet, Step, say

FELLENIUS = "Fellenius (2004)"
FLOATS_M = 0.025
"""A pile is said to float where the ground at its tip sinks by more than this."""


def plane_steps(profile: Profile, pile: Pile, basis: Basis, plane: NeutralPlane, sinks_m: float) -> list[Step]:
    """They end with `Q_a`, the limit on load and drag together. `sinks_m` is how far the ground's surface goes down."""
    fs_base, fs_shaft, _ = embedded(profile, pile, basis.using, basis.quake).safety(replace(basis, fs=basis.fs_drag))
    sheet = Sheet(FS_b=fs_base, FS_s=fs_shaft)
    sheet.remark(say("piles.plane_model", borehole=profile.name, slip=1000 * SLIP_M), FELLENIUS)
    sheet.note("s_0", 1000 * sinks_m, "mm", "piles.sinks_after_quake" if basis.quake else "piles.sinks_slowly")
    if basis.quake:
        sheet.remark(say("piles.liquefied_drag", percent=100 * LIQUEFIED_SHARE))
    elif basis.coated_to_m:
        sheet.remark(say("piles.coated_drag", depth=basis.coated_to_m, percent=100 * COATED_SHARE))
    sheet.note("Q_d", plane.head_kn, "kN", "piles.dead_on_head")
    sheet.note("z_n", plane.depth_m, "m", "piles.neutral_plane")
    sheet.note("Q_n", plane.drag_kn, "kN", "piles.drag_above", "Garlanger (1974)")
    sheet.note("Q_s", plane.shaft_kn, "kN", "piles.shaft_below")
    sheet.note("Q_b", plane.base_kn, "kN", "piles.base")
    sheet.calc("Q_a", "Q_b / FS_b + Q_s / FS_s", "kN", "piles.allowed_with_drag")
    return sheet.steps


def unified_steps(plane: NeutralPlane, ultimate_kn: float, sinks_at_plane_m: float) -> list[Step]:
    """The same pile by the unified method, in which drag loads its section and settles it, but takes no capacity."""
    sheet = Sheet(FELLENIUS, Q_u=ultimate_kn, Q_d=max(plane.head_kn, 1.0), Q_n=plane.drag_kn)
    sheet.remark(say("piles.unified"), FELLENIUS)
    sheet.calc("FS_u", "Q_u / Q_d", "", "piles.unified_safety")
    sheet.calc("F_max", "Q_d + Q_n", "kN", "piles.force_at_plane")
    sheet.note("s_n", 1000 * sinks_at_plane_m, "mm", "piles.sinks_at_plane")
    return sheet.steps


def drag_warnings(profile: Profile, plane: NeutralPlane, tip_m: float) -> list[Message]:
    """What to tell of a pile that slowly sinking ground drags on."""
    if plane.drag_kn < 1:
        return []
    found = [say("piles.drag:plane", borehole=profile.name, depth=plane.depth_m)]
    if (sinks_m := float(profile.sinking_m(tip_m) + profile.subsidence_m(tip_m))) > FLOATS_M:
        found.append(say("piles.drag:sinks_with_it", borehole=profile.name, tip=tip_m, sinks=1000 * sinks_m))
    return found
