"""Single piles and groups: capacity, settlement, lateral load, driving and load tests."""

from geotech.piles import driving as driving
from geotech.piles import group as group
from geotech.piles import lateral as lateral
from geotech.piles import single as single
from geotech.piles import words as words
from geotech.piles import words_drag as words_drag
from geotech.piles import words_lateral as words_lateral
from geotech.piles import words_records as words_records
from geotech.piles import words_stored as words_stored
