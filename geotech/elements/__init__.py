"""What several kinds of foundation share: bar schedules, pits, tie beams, pedestals and the ground slab."""

from geotech.elements import words, words_members  # noqa: F401
from geotech.elements.bar_schedule import Bar, cage_bars, mesh, rebar, schedule_table, steel_kg
from geotech.elements.floor import GROUND_SLAB, footprint, ground_slab
from geotech.elements.measure import measured
from geotech.elements.pedestals import (
    Pedestal,
    PedestalSection,
    check_pedestal,
    pedestal_bars,
    pedestal_for,
    pedestal_quantities,
)
from geotech.elements.pits import WORKING_SPACE_M, Pit, earthworks, pit_warnings
from geotech.elements.tie_beams import TieBeams, check_ties, design_ties, tie_bars, tie_fact, tie_quantities, tie_shapes
from geotech.elements.tie_network import Support, tie_network

__all__ = [
    "GROUND_SLAB", "WORKING_SPACE_M", "Bar", "Pedestal", "PedestalSection", "Pit", "Support", "TieBeams",
    "cage_bars", "check_pedestal",
    "check_ties", "design_ties", "earthworks", "footprint", "ground_slab", "measured", "mesh", "pedestal_bars",
    "pedestal_for", "pedestal_quantities", "pit_warnings", "rebar", "schedule_table", "steel_kg", "tie_bars",
    "tie_fact", "tie_network", "tie_quantities", "tie_shapes",
]  # fmt: skip
