"""A piled raft: a raft with bored piles placed to cut its settlement, and the load shared between them."""

from geotech.kinds.kind import Kind
from geotech.kinds.piled_raft import words as words
from geotech.kinds.piled_raft.description import describe
from geotech.kinds.piled_raft.design import assess, take_off
from geotech.kinds.piled_raft.option import PiledRaft
from geotech.kinds.piled_raft.search import propose

KINDS = [Kind("piled_raft", PiledRaft, propose, assess, take_off, describe)]
