"""Fifty users browse, edit and compare on loopback; the throughput of one worker and of two; and turns by firm.

    python benchmarks/load.py [--users 50] [--seconds 60] [--jobs 8] [--batch 200] [--sqlite]

It starts all that it needs, and ends it: two web processes and two workers on a PostgreSQL and a Redis of its own, or
with --sqlite what `pondasi serve` gives by default. Each user pauses 1 to 5 s between actions. Of these, 75% open a
page of GKB or of a shophouse, 24% add 1 kN to a load that others are editing too, and 1% ask for a comparison. One GKB
comparison is always kept running. Beside the pages, in the same run, is the health route: the least that any request
takes.

Before that, with one worker, one firm queues a batch of small jobs. Another firm then asks for one, and so does a
member of the first who waits for the answer; the jobs that start before each are counted. Then 50 sondir files
are dropped on the home page while someone else saves, beside the same saves with nothing else going on.

It exits 1 on a server error, a lost edit, a failed job, or a wait behind more than three jobs of the batch.
"""

from __future__ import annotations

import argparse
import json
import random
import signal
import statistics
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPResponse
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from tests.foundation_site.servers import PASSWORD, Installation, Postgres, Redis, until
from tests.projects.conftest import SMALL_JOB

PROJECT_PAGES = (
    "/",
    "/projects/{project}/",
    "/projects/{project}/edit/columns/",
    "/projects/{project}/list/boreholes/0/",
)
RESULT_PAGES = ("/revisions/{revision}/", "/revisions/{revision}/options/1/")
EDITED_COLUMNS = 4
SHOPHOUSES = 5
OTHER_FIRM = "other@example.com"

MAKE_USERS = """
import json
from django.test import Client
from projects.models import User
from projects.services import tokens
firm, keys = User.objects.get(email="owner@example.com").firm, []
for number in range({count}):
    user, client = User.objects.create_user(f"{name}{{number}}@example.com", firm=firm, role="engineer"), Client()
    client.force_login(user, "django.contrib.auth.backends.ModelBackend")
    token = tokens.create(user, "Load", "write")[1]
    keys.append(dict(Cookie=f"sessionid={{client.session.session_key}}", Authorization=f"Bearer {{token}}"))
print(json.dumps(keys))
"""


@dataclass
class Tally:
    """Threads only append."""

    seconds: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    statuses: list[int] = field(default_factory=list)
    accepted: list[str] = field(default_factory=list)
    jobs: list[str] = field(default_factory=list)


class Visitor:
    def __init__(self, port: int, keys: dict[str, str], tally: Tally, seed: int) -> None:
        self.connection = HTTPConnection("127.0.0.1", port, timeout=120)
        self.keys, self.tally, self.random = keys, tally, random.Random(seed)

    def work(self, projects: list[dict[str, str]], deadline: float) -> None:
        while time.sleep(self.random.uniform(1, 5)) or time.monotonic() < deadline:
            luck, shophouse = self.random.random(), self.random.choice(projects[1:])
            if luck < 0.75:
                shown = self.random.choice([projects[0], shophouse])
                self.send("page", "GET", self.random.choice(PROJECT_PAGES + RESULT_PAGES).format(**shown))
            elif luck < 0.99:
                self.edit(load_address(shophouse, self.random.randrange(EDITED_COLUMNS)))
            else:
                self.compare(shophouse)

    def edit(self, address: str) -> None:
        """A clash is read and tried again. The shear differs each time, since saving what is there is no clash."""
        for _ in range(20):
            seen, load = self.send("read", "GET", address)
            changed = {"p_kn": load["p_kn"] + 1, "vx_kn": self.random.random()}
            saved, _ = self.send("edit", "PUT", address, changed, {"If-Match": seen.headers["ETag"]})
            if saved.status != 412:
                self.tally.accepted.extend([address] if saved.status == 200 else [])
                return

    def compare(self, project: dict[str, str]) -> str:
        address = f"/api/v1/projects/{project['project']}/comparisons/"
        self.tally.jobs.append(id := self.send("ask", "POST", address, {}, {"Prefer": "respond-async"})[1]["id"])
        return id

    def keep_comparing(self, project: dict[str, str], deadline: float) -> None:
        id = self.compare(project)
        while time.sleep(0.5) or time.monotonic() < deadline:
            self.send("health", "GET", "/health/")
            if self.send("read", "GET", f"/api/v1/jobs/{id}/")[1]["finished_at"]:
                id = self.compare(project)

    def send(
        self, kind: str, method: str, address: str, body: Any = None, headers: Any = ()
    ) -> tuple[HTTPResponse, Any]:
        started = time.perf_counter()
        self.connection.request(method, address, None if body is None else json.dumps(body), self.keys | dict(headers))
        response = self.connection.getresponse()
        content = response.read()
        self.tally.seconds[kind].append(time.perf_counter() - started)
        self.tally.statuses.append(response.status)
        return response, json.loads(content) if response.headers["Content-Type"] == "application/json" else None


