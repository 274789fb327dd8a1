"""Reinforced concrete sections under SNI 2847-2002 and SNI 2847:2019, in mm and MPa."""

from geotech.concrete import (  # noqa: F401
    beam_shear,
    column_shear,
    columns,
    flexure,
    slabs,
    slenderness,
    words,
    words_frames,
    words_methods,
)
from geotech.concrete.bars import (
    MAIN_BARS_MM,
    bar_area,
    bar_kg_m,
    bars_text,
    choose_bars,
    development_mm,
    hooked_mm,
    lap_mm,
    steel_of,
)
from geotech.concrete.cages import Cage, cage_diagram, cage_kg_m, check_cage, find_cage, pile_axial_strength
from geotech.concrete.interaction import Diagram, circular_diagram, rectangular_diagram
from geotech.concrete.materials import Materials
from geotech.concrete.perimeters import Section, critical_sections
from geotech.concrete.punching import (
    check_punching,
    punching_factors,
    punching_stress,
    punching_stress_steps,
    punching_use,
)
from geotech.concrete.sizes import first_sizes
from geotech.concrete.strips import (
    check_flexure,
    check_least_steel,
    check_one_way,
    check_spacing,
    design_moment,
    face_bars,
    least_slab_steel,
    one_way_strength,
    required_steel,
    with_cure,
)

__all__ = [
    "MAIN_BARS_MM", "Cage", "Diagram", "Materials", "Section", "bar_area", "bar_kg_m", "bars_text",
    "cage_diagram", "cage_kg_m", "check_cage", "check_flexure", "check_least_steel", "check_one_way", "check_punching",
    "check_spacing", "choose_bars", "circular_diagram", "critical_sections", "design_moment", "development_mm",
    "face_bars", "find_cage", "first_sizes", "hooked_mm", "lap_mm", "least_slab_steel", "one_way_strength",
    "pile_axial_strength", "punching_factors", "punching_stress", "punching_stress_steps", "punching_use",
    "rectangular_diagram", "required_steel", "steel_of", "with_cure",
]  # fmt: skip
