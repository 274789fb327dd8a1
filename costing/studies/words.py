"""Phrases for the studies."""

from geotech.records import define

define(
    {
        "study.uncertainty": ("How sure is the answer?", "Seberapa pasti hasilnya?"),
        "study.strictness": ("What it costs to be stricter", "Biaya untuk batas penurunan yang lebih ketat"),
        "study.limit": ("Settlement limit", "Batas penurunan"),
        "study.millions": ("Total cost, Rp million", "Biaya total, Rp juta"),
        "study.reasons": ("The cheapest design at each limit", "Desain termurah pada tiap batas"),
        "study.why_not_cheaper": ("Why nothing cheaper passes", "Mengapa yang lebih murah tidak memenuhi"),
        "study.cheaper_settles": (
            "The design that costs Rp{saving:.0f} less settles {settlement:.0f} mm.",
            "Desain yang Rp{saving:.0f} lebih murah mengalami penurunan {settlement:.0f} mm.",
        ),
        "study.held_by": (
            'Its tightest check of strength is "{check}", at {percent:.0f}%.',
            'Pemeriksaan kekuatan yang paling kritis adalah "{check}", pada {percent:.0f}%.',
        ),
        "study.none_at_any": (
            "No option passes, even at a limit of {limit} mm.",
            "Tidak ada opsi yang memenuhi, bahkan pada batas {limit} mm.",
        ),
        "study.at_loosest": (
            "At a limit of {limit} mm, the cheapest is {name}, at Rp{cost:.0f}.",
            "Pada batas {limit} mm, {name} paling murah, yaitu Rp{cost:.0f}.",
        ),
        "study.turns_at": (
            "At {limit} mm the answer turns to {name}, for Rp{extra:.0f} more.",
            "Pada {limit} mm pilihan beralih ke {name}, dengan tambahan Rp{extra:.0f}.",
        ),
        "study.dearer_at": (
            "At {limit} mm it is still {name}, for Rp{extra:.0f} more.",
            "Pada {limit} mm pilihannya tetap {name}, dengan tambahan Rp{extra:.0f}.",
        ),
        "study.none_below": ("At {limit} mm no option passes.", "Pada {limit} mm tidak ada opsi yang memenuhi."),
        "study.never_turns": (
            "Being stricter costs nothing, down to {limit} mm.",
            "Memperketat batas hingga {limit} mm tidak menambah biaya.",
        ),
        "study.ranges": (
            "The ground was varied by ±{ground_percent}%, the loads by ±{loads_percent}% and each trade's prices by "
            "±{prices_percent}%, in {draws} seeded draws. Each option was sized again at the ends of the ranges, and "
            "interpolated between. These are assumed ranges, not a probability of failure.",
            "Tanah divariasikan ±{ground_percent}%, beban ±{loads_percent}% dan harga tiap kelompok pekerjaan "
            "±{prices_percent}%, dalam {draws} percobaan acak yang dapat diulang. Tiap opsi dirancang ulang di ujung "
            "rentang, lalu diinterpolasi. Ini rentang asumsi, bukan peluang kegagalan.",
        ),
        "study.none_passes": (
            "No option passes as the project stands. Some option passes in {percent:.0f}% of the draws.",
            "Dengan data sekarang tidak ada opsi yang memenuhi. Ada opsi yang memenuhi pada {percent:.0f}% percobaan.",
        ),
        "study.wins": (
            "In {percent:.0f}% of the draws, the cheapest passing option is {name}.",
            "{name} menjadi opsi termurah yang memenuhi pada {percent:.0f}% percobaan.",
        ),
        "study.matters": ("What matters most: {inputs}.", "Yang paling berpengaruh: {inputs}."),
        "study.input": ("Input", "Masukan"),
        "study.input.ground": ("the ground", "tanah"),
        "study.input.loads": ("the loads", "beban"),
        "study.input.steel": ("the price of steel", "harga besi"),
        "study.input.concrete": ("the price of concrete", "harga beton"),
        "study.input.formwork": ("the price of formwork", "harga bekisting"),
        "study.input.earthworks": ("the price of earthworks", "harga pekerjaan tanah"),
        "study.input.boring": ("the price of boring", "harga pengeboran"),
        "study.input.driving": ("the price of precast piles", "harga tiang pancang"),
        "study.input.other": ("the price of plant and sundries", "harga alat dan pekerjaan lain"),
        "study.steel_from": (
            "the price of steel (from Rp{now:.0f} to Rp{then:.0f} a kg)",
            "harga besi (dari Rp{now:.0f} menjadi Rp{then:.0f} per kg)",
        ),
        "study.rises": (
            "If {trade} rises by {percent:.0f}%, {name} would be cheaper.",
            "Jika {trade} naik {percent:.0f}%, {name} menjadi lebih murah.",
        ),
        "study.falls": (
            "If {trade} falls by {percent:.0f}%, {name} would be cheaper.",
            "Jika {trade} turun {percent:.0f}%, {name} menjadi lebih murah.",
        ),
        "study.no_break_even": (
            "No one trade's price turns the answer, from {low:.0f}% down to {high:.0f}% up.",
            "Pilihan tidak berubah walaupun satu kelompok harga turun {low:.0f}% atau naik {high:.0f}%.",
        ),
        "study.looser_limit": (
            "If {limit} mm of settlement could be accepted, {name} would pass, and save Rp{saving:.0f}.",
            "Jika penurunan {limit} mm dapat diterima, {name} akan memenuhi dan menghemat Rp{saving:.0f}.",
        ),
        "study.stricter_limit": (
            "The design of {name} stands for any settlement limit down to {limit} mm.",
            "Desain {name} tetap berlaku untuk batas penurunan hingga serendah {limit} mm.",
        ),
        "study.boring": ("a boring with SPT to {depth} m", "bor dengan SPT hingga {depth} m"),
        "study.boring:oedometer": (
            "a boring with SPT to {depth} m, with consolidation tests on the clay",
            "bor dengan SPT hingga {depth} m, disertai uji konsolidasi pada lempungnya",
        ),
        "study.clear": (
            "The choice is clear: no further test is likely to change it.",
            "Pilihannya jelas: uji tambahan kecil kemungkinannya mengubah hasil.",
        ),
        "study.clear:shallow": (
            "The choice is clear within these ranges. They do not cover a surprise below the investigation. To rule "
            "one out, make {test}.",
            "Dalam rentang ini pilihannya jelas. Namun, tanah di bawah batas penyelidikan belum diketahui; pastikan "
            "melalui {test}.",
        ),
        "study.close:ground": (
            "It is a close call, and the ground decides it. Make {test}.",
            "Selisihnya tipis, dan tanah yang menentukan. Lakukan {test}.",
        ),
        "study.close:loads": (
            "It is a close call, and the loads decide it. Take them from a structural model, and then make {test}.",
            "Selisihnya tipis, dan beban yang menentukan. Ambil beban dari model struktur, lalu lakukan {test}.",
        ),
        "study.close:prices": (
            "It is a close call, and {trade} decides it. Get quotations first, and then make {test}.",
            "Selisihnya tipis, dan {trade} yang menentukan. Mintalah penawaran dahulu, lalu lakukan {test}.",
        ),
        "study.ranges_table": ("Range of each option", "Rentang tiap opsi"),
        "study.ranges_table:note": (
            "Nine draws in ten fall between low and high. Cost is of the design sized for each draw; settlement is of "
            "the design chosen today.",
            "Sembilan dari sepuluh percobaan berada di antara nilai rendah dan tinggi. Biaya untuk desain yang "
            "disesuaikan pada tiap percobaan; penurunan untuk desain yang dipilih sekarang.",
        ),
        "study.cheapest": ("Cheapest", "Termurah"),
        "study.passes": ("Passes", "Memenuhi"),
        "study.cost_low": ("Cost, low", "Biaya rendah"),
        "study.cost_high": ("Cost, high", "Biaya tinggi"),
        "study.settles_low": ("Settlement, low", "Penurunan rendah"),
        "study.settles_high": ("Settlement, high", "Penurunan tinggi"),
        "study.spread": ("Spread of cost", "Sebaran biaya"),
        "study.within": ("Draws that pass within this cost", "Percobaan yang memenuhi dalam biaya ini"),
        "study.swing": ("What {name} would save over {rival}", "Penghematan {name} dibanding {rival}"),
        "study.swing:alone": ("What moves the cost of {name}", "Yang menggeser biaya {name}"),
        "study.low_end": ("With the input at its lowest", "Pada masukan terendah"),
        "study.high_end": ("With the input at its highest", "Pada masukan tertinggi"),
        "study.fails": ("{name} would fail", "{name} tidak memenuhi"),
        "study.both_fail": ("both fail", "keduanya tidak memenuhi"),
    }
)
