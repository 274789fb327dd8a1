"""All that differs from one edition of the concrete code to another. No field has a default."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class LoadFactors:
    """One line of a table of combinations.

    `roof` multiplies the roof's live load or the rain, whichever is taken. `needs_roof` skips the line with neither.
    """

    dead: float
    live: float = 0
    roof: float = 0
    wind: float = 0
    quake: float = 0
    needs_roof: bool = False


@dataclass(frozen=True, kw_only=True, eq=False)
class Edition:
    """Factors named `shear`, `punching` and so on multiply √f'c, in MPa. Formulas are for a `Sheet`."""

    title: str

    factored: list[LoadFactors]
    service: list[LoadFactors]
    wind_is_at_strength_level: bool

    phi_flexure: float
    phi_spiral: float
    phi_plain: float
    phi_joint: float
    phi_follows_strain: bool
    """Whether φ rises with the steel's strain. Otherwise it is fixed in a beam, and rises as a column's load falls."""

    beta1: Callable[[float], float]
    """The depth of the stress block over that of the neutral axis, by f'c."""
    deepest_axis: Callable[[float], float]
    """The largest c / d that we design to, by fy."""
    most_steel_ratio: str
    tabulated_fy_mpa: float
    """The grade of steel for which least thicknesses and shrinkage steel are tabulated."""

    shear: float
    most_stirrup_shear: float
    least_stirrups: str
    torsion_threshold: float
    punching: tuple[float, float, float]
    """For a compact column, an oblong one, and a long perimeter."""
    joint_shear: tuple[float, float, float]
    """For a joint that is confined on four faces, on three or two opposite ones, and on fewer."""

    development: tuple[float, float]
    """Times fy·db / √f'c, for bars up to 19 mm and for larger ones."""
    hook: float
    column_end_zone_mm: float
    most_magnifier: float
    slab_span_divisor: float
    thinnest_slab_mm: float
