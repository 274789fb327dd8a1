"""The tables. Pages and the API read them, and change them only through `projects.services`."""

from projects.models.firms import ApiToken, BookOwner, Event, Firm, Invitation, Role, Scope, User, WordTemplate
from projects.models.jobs import HandledRequest, IdempotencyKey, Job, JobState, Worker
from projects.models.projects import Edit, Import, ImportedFile, Project, ScannedPage, TypedValue
from projects.models.revisions import ClientLink, Document, ResultPart, Revision, Study
from projects.models.rows import Borehole, Column, ColumnLoad, CptReading, Layer, Option, Price, SptReading
from projects.models.site_reports import IssuedReport, IssuedReportFile

__all__ = [
    "ApiToken", "BookOwner", "Borehole", "ClientLink", "Column", "ColumnLoad", "CptReading", "Document", "Edit",
    "Event", "Firm", "HandledRequest", "IdempotencyKey", "Import", "ImportedFile", "Invitation", "IssuedReport",
    "IssuedReportFile", "Job", "JobState", "Layer", "Option", "Price", "Project", "ResultPart", "Revision", "Role",
    "ScannedPage", "Scope", "SptReading", "Study", "TypedValue", "User", "WordTemplate", "Worker",
]  # fmt: skip
