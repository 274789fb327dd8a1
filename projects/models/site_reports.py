"""A soil report, or a report of driving records or load tests, as it was issued."""

from __future__ import annotations

from django.db import models
from django.utils import timezone

from projects.models.firms import User, WordTemplate
from projects.models.projects import Project
from projects.models.revisions import Unchanging


class IssuedReport(Unchanging):
    """`subject` is `soil`, `driving` or `load_tests`. `packed` holds its findings and what it prints of the project.

    `findings` is a digest of those, by which a later draft can be told to differ.
    """

    project = models.ForeignKey(Project, models.PROTECT, related_name="issued_reports")
    subject = models.CharField(max_length=20)
    number = models.PositiveIntegerField()
    packed = models.BinaryField()
    findings = models.CharField(max_length=32)
    prepared_by = models.CharField(max_length=200, blank=True)
    checked_by = models.CharField(max_length=200, blank=True)
    approved_by = models.CharField(max_length=200, blank=True)
    issued_by = models.ForeignKey(User, models.PROTECT, related_name="+")
    issued_at = models.DateTimeField(default=timezone.now)
    issued_under = models.CharField(max_length=200)
    logo = models.BinaryField(default=b"")
    word_template = models.ForeignKey(WordTemplate, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["-number"]
        constraints = [models.UniqueConstraint(fields=["project", "subject", "number"], name="issued_report_number")]


class IssuedReportFile(Unchanging):
    """It is made when first asked for, and never again."""

    report = models.ForeignKey(IssuedReport, models.CASCADE, related_name="files")
    format = models.CharField(max_length=4)
    language = models.CharField(max_length=2)
    units = models.CharField(max_length=20)
    content = models.BinaryField()

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["report", "format", "language", "units"], name="report_file_made_once")
        ]
