"""Phrases for footings."""

from geotech.records import define

define(
    {
        "footings.above_ground": (
            "The pad is thicker than its depth, so it would stand above the ground. Found it deeper, or make it "
            "thinner.",
            "Telapak lebih tebal daripada kedalamannya, sehingga menonjol di atas tanah. Perdalam atau tipiskan "
            "telapak.",
        ),
        "footings.one_number": (
            "Pads that are given need one number here. Give it, or leave out the pads.",
            "Jika telapak sudah ditentukan, isian ini harus satu angka. Isikan, atau kosongkan daftar telapak.",
        ),
        "footings.column_twice": (
            "Column {name} stands on two pads. List it once.",
            "Kolom {name} tercantum pada dua telapak. Cantumkan sekali saja.",
        ),
        "footings.unknown_column": (
            "A pad names column {name}, which the project does not have. Correct the name, or leave out the pads.",
            "Sebuah telapak menyebut kolom {name}, yang tidak ada di proyek. Perbaiki namanya, atau kosongkan telapak.",
        ),
        "footings.no_pad": (
            "Column {name} has no pad. Add one, or leave out the pads to have them sized.",
            "Kolom {name} belum punya telapak. Tambahkan, atau kosongkan daftar telapak agar dirancang otomatis.",
        ),
        "footings.overlap": (
            "It overlaps the pad under {other}. Make the two one combined pad.",
            "Bertumpang tindih dengan telapak {other}. Jadikan keduanya satu telapak gabungan.",
        ),
        "footings.off_pad": (
            "A column reaches past the edge of its pad. Move or enlarge the pad.",
            "Ada kolom yang melewati tepi telapaknya. Geser atau perbesar telapak.",
        ),
        "footings.tips": (
            "Under factored loads the pad lifts or tips over. Enlarge it, or found it deeper.",
            "Pada beban terfaktor telapak terangkat atau terguling. Perbesar atau perdalam telapak.",
        ),
        "ground.liquefaction:footings": (
            "Ground below the pads may liquefy. The settlement that this would cause is not counted, and separate pads "
            "would sink unevenly. Have the ground improved, or use piles.",
            "Tanah di bawah telapak dapat mengalami likuefaksi. Penurunan akibatnya tidak dihitung, dan telapak yang "
            "terpisah akan turun tidak merata. Perbaiki tanahnya, atau pakai tiang.",
        ),
        "ground.soft:footings": (
            "The pads stand over peat or uncompacted fill, from {top:.1f} m down. Peat goes on creeping for decades "
            "and fill settles unevenly; neither is in the calculated settlement.",
            "Di bawah telapak terdapat gambut atau urugan yang tidak dipadatkan, mulai kedalaman {top:.1f} m. Gambut "
            "terus merangkak puluhan tahun dan urugan turun tidak merata; keduanya tidak termasuk dalam penurunan "
            "terhitung.",
        ),
        "footings.fill_beyond_line": (
            "The replaced soil is taken to reach {reach:g} m past each pad, which crosses the property line. Get the "
            "neighbour's consent, or replace no soil.",
            "Tanah pengganti dianggap melebar {reach:g} m di luar tiap telapak, sehingga melewati batas lahan. Minta "
            "izin tetangga, atau jangan ganti tanahnya.",
        ),
        "footings.block": (
            "These pads and the soil between them, as one base of {x:.1f} × {y:.1f} m.",
            "Telapak-telapak ini beserta tanah di antaranya, sebagai satu dasar {x:.1f} × {y:.1f} m.",
        ),
        "footings.fill_pressure": ("New fill over the site. It is part of Δσ", "Timbunan baru. Termasuk dalam Δσ"),
        "footings.tilt": (
            "Tilt of the pad, from the settlement of its four quarters",
            "Kemiringan telapak, dari penurunan keempat kuadrannya",
        ),
        "footings.at_column": (
            "Settlement of column {name}, at x and y from the pad's centre",
            "Penurunan kolom {name}, sejarak x dan y dari pusat telapak",
        ),
        "check.bearing.footing_group": ("Bearing of neighbouring pads together", "Daya dukung kelompok telapak"),
        "footings.no_top_bars": ("There are no top bars: the concrete alone.", "Tanpa tulangan atas: beton saja."),
        "check.stability.footing_uplift": ("Uplift of a pad", "Gaya cabut pada telapak"),
        "check.stability.footing_layout": ("Layout of the pads", "Tata letak telapak"),
        "check.punching.footing": ("Punching through a pad", "Geser pons telapak"),
        "check.shear.footing": ("One-way shear in a pad", "Geser satu arah telapak"),
        "check.flexure.footing": ("Bending of a pad, bottom", "Lentur telapak, sisi bawah"),
        "check.flexure.footing_top": ("Bending of a pad, top", "Lentur telapak, sisi atas"),
        "check.flexure.footing_anchorage": ("Anchorage of a pad's bars", "Penyaluran tulangan telapak"),
        "check.flexure.footing_least_steel": ("Least steel in a pad", "Tulangan minimum telapak"),
        "check.flexure.footing_spacing": ("Spacing of a pad's bars", "Jarak tulangan telapak"),
        "check.flexure.footing_least_depth": ("Least depth of a pad", "Tinggi efektif minimum telapak"),
        "footings.from_columns": (
            "Load from the columns, with their pedestals and tie beams",
            "Beban kolom, termasuk pedestal dan sloof",
        ),
        "footings.on_soil": (
            "Vertical load; fD is the factor on dead load, and u the water's pressure",
            "Beban vertikal; fD adalah faktor beban mati, dan u tekanan air",
        ),
        "footings.net_pressure": (
            "Net long-term pressure under this pad of {x} × {y} m. The other pads add to Δσ",
            "Tekanan neto jangka panjang di bawah telapak {x} × {y} m ini. Telapak lain menambah Δσ",
        ),
        "footings.pull": ("Pull of the columns", "Gaya tarik kolom"),
        "footings.weight": ("Weight of the pad and its backfill", "Berat telapak dan urugannya"),
        "footings.holds_down": ("Allowable pull, at the highest water", "Gaya tarik izin, pada muka air tertinggi"),
        "footings.beyond": ("Length of pad beyond the section", "Panjang telapak di luar potongan"),
        "footings.soil_near": (
            "Soil's line load where contact starts, beyond the section",
            "Beban garis tanah di awal bidang kontak, di luar potongan",
        ),
        "footings.soil_far": ("Soil's line load where contact ends", "Beban garis tanah di ujung bidang kontak"),
        "footings.shear": (
            "Shear at d from a column: soil over the contact c, less the pad's weight w and the columns beyond",
            "Geser sejarak d dari kolom: tanah sepanjang kontak c, dikurangi berat telapak w dan kolom di luarnya",
        ),
        "footings.moment": (
            "Moment on the section: soil over the contact c, less the pad's weight w and the columns beyond",
            "Momen pada potongan: tanah sepanjang kontak c, dikurangi berat telapak w dan kolom di luarnya",
        ),
        "footings.moment_per_metre": ("Factored moment on a metre", "Momen terfaktor per meter"),
        "footings.local_moment": (
            "Factored moment on a metre, with the column on a square of pad",
            "Momen terfaktor per meter, dengan kolom di atas bagian telapak bujur sangkar",
        ),
        "footings.plain": ("Design moment of plain concrete", "Momen rencana beton polos"),
        "footings.anchorage": ("Length needed, with a hook", "Panjang penyaluran perlu, dengan kait"),
        "footings.room": ("Length that there is room for", "Panjang yang tersedia"),
        "footings.distortion": ("Slope between the two columns", "Kemiringan di antara kedua kolom"),
        "footings.outside": ("Length of edge beyond the property line", "Panjang tepi di luar batas lahan"),
        "footings.formwork": ("Sum of n × 2 (Bx + By) × h", "Jumlah n × 2 (Bx + By) × h"),
        "footings.concrete": ("Sum of n × Bx × By × h", "Jumlah n × Bx × By × h"),
        "footings.bottom_of": ("{mark}, bottom", "{mark}, bawah"),
        "footings.top_of": ("{mark}, top", "{mark}, atas"),
        "footings.summary": (
            "{count} pad footings, the largest {x} × {y} m and {thickness} m thick, founded at {depth} m.",
            "{count} fondasi telapak, yang terbesar {x} × {y} m dengan tebal {thickness} m, pada kedalaman {depth} m.",
        ),
        "footings.summary:alike": (
            "{count} pad footings of {x} × {y} m, {thickness} m thick, founded at {depth} m.",
            "{count} fondasi telapak {x} × {y} m dengan tebal {thickness} m, pada kedalaman {depth} m.",
        ),
        "footings.summary:one": (
            "One pad footing of {x} × {y} m, {thickness} m thick, founded at {depth} m.",
            "Satu fondasi telapak {x} × {y} m dengan tebal {thickness} m, pada kedalaman {depth} m.",
        ),
        "footings.type": (
            "{mark}: {count} of {x} × {y} × {thickness} m, with {bars}.",
            "{mark}: {count} buah {x} × {y} × {thickness} m, tulangan {bars}.",
        ),
        "footings.materials": ("Concrete {fc: f'c}; steel fy {fy} MPa.", "Beton {fc: f'c}; baja fy {fy} MPa."),
        "footings.combined": (
            "Combined pads, under more than one column: {count}.",
            "Telapak gabungan, di bawah lebih dari satu kolom: {count} buah.",
        ),
        "footings.replaced": (
            "{thickness} m of soil under each pad is replaced by compacted granular fill.",
            "Tanah setebal {thickness} m di bawah tiap telapak diganti dengan sirtu padat.",
        ),
        "footings.crowded": (
            "The pads cover more than half of the building's plan: a raft may be simpler to build.",
            "Telapak menutupi lebih dari separuh denah gedung: fondasi rakit mungkin lebih mudah dikerjakan.",
        ),
        "footings.no_plant": ("It needs no piling rig.", "Tidak memerlukan alat bor atau pancang."),
        "footings.assumed": (
            "Each pad is rigid, and takes its columns' shears and moments with no help from tie beams or the soil at "
            "its sides. It settles as the centre of a flexible area does, under its neighbours' loads too.",
            "Tiap telapak dianggap kaku, dan menahan geser serta momen kolomnya tanpa bantuan sloof atau tanah di "
            "sisinya. Penurunannya dihitung di pusat luasan fleksibel, termasuk akibat beban telapak lain.",
        ),
        "footings.plan": ("Plan of the footings", "Denah fondasi telapak"),
        "footings.plan:note": (
            "Every pad's underside is {depth} m below ground. The schedule gives each type.",
            "Dasar semua telapak {depth} m di bawah muka tanah. Tiap tipe dirinci dalam daftar telapak.",
        ),
        "footings.section": ("Section through {mark}, under {name}", "Potongan {mark}, di bawah {name}"),
        "footings.schedule": ("Schedule of pads", "Daftar telapak"),
        "footings.schedule:note": (
            "Bars run both ways and end in hooks. Where two are given, the first runs along x.",
            "Tulangan dipasang dua arah dan berujung kait. Jika ada dua, yang pertama searah x.",
        ),
        "footings.pad_by_pad": ("Load and settlement of each pad", "Beban dan penurunan tiap telapak"),
        "footings.mark": ("Type", "Tipe"),
        "footings.thickness": ("Thickness", "Tebal"),
        "footings.bottom_bars": ("Bottom bars", "Tulangan bawah"),
        "footings.top_bars": ("Top bars", "Tulangan atas"),
        "footings.columns": ("Columns", "Kolom"),
        "footings.load": ("Long-term load", "Beban tetap"),
        "footings.pressure": ("Load over area", "Beban per luas"),
        "footings.pedestal": ("Pedestal", "Pedestal"),
        "footings.fill_volume": (
            "Fill under all the pads: Σ (Bx + t)·(By + t)·t",
            "Urugan di bawah semua telapak: Σ (Bx + t)·(By + t)·t",
        ),
        "footings.fill_cut_short": (
            "Replaced soil has no room to spread beside the property line, so it is thinner or left out under these "
            "pads, and they are checked so: {pads}.",
            "Urugan pengganti tidak dapat melebar di dekat batas lahan, sehingga lebih tipis atau ditiadakan di bawah "
            "telapak berikut, dan diperiksa demikian: {pads}.",
        ),
    }
)
