"""How long each document of GKB takes from the command line, start-up and the comparison included.

    python benchmarks/documents.py [PROJECT_FILE] [--runs 3]

Beside them, in the same run, are the comparison alone and WeasyPrint's own command on a page of one word. Then come
the ruko's Word documents, beyond its comparison, beside python-docx on one word.
"""

from __future__ import annotations

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pypdf

ROOT = Path(__file__).resolve().parent.parent
GKB = ROOT / "projects" / "examples" / "gkb.json"
RUKO = ROOT / "tests" / "data" / "cases" / "jobs" / "ruko.json"
ONE_WORD = "import docx, io; file = docx.Document(); file.add_paragraph('Fondasi'); file.save(io.BytesIO())"
MAKE = """
import os, sys
sys.path.insert(0, sys.argv[1])
os.environ.update(DJANGO_SETTINGS_MODULE="foundation_site.base_settings", OPENBLAS_NUM_THREADS="1")
from costing.result import load_comparison
from projects.document_kinds import KINDS
from projects.reports import Letterhead
KINDS[sys.argv[3]].make(load_comparison(open(sys.argv[2], "rb").read()), "id", Letterhead())
"""


def measure(command: list[str]) -> tuple[float, float, float]:
    """Wall seconds, processor seconds and peak megabytes."""
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("project", nargs="?", default=GKB)
    parser.add_argument("--runs", type=int, default=3)
    arguments = parser.parse_args()
    compare = [sys.executable, str(ROOT / "manage.py"), "compare", str(arguments.project)]
    with tempfile.TemporaryDirectory() as folder:
        word, out = Path(folder) / "word.html", Path(folder) / "out"
        word.write_text("<p>Fondasi</p>")
        cases = [
            ("Comparison alone", compare, None),
            ("WeasyPrint, one word", [sys.executable, "-m", "weasyprint", str(word), str(out)], None),
            ("Report", [*compare, "--pdf", str(out)], 6),
            ("Calculation book", [*compare, "--calculations", str(out)], 30),
            ("DXF", [*compare, "--dxf", str(out)], None),
        ]
        print(f"{'':22}{'wall s':>8}{'CPU s':>8}{'MB':>6}{'pages':>7}  target")
        for name, command, target in cases:
            runs = [measure(command) for _ in range(arguments.runs)]
            wall, processor, memory = map(statistics.median, zip(*runs, strict=True))
            is_pdf = out.exists() and out.read_bytes().startswith(b"%PDF")
            pages = len(pypdf.PdfReader(out).pages) if is_pdf else ""
            verdict = f"{target} s: {'met' if wall <= target else 'MISSED'}" if target else ""
            print(f"{name:22}{wall:8.2f}{processor:8.2f}{memory:6.0f}{pages:>7}  {verdict}")
        beyond_the_comparison(arguments.runs, folder)


def beyond_the_comparison(runs: int, folder: str) -> None:
    """Each run is a fresh process that loads the ruko's stored result, so its libraries' start-up counts too."""
    stored = Path(folder) / "ruko.json"
    compare = [sys.executable, str(ROOT / "manage.py"), "compare", str(RUKO), "--json"]
    stored.write_bytes(subprocess.run(compare, capture_output=True, check=True).stdout)
    soil = [sys.executable, str(ROOT / "manage.py"), "soil_report", str(RUKO), "--docx", str(Path(folder) / "out")]
    cases = [
        ("python-docx, one word", [sys.executable, "-c", ONE_WORD], None),
        ("Report, PDF", [sys.executable, "-c", MAKE, str(ROOT), str(stored), "pdf"], None),
        ("Report in Word", [sys.executable, "-c", MAKE, str(ROOT), str(stored), "docx"], 5),
        ("Book in Word", [sys.executable, "-c", MAKE, str(ROOT), str(stored), "docx_calculations"], None),
        ("Soil report in Word", soil, None),
    ]
    print("The ruko, beyond the comparison")
    for name, command, target in cases:
        wall, processor, memory = map(statistics.median, zip(*(measure(command) for _ in range(runs)), strict=True))
        verdict = f"{target} s: {'met' if wall <= target else 'MISSED'}" if target else ""
        print(f"{name:22}{wall:8.2f}{processor:8.2f}{memory:6.0f}{'':7}  {verdict}")


if __name__ == "__main__":
    main()
