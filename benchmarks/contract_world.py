"""For contract.py, inside `pondasi shell`: each operation's own things to work on, and a request that succeeds.

A made-up id is only ever not found, and a made-up body seldom makes sense, so without these few would get past 400.
"""

from __future__ import annotations

import base64
import json
from collections.abc import Callable
from itertools import count
from typing import Any

from costing.calculation import METHODS
from projects.api.operation import Operation, operations
from projects.jobs import queue
from projects.models import Import, Project, Revision, User
from projects.services import books, catalogue, firms, imports, links, revisions, tokens
from tests.projects.conftest import SMALL_JOB
from tests.projects.routes.api import GRID
from tests.projects.routes.world import COLUMNS_CSV, PILE_RECORDS, png

METHOD = "pile.group_efficiency"
ARGUMENTS = {"part": "columns", "name": METHOD}
PATHS = {
    "get_document": {"kind": "pdf"},
    "get_study": {"kind": "strictness"},
    "run_study": {"kind": "uncertainty"},
    "get_example": {"name": "gkb"},
    "get_template": {"kind": "columns"},
    "add_to_part": {"part": "boreholes"},
}
BODIES: dict[str, Any] = {
    **dict.fromkeys(["compare_file", "create_project", "replace_project_file", "change_project_file"], SMALL_JOB),
    "calculate": {"inputs": METHODS[METHOD].example},
    "calculate_to_pdf": {"inputs": METHODS[METHOD].example},
    **dict.fromkeys(["create_price_book", "replace_price_book"], books.read(None)),
    "replace_part": SMALL_JOB["columns"][:2],
    "add_to_part": {"name": "S-9"},
    "apply_takedown": GRID,
    "rename_firm": {"name": "CV Contoh"},
    "set_role": {"role": "engineer"},
    "invite": {"email": "new@example.com"},
    "create_token": {"name": "Script", "scope": "read"},
}
FILES = {
    "read_files": ("files", COLUMNS_CSV[1]),
    "start_import": ("files", COLUMNS_CSV[1]),
    "set_logo": ("file", png()),
}


class World:
    """Each method makes a new thing, for the operation that is named."""

    def __init__(self) -> None:
        self.owner, self.numbers = User.objects.get(), count()

    def project(self, name: str) -> Project:
        return catalogue.create(self.owner, {**SMALL_JOB, **PILE_RECORDS, "name": name})

    def job(self, name: str) -> Any:
        return queue.compare(self.owner, self.project(name))

    def revision(self, name: str) -> Revision:
        revision = revisions.get(self.owner, self.job(name).revision_id)
        if name == "get_study":
            queue.study(self.owner, revision, "strictness")
        if "link" in name:
            queue.issue(self.owner, revision)
        return revision

    def batch(self, name: str) -> Import:
        batch = imports.stage(self.owner, self.project(name), [COLUMNS_CSV])[0]
        if name == "undo_import":
            imports.accept(self.owner, batch)
        return batch

    def email(self) -> str:
        return f"member{next(self.numbers)}@example.com"

    def makers(self) -> dict[str, Callable[[str], Any]]:
        """By the collection whose id a route takes."""
        return {
            "projects": self.project,
            "comparisons": self.revision,
            "jobs": self.job,
            "imports": self.batch,
            "originals": lambda name: self.batch(name).files.get(),
            "links": lambda name: links.create(self.owner, self.revision(name)),
            "price-books": lambda name: books.copy(self.owner, None),
            "firm/members": lambda name: User.objects.create_user(self.email(), firm=self.owner.firm, role="viewer"),
            "firm/invitations": lambda name: firms.invite(self.owner, self.email(), "viewer")[0],
            "firm/tokens": lambda name: tokens.create(self.owner, name, "read")[0],
        }

    def request(self, declared: Operation) -> dict[str, Any]:
        name, (collection, has_id, rest) = declared.function.__name__, declared.route.partition("/<uuid:id>")
        ids = {"id": str(self.makers()[collection](name).pk)} if has_id else {}
        if "<uuid:older>" in rest:
            ids["older"] = str(self.revision(name).pk)
        path = {key: value for key, value in ARGUMENTS.items() if f"<{key}>" in declared.route} | PATHS.get(name, {})
        request = {"ids": ids, "path": path, "makes": declared.makes}
        if name in FILES:
            request["file"] = [FILES[name][0], base64.b64encode(FILES[name][1]).decode()]
        elif declared.body is not None:
            request["body"] = BODIES.get(name, {})
        return request


def main() -> None:
    world = World()
    own = [str(world.owner.pk), *(str(each.pk) for each in world.owner.tokens.all())]
    firms.set_logo(world.owner, png())
    print(json.dumps({"own": own, "requests": {each.function.__name__: world.request(each) for each in operations()}}))
