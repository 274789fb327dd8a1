"""Footings: a pad under each column, combined where pads would meet, with pedestals, tie beams and a ground slab."""

from geotech.kinds.footings import words as words
from geotech.kinds.footings.description import describe
from geotech.kinds.footings.design import assess, settlement_mm, take_off
from geotech.kinds.footings.option import Footings
from geotech.kinds.footings.search import propose
from geotech.kinds.kind import Kind

KINDS = [Kind("footings", Footings, propose, assess, take_off, describe, settlement_mm)]