def load_address(project: dict[str, str], column: int) -> str:
    return f"/api/v1/projects/{project['project']}/file/columns.{column}.loads.dead/"


def finish(site: Installation, web: Any, jobs: list[str]) -> Counter[str]:
    def ended(id: str) -> str:
        job = site.call(web, "GET", f"jobs/{id}/")[1]
        return job["state"] if job["finished_at"] else time.sleep(0.1)

    return Counter(until(lambda id=id: ended(id), 600) for id in set(jobs))


def jobs_a_minute(site: Installation, web: Any, project: dict[str, str], count: int) -> float:
    address, started = f"projects/{project['project']}/comparisons/", time.perf_counter()
    asked = [site.call(web, "POST", address, {"note": str(n)}, Prefer="respond-async")[1]["id"] for n in range(count)]
    assert finish(site, web, asked) == {"done": count}
    return 60 * count / (time.perf_counter() - started)


def start_worker(site: Installation) -> Any:
    worker = site.start("worker")
    until(lambda: "takes jobs" in site.log(worker))
    return worker


def store(site: Installation, web: Any, example: str, number: int) -> dict[str, str]:
    file = {**site.call(web, "GET", f"examples/{example}/")[1], "client": f"Client {number}"}
    made = site.call(web, "POST", "comparisons/", file)[1]
    return {"project": made["revision"]["project_id"], "revision": made["id"]}


def crowd(site: Installation, webs: list[Any], projects: list[dict[str, str]], users: int, seconds: float) -> bool:
    keys = json.loads(site.run("shell", "-v0", "-c", MAKE_USERS.format(name="user", count=users + 1)).stdout)
    addresses = [load_address(each, column) for each in projects[1:] for column in range(EDITED_COLUMNS)]
    before = {each: site.call(webs[0], "GET", each)[1]["p_kn"] for each in addresses}
    tally, deadline = Tally(), time.monotonic() + seconds
    visitors = [Visitor(webs[number % len(webs)].port, each, tally, number) for number, each in enumerate(keys)]
    with ThreadPoolExecutor(len(visitors)) as pool:
        running = [pool.submit(each.work, projects, deadline) for each in visitors[1:]]
        for each in [pool.submit(visitors[0].keep_comparing, projects[0], deadline), *running]:
            each.result()
    accepted, jobs = Counter(tally.accepted), finish(site, webs[0], tally.jobs)
    lost = sum(
        abs(round(site.call(webs[0], "GET", each)[1]["p_kn"] - before[each]) - accepted[each]) for each in addresses
    )
    print("| Request | Count | Median, ms | 95th percentile, ms | Longest, ms |\n|---|---|---|---|---|")
    for kind, taken in sorted(tally.seconds.items()):
        figures = (statistics.median(taken), sorted(taken)[int(0.95 * len(taken))], max(taken))
        print(f"| {kind} | {len(taken)} | " + " | ".join(f"{1000 * each:.0f}" for each in figures) + " |")
    print(f"\nStatuses: {dict(sorted(Counter(tally.statuses).items()))}. Jobs: {dict(jobs)}.")
    print(f"Edits accepted: {len(tally.accepted)}; lost: {lost}.")
    return not lost and set(jobs) == {"done"} and set(tally.statuses) <= {200, 202, 412}


