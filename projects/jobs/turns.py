"""Which job a free worker takes. Firms take turns, and someone who is waiting goes before a batch."""

from __future__ import annotations

from typing import Any

from django.db.models import Count, Max, Min

from projects.models import Job, JobState

MOST_AHEAD = 3
"""After this many awaited jobs in a row, the next goes purely by turn, so that no firm's batch waits for ever."""

_FIRM = "project__firm_id"


def next_job() -> Any:
    """The id of the job whose turn it is, or None."""
    queued = Job.objects.filter(state=JobState.QUEUED)
    waiting = list(queued.values_list(_FIRM, "awaited").annotate(Min("created_at")).order_by())
    if not waiting:
        return None
    started = Job.objects.filter(started_at__isnull=False)
    running = dict(started.filter(state=JobState.RUNNING).values_list(_FIRM).annotate(Count("pk")).order_by())
    theirs = started.filter(**{f"{_FIRM}__in": {firm for firm, _, _ in waiting}})
    served = {firm: at.timestamp() for firm, at in theirs.values_list(_FIRM).annotate(Max("started_at")).order_by()}
    went_ahead = sum(started.order_by("-started_at").values_list("awaited", flat=True)[:MOST_AHEAD])

    def place(line: tuple[int, bool, Any]) -> tuple[Any, ...]:
        firm, awaited, since = line
        goes_ahead = awaited and went_ahead < MOST_AHEAD
        return not goes_ahead, running.get(firm, 0), served.get(firm, 0), not awaited, since

    firm, awaited, _ = min(waiting, key=place)
    first = queued.filter(awaited=awaited, **{_FIRM: firm}).order_by("created_at").values_list("pk", flat=True).first()
    # Another worker may have taken it between the queries.
    return first or next_job()
