"""The pages. Importing a package here defines the phrases that its templates use."""

from projects.web import books as books
from projects.web import calculators as calculators
from projects.web import forms as forms
from projects.web import imports as imports
from projects.web import inputs as inputs
from projects.web import results as results
