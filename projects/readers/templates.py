"""Empty workbooks to fill in. They hold no example rows, which would be read as data if they were left in."""

from __future__ import annotations

import io

from geotech.elements.works import WORKS
from geotech.records import InputError, say

# Each column's header in English and in Indonesian.
_HEADERS = {
    "sondir": (
        "Sounding | Depth (m) | qc (kg/cm²) | fs (kg/cm²)",
        "Titik | Kedalaman (m) | qc (kg/cm²) | fs (kg/cm²)",
    ),
    "bore_log": (
        "Borehole | From (m) | To (m) | Description | SPT depth (m) | N | Unit "
        "weight (kN/m³) | cu (kPa) | c (kPa) | φ (°)",
        "Titik | Dari (m) | Sampai (m) | Deskripsi | Kedalaman SPT (m) | N | "
        "Berat isi (kN/m³) | cu (kPa) | c (kPa) | φ (°)",
    ),
    "columns": (
        "Column | X (m) | Y (m) | Size x (mm) | Size y (mm) | Case | P (kN) | Vx (kN) | Vy (kN) | Mx (kNm) | My (kNm)",
        "Kolom | X (m) | Y (m) | Ukuran x (mm) | Ukuran y (mm) | Kasus | P "
        "(kN) | Vx (kN) | Vy (kN) | Mx (kNm) | My (kNm)",
    ),
    "prices": (
        "Work | Description | Unit | Unit price (Rp) | f'c (MPa) | fy (MPa) | Pile size (m) | Source | Date",
        "Kode | Uraian pekerjaan | Satuan | Harga satuan (Rp) | f'c (MPa) | "
        "fy (MPa) | Ukuran tiang (m) | Sumber | Tanggal",
    ),
    "driving_records": (
        "Pile | Group | Length (m) | Pile weight (kN) | Set (mm) | Blows per set | Rebound (mm)",
        "Tiang | Kelompok | Panjang (m) | Berat tiang (kN) | Set (mm) | Jumlah pukulan | Pantulan (mm)",
    ),
    "load_tests": (
        "Pile | Installation | Shape | Pile size (m) | Length (m) | Load (kN) | Settlement (mm)",
        "Tiang | Pemasangan | Bentuk | Ukuran tiang (m) | Panjang (m) | Beban (kN) | Penurunan (mm)",
    ),
}
TEMPLATES = tuple(_HEADERS)


def template(kind: str, language: str = "en") -> bytes:
    from xlsxwriter import Workbook  # Slow to import, and every command imports the readers.

    if kind not in _HEADERS:
        raise InputError(say("input.choice", value=kind[:40], allowed=list(TEMPLATES)))
    headers = _HEADERS[kind][language == "id"].split(" | ")
    output = io.BytesIO()
    with Workbook(output, {"in_memory": True}) as book:
        sheet = book.add_worksheet("Data")
        sheet.write_row(0, 0, headers, book.add_format({"bold": True, "bg_color": "#E8EEF4", "bottom": 1}))
        sheet.freeze_panes(1, 0)
        # As text, so that a spreadsheet does not take 50/10 or A1-5 for a date.
        as_text = book.add_format({"num_format": "@"})
        for index, header in enumerate(headers):
            is_long = header in ("Description", "Deskripsi", "Uraian pekerjaan")
            sheet.set_column(index, index, 40 if is_long else max(len(header) + 3, 18 if not index else 10),
                             as_text if header == "N" or not index else None)  # fmt: skip
        for row, (work, units) in enumerate(WORKS.items() if kind == "prices" else (), 1):
            sheet.write_row(row, 0, (work, say("work." + work).text(language), units[0]))
        notes = book.add_worksheet(say("read.template.notes").text(language))
        notes.set_column(0, 0, 110, book.add_format({"text_wrap": True, "valign": "top"}))
        notes.write_column(0, 0, [say(f"read.template.{each}").text(language) for each in (kind, "units")])
    return output.getvalue()
