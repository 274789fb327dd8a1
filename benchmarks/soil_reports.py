"""How fast and how truly soil reports are read from PDFs and scans, and how outsized files are refused.

    python benchmarks/soil_reports.py [--quick]

Run it in the environment that `scripts/test` makes. Times are CPU seconds, the reader's own processes included, beside
pypdf's text and rapidocr's own pipeline, neither of which makes a table. `--quick` leaves out the scans of every
layout, which take some minutes. It exits 1 if 40 pages take over 3 s, a scanned page over 10 s or a refusal over 5 s,
or if a figure is wrong that was not asked about.
"""

from __future__ import annotations

import io
import os
import sys
import time
import zlib
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pypdf
import pypdfium2
from PIL import Image
from rapidocr import RapidOCR

sys.path.insert(0, str(Path(__file__).resolve().parent.parent))

from geotech.records import InputError
from projects.readers import Reading, Scans, read_files
from projects.readers.documents.opening import open_pages, recognise
from tests import laboratory

MOST_FOR_40_PAGES_S, MOST_FOR_A_SCAN_S, MOST_TO_REFUSE_S = 3, 10, 5
SCANS = [(300, 0.5, 0.8), (200, 2.0, 0.8), (150, 1.0, 0.6), (150, 4.0, 1.0)]
"""dpi, skew in degrees, and blur in pixels."""


def seconds(work: Callable[[], Any]) -> float:
    start = sum(os.times()[:4])
    work()
    return sum(os.times()[:4]) - start


def read(content: bytes, settings: dict[str, str] | None = None, scans: Scans | None = None) -> Reading:
    return read_files([("report.pdf", content)], None, settings, scans)


def speeds() -> int:
    report = laboratory.whole_report(1, soundings=19, count=100)
    del report.pdf.pages[0]
    text = report.pdf.bytes()
    assert len(report.pdf.pages) == 40
    assert laboratory.figures_of(read(text).data["boreholes"]) == laboratory.figures_of(report.holes)
    ours = min(seconds(lambda: read(text)) for _ in range(3))
    peer = seconds(lambda: [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(text)).pages])
    print(f"40 pages with a text layer, 17,100 cells {ours:6.2f} s   pypdf    {peer:6.2f} s")
    scan = laboratory.scanned(laboratory.standard_form(1, count=50).pdf.bytes(), dpi=200)
    scanned = min(seconds(lambda: read(scan)) for _ in range(2))
    picture = pypdfium2.PdfDocument(scan)[0].render(200 / 72).to_pil()
    options = {"Global.log_level": "error", "EngineConfig.onnxruntime.intra_op_num_threads": 1}
    peer = seconds(lambda: RapidOCR(params=options)(picture))
    print(f"A scanned page of 450 cells              {scanned:6.2f} s   rapidocr {peer:6.2f} s")
    return (ours > MOST_FOR_40_PAGES_S) + (scanned > MOST_FOR_A_SCAN_S)


def outsized() -> dict[str, bytes]:
    def pdf_of(count: int, content: str = "") -> bytes:
        pdf = laboratory.Pdf()
        pdf.pages = [[content]] * count
        return pdf.bytes()

    Image.new("1", (12_000, 12_000), 1).save(picture := io.BytesIO(), "PNG")
    Image.new("1", (12_000, 12_000), 1).save(scan := io.BytesIO(), "PDF", resolution=1200)
    tiny = Image.new("L", (60, 80), 200)
    tiny.save(scans := io.BytesIO(), "PDF", save_all=True, append_images=[tiny] * 80)
    bomb = pypdf.PdfWriter(clone_from=io.BytesIO(pdf_of(1)))
    stream, packer = bomb.pages[0]["/Contents"].get_object(), zlib.compressobj(1)
    stream._data = b"".join(packer.compress(b" " * 10**7) for _ in range(400)) + packer.flush()
    stream[pypdf.generic.NameObject("/Filter")] = pypdf.generic.NameObject("/FlateDecode")
    bomb.write(packed := io.BytesIO())
    return {
        "5,000 pages": pdf_of(5_000),
        "81 scanned pages": scans.getvalue(),
        "A picture of 144 million pixels": picture.getvalue(),
        "The same in a PDF": scan.getvalue(),
        "A page that unpacks to 4 GB": packed.getvalue(),
    }


def refusals() -> int:
    faults = 0
    for name, content in outsized().items():
        start, said = time.monotonic(), "NOT REFUSED"
        try:
            read(content)
        except InputError as error:
            said = str(error).removeprefix("report.pdf: ")[:70]
        print(f"{name:33}{(taken := time.monotonic() - start):5.1f} s  {said}")
        faults += taken > MOST_TO_REFUSE_S or said == "NOT REFUSED"
    return faults


def wrong_after_answers(report: laboratory.Report, content: bytes) -> tuple[int, int]:
    """How many questions were asked, and how many figures are wrong once a careful user has answered them."""
    original = read(report.pdf.bytes(), report.settings)
    pages = {page.number: page for page in recognise(content, [page.number for page in open_pages(content)])}
    settings, asked = dict(report.settings), 0
    for _ in range(4):
        reading = read(content, settings, Scans(kept={0: pages}))
        if not (answers := laboratory.answers_from(original, reading)):
            break
        settings, asked = settings | answers, asked + len(answers)
    ours, true = laboratory.figures_of(reading.data["boreholes"]), laboratory.figures_of(report.holes)
    return asked, sum(ours.get(key) != true.get(key) for key in ours | true)


def truth() -> int:
    faults = 0
    print(f"\n{'Asked / wrong':24}figures" + "".join(f"{f'{dpi} dpi {skew:g}°':>14}" for dpi, skew, _ in SCANS))
    for seed, (name, make) in enumerate(laboratory.LAYOUTS.items(), 100):
        report = make(seed)
        counts = [wrong_after_answers(report, laboratory.scanned(report.pdf.bytes(), *scan)) for scan in SCANS]
        row = "".join(f"{f'{asked} / {wrong}':>14}" for asked, wrong in counts)
        print(f"{name:24}{len(laboratory.figures_of(report.holes)):7}{row}", flush=True)
        faults += sum(wrong for _, wrong in counts)
    return faults


if __name__ == "__main__":
    sys.exit(int(speeds() + refusals() + (0 if "--quick" in sys.argv else truth()) > 0))
