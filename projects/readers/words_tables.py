"""The names of kinds, columns and settings, the totals of a preview, and the notes in templates."""

from geotech.records import define

define(
    {
        "read.kind.sondir": ("Sondir sheet", "Data sondir"),
        "read.kind.bore_log": ("Bore log", "Log bor"),
        "read.kind.reactions": ("Support reactions", "Reaksi tumpuan"),
        "read.kind.coordinates": ("Joint coordinates", "Koordinat titik"),
        "read.kind.columns": ("Table of columns", "Tabel kolom"),
        "read.kind.prices": ("Unit prices", "Harga satuan"),
        "read.kind.driving_records": ("Driving records", "Data kalendering"),
        "read.kind.load_tests": ("Static load tests", "Uji beban statis"),
        "read.kind.ags": ("AGS ground data", "Data tanah AGS"),
        "read.kind.gef": ("GEF sounding", "Sondir GEF"),
        "read.kind.project": ("Project file", "Berkas proyek"),
        "read.field.ignore": ("Not used", "Tidak dipakai"),
        "read.field.name": ("Name", "Nama"),
        "read.field.number": ("Number", "Nomor"),
        "read.field.depth": ("Depth", "Kedalaman"),
        "read.field.qc": ("Cone resistance qc", "Perlawanan konus qc"),
        "read.field.fs": ("Sleeve friction fs", "Hambatan lekat lokal fs"),
        "read.field.cone_gauge": ("Gauge: cone (Cw)", "Manometer: konus (Cw)"),
        "read.field.total_gauge": ("Gauge: cone and sleeve (Tw)", "Manometer: konus dan selimut (Tw)"),
        "read.field.difference": ("Gauge: difference (Tw − Cw)", "Manometer: selisih (Tw − Cw)"),
        "read.field.adhesion": ("Friction HL", "Hambatan lekat HL"),
        "read.field.total_friction": ("Total friction JHL", "Jumlah hambatan lekat JHL"),
        "read.field.ratio": ("Friction ratio, %", "Rasio gesekan, %"),
        "read.field.top": ("Top of stratum", "Batas atas lapisan"),
        "read.field.bottom": ("Bottom of stratum", "Batas bawah lapisan"),
        "read.field.spt_depth": ("Depth of SPT", "Kedalaman SPT"),
        "read.field.n": ("SPT N", "N-SPT"),
        "read.field.n1": ("Blows, first 15 cm", "Pukulan, 15 cm pertama"),
        "read.field.n2": ("Blows, second 15 cm", "Pukulan, 15 cm kedua"),
        "read.field.n3": ("Blows, third 15 cm", "Pukulan, 15 cm ketiga"),
        "read.field.soil": ("Soil", "Jenis tanah"),
        "read.field.description": ("Description", "Deskripsi"),
        "read.field.unit_weight_kn_m3": ("Unit weight γ", "Berat isi γ"),
        "read.field.saturated_unit_weight_kn_m3": ("Saturated weight γsat", "Berat isi jenuh γsat"),
        "read.field.undrained_strength_kpa": ("Undrained strength cu", "Kuat geser tak terdrainase cu"),
        "read.field.cohesion_kpa": ("Cohesion c", "Kohesi c"),
        "read.field.friction_angle_deg": ("Friction angle φ", "Sudut geser φ"),
        "read.field.modulus_kpa": ("Modulus E", "Modulus E"),
        "read.field.void_ratio": ("Void ratio e0", "Angka pori e0"),
        "read.field.compression_index": ("Compression index Cc", "Indeks kompresi Cc"),
        "read.field.recompression_index": ("Recompression index Cr", "Indeks rekompresi Cr"),
        "read.field.consolidation_coefficient_m2_year": ("Consolidation coefficient cv", "Koefisien konsolidasi cv"),
        "read.field.ocr": ("OCR", "OCR"),
        "read.field.plasticity_index_percent": ("Plasticity index, %", "Indeks plastisitas, %"),
        "read.field.fines_percent": ("Fines, %", "Butir halus, %"),
        "read.field.joint": ("Joint", "Titik"),
        "read.field.unique": ("Joint's unique name", "Nama unik titik"),
        "read.field.object_type": ("Type of object", "Jenis objek"),
        "read.field.case": ("Load case", "Kasus beban"),
        "read.field.case_type": ("Type of case", "Tipe kasus"),
        "read.field.step_type": ("Type of step", "Tipe langkah"),
        "read.field.step": ("Step", "Langkah"),
        "read.field.fx": ("Force FX", "Gaya FX"),
        "read.field.fy": ("Force FY", "Gaya FY"),
        "read.field.fz": ("Force FZ", "Gaya FZ"),
        "read.field.mx": ("Moment MX", "Momen MX"),
        "read.field.my": ("Moment MY", "Momen MY"),
        "read.field.mz": ("Moment MZ", "Momen MZ"),
        "read.field.x": ("Coordinate X", "Koordinat X"),
        "read.field.y": ("Coordinate Y", "Koordinat Y"),
        "read.field.z": ("Coordinate Z", "Koordinat Z"),
        "read.field.size": ("Size", "Ukuran"),
        "read.field.size_x": ("Size along x", "Ukuran arah x"),
        "read.field.size_y": ("Size along y", "Ukuran arah y"),
        "read.field.superimposed": ("superimposed dead", "mati tambahan"),
        "read.field.component": ("{symbol}, {case}", "{symbol}, {case}"),
        "read.field.load_of": ("Load {symbol}", "Beban {symbol}"),
        "read.field.work": ("Code of the work", "Kode pekerjaan"),
        "read.field.item": ("Name of the work", "Uraian pekerjaan"),
        "read.field.unit": ("Unit", "Satuan"),
        "read.field.price": ("Unit price", "Harga satuan"),
        "read.field.fc": ("Concrete f'c", "Mutu beton f'c"),
        "read.field.fy_steel": ("Steel fy", "Mutu baja fy"),
        "read.field.source": ("Source", "Sumber"),
        "read.field.date": ("Date", "Tanggal"),
        "read.field.pile": ("Pile", "Tiang"),
        "read.field.group": ("Group", "Kelompok"),
        "read.field.length": ("Pile length", "Panjang tiang"),
        "read.field.pile_weight": ("Pile weight", "Berat tiang"),
        "read.field.set": ("Set", "Penetrasi (set)"),
        "read.field.rebound": ("Rebound", "Pantulan"),
        "read.field.blows": ("Blows for the set", "Jumlah pukulan per set"),
        "read.field.load": ("Load", "Beban"),
        "read.field.settlement": ("Settlement", "Penurunan"),
        "read.field.dial": ("Dial gauge {n}", "Arloji ukur {n}"),
        "read.field.installation": ("Installation of the pile", "Cara pemasangan tiang"),
        "read.field.shape": ("Shape of the pile", "Bentuk tiang"),
        "read.ask.unit": ("{what}: unit", "{what}: satuan"),
        "read.ask.metres": ("{what}, in m", "{what}, dalam m"),
        "read.ask.column": ("What column {letter} holds ('{header}')", "Isi kolom {letter} ('{header}')"),
        "read.ask.name": ("Name of the point", "Nama titik"),
        "read.ask.holes": (
            "Holes to read, with commas (empty: all)",
            "Titik yang dibaca, dipisah koma (kosong: semua)",
        ),
        "read.ask.decimal": (
            "Decimal mark, as in {value} on line {line:d}",
            "Tanda desimal, seperti {value} pada baris {line:d}",
        ),
        "read.ask.divisor": (
            "The rig's friction divisor, in fs = (Tw − Cw) / divisor",
            "Pembagi gesekan alat sondir, pada fs = (Tw − Cw) / pembagi",
        ),
        "read.ask.friction": (
            "Which column gives the friction, since JHL is {ratio:.2f} times the sum of fs",
            "Kolom mana yang memberi hambatan lekat, karena JHL {ratio:.2f} kali jumlah fs",
        ),
        "read.ask.hl": ("What the HL column holds", "Isi kolom HL"),
        "read.ask.soil": ("Main soil of '{text}'", "Jenis tanah utama '{text}'"),
        "read.ask.case": ("Kind of the load case '{name}'", "Jenis kasus beban '{name}'"),
        "read.ask.axis": ("The model's vertical axis", "Sumbu vertikal model"),
        "read.ask.signs": ("Signs: the building's weight comes out upward", "Tanda: berat gedung terbaca ke atas"),
        "read.ask.blows": ("Number of blows that each set is for", "Jumlah pukulan untuk setiap set"),
        "read.choice.skip": ("leave out", "tidak dipakai"),
        "read.choice.point": ("point: 1,250.5", "titik: 1,250.5"),
        "read.choice.comma": ("comma: 1.250,5", "koma: 1.250,5"),
        "read.choice.per_step": ("fs times the step in depth", "fs dikali selang kedalaman"),
        "read.choice.fs": ("fs itself", "fs itu sendiri"),
        "read.choice.difference": ("the gauges' difference, Tw − Cw", "selisih manometer, Tw − Cw"),
        "read.choice.reverse_all": ("reverse every force and moment", "balik semua gaya dan momen"),
        "read.choice.reverse_vertical": ("reverse the vertical force only", "balik gaya vertikal saja"),
        "read.choice.keep": ("keep them as written", "biarkan seperti tertulis"),
        "read.span": ("{top}–{bottom} m", "{top}–{bottom} m"),
        "read.total.cpt": (
            "{name}: {count} {count:reading|readings} from {top} to {bottom} m; largest qc {mpa:.3f} MPa ({kg:.1f} "
            "kg/cm²); JHL at the end {jhl:.1f} kg/cm",
            "{name}: {count} bacaan dari {top} sampai {bottom} m; qc terbesar {mpa:.3f} MPa ({kg:.1f} kg/cm²); "
            "JHL akhir {jhl:.1f} kg/cm",
        ),
        "read.total.layers": ("{name}: {count} strata, to {bottom} m", "{name}: {count} lapisan, sampai {bottom} m"),
        "read.total.spt": (
            "{name}: {count} SPT, to {bottom} m; refusals: {refusals}",
            "{name}: {count} SPT, sampai {bottom} m; tak tembus: {refusals}",
        ),
        "read.total.laboratory": (
            "{count} {count:test result|test results}; a stratum takes the median of those within it",
            "{count} hasil uji; tiap lapisan memakai median hasil di dalamnya",
        ),
        "read.total.columns": ("{count} {count:column|columns}", "{count} kolom"),
        "read.total.joints": ("{count} {count:joint|joints}", "{count} titik"),
        "read.total.case": (
            "{name} ({kind}): ΣP {p:.1f} kN, ΣVx {vx:.1f} kN, ΣVy {vy:.1f} kN",
            "{name} ({kind}): ΣP {p:.1f} kN; ΣVx {vx:.1f} kN; ΣVy {vy:.1f} kN",
        ),
        "read.total.prices": (
            "{count} {count:price|prices}, adding up to Rp{sum:.0f}",
            "{count} harga, berjumlah Rp{sum:.0f}",
        ),
        "read.total.driving": (
            "{count} {count:pile|piles}; sets from {least} to {most} mm a blow",
            "{count} tiang; set {least} sampai {most} mm per pukulan",
        ),
        "read.total.load_test": (
            "{name}: {count} {count:reading|readings}, to {load} kN and {mm} mm",
            "{name}: {count} bacaan, sampai {load} kN dan {mm} mm",
        ),
        "read.total.project": (
            "{name}: {holes} {holes:borehole|boreholes}, {columns} {columns:column|columns}, {options} "
            "{options:option|options}",
            "{name}: {holes} titik uji, {columns} kolom, {options} opsi",
        ),
        "read.template.notes": ("Notes", "Petunjuk"),
        "read.template.units": (
            "To use another unit, change it in the header. Columns that you do not need may stay empty.",
            "Untuk memakai satuan lain, ubah satuannya di judul kolom. Kolom yang tidak diperlukan boleh kosong.",
        ),
        "read.template.sondir": (
            "One row for each reading. Name the sounding on its first row. fs "
            "is the local friction, not the total JHL.",
            "Satu baris untuk tiap bacaan. Tulis nama titik di baris pertamanya. fs adalah hambatan lokal, bukan JHL.",
        ),
        "read.template.bore_log": (
            "One row for each stratum; more SPT within it go on rows below, with only their depth and N. The first "
            "soil named is the main one: clay, silt, sand, gravel, peat, fill or rock. A refusal is >50 or 50/10.",
            "Satu baris untuk tiap lapisan; SPT lain di dalamnya ditulis di bawahnya, cukup kedalaman dan N. Tanah "
            "yang disebut pertama adalah tanah utama: lempung, lanau, pasir, kerikil, gambut, urugan atau batu. "
            "Uji tak tembus ditulis >50 atau 50/10.",
        ),
        "read.template.columns": (
            "One row for each column and case: dead, live, roof, rain, wind x, wind y, quake x, quake y. Loads are "
            "unfactored and act on the foundation: P is positive down, and moments are right-handed with z up.",
            "Satu baris untuk tiap kolom dan kasus: mati, hidup, atap, hujan, angin x, angin y, gempa x, gempa y. "
            "Beban tak terfaktor dan bekerja pada fondasi: P positif ke bawah, momen mengikuti kaidah tangan kanan "
            "dengan z ke atas.",
        ),
        "read.template.prices": (
            "Prices are before overhead and tax. A work left without a price takes the price book's. To price a "
            "grade or a pile size apart, copy the row and fill in f'c, fy or the size.",
            "Harga belum termasuk overhead dan pajak. Pekerjaan tanpa harga memakai buku harga. Untuk harga khusus "
            "suatu mutu atau ukuran tiang, salin barisnya lalu isi f'c, fy atau ukurannya.",
        ),
        "read.template.driving_records": (
            "One row for each pile. Give the final set as it was measured, and the number of blows that it is for.",
            "Satu baris untuk tiap tiang. Isikan set akhir seperti terukur, beserta jumlah pukulannya.",
        ),
        "read.template.load_tests": (
            "One row for each reading, in the order taken. On a pile's first row give its name, bored or driven, "
            "circle or square, its size and its length.",
            "Satu baris untuk tiap bacaan, sesuai urutan uji. Di baris pertama tiap tiang isikan nama, bor atau "
            "pancang, bulat atau persegi, ukuran dan panjangnya.",
        ),
    }
)
