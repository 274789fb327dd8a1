"""The firm's price books."""

from projects.web.books import words as words
