"""A project file to rows and back, without loss."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, zip_longest
from typing import Any

from django.db import connection

from projects import models

Item = dict[str, Any]

_ROWS_IN_A_STATEMENT = 100
"""Every SQLite takes 999 values in a statement."""


@dataclass(frozen=True)
class Table:
    """The rows for the list under `key`. With `named_by`, the file holds a mapping and that field holds its keys."""

    key: str
    model: Any
    parent: str
    children: tuple[Table, ...] = ()
    named_by: str = ""

    @cached_property
    def fields(self) -> list[str]:
        own = self.model._meta.concrete_fields
        return [each.name for each in own if not each.is_relation and each.name not in ("id", "position", "rest")]


TABLES = (
    Table(
        "boreholes",
        models.Borehole,
        "project",
        (
            Table("layers", models.Layer, "borehole"),
            Table("spt", models.SptReading, "borehole"),
            Table("cpt", models.CptReading, "borehole"),
        ),
    ),
    Table("columns", models.Column, "project", (Table("loads", models.ColumnLoad, "column", named_by="case"),)),
    Table("prices", models.Price, "project"),
    Table("options", models.Option, "project", (Table("prices", models.Price, "option"),)),
)


def read(project: models.Project) -> Item:
    data = dict(project.sections)
    for table in (each for each in TABLES if each.key in data):
        _fill(table, {project.pk: data}, {"project": project.pk})
    return data


def write(project: models.Project, before: Item, after: Item) -> None:
    """Replace the rows that differ. The caller saves `project`, whose `sections` this sets."""
    project.sections = {key: [] if key in (table.key for table in TABLES) else value for key, value in after.items()}
    for table in TABLES:
        if (old := before.get(table.key, [])) != (new := after.get(table.key, [])):
            _replace(table, project, old, new)


def _replace(table: Table, project: models.Project, old: list[Item], new: list[Item]) -> None:
    """A row that is moved or changed keeps its id, so that a borehole's readings stay when its water table is typed."""
    changed = [at for at, (was, now) in enumerate(zip_longest(old, new)) if was != now]
    ids = dict(table.model.objects.filter(project=project).values_list("position", "pk"))
    gone = {at: ids[at] for at in changed if at < len(old)}
    coming = [at for at in changed if at < len(new)]
    by_name = {old[at].get("name"): at for at in gone} if table.children else {}
    donors = {at: by_name.pop(name) for at in coming if (name := new[at].get("name")) in by_name}
    renamed = set(by_name.values())
    donors |= {at: at for at in coming if at not in donors and at in renamed}
    stays = {
        child.key: {at for at, donor in donors.items() if old[donor].get(child.key) == new[at].get(child.key)}
        for child in table.children
    }
    for child in table.children:
        emptied = set(gone.values()) - {gone[donors[at]] for at in stays[child.key]}
        child.model.objects.filter(**{f"{child.parent}__in": emptied}).delete()
    with connection.cursor() as cursor:
        # Django's own delete would take the children that stay. Their foreign keys are checked only at the commit.
        cursor.executemany(f"DELETE FROM {_quoted(table.model._meta.db_table)} WHERE id = %s", list(zip(gone.values())))
    kept = {at: gone[donor] for at, donor in donors.items()}
    rows = [table.model(pk=kept.get(at), project=project, position=at, **_cells(table, new[at])) for at in coming]
    table.model.objects.bulk_create(rows, batch_size=2000)
    for child in table.children:
        parents = [(row.pk, new[row.position]) for row in rows if row.position not in stays[child.key]]
        _insert_children(child, parents)


def _fill(table: Table, parents: dict[Any, Item], where: dict[str, Any]) -> None:
    rows = table.model.objects.filter(**where).order_by("position")
    items: dict[int, Item] = {}
    lists: dict[Any, list[Item]] = defaultdict(list)
    for id, parent, rest, *values in rows.values_list("id", table.parent, "rest", *table.fields):
        items[id] = {key: value for key, value in zip(table.fields, values, strict=True) if value is not None}
        items[id].update(rest or ())
        lists[parent].append(items[id])
    for child in table.children if items else ():
        _fill(child, items, {f"{child.parent}__{key}": value for key, value in where.items()})
    for parent, listed in lists.items():
        # A parent is missing only when a save came between two queries, and then the caller reads again.
        owner = parents.get(parent, {})
        owner[table.key] = {each.pop(table.named_by): each for each in listed} if table.named_by else listed


def _insert_children(table: Table, parents: list[tuple[int, Item]]) -> None:
    """Without model instances: there may be hundreds of thousands, and other writers wait meanwhile."""
    columns = [f"{table.parent}_id", "position", *table.fields, "rest"]
    as_text = table.model._meta.get_field("rest").get_prep_value
    rows = (
        (id, at, *map(item.get, table.fields), as_text(_rest(table, item)))
        for id, parent in parents
        for at, item in enumerate(_listed(table, parent))
    )
    insert = f"INSERT INTO {_quoted(table.model._meta.db_table)} ({', '.join(map(_quoted, columns))}) VALUES "
    marks = f"({', '.join(['%s'] * len(columns))})"
    with connection.cursor() as cursor:
        while batch := list(islice(rows, _ROWS_IN_A_STATEMENT)):
            cursor.execute(insert + ", ".join([marks] * len(batch)), [cell for row in batch for cell in row])


def _cells(table: Table, item: Item) -> Item:
    return {**{key: item.get(key) for key in table.fields}, "rest": _rest(table, item)}


def _rest(table: Table, item: Item) -> Item | None:
    in_rows = [child.key for child in table.children if item.get(child.key)]
    rest = {key: each for key, each in item.items() if (each is None or key not in table.fields) and key not in in_rows}
    return rest or None


def _quoted(name: str) -> str:
    return connection.ops.quote_name(name)


def _listed(table: Table, parent: Item) -> list[Item]:
    given = parent.get(table.key) or {}
    return [{table.named_by: name, **each} for name, each in given.items()] if table.named_by else list(given)
