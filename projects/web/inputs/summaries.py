"""A project in a few lines: what is there, and what is missing."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from geotech.inputs.ground import Borehole
from geotech.inputs.loads import Column
from geotech.inputs.piles import CataloguePile, shipped_piles
from geotech.kinds.registry import KINDS
from geotech.loads.model import READY
from geotech.project import Project as ValidProject
from geotech.records import Heading, Message, Table, say, unit_of
from geotech.records.fields import labels_of
from geotech.records.figures import Cell
from projects.language import phrase
from projects.services.contents import Contents
from projects.web.forms.cells import Cells
from projects.web.forms.schema import CELLS, Node, spec_of
from projects.web.inputs.sections import address_of

MOST_NAMED = 4


@dataclass(frozen=True)
class Item:
    """`state` is `given` or `missing`; or, where a comparison can do without, `assumed`, `default` or `unchecked`."""

    title: Message
    state: str
    lines: list[Message]
    address: str


def checklist(now: Contents) -> list[Item]:
    job = now.valid
    parts = {
        "boreholes": _ground(job),
        "columns": _columns(job),
        "seismic": _sideways(job),
        "options": _options(job),
        "prices": _prices(now),
        "name": _details(job),
    }
    return [
        Item(Message(f"workspace.part.{key}"), state, lines, address_of(now.project, (key,)))
        for key, (state, lines) in parts.items()
    ]


def lacking_hazard(job: ValidProject) -> Message | None:
    """What to ask, where the loads came with an earthquake in them and nothing says how hard the ground shakes."""
    named = job.case_kinds
    kinds = set() if job.seismic else {named[case] for column in job.columns for case in column.loads}
    if any(each.startswith("quake") for each in kinds):
        return say("workspace.no_hazard")
    return say("workspace.no_hazard:ready") if kinds & set(READY) else None


def kind_name(kind: str) -> str:
    return phrase(f"costing.kind.{kind}")


def title_of(name: str, kind: str | None) -> str:
    """An option that the user has not named goes by its kind."""
    return kind_name(name) if name == kind else name


def option(given: dict[str, Any], cells: Cells) -> dict[str, Any]:
    """Its name and kind, and what the user has fixed."""
    fixed, pinned = [], False
    for node in spec_of(given["kind"]).children:
        value, label = given.get(node.key), node.label.text(cells.language)
        if node.key == "name" or value in (None, []):
            continue
        pinned = pinned or any(each.type in ("kept", "list") for each in node.children)
        fixed.append(f"{label} {_measure(node, value, cells)}" if node.type in CELLS else label)
    name = title_of(given["name"], given["kind"])
    return {"key": given["name"], "name": name, "kind": kind_name(given["kind"]), "fixed": fixed, "pinned": pinned}


def shipped_piles_table() -> Table:
    keys = ("name", "size_m", "allowable_kn", "cracking_moment_knm", "source", "assumed")
    labels = labels_of(CataloguePile)
    rows: list[list[Cell]] = [
        [*(getattr(pile, key) for key in keys[:-1]), say("word.yes" if pile.assumed else "word.no")]
        for pile in shipped_piles()
    ]
    return Table(say("workspace.shipped_piles"), [Heading(labels[key].message(), unit_of(key)) for key in keys], rows)


def _measure(node: Node, value: Any, cells: Cells) -> str:
    return cells.unit(node).after(cells.text(node, value)).replace(" ", "\N{NO-BREAK SPACE}")


def _ground(job: ValidProject) -> tuple[str, list[Message]]:
    if not job.boreholes:
        return "missing", [say("workspace.ground_missing")]
    holes = sorted(job.boreholes, key=lambda each: not each.is_empty)
    lines = [_borehole(each) for each in holes[:MOST_NAMED]]
    more = [say("browser.more", count=len(holes) - MOST_NAMED)] if len(holes) > MOST_NAMED else []
    if holes[0].is_empty:
        return "missing", lines + more
    return "given" if all(each.water_is_known for each in holes) else "assumed", lines + more


def _borehole(hole: Borehole) -> Message:
    if hole.is_empty:
        return say("input.empty_borehole", name=hole.name)
    depths = [each.bottom_m for each in hole.layers] + [each.depth_m for each in hole.spt]
    depth = max(depths + [each.depth_m for each in hole.cpt])
    has = [Message(f"workspace.has.{key}") for key in ("layers", "spt", "cpt") if getattr(hole, key)]
    if hole.water_table_m is not None:
        water = say("workspace.water_at", depth=hole.water_table_m)
    else:
        water = say("workspace.water_none" if hole.water_is_known else "workspace.water_unknown")
    return say("workspace.borehole", name=hole.name, has=has, depth=depth, water=water)


def _columns(job: ValidProject) -> tuple[str, list[Message]]:
    if not job.columns:
        return "missing", [say("workspace.columns_missing")]
    loads = [(case, load) for column in job.columns for case, load in column.loads.items()]
    if not any(load.p_kn > 0 for _, load in loads):
        return "missing", [say("workspace.loads_missing")]
    xs, ys = [each.x_m for each in job.columns], [each.y_m for each in job.columns]
    spans = {"x": round(max(xs) - min(xs), 2), "y": round(max(ys) - min(ys), 2)}
    lines = [say("workspace.columns", count=len(xs), cases=len({case for case, _ in loads}), **spans)]
    if unsized := [each for each in job.columns if not {"size_x_mm", "size_y_mm"} <= each.model_fields_set]:
        lines.append(say("workspace.unsized", count=len(unsized), size=Column.model_fields["size_x_mm"].default))
    return "assumed" if unsized else "given", lines


def _sideways(job: ValidProject) -> tuple[str, list[Message]]:
    kinds = job.case_kinds
    in_columns = {kinds[case].partition("_")[0] for column in job.columns for case in column.loads}
    sources = {
        kind: "columns" if kind in in_columns else "building" if given else "none"
        for kind, given in (("quake", job.seismic), ("wind", job.wind))
    }
    quake, wind = (Message(f"workspace.source.{each}") for each in sources.values())
    lines = [say("workspace.sideways", quake=quake, wind=wind)]
    if lacking_hazard(job):
        return "unchecked", [*lines, say("workspace.unscreened")]
    return "unchecked" if sources["quake"] == "none" else "given", lines


def _options(job: ValidProject) -> tuple[str, list[Message]]:
    if not job.options:
        return "default", [say("workspace.every_kind", kinds=[Message(f"choice.{kind}") for kind in KINDS])]
    return "given", [say("workspace.listed", names=" · ".join(title_of(each.name, each.kind) for each in job.options))]


def _prices(now: Contents) -> tuple[str, list[Message]]:
    job, book = now.valid, now.project.price_book
    own = len(job.prices) + sum(len(each.prices) for each in job.options)
    lines = [say("workspace.book", name=book.name) if book else say("workspace.book_shipped_in_use")]
    costs = say("workspace.costs", own=own, overhead=job.costs.overhead_percent, tax=job.costs.tax_percent)
    return "given" if own or book else "default", [*lines, costs]


def _details(job: ValidProject) -> tuple[str, list[Message]]:
    codes = say(
        "workspace.listed", names=[Message(f"choice.{each}") for each in (job.codes.concrete, job.codes.seismic)]
    )
    return ("given", [codes]) if job.name else ("default", [say("workspace.name_missing"), codes])
