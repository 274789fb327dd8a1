"""What the user pinned is named, and is the first cure when nothing passes."""

from costing.comparison import compare
from costing.pins import pins_of
from geotech.project import parse_project
from geotech.records import show
from tests.projects.conftest import SMALL_JOB


def test_only_what_the_search_would_have_chosen_is_a_pin():
    options = [
        {"name": "R", "kind": "raft", "thickness_m": 0.8, "depth_m": [1, 1.5], "fc_mpa": 30, "mesh_m": 0.5},
        {"name": "P", "kind": "driven_pile", "shape": "square", "using": "lcpc"},
        {"name": "F", "kind": "footings"},
    ]
    raft, piles, pads = map(pins_of, parse_project({"options": options}).options)
    assert [each.text() for each in raft] == ["thickness 0.8 m", "depth among 1, 1.5 m"]
    assert (show(piles, "en"), pads) == ("shape: square", [])


def test_when_nothing_passes_the_advice_names_the_pins_first():
    pinned = {**SMALL_JOB, "options": [{"name": "Pads", "kind": "footings", "size_m": 0.6, "depth_m": 0.5}]}
    result = compare(parse_project(pinned))
    assert result.recommended is None
    assert result.verdict[1].text().startswith("First release") and "0.6 m" in result.verdict[1].text()
