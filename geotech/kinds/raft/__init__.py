"""A raft: one plate under every column, with or without a basement."""

from geotech.kinds.kind import Kind
from geotech.kinds.raft import (
    words,  # noqa: F401
    words_figures,  # noqa: F401
)
from geotech.kinds.raft.checks import check_raft
from geotech.kinds.raft.description import describe
from geotech.kinds.raft.option import Raft
from geotech.kinds.raft.quantities import take_off
from geotech.kinds.raft.search import propose

KINDS = [Kind("raft", Raft, propose, check_raft, take_off, describe)]
