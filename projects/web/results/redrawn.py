"""What changed in an option that is kept as drawn. Its file is all coordinates, so its two designs are compared."""

from __future__ import annotations

import math
from typing import Any

from geotech.elements.naming import name_of
from geotech.project import Project
from geotech.records import number
from projects.language import phrase
from projects.services import differences
from projects.services.differences import Difference
from projects.web.forms.cells import Cells
from projects.web.forms.schema import spec_of
from projects.web.forms.wording import Worded, in_words
from projects.web.results.option_form import HOLDERS

Data = dict[str, Any]


def is_drawn(option: Data) -> bool:
    """Whether it lists its caps, pads, bars or piles one by one."""
    lists = (each.key for each in spec_of(option["kind"]).children if each.type == "optional")
    return any(isinstance(option.get(key), list) for key in lists)


def changes(was: Data, designed: Data, now: Data, title: str, cells: Cells) -> list[Worded]:
    """Of one option: as it was asked for, as it was then designed, and as it is asked for now."""
    found = []
    if is_drawn(was) != is_drawn(now):
        states = [phrase("pages.changes.as_drawn" if is_drawn(each) else "pages.changes.sized") for each in (was, now)]
        found.append(Worded([title], "changed", *states))
    if not is_drawn(now):
        # What was released is in the outcome. What remains is what the option still fixes.
        was = {key: value for key, value in was.items() if key in now}
        return found + _in_words(differences.within(was, now, ["options", now["name"]], ["options"]), cells)
    before = {key: (was if key in was else designed).get(key) for key in now if key not in HOLDERS}
    after = {key: now[key] for key in before}
    edits = differences.within(_given(before), _given(after), ["options", now["name"]], ["options"])
    found += _in_words(edits, cells)
    for key in (each for each in HOLDERS if now.get(each)):
        old, new = ({tuple(each["columns"]): each for each in side.get(key) or []} for side in (designed, now))
        lines = (_line(old.get(columns), new.get(columns), now["name"], key, cells) for columns in {**old, **new})
        found += [Worded([title], "changed", "", "", line) for line in lines if line]
    return found


def _line(old: Data | None, new: Data | None, option: str, key: str, cells: Cells) -> str:
    """Such as `A2: 1 pile → 2; Cap: 0.8 × 0.8 m → 1.6 × 0.8 m`. Bars that are left to be chosen are no change."""
    name = name_of((new or old or {})["columns"])
    if old is None or new is None:
        return f"{name}: {phrase('pages.changes.added' if new else 'pages.changes.removed')}"
    said = []
    counts = [len(each.get("piles_m", ())) for each in (old, new)]
    if counts[0] != counts[1]:
        code = "pages.changes.piles:one" if counts[0] == 1 else "pages.changes.piles"
        said.append(phrase(code, before=counts[0], after=counts[1]))
    for each in differences.within(old, new, ["options", option, key, name], ["options", key]):
        worded = in_words(each, Project, cells)
        before, after = worded.before, worded.after
        if each.keys[-1] == "piles_m":
            said += [phrase("pages.changes.piles_moved")] if counts[0] == counts[1] else []
        elif each.change != "removed":
            if each.keys[-1] == "outline_m":
                before, after = _sides(each.before, cells), _sides(each.after, cells)
            said.append(f"{', '.join(worded.place[4:])} {before or '–'} → {after}")
    return f"{name}: {'; '.join(said)}" if said else ""


def _sides(outline: list[list[float]], cells: Cells) -> str:
    """Its extent along its first side and across it."""
    (x0, y0), (x1, y1) = outline[:2]
    turn = math.atan2(y1 - y0, x1 - x0)
    ways = ((math.cos(turn), math.sin(turn)), (-math.sin(turn), math.cos(turn)))
    reaches = ([x * a + y * b for x, y in outline] for a, b in ways)
    return " × ".join(number(round(max(each) - min(each), 2), cells.language) for each in reaches) + " m"


def _given(option: Data) -> Data:
    return {key: value for key, value in option.items() if value is not None}


def _in_words(found: list[Difference], cells: Cells) -> list[Worded]:
    return [in_words(each, Project, cells) for each in found]
