"""Readers of the files that consultants have. They know nothing of Django or of storage."""

from projects.readers import words as words
from projects.readers import words_doubts as words_doubts
from projects.readers import words_faults as words_faults
from projects.readers import words_pages as words_pages
from projects.readers import words_structure as words_structure
from projects.readers import words_tables as words_tables
from projects.readers.delimited import split_block
from projects.readers.files import read_files
from projects.readers.ground.soils import parse_blows, soil_of
from projects.readers.limits import MOST_BYTES, MOST_FILES
from projects.readers.merging import merge
from projects.readers.project_file import read_project_file
from projects.readers.reading import Reading
from projects.readers.recognising import KINDS
from projects.readers.scans import Scans
from projects.readers.templates import TEMPLATES, template
from projects.readers.text import decode

__all__ = [
    "KINDS", "MOST_BYTES", "MOST_FILES", "TEMPLATES", "Reading", "Scans", "decode", "merge", "parse_blows",
    "read_files", "read_project_file", "soil_of", "split_block", "template",
]  # fmt: skip