def turns(site: Installation, web: Any, count: int) -> bool:
    def ask(note: str, token: str = site.token, prefer: str = "respond-async") -> Any:
        headers = {"Authorization": f"Bearer {token}", "Prefer": prefer}
        return site.call(web, "POST", "comparisons/", {**SMALL_JOB, "notes": note}, **headers)[1]

    def waiting() -> list[str]:
        jobs = site.call(web, "GET", "jobs/?limit=200")[1]["results"]
        return [each["id"] for each in jobs if each["state"] == "queued"]

    site.run("createsuperuser", "--noinput", "--email", OTHER_FIRM, DJANGO_SUPERUSER_PASSWORD=PASSWORD)
    theirs = site.run("token", OTHER_FIRM).stdout.strip()
    for number in range(count - 1):
        ask(str(number))
    passed = {}
    for who, token in (("Another firm's job", theirs), ("A member who waits", site.token)):
        before, started = len(waiting()), time.perf_counter()
        made = ask(who, token, "respond-async" if token == theirs else "")
        if token == theirs:
            address, headers = f"jobs/{made['id']}/", {"Authorization": f"Bearer {theirs}"}
            until(lambda address=address, headers=headers: site.call(web, "GET", address, **headers)[1]["finished_at"])
        took, passed[who] = time.perf_counter() - started, before - len(waiting())
        print(f"{who}, behind {before} queued: done in {took:.1f} s, while {passed[who]} of them started.")
    for id in waiting():
        site.call(web, "POST", f"jobs/{id}/cancel/")
    return max(passed.values()) <= 3


def saves_beside_files(site: Installation, web: Any) -> bool:
    def save_until(is_over: Callable[[], bool]) -> list[tuple[float, int]]:
        taken = []
        while not is_over():
            started = time.perf_counter()
            status = site.call(web, "PUT", f"projects/{project}/file/notes/", str(started))[0]
            taken.append((time.perf_counter() - started, status))
            time.sleep(0.1)
        return taken

    def drop() -> int:
        rows = "".join(f"{at / 100},{2 + at % 7}.5,0.05\n" for at in range(1, 3001))
        part = '--B\r\nContent-Disposition: form-data; name="files"; filename="S-{0}.csv"\r\n\r\n{1}\r\n'
        body = "".join(part.format(at, f"Depth (m),qc (MPa),fs (MPa)\n{rows}") for at in range(1, 51)) + "--B--\r\n"
        token = "a" * 32
        headers = {"Cookie": f"{keys['Cookie']}; csrftoken={token}", "X-CSRFToken": token}
        headers["Content-Type"] = "multipart/form-data; boundary=B"
        connection = HTTPConnection("127.0.0.1", web.port, timeout=600)
        connection.request("POST", "/projects/new/files/", body, headers)
        return connection.getresponse().status

    (keys,) = json.loads(site.run("shell", "-v0", "-c", MAKE_USERS.format(name="dropper", count=1)).stdout)
    project, started = site.call(web, "POST", "projects/", {})[1]["id"], time.perf_counter()
    alone = save_until(lambda: time.perf_counter() > started + 2)
    with ThreadPoolExecutor(1) as pool:
        started, dropped = time.perf_counter(), pool.submit(drop)
        beside = save_until(dropped.done)
    longest = [1000 * max(seconds for seconds, _ in each) for each in (beside, alone)]
    print(f"50 files took {time.perf_counter() - started:.1f} s to drop.", end=" ")
    print("The longest save meanwhile took {:.0f} ms, against {:.0f} ms alone.\n".format(*longest))
    return dropped.result() == 302 and {status for _, status in beside} == {200}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--users", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--jobs", type=int, default=8, help="comparisons of GKB for each throughput; 0 skips that")
    parser.add_argument("--batch", type=int, default=200, help="jobs that one firm queues; 0 skips that and the files")
    parser.add_argument("--sqlite", action="store_true")
    given = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, Installation(folder) as site:
        if not given.sqlite:
            site.environment.update(DATABASE_URL=Postgres(site).url, REDIS_URL=Redis(site).url)
        site.add_owner()
        webs = [site.await_server(site.serve(workers=0)) for _ in range(1 if given.sqlite else 2)]
        start_worker(site)
        projects = [store(site, webs[0], "shophouse" if number else "gkb", number) for number in range(1 + SHOPHOUSES)]
        is_fair = not given.batch or all([turns(site, webs[0], given.batch), saves_beside_files(site, webs[0])])
        alone = given.jobs and jobs_a_minute(site, webs[0], projects[0], given.jobs)
        second = start_worker(site)
        paired = given.jobs and jobs_a_minute(site, webs[0], projects[0], given.jobs)
        if given.sqlite:
            second.terminate()
        sound = crowd(site, webs, projects, given.users, given.seconds)
        if given.jobs:
            print(f"GKB a minute: {alone:.1f} with one worker, {paired:.1f} with two ({paired / alone:.2f} times).")
    sys.exit(0 if sound and is_fair else 1)


if __name__ == "__main__":
    # Unwind when told to stop, so that no server is left behind.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    main()
