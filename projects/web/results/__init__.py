"""The pages that show results: comparisons, revisions, piling records and the client's link."""

from projects.web.results import words as words
