"""The pages on which a project is typed."""

from projects.web.inputs import words as words
