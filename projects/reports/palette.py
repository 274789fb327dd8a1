"""Colours, and the pen for each layer of a drawing. Pens differ by line or hatch too, so they survive a photocopier."""

from __future__ import annotations

from dataclasses import dataclass

INK = "#1b2733"
MUTED = "#55626f"
FAINT = "#e6eaee"
PAPER = "#ffffff"
ACCENT = "#0f5563"
TINT = "#a9c6cc"
PALE = "#e9f2f3"
WASH = "#f1f4f6"
PASSING = "#1a6340"
FAILING = "#b3261e"

SERIES = ("#0f5563", "#c2571a", "#5b4ba8", "#2f7d32", "#a3245f", "#1f6fc0", "#7a6410", "#55626f")
DASHES = ("", "7 3", "2 2.5", "9 3 2 3")


@dataclass(frozen=True)
class Pen:
    """`cad_colour` is an index in AutoCAD's palette, and `hatch` names a soil."""

    stroke: str
    fill: str = "none"
    width: float = 0.8
    dash: str = ""
    cad_colour: int = 7
    hatch: str = ""


PENS = {
    "soil": Pen("#8a8170", "#ece6d8", 0.5, cad_colour=33),
    "replaced_soil": Pen("#8a7433", "#f6edc9", 0.7, "4 2", 42),
    "lean_concrete": Pen(MUTED, "#b7bdc4", 0.4, cad_colour=9),
    "raft": Pen(INK, "#eef1f4", 1.2),
    "thickening": Pen(MUTED, "#d5dce3", 0.7, "4 2", 4),
    "aisle": Pen("#b9a35a", "#fbf5dc", 0.4, cad_colour=51),
    "bay": Pen("#2f6f8f", "#dcebf3", 0.5, cad_colour=150),
    "ramp": Pen("#8a5a1c", "#f3ddbf", 0.8, "5 2", 30),
    "grid": Pen("#9aa5b0", width=0.4, dash="9 2 1.5 2", cad_colour=8),
    "tie_beam": Pen("#6b7785", "#dde2e7", 0.6, cad_colour=6),
    "wall": Pen(INK, "#8793a0", 0.8, cad_colour=5),
    "footing": Pen(INK, "#dfe9eb", 0.9, cad_colour=4),
    "cap": Pen(INK, "#dfe9eb", 0.8, cad_colour=4),
    "pile": Pen(ACCENT, PAPER, 0.7, cad_colour=3),
    "column": Pen(INK, INK, 0.4),
    "bar_bottom": Pen("#1f5fb0", width=1.1, cad_colour=5),
    "bar_top": Pen("#c2571a", width=1.1, dash="6 2", cad_colour=30),
    "bar": Pen("#8c2f1b", width=0.9, cad_colour=1),
    "water": Pen("#1f6fc0", width=1.1, dash="8 3", cad_colour=140),
    "hard_ground": Pen(INK, width=1.3, cad_colour=32),
    "property_line": Pen("#7b2d8b", width=1.1, dash="12 3 2 3 2 3", cad_colour=200),
    "borehole": Pen("#7a4a12", "#f0b95c", 1.0, cad_colour=40),
    "dimension": Pen(MUTED, width=0.5, cad_colour=8),
    "text": Pen(MUTED, width=0.5),
}
"""In the order of painting."""

SOILS = {
    "clay": ("#e3d3c0", "M1 3h5M7 9h5"),
    "silt": ("#dfe0c8", "M3 1v4M9 7v4"),
    "sand": ("#f7ebbd", "M2 2h1M8 4h1M4 8h1M10 10h1"),
    "gravel": ("#e4dcc9", "M2 3l2-2 2 2-2 2zM7 9l2-2 2 2-2 2z"),
    "peat": ("#b9a794", "M2 6l2 3 2-3M4 9V5"),
    "fill": ("#e2e2e2", "M2 2l4 4M6 2L2 6"),
    "rock": ("#c3c8cf", "M0 1h12M0 7h12M3 1v6M9 7v5"),
}
"""Each soil's colour, and its hatch on a tile 12 wide."""
