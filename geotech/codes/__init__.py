"""One object for each edition of the concrete code. To add an edition, write its module and list it here."""

from geotech.codes.edition import Edition, LoadFactors
from geotech.codes.sni_2847_2002 import SNI_2847_2002
from geotech.codes.sni_2847_2019 import SNI_2847_2019

EDITIONS = {"sni-2847-2002": SNI_2847_2002, "sni-2847-2019": SNI_2847_2019}
"""By the name that a project file gives. An unknown name is a KeyError, never another edition."""

__all__ = ["EDITIONS", "Edition", "LoadFactors"]
