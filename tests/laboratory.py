"""Made-up soil reports as PDFs, in layouts like those of Indonesian laboratories, with the figures that they hold.

No real laboratory's sheet is among them. `scanned` prints one, skews it, blurs it and scans it again.
"""

import io
import random
import re
import textwrap
from dataclasses import dataclass, field
from itertools import accumulate

import numpy as np
import pypdfium2
from PIL import Image, ImageFilter

KG = 98.0665
WIDTH, HEIGHT = 595, 842
FONTS = {"Helvetica": 0.53, "Times-Roman": 0.48, "Courier": 0.6, "Helvetica-Bold": 0.57}
"""With the mean width of a letter, as a share of the font's size."""

SOILS = [
    ("fill", "Tanah urugan bercampur puing"),
    ("clay", "Lempung kelanauan, abu-abu kecoklatan, lunak, plastisitas tinggi"),
    ("silt", "Lanau berpasir, coklat, teguh"),
    ("sand", "Pasir halus sampai sedang, sedikit kerikil, hitam, agak padat"),
    ("clay", "Lempung, abu-abu, sangat kaku"),
    ("sand", "Pasir kasar, sangat padat"),
]


class Pdf:
    """Words and lines at given places. y runs down."""

    def __init__(self, font="Helvetica", size=8, is_turned=False):
        self.font, self.size, self.is_turned, self.pages = font, size, is_turned, []

    def page(self, *titles):
        self.pages.append([])
        self.text(WIDTH / 2, 35, "LABORATORIUM MEKANIKA TANAH", "centre", size=12)
        self.text(WIDTH / 2, 815, f"Halaman {len(self.pages)}", "centre")
        for index, (label, value) in enumerate(titles):
            x, y = 45 + 280 * (index % 2), 58 + 13 * (index // 2)
            self.text(x, y, label)
            self.text(x + 95, y, f": {value}")

    def text(self, x, y, text, align="left", size=None, upward=False, white=False):
        """`y` is the middle of the letters."""
        size = size or self.size
        narrow = sum(map(text.count, ".,()/ il")) * 0.5 * (self.font != "Courier")
        shift = {"left": 0, "centre": 0.5, "right": 1}[align] * (len(text) - narrow) * FONTS[self.font] * size
        place = (
            f"0 1 -1 0 {x + 0.36 * size} {HEIGHT - y - shift}"
            if upward
            else f"1 0 0 1 {x - shift} {HEIGHT - y - 0.36 * size}"
        )
        escaped = text.replace("(", r"\(").replace(")", r"\)")
        self.pages[-1].append(f"BT {int(white)} g /F {size} Tf {place} Tm ({escaped}) Tj ET")

    def line(self, x1, y1, x2, y2):
        self.pages[-1].append(f"0.5 w {x1} {HEIGHT - y1} m {x2} {HEIGHT - y2} l S")

    def shade(self, left, top, right, bottom, grey):
        self.pages[-1].append(f"{grey} g {left} {HEIGHT - bottom} {right - left} {bottom - top} re f")

    def cell(self, left, top, right, bottom, text, align="centre", rules="|-", **style):
        lines = text.split("\n")
        x = {"left": left + 3, "centre": (left + right) / 2, "right": right - 4}[align]
        for index, line in enumerate(lines):
            offset = (index - (len(lines) - 1) / 2) * 1.2 * self.size
            is_upward = style.get("upward", False)
            self.text(x + offset * is_upward, (top + bottom) / 2 + offset * (not is_upward), line, align, **style)
        for x in (left, right) if "|" in rules else ():
            self.line(x, top, x, bottom)
        for y in (top, bottom) if "-" in rules else ():
            self.line(left, y, right, y)

    def row(self, xs, top, bottom, texts, **style):
        for left, right, text in zip(xs, xs[1:], texts, strict=False):
            if text is not None:
                self.cell(left, top, right, bottom, text, **style)

    def bytes(self):
        """Each page's words are stored in a shuffled order, after its shading."""
        box, turn = (f"{HEIGHT} {WIDTH}", f"0 1 -1 0 {HEIGHT} 0 cm\n") if self.is_turned else (f"{WIDTH} {HEIGHT}", "")
        kids = " ".join(f"{4 + 2 * index} 0 R" for index in range(len(self.pages)))
        objects = [
            "<</Type/Catalog/Pages 2 0 R>>",
            f"<</Type/Pages/Count {len(self.pages)}/Kids[{kids}]>>",
            f"<</Type/Font/Subtype/Type1/BaseFont/{self.font}/Encoding/WinAnsiEncoding>>",
        ]
        for page in self.pages:
            stream = turn + "\n".join(
                sorted(random.Random(1).sample(page, len(page)), key=lambda each: "re f" not in each)
            )
            objects.append(
                f"<</Type/Page/Parent 2 0 R/MediaBox[0 0 {box}]/Resources<</Font<</F 3 0 R>>>>"
                f"/Contents {len(objects) + 2} 0 R>>"
            )
            objects.append(f"<</Length {len(stream)}>>\nstream\n{stream}\nendstream")
        bodies = ["%PDF-1.4\n", *(f"{number} 0 obj\n{each}\nendobj\n" for number, each in enumerate(objects, 1))]
        *starts, end = accumulate(map(len, bodies))
        index = f"xref\n0 {len(bodies)}\n0000000000 65535 f \n" + "".join(f"{at:010} 00000 n \n" for at in starts)
        return f"{''.join(bodies)}{index}trailer<</Size {len(bodies)}/Root 1 0 R>>\nstartxref\n{end}\n%%EOF".encode(
            "cp1252"
        )


@dataclass
class Report:
    pdf: Pdf
    holes: list[dict] = field(default_factory=list)
    """As a project file has them, without the strata's descriptions."""
    settings: dict = field(default_factory=dict)


def comma(value, decimals):
    return f"{value:,.{decimals}f}".translate(str.maketrans(",.", ".,"))


def readings(seed, count):
    """Depth, the two gauges, and JHL with a divisor of 10."""
    chance = random.Random(seed)
    cones = [round(8 + 170 * (n / count) ** 3 + chance.uniform(0, 14)) for n in range(count)]
    rises = [chance.randint(3, 9) + cone // 12 for cone in cones]
    totals = accumulate(2 * rise for rise in rises)
    return [
        (round(0.2 * n, 1), cone, cone + rise, total)
        for n, (cone, rise, total) in enumerate(zip(cones, rises, totals, strict=True), 1)
    ]


def sounding(name, rows, **facts):
    cpt = [{"depth_m": depth, "qc_kpa": cone * KG, "fs_kpa": (both - cone) / 10 * KG} for depth, cone, both, _ in rows]
    return {"name": name, **facts, "cpt": cpt}


def in_pages(rows, count):
    return [rows[start : start + count] for start in range(0, len(rows), count)]


def standard_form(seed, count=62, pdf=None, name="S-01"):
    """Every column of the national standard's form, ruled and numbered, with its header on each page."""
    pdf, rows, xs = pdf or Pdf(), readings(seed, count), range(45, 560, 57)
    for own in in_pages(rows, 50):
        pdf.page(
            ("Proyek", "Gedung Serbaguna"), ("No. titik", name), ("Elevasi", "+12,50 m"), ("Muka air tanah", "2,40 m")
        )
        headers = ["Kedalaman", "Cw", "Tw", "Kw\n(Tw-Cw)", "qc", "fs", "fs x 20 cm", "Tf", "Rf"]
        pdf.row(xs, 90, 114, headers)
        pdf.row(xs, 114, 127, ["(m)", *["(kg/cm²)"] * 5, "(kg/cm)", "(kg/cm)", "(%)"])
        pdf.row(xs, 127, 140, [f"({n})" for n in range(1, 10)])
        for index, (depth, cone, both, total) in enumerate(own):
            fs = (both - cone) / 10
            worked = [comma(cone, 2), comma(fs, 2), comma(20 * fs, 2), comma(total, 2), comma(100 * fs / cone, 2)]
            pdf.row(
                xs,
                140 + 13 * index,
                153 + 13 * index,
                [comma(depth, 2), str(cone), str(both), str(both - cone), *worked],
            )
    return Report(pdf, [sounding(name, rows, water_table_m=2.4, level_m=12.5)])


def two_blocks(seed):
    """PK, JP, HL and JHL under a merged header, in two blocks side by side."""
    pdf, rows = Pdf("Times-Roman", 9), readings(seed, 71)
    pdf.page(("Pekerjaan", "Ruko 3 lantai"), ("Titik", "S.2"), ("Tanggal", "12 Maret 2026"), ("M.A.T", "-1,80 m"))
    for left, own in zip((35, 305), in_pages(rows, 45), strict=True):
        xs = range(left, left + 256, 51)
        pdf.row(
            xs, 90, 138, ["Kedalaman\n(m)", None, None, "Hambatan\nLekat\n(kg/cm)", "Jumlah\nHambatan\nLekat\n(kg/cm)"]
        )
        pdf.cell(xs[1], 90, xs[3], 106, "Bacaan Manometer")
        pdf.row(xs[1:], 106, 138, ["PK\n(kg/cm2)", "JP\n(kg/cm2)"])
        for index, (depth, cone, both, total) in enumerate(own):
            texts = [comma(depth, 1), str(cone), str(both), str(2 * (both - cone)), str(total)]
            pdf.row(xs, 138 + 14 * index, 152 + 14 * index, texts)
    return Report(pdf, [sounding("S.2", rows, water_table_m=1.8)])


def unruled(seed):
    """In English and MPa, with words to the left and figures to the right. The second page has no header."""
    pdf, rows, xs = Pdf(size=9), readings(seed, 55), range(60, 540, 115)
    for number, own in enumerate(in_pages(rows, 42)):
        pdf.page(*[] if number else [("Project", "Warehouse"), ("Test no.", "CPT-3"), ("Depth", "11.00 m")])
        if not number:
            pdf.row(
                xs,
                95,
                125,
                ["Depth\n(m)", "Cone resistance\n(MPa)", "Sleeve friction\n(kPa)", "Friction ratio\n(%)"],
                align="left",
                rules="",
            )
        for index, (depth, cone, both, _) in enumerate(own):
            texts = [
                f"{depth:.2f}",
                f"{cone / 10:.2f}",
                f"{10 * (both - cone):.1f}",
                f"{10 * (both - cone) / cone:.1f}",
            ]
            pdf.row(
                xs,
                (70 if number else 125) + 15 * index,
                (85 if number else 140) + 15 * index,
                texts,
                align="right",
                rules="",
            )
    cpt = [{"depth_m": depth, "qc_kpa": 100 * cone, "fs_kpa": 10 * (both - cone)} for depth, cone, both, _ in rows]
    return Report(pdf, [{"name": "CPT-3", "cpt": cpt}])


def field_sheet(seed):
    """Typewritten, with only the two gauges, and two soundings on the page."""
    pdf, holes = Pdf("Courier", 9), []
    pdf.page(("Lokasi", "Cikarang"))
    for top, name, count in ((85, "S-4", 22), (450, "S-5", 19)):
        rows, xs = readings(seed + count, count), range(120, 460, 110)
        pdf.text(120, top, f"DATA SONDIR {name}")
        pdf.row(xs, top + 12, top + 38, ["Kedalaman\n(m)", "M1\n(kg/cm2)", "M2\n(kg/cm2)"], rules="-")
        for index, (depth, cone, both, _) in enumerate(rows):
            pdf.row(xs, top + 40 + 13 * index, top + 53 + 13 * index, [f"{depth:.2f}", str(cone), str(both)], rules="")
        holes.append(sounding(name, rows))
    return Report(pdf, holes, {"friction_divisor": "10"})


def beside_its_chart(seed):
    """Under a dark header, beside a chart with labelled axes, on a page that lies on its side."""
    pdf, rows, xs = Pdf(is_turned=True), readings(seed, 48), range(40, 300, 50)
    pdf.page(("Proyek", "Sekolah"), ("Sondir No.", "SO-06"))
    pdf.shade(40, 90, 290, 120, 0.2)
    pdf.row(
        xs, 90, 120, ["Kedalaman\n(m)", "qc\n(kg/cm²)", "fs\n(kg/cm²)", "JHP\n(kg/cm)", "FR\n(%)"], rules="", white=True
    )
    for index, (depth, cone, both, total) in enumerate(rows):
        fs, y = (both - cone) / 10, 120 + 13.5 * index
        if index % 2:
            pdf.shade(40, y, 290, y + 13.5, 0.9)
        pdf.row(
            xs,
            y,
            y + 13.5,
            [f"{depth:.1f}", str(cone), f"{fs:.2f}", f"{total:.1f}", f"{100 * fs / cone:.2f}"],
            rules="-",
        )
        pdf.line(345 + rows[max(index - 1, 0)][1] * 0.8, y - 7, 345 + cone * 0.8, y + 7)
    pdf.text(445, 92, "qc (kg/cm²)", "centre")
    pdf.text(312, 440, "Kedalaman (m)", "centre", upward=True)
    for n in range(11):
        pdf.line(345, 113 + 67.5 * n, 545, 113 + 67.5 * n)
        pdf.text(340, 113 + 67.5 * n, str(n), "right")
    for n in range(6):
        pdf.line(345 + 40 * n, 113, 345 + 40 * n, 788)
        pdf.text(345 + 40 * n, 105, str(50 * n), "centre")
    return Report(pdf, [sounding("SO-06", rows)])


def boring(seed, bottoms):
    """Its strata, and a test every 2 m with its three increments."""
    chance = random.Random(seed)
    strata = [(top, bottom, *soil) for top, bottom, soil in zip([0, *bottoms], bottoms, SOILS, strict=False)]
    tests = [
        (depth, *(chance.randint(1, 4) + depth * n // 4 for n in (1, 2, 3)))
        for depth in range(2, int(bottoms[-1]) + 1, 2)
    ]
    return strata, tests


def borehole(name, strata, tests, **facts):
    layers = [{"top_m": top, "bottom_m": bottom, "soil": soil} for top, bottom, soil, _ in strata]
    return {
        "name": name,
        **facts,
        "layers": layers,
        "spt": [{"depth_m": each[0], "n": each[2] + each[3]} for each in tests],
    }


def wrapped(text, width):
    return "\n".join(textwrap.wrap(text, width))


def ranges_log(seed, pdf=None):
    """A ruled row for each stratum, with its tests on rows within it."""
    pdf, (strata, tests) = pdf or Pdf(), boring(seed, [2.5, 7, 9.5, 15, 17.5, 22.45])
    pdf.page(("Proyek", "Gedung Serbaguna"), ("No. bor", "BH-01"), ("Muka air tanah", "3,10 m"))
    xs, y = [45, 125, 305, 385, 425, 465, 505, 550], 125
    pdf.row(xs, 90, 125, ["Kedalaman\n(m)", "Deskripsi Tanah", "Kedalaman\nSPT (m)"])
    pdf.cell(385, 90, 550, 107, "Jumlah pukulan")
    pdf.row(xs[3:], 107, 125, ["N1", "N2", "N3", "N"])
    for top, bottom, _, text in strata:
        own = [each for each in tests if top < each[0] <= bottom]
        pdf.cell(45, y, 125, y + 28 * len(own), f"{comma(top, 2)} - {comma(bottom, 2)}")
        pdf.cell(125, y, 305, y + 28 * len(own), wrapped(text, 42), "left")
        for depth, *blows in own:
            pdf.row(
                xs[2:],
                y,
                y := y + 28,
                [f"{comma(depth, 2)} - {comma(depth + 0.45, 2)}", *map(str, blows), str(sum(blows[1:]))],
            )
    return Report(pdf, [borehole("BH-01", strata, tests, water_table_m=3.1)])


def metre_rows_log(seed):
    """A ruled row for each metre, with each description merged over its rows."""
    pdf, (strata, tests) = Pdf("Times-Roman", 9), boring(seed, [2, 7, 10, 15, 18, 24])
    pdf.page(("Titik bor", "DB-2"), ("GWL", "4.5 m"))
    xs, blows = [60, 130, 340, 430, 500], {each[0]: each[1:] for each in tests}
    pdf.row(xs, 90, 120, ["Kedalaman\n(m)", "Jenis Tanah", "Pukulan\nper 15 cm", "N-SPT"])
    for depth in range(1, 25):
        own = ["/".join(map(str, blows[depth])), str(sum(blows[depth][1:]))] if depth in blows else ["", ""]
        pdf.row(xs, 96 + 24 * depth, 120 + 24 * depth, [f"{depth:.1f}", None, *own])
    for top, bottom, _, text in strata:
        pdf.cell(130, 120 + 24 * top, 340, 120 + 24 * bottom, wrapped(text, 44))
    return Report(pdf, [borehole("DB-2", strata, tests, water_table_m=4.5)])


def unruled_log(seed):
    """From and to, with descriptions that run on below them, and one N for each stratum."""
    pdf, (strata, tests) = Pdf(size=9), boring(seed, [1.2, 4.6, 8, 11.5, 14, 20])
    pdf.page(("Borehole", "BH-3"))
    xs, y = [50, 100, 150, 380, 460], 120
    pdf.row(
        [*xs, 520],
        85,
        112,
        ["Dari\n(m)", "Sampai\n(m)", "Deskripsi", "Kedalaman\nSPT (m)", "N-SPT"],
        align="left",
        rules="-",
    )
    tests = [(round((top + bottom) / 2, 1), *each[1:]) for (top, bottom, *_), each in zip(strata, tests, strict=False)]
    for (top, bottom, _, text), (depth, *blows) in zip(strata, tests, strict=True):
        for x, each in zip(xs, [f"{top:.2f}", f"{bottom:.2f}", "", f"{depth:.2f}", str(sum(blows[1:]))], strict=True):
            pdf.text(x + 3, y, each)
        for line in textwrap.wrap(text, 40):
            pdf.text(153, y, line)
            y += 11
        y += 6
    return Report(pdf, [borehole("BH-3", strata, tests)])


def drawn_log(seed, is_written=False):
    """To scale over two pages, with headers that run upward, hatching and a chart of N.

    With `is_written`, the strata's depths are written too, and each test's increments stand above one another.
    """
    pdf, (strata, tests) = Pdf(), boring(seed, [1.5, 6.8, 9.5, 17.3, 21, 27])
    xs = [40, 70, 105, 135, 325, 350, 375, 400, 425, 560]
    for start in (0, 15):

        def y_of(depth, start=start):
            return 160 + 42 * (depth - start)

        pdf.page(("Project", "Hotel"), ("Bore hole no.", "BH-4"), ("Ground level", "+7.25 m"), ("Water table", "1.6 m"))
        turned = ["Depth (m)", "Depth of\nlayer (m)" if is_written else "Sample", "Symbol", None]
        pdf.row(
            xs,
            90,
            160,
            [*turned, *(["Blows", "", "", "N value"] if is_written else ["N1", "N2", "N3", "N value"])],
            upward=True,
        )
        pdf.row(xs, 90, 160, [None] * 3 + ["Soil Description"] + [None] * 4 + ["SPT Graph"])
        pdf.row(xs, 160, 790, [""] * 9)
        for n in range(6):
            pdf.text(437 + 22 * n, 152, str(10 * n), "centre")
        for depth in range(start + 1, start + 15):
            pdf.text(60, y_of(depth), str(depth), "right")
            pdf.line(64, y_of(depth), 70, y_of(depth))
        for top, bottom, soil, text in (each for each in strata if each[1] > start and each[0] < start + 15):
            upper, lower = y_of(max(top, start)), y_of(min(bottom, start + 15))
            pdf.cell(135, upper, 325, lower, wrapped(text, 44), "left", rules="-")
            pdf.line(70 if is_written else 105, lower, 135, lower)
            for y in np.arange(upper + 4, lower - 8, 7):
                pdf.line(108, y + 6 * (soil == "clay"), 132, y)
            if is_written and bottom <= start + 15:
                pdf.text(88, lower - 6, f"{bottom:.2f}", "centre")
        for depth, *blows in (each for each in tests if start < each[0] < start + 15):
            for index, count in enumerate(blows):
                pdf.text(
                    *(337, y_of(depth) + 9 * index - 9) if is_written else (337 + 25 * index, y_of(depth)),
                    str(count),
                    "centre",
                )
            pdf.text(412, y_of(depth), str(sum(blows[1:])), "centre")
            pdf.text(441 + 2.2 * sum(blows[1:]), y_of(depth) - 3, str(sum(blows[1:])), size=6)
    split = [
        each
        for top, bottom, *soil in strata
        for each in ([(top, 15, *soil), (15, bottom, *soil)] if top < 15 < bottom else [(top, bottom, *soil)])
    ]
    return Report(pdf, [borehole("BH-4", split, tests, water_table_m=1.6, level_m=7.25)])


def whole_report(seed, soundings=2, count=62):
    """A cover, prose and a summary, then the soundings and a log."""
    pdf = Pdf()
    pdf.page()
    pdf.text(WIDTH / 2, 300, "LAPORAN PENYELIDIKAN TANAH", "centre", size=18)
    pdf.page()
    prose = (
        "Uji sondir dilakukan sampai kedalaman tanah keras, dengan nilai qc lebih dari 150 kg/cm2 pada 2 titik. " * 9
    )
    pdf.cell(45, 70, 550, 190, wrapped(prose, 125), "left", rules="")
    xs = range(100, 510, 100)
    pdf.row(xs, 220, 245, ["Titik", "Kedalaman\n(m)", "qc\n(kg/cm2)", "JHL\n(kg/cm)"])
    for n in range(4):
        pdf.row(
            xs,
            245 + 15 * n,
            260 + 15 * n,
            [f"S-0{n + 1}", comma(12.4 + 0.6 * n * n, 2), str(180 + n), str(1200 + 37 * n)],
        )
    holes = [standard_form(seed + n, count, pdf, f"S-{n + 1:02}").holes[0] for n in range(soundings)]
    return Report(pdf, holes + ranges_log(seed, pdf).holes)


LAYOUTS = {
    "standard form": standard_form,
    "two blocks": two_blocks,
    "unruled": unruled,
    "field sheet": field_sheet,
    "beside its chart": beside_its_chart,
    "log of ranges": ranges_log,
    "log by the metre": metre_rows_log,
    "unruled log": unruled_log,
    "drawn log": drawn_log,
    "drawn log with depths": lambda seed: drawn_log(seed, is_written=True),
}


def scanned(pdf, dpi=150, skew_deg=1.0, blur_px=0.6, seed=0):
    """As a PDF of JPEG pictures, on grey paper with noise."""
    pictures = []
    for index, page in enumerate(pypdfium2.PdfDocument(pdf)):
        picture = page.render(2 * dpi / 72, grayscale=True).to_pil().convert("L")
        picture = picture.rotate(
            skew_deg * (-1) ** index, Image.Resampling.BILINEAR, expand=True, fillcolor=255
        ).reduce(2)
        grey = 25 + 0.84 * np.asarray(picture.filter(ImageFilter.GaussianBlur(blur_px)))
        pictures.append(
            Image.fromarray((grey + np.random.default_rng(seed).normal(0, 5, grey.shape)).clip(0, 255).astype(np.uint8))
        )
    pictures[0].save(
        output := io.BytesIO(), "PDF", resolution=dpi, quality=70, save_all=True, append_images=pictures[1:]
    )
    return output.getvalue()


def figures_of(holes):
    """Every figure and soil by a name for its place, so that two readings can be held against each other."""
    figures = {}
    for number, hole in enumerate(holes):
        figures |= {(number, key): value for key, value in hole.items() if not isinstance(value, list)}
        for section in ("cpt", "spt", "layers"):
            for index, item in enumerate(hole.get(section, [])):
                own = {key: value for key, value in item.items() if key != "description"}
                figures |= {
                    (number, section, index, key): round(value + 1e-5, 3) if key != "soil" else value
                    for key, value in own.items()
                }
    return figures


def answers_from(original, reading):
    """What a careful user would answer to a scan's questions, with the original's text layer for the page."""
    answers = {}
    for question in reading.questions:
        number, _, key = question.key.rpartition(":")
        part = original.parts[int(number or 1) - 1]
        if cell := re.fullmatch(r"cell\.([A-Z])(\d+)", key):
            spot = part.printed.spot(int(cell[2]), ord(cell[1]) - ord("A"))
            answers[question.key] = spot.text if spot else "-"
        elif key.startswith("column."):
            answers[question.key] = part.columns[ord(key[-1]) - ord("A")].meaning
        elif key in part.settings:
            answers[question.key] = part.settings[key].value
    return answers
