"""The commands as a user runs them: in a process of their own, with no database to be had."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

MANAGE = Path(__file__).parents[3] / "manage.py"


@pytest.fixture
def run(tmp_path):
    def command(name, content, *flags):
        (tmp_path / "in.json").write_text(content if isinstance(content, str) else json.dumps(content))
        environment = {**os.environ, "DATABASE_URL": "postgres://nobody@/none?host=/none", "PYTHONIOENCODING": "ascii"}
        environment.pop("DJANGO_SETTINGS_MODULE", None)
        arguments = [sys.executable, MANAGE, name, "in.json", *flags]
        return subprocess.run(
            arguments, cwd=tmp_path, env=environment, capture_output=True, encoding="utf-8", check=False
        )

    return command


def test_compare_prints_the_result_alone_and_writes_every_document(run, small_job, tmp_path):
    files = {"--pdf": "a.pdf", "--calculations": "b.pdf", "--xlsx": "c.xlsx", "--dxf": "d.dxf"}
    files |= {"--docx": "e.docx", "--docx-calculations": "f.docx"}
    flags = [word for pair in files.items() for word in pair]
    done = run("compare", small_job, "--json", "--uncertainty", "--strictness", "--lang", "id", *flags)
    assert (done.returncode, done.stderr) == (0, "")
    result = json.loads(done.stdout)
    (option,) = result["options"]
    assert result["recommended"] == "Telapak" and result["uncertainty"]["messages"] and result["strictness"]["messages"]
    assert option["direct_cost"] == pytest.approx(sum(line["amount"] for line in option["bill"]))
    assert option["checks"][0].keys() >= {"id", "subject", "demand", "capacity", "unit", "utilisation", "passes"}
    assert [(tmp_path / name).read_bytes()[:2] for name in files.values()] == [b"%P", b"%P", b"PK", b"  ", b"PK", b"PK"]


def test_options_that_fail_are_still_a_result(run, small_job):
    done = run(
        "compare",
        {
            **small_job,
            "limits": {"settlement_mm": 1},
            "options": [{"name": "R", "kind": "raft", "depth_m": 0.5, "thickness_m": 0.5, "replaced_soil_m": 0}],
        },
    )
    assert done.returncode == 0
    assert done.stdout.startswith("No option passes")


@pytest.mark.parametrize(
    ("content", "words"), [('{"name": \n}', "line 2"), ('{"colums": []}', "Did you mean 'columns'"), ("[]", "object")]
)
def test_bad_input_exits_2_with_the_place_and_the_cure(run, content, words):
    done = run("compare", content, "--json")
    assert (done.returncode, done.stdout) == (2, "")
    assert words in done.stderr.lower() or words in done.stderr
    assert "Traceback" not in done.stderr


def test_calc_answers_each_case_on_its_own(run):
    good = {
        "method": "stress.two_to_one",
        "inputs": {"width_m": 2, "length_m": 2, "pressure_kpa": 80, "below_base_m": 2},
    }
    done = run("calc", [{**good, "note": "ignored"}, {**good, "inputs": {}}, 7])
    answer, missing, nonsense = json.loads(done.stdout)
    assert (done.returncode, answer["outputs"]) == (0, {"added_stress_kpa": 20})
    assert "inputs.width_m" in missing["error"] and "error" in nonsense


def test_soil_report_needs_no_columns(run, small_job, tmp_path):
    flags = ["--pdf", "a.pdf", "--docx", "b.docx", "--units", "t"]
    done = run("soil_report", {"boreholes": small_job["boreholes"]}, *flags)
    assert (done.returncode, done.stderr) == (0, "") and "kg/cm² net" in done.stdout
    assert [(tmp_path / name).read_bytes()[:2] for name in ("a.pdf", "b.docx")] == [b"%P", b"PK"]
