"""The foundation engine. It knows no Django and reads no files. It works in m, kN and kPa; sections in mm and MPa."""

__version__ = "1.1.0"
