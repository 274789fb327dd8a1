"""Reports on a site that need no comparison: its soil, its driving records and its load tests."""

from geotech.site_reports import words as words
from geotech.site_reports.piles import driving_report, load_tests_report
from geotech.site_reports.records import Log, Section, SiteReport, Stratum
from geotech.site_reports.soil import soil_report

__all__ = ["Log", "Section", "SiteReport", "Stratum", "driving_report", "load_tests_report", "soil_report"]
