"""What every part of the engine speaks in: messages, steps, checks, figures and declared inputs."""

from geotech.records import words as words
from geotech.records.arrays import ArraySheet
from geotech.records.checks import Check, check, failed, governing
from geotech.records.errors import InputError, Problem, SolveError, UnbuildableError
from geotech.records.fields import COORDINATE, Label, Line, Model, Name, Paragraph, Point, Within, candidates, unit_of
from geotech.records.figures import Contours, Drawing, Figures, Heading, Plot, Series, Shape, Table
from geotech.records.messages import Message, define, number, say, show
from geotech.records.method import Worked, method
from geotech.records.sheet import Sheet, Step
from geotech.records.validation import validate

__all__ = [
    "COORDINATE", "ArraySheet", "Check", "Contours", "Drawing", "Figures", "Heading", "InputError", "Label", "Line",
    "Message", "Model", "Name", "Paragraph", "Plot", "Point", "Problem", "Series", "Shape", "Sheet", "SolveError",
    "Step", "Table", "UnbuildableError",
    "Within", "Worked", "candidates", "check", "define", "failed", "governing", "method", "number",
    "say", "show", "unit_of", "validate",
]  # fmt: skip
