"""Phrases of the calculators."""

from geotech.records import define

define(
    {
        "pages.calculators.help": (
            "{count} methods, each with a worked example and its steps. Designs use these very functions.",
            "{count} metode, lengkap dengan contoh dan langkah hitungnya. Desain memakai metode yang sama.",
        ),
        "pages.calculators.example": ("Hansen, punching, pile…", "Hansen, geser pons, tiang…"),
        "pages.calculators.none": (
            "No method has all those words. Try fewer.",
            "Tidak ada metode yang memuat semua kata itu. Kurangi katanya.",
        ),
        "pages.calculators.confirmed": ("Confirmed against a source", "Sudah dicocokkan dengan sumber"),
        "pages.calculators.unconfirmed": ("Not confirmed", "Belum dicocokkan"),
        "pages.calculators.filled": (
            "An example is filled in; the results follow as you type.",
            "Contoh sudah terisi; hasilnya mengikuti ketikan Anda.",
        ),
        "pages.calculators.scores": ("How the methods score on load tests", "Kinerja tiap metode terhadap uji beban"),
        "pages.shelf.bearing": ("Bearing, rafts and stability", "Daya dukung, rakit, dan stabilitas"),
        "pages.shelf.settlement": ("Stress and settlement", "Tegangan dan penurunan"),
        "pages.shelf.piles": ("Piles", "Fondasi tiang"),
        "pages.shelf.loads": ("Loads, earthquake and liquefaction", "Beban, gempa, dan likuefaksi"),
        "pages.shelf.concrete": ("Reinforced concrete", "Beton bertulang"),
        "pages.shelf.other": ("Walls, parking and cost", "Dinding, parkir, dan biaya"),
    }
)
