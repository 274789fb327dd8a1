"""Forms made from pydantic models. `schema` reads a model, and `drafts` turns its values into text and back."""

from projects.web.forms import words as words
