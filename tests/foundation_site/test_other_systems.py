"""What Windows and macOS need, as far as it can be tried on any system."""

import shutil
import subprocess
import sys

import pytest

from foundation_site import pango
from projects.jobs import processes
from scripts import launch
from tests.foundation_site.servers import ROOT


def library(folder, name):
    folder.mkdir(parents=True)
    (folder / name).touch()
    return str(folder)


def test_pango_is_found_in_msys2_before_conda_unless_the_user_names_a_folder(tmp_path):
    found = {"SYSTEMDRIVE": str(tmp_path), "CONDA_PREFIX": str(tmp_path / "conda")}
    conda = library(tmp_path / "conda/Library/bin", "pangoft2-1.0-0.dll")
    pango.make_findable(found, "win32")
    assert found["WEASYPRINT_DLL_DIRECTORIES"] == conda
    msys2 = library(tmp_path / "msys64/ucrt64/bin", "libpangoft2-1.0-0.dll")
    pango.make_findable(found, "win32")
    assert found.pop("WEASYPRINT_DLL_DIRECTORIES") == conda
    pango.make_findable(found, "win32")
    assert found["WEASYPRINT_DLL_DIRECTORIES"] == msys2


def test_pango_is_found_where_homebrew_puts_it(tmp_path):
    found = {"HOMEBREW_PREFIX": str(tmp_path), "DYLD_FALLBACK_LIBRARY_PATH": "/mine"}
    homebrew = library(tmp_path / "lib", "libpangoft2-1.0.0.dylib")
    pango.make_findable(found, "darwin")
    assert found["DYLD_FALLBACK_LIBRARY_PATH"].startswith(f"/mine:{homebrew}:")


def test_a_worker_that_cannot_be_replaced_asks_its_keeper_for_another(monkeypatch):
    monkeypatch.setattr(processes, "CAN_BE_REPLACED", False)
    monkeypatch.setattr(processes.os, "_exit", sys.exit)
    with pytest.raises(SystemExit, match=str(processes.START_ANOTHER)):
        processes.start_afresh()


def test_on_windows_the_launcher_waits_and_passes_on_the_exit_code(monkeypatch):
    monkeypatch.setattr(launch, "IS_WINDOWS", True)
    monkeypatch.setattr(launch, "PYTHON", sys.executable)
    monkeypatch.setattr(launch.signal, "signal", lambda *_: None)
    with pytest.raises(SystemExit, match="7"):
        launch.hand_over("-c", "raise SystemExit(7)")


@pytest.mark.skipif(not (shutil.which("git") and (ROOT / ".git").exists()), reason="this is no git checkout")
def test_a_clone_that_asks_for_windows_line_endings_has_them_only_in_batch_files(tmp_path):
    command = ["git", "-c", "core.autocrlf=true", "checkout-index", f"--prefix={tmp_path}/"]
    files = ["scripts/run", "scripts/launch", ".ci/run", "manage.py", "requirements.txt", "scripts/run.cmd"]
    subprocess.run([*command, *files], cwd=ROOT, check=True)
    assert [name for name in files if b"\r\n" in (tmp_path / name).read_bytes()] == ["scripts/run.cmd"]
