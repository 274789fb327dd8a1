"""All that an import's preview shows."""

from __future__ import annotations

from collections import defaultdict
from contextlib import suppress
from typing import Any

from django.urls import reverse

from geotech.inputs.ground import Borehole
from geotech.inputs.piles import LoadTest
from geotech.records import InputError, validate
from geotech.records.validation import M
from projects import readers
from projects.jobs import queue
from projects.language import current_language
from projects.models import Import, JobState
from projects.readers.merging import kinds_of_cases
from projects.readers.revision import SectionChange
from projects.services import contents, imports, scans
from projects.web.inputs import panels

MOST_ROWS_QUOTED = 200
MOST_DRAWN = 6
MOST_NAMED = 40
MOST_PAGES_OPEN = 4

_FATES = ("added", "changed", "unchanged", "kept", "removed")


def understood(batch: Import, reading: readers.Reading | None = None) -> dict[str, Any]:
    """`reading` is the batch's, where it has just been made."""
    language, now = current_language(), contents.read(batch.project)
    try:
        reading = reading or imports.reading(batch)
    except InputError as error:
        return {"problems": [each.text(language) for each in error.problems]}
    if reading.waiting:
        job = scans.jobs_of(batch).first()
        failures = queue.error_of(job).problems if job and job.state == JobState.FAILED else []
        told = [each.text(language) for each in (*reading.problems[-1:], *failures)]
        return {"is_waiting": True, "job": job if job and job.is_pending else None, "told": told}
    found, drawn = reading.preview(language), reading.data
    if reading.ready:
        try:
            revised = imports.revised(now, reading)
        except InputError as error:
            found |= {"ready": False, "problems": [each.text(language) for each in error.problems[:20]]}
            clashing = {"columns"} if reading.data["columns"] and now.get("columns") else set()
            found["replacing"] = [(each, each in reading.replaced) for each in sorted(reading.replaced | clashing)]
        else:
            found["changes"] = [_change(each) for each in revised.changes]
            found["is_revision"] = any(
                each.changed or each.unchanged or each.kept or each.removed for each in revised.changes
            )
            found["totals"] = [each.text(language) for each in revised.totals]
            found["warnings"] = [
                each for each in found["warnings"] if not _is_settled(each["code"], revised.after.data)
            ]
            # The plan is that of the project as it would be, with the columns that it keeps.
            is_whole = reading.project is not None
            drawn = (
                revised.after.data
                if is_whole
                else drawn | {"columns": drawn["columns"] and revised.after.data["columns"]}
            )
    found["warnings"] = [each for each in found["warnings"] if each["message"] not in found["problems"]]
    _prepare_parts(batch, found)
    return found | {"replaces_all": reading.project is not None, "figures": _figures(drawn)}


def _is_settled(code: str, after: dict[str, Any]) -> bool:
    """Whether a warning is of something that the files lack and the project has."""
    kinds, columns = set(kinds_of_cases(after).values()), after.get("columns", [])
    return {
        "read.no_dead": "dead" in kinds,
        "read.no_live": "live" in kinds,
        "read.no_coordinates": True,
        "read.no_loads": all(each.get("loads") for each in columns),
        "read.no_sizes": all({"size_x_mm", "size_y_mm"} <= each.keys() for each in columns),
    }.get(code, False)


def _change(change: SectionChange) -> dict[str, Any]:
    fates = [
        {"fate": fate, "count": len(names), "names": ", ".join(names[:MOST_NAMED]) + ", …" * (len(names) > MOST_NAMED)}
        for fate in _FATES
        if (names := getattr(change, fate))
    ]
    can_replace = bool(change.kept) or change.is_replaced
    return {"section": change.section, "fates": fates, "can_replace": can_replace, "is_replaced": change.is_replaced}


def _prepare_parts(batch: Import, found: dict[str, Any]) -> None:
    settings = [*found["questions"]]
    questions = {each["key"]: each for each in found["questions"]}
    pages = sum(len(part["printed"]["pages"]) for part in found["parts"] if part["printed"])
    found["has_pages"] = pages > 0
    for part in found["parts"]:
        settings += [*part["settings"], *(each["setting"] for each in part["columns"] if each["setting"])]
        lines = defaultdict(list)
        for row in part["left_out"][MOST_ROWS_QUOTED:]:
            lines[row["reason"]].append(str(row["line"]))
        part |= {"quoted": part["left_out"][:MOST_ROWS_QUOTED], "listed": list(lines.items())}
        part["has_guesses"] = any(each["is_guess"] for each in part["columns"])
        for page in part["printed"]["pages"] if part["printed"] else ():
            page["address"] = reverse("import_page", args=[batch.pk, part["printed"]["position"], page["number"]])
            page["is_open"] = _mark_doubts(page, questions) or pages <= MOST_PAGES_OPEN
    for number, setting in enumerate(settings):
        setting["id"] = f"setting-{number}"
        setting["is_confirmation"] = setting["key"].rpartition(":")[2].startswith("last_depth")


def _mark_doubts(page: dict[str, Any], questions: dict[str, dict[str, Any]]) -> bool:
    """Each doubted cell's question gets the piece of the page where it stands. Says whether the page has any."""
    width, height = page["size"]
    is_doubted = False
    for row in page["rows"]:
        boxes = [cell["box"] for cell in row["cells"] if cell["box"]]
        for index, cell in enumerate(row["cells"]):
            left, top, right, bottom = cell["box"] or _gap_at(row["cells"], index, boxes)
            shares = (left / width, top / height, (right - left) / width, (bottom - top) / height)
            cell["place"] = " ".join(f"{100 * each:.2f}" for each in shares)
            if question := questions.get(cell["key"]):
                is_doubted, cell["question"], line = True, question, min(bottom - top, height / 60)
                half = max(14 * line, (right - left) / 2 + line)
                middle, tall = (left + right) / 2, bottom - top
                question["excerpt"] = {
                    "address": page["address"],
                    "page": _texts(width, height),
                    "view": " ".join(_texts(middle - half, top - 2.4 * line, 2 * half, tall + 4.8 * line)),
                    "mark": _texts(left - line / 2, top - line / 3, right - left + line, tall + line / 1.5),
                }
    return is_doubted


def _texts(*numbers: float) -> list[str]:
    """With a decimal point in any language."""
    return [f"{each:.1f}" for each in numbers]


def _gap_at(cells: list[dict[str, Any]], index: int, boxes: list[list[float]]) -> list[float]:
    """Where an empty cell would be: between its neighbours."""
    before = [cell["box"] for cell in cells[:index] if cell["box"]]
    after = [cell["box"] for cell in cells[index:] if cell["box"]]
    _, top, _, bottom = boxes[0]
    left = before[-1][2] if before else after[0][0] - 6 * (bottom - top)
    return [left, top, max(after[0][0], left) if after else left + 6 * (bottom - top), bottom]


def _figures(data: dict[str, Any]) -> list[str]:
    holes = [each for each in _valid(Borehole, data.get("boreholes", [])) if not each.is_empty]
    tests = _valid(LoadTest, data.get("load_tests", []))
    drawn = [panels.ground(holes) if holes else "", panels.plan(data), panels.load_tests(tests) if tests else ""]
    return [each for each in drawn if each]


def _valid(model: type[M], items: list[Any]) -> list[M]:
    """What is not valid is told among the problems, and is not drawn."""
    found = []
    for each in items[:MOST_DRAWN]:
        with suppress(InputError):
            found.append(validate(model, each))
    return found
