"""The commands as a new user runs them, on SQLite."""

import json
import os
import re
import signal
import socket
import sqlite3
import stat
import subprocess
import sys
import urllib.parse
import urllib.request
from contextlib import closing

import pytest
from django.core.management import get_commands

from foundation_site.command import USAGE
from tests.foundation_site.servers import EMAIL, PASSWORD, ROOT, Installation, until
from tests.projects.conftest import SMALL_JOB


@pytest.fixture
def site(tmp_path):
    with Installation(tmp_path, PONDASI_JOB_SILENCE_S="3") as site:
        yield site


def set_up_in_a_browser(link):
    browser = urllib.request.build_opener(urllib.request.HTTPCookieProcessor(), urllib.request.ProxyHandler({}))
    csrf = re.search(r'name="csrfmiddlewaretoken" value="(\w+)"', browser.open(link).read().decode())[1]
    typed = {"firm_name": "CV Contoh", "name": "Owner", "email": EMAIL, "password": PASSWORD}
    return browser.open(link, urllib.parse.urlencode({**typed, "csrfmiddlewaretoken": csrf}).encode()).read().decode()


def workers_of(site, server):
    return [int(pid) for pid in re.findall(r"Worker \S+\.(\d+) takes jobs from the database", site.log(server))]


def is_running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return bool(state) and not state.startswith("Z")


@pytest.mark.skipif(sys.platform == "win32", reason="uses the signals and priorities of POSIX")
def test_serve_lets_the_first_user_in_replaces_a_killed_worker_and_takes_it_along(site):
    server = site.await_server(site.serve(workers=1))
    link = until(lambda: re.search(r"http://127\.0\.0\.1:\d+/join/\S+", site.log(server)))[0]
    assert "Gedung Kuliah Bersama" in set_up_in_a_browser(link)
    assert stat.S_IMODE((site.folder / "data" / "secret-key").stat().st_mode) == 0o600
    site.token = site.run("token", EMAIL).stdout.strip()

    with socket.create_connection(("127.0.0.1", server.port)) as asking:
        asking.sendall(b"HEAD /login/ HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\n\r\n")
        head, _, body = asking.makefile("rb").read().partition(b"\r\n\r\n")
    assert (head[:15], body) == (b"HTTP/1.1 200 OK", b"")

    first = until(lambda: workers_of(site, server))[0]
    assert os.getpriority(os.PRIO_PROCESS, first) > os.getpriority(os.PRIO_PROCESS, server.pid)
    slower = {**SMALL_JOB, "options": [{"name": "Rakit", "kind": "raft"}]}
    id = site.call(server, "POST", "comparisons/", slower, Prefer="respond-async")[1]["id"]
    until(lambda: "started, attempt 1" in site.log(server))
    os.kill(first, signal.SIGKILL)
    until(lambda: site.call(server, "GET", f"jobs/{id}/")[1]["state"] == "done")
    assert site.call(server, "GET", "comparisons/")[1]["count"] == 1

    server.kill()
    until(lambda: not any(is_running(pid) for pid in workers_of(site, server)))
    with closing(sqlite3.connect(site.folder / "data" / "pondasi.sqlite3")) as database:
        assert database.execute("PRAGMA journal_mode").fetchone() == ("wal",)
        assert database.execute("PRAGMA integrity_check").fetchone() == ("ok",)


def test_serve_refuses_a_short_secret_key_before_it_touches_the_database(site):
    refused = site.run("serve", PONDASI_SECRET_KEY="cut-at-the-dollar")
    assert (refused.returncode, "has only 17 characters" in refused.stderr) == (2, True)
    assert not list(site.folder.rglob("*.sqlite3"))


def test_the_default_settings_pass_the_deployment_checks(site):
    checked = site.run("check", "--deploy", "--fail-level", "WARNING")
    assert (checked.returncode, checked.stdout) == (0, "System check identified no issues (0 silenced).\n"), (
        checked.stderr
    )


def test_compare_needs_no_database_and_loads_no_web_application(site):
    (site.folder / "job.json").write_text(json.dumps(SMALL_JOB))
    done = site.run("compare", "job.json", "--json", DATABASE_URL="nonsense", PYTHONPROFILEIMPORTTIME="1")
    assert json.loads(done.stdout)["recommended"] == "Telapak"
    assert not (site.folder / "data").exists()
    assert not re.search(
        r"\b(rest_framework|projects\.models|weasyprint|xlsxwriter|ezdxf|python_calamine)\b", done.stderr
    )


def test_the_engine_imports_without_django():
    script = "import sys; sys.modules['django'] = None; import geotech.project, geotech.calculators, costing.comparison"
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT).returncode == 0


@pytest.mark.parametrize(
    ("name", "value"),
    [
        *((name, "nonsense") for name in ("DATABASE_URL", "REDIS_URL", "PONDASI_URL", "PONDASI_REQUESTS_A_MINUTE")),
        *((name, "nonsense") for name in ("PONDASI_TIME_ZONE", "PONDASI_LOG_LEVEL", "PONDASI_JOBS")),
        ("PONDASI_URL", "https://example.com/pondasi"),
        ("PONDASI_EMAIL_URL", "smtp://example.com:port"),
    ],
)
def test_a_bad_setting_is_named_without_a_traceback(site, name, value):
    done = site.run("check", **{name: value})
    assert (done.returncode, done.stderr.split()[0]) == (2, name)


def test_the_help_lists_every_command_of_ours_and_no_other_than_there_is():
    listed = set(re.findall(r"^  (\w+)", USAGE, re.MULTILINE)) - {"version"}
    assert {name for name, app in get_commands().items() if app == "projects"} <= listed <= set(get_commands())
