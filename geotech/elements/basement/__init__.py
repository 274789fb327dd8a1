"""A basement that any kind of foundation can carry: its wall, its floor, and the parking that it gives."""

from geotech.elements.basement import words as words
from geotech.elements.basement.description import describe_basement
from geotech.elements.basement.design import basement_pit, basement_quantities, check_basement, complete_basement
from geotech.elements.basement.floor import basement_uplift_kn
from geotech.elements.basement.option import Basement, Box, basement_weight_kn, wall_height_m, wall_line, wall_load_kn_m

__all__ = [
    "Basement", "Box", "basement_pit", "basement_quantities", "basement_uplift_kn", "basement_weight_kn",
    "check_basement", "complete_basement", "describe_basement", "wall_height_m", "wall_line",
    "wall_load_kn_m",
]  # fmt: skip
