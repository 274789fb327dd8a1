"""Phrases of the report, the calculation book, the drawings and the sheets of working."""

from geotech.records import define

define(
    {
        "reports.plain": ("{text}", "{text}"),
        "reports.months": (
            "January February March April May June July August September October November December",
            "Januari Februari Maret April Mei Juni Juli Agustus September Oktober November Desember",
        ),
        "reports.logo_unreadable": (
            "The logo could not be read as a picture. Save it as PNG or JPEG, and send it again.",
            "Logo tidak dapat dibaca sebagai gambar. Simpan sebagai PNG atau JPEG, lalu kirim lagi.",
        ),
        "reports.logo_too_large": (
            "The logo has more than {most} million pixels. Make it smaller: 900 pixels wide is enough.",
            "Logo lebih dari {most} juta piksel. Perkecil ukurannya: lebar 900 piksel sudah cukup.",
        ),
        "reports.no_pango": (
            "PDFs need the Pango library, which is not installed. On Windows, install MSYS2 (msys2.org) and run in "
            "it: pacman -S mingw-w64-ucrt-x86_64-pango. On macOS: brew install pango. On Debian or Ubuntu: sudo "
            "apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. Then start Pondasi again. "
            "Everything else works without it.",
            "PDF memerlukan pustaka Pango, yang belum terpasang. Di Windows, pasang MSYS2 (msys2.org) lalu jalankan "
            "di dalamnya: pacman -S mingw-w64-ucrt-x86_64-pango. Di macOS: brew install pango. Di Debian atau Ubuntu: "
            "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0. Setelah itu jalankan ulang "
            "Pondasi. Fitur lain tetap berjalan tanpanya.",
        ),
        "reports.report": ("Foundation report", "Laporan pemilihan fondasi"),
        "reports.book": ("Foundation calculations", "Buku perhitungan fondasi"),
        "reports.drawings": ("Foundation drawings", "Gambar fondasi"),
        "reports.untitled": ("Unnamed project", "Proyek tanpa nama"),
        "reports.draft": ("DRAFT", "DRAF"),
        "reports.draft_note": (
            "Draft: not yet issued, not for construction",
            "Draf: belum diterbitkan, bukan untuk pelaksanaan",
        ),
        "reports.issued": ("Issued", "Diterbitkan"),
        "reports.revision": ("Revision {revision}", "Revisi {revision}"),
        "reports.client": ("For {client}", "Untuk {client}"),
        "reports.date": ("Date", "Tanggal"),
        "reports.prepared": ("Prepared by", "Dibuat oleh"),
        "reports.checked": ("Checked by", "Diperiksa oleh"),
        "reports.approved": ("Approved by", "Disetujui oleh"),
        "reports.signature": ("Signature and date", "Tanda tangan dan tanggal"),
        "reports.responsibility": (
            "This document lists the checks that were made, on the data and assumptions that it states. It is not a "
            "certificate of compliance with any standard: that judgement is the signing engineer's.",
            "Dokumen ini memuat pemeriksaan yang telah dilakukan, berdasarkan data dan asumsi yang tercantum. Dokumen "
            "ini bukan pernyataan kesesuaian dengan suatu standar: penilaian itu ada pada insinyur penanda tangan.",
        ),
        "reports.made_with": ("Calculated with Pondasi {version}.", "Dihitung dengan Pondasi {version}."),
        "reports.recommendation": ("Recommendation", "Rekomendasi"),
        "reports.none_recommended": ("No option can be recommended", "Belum ada opsi yang dapat direkomendasikan"),
        "reports.total_cost": ("Total cost", "Biaya total"),
        "reports.with_overhead": ("{cost} with overhead and tax", "{cost} termasuk overhead dan pajak"),
        "reports.settlement": ("Settlement", "Penurunan"),
        "reports.settlement_limit": ("Limit", "Batas"),
        "reports.limit_is": ("long term; the limit is {limit} mm", "jangka panjang; batasnya {limit} mm"),
        "reports.distortion": ("Angular distortion", "Distorsi sudut"),
        "reports.days": ("Days on site", "Hari kerja"),
        "reports.time_on_site": ("Time on site", "Lama pekerjaan"),
        "reports.count_days": ("{days:.0f} {days:day|days}", "{days:.0f} hari"),
        "reports.an_estimate": ("an estimate", "perkiraan"),
        "reports.carbon": ("Carbon", "Karbon"),
        "reports.why": ("Why", "Alasannya"),
        "reports.why_none": ("Why, and what would help", "Sebabnya, dan jalan keluarnya"),
        "reports.caveats": ("Bear in mind", "Perlu diperhatikan"),
        "reports.standing_caveat": (
            "The ground is known only where it was tested, and the cost is an estimate, not a tender.",
            "Tanah hanya diketahui di titik yang diuji, dan biaya ini adalah perkiraan, bukan penawaran.",
        ),
        "reports.more_caveats": (
            "The last section lists all the warnings and assumptions.",
            "Semua peringatan dan asumsi dimuat di bagian terakhir.",
        ),
        "reports.compared": ("The options compared", "Perbandingan opsi"),
        "reports.side_by_side": ("The options side by side", "Ringkasan semua opsi"),
        "reports.option": ("Option", "Opsi"),
        "reports.outcome": ("Checks", "Hasil"),
        "reports.each_option": ("What each option is", "Uraian tiap opsi"),
        "reports.ground": ("The ground", "Kondisi tanah"),
        "reports.what_to_build": ("What to build: {option}", "Yang dibangun: {option}"),
        "reports.nearest_miss": ("The nearest to passing: {option}", "Yang paling mendekati: {option}"),
        "reports.not_to_build": (
            "This design fails its checks and must not be built. It is shown so that the shortfall can be seen.",
            "Desain ini tidak memenuhi syarat dan tidak boleh dibangun. Gambarnya hanya menunjukkan kekurangannya.",
        ),
        "reports.other_plans": ("Plans of the other options", "Denah opsi lainnya"),
        "reports.checks": ("Checks", "Pemeriksaan"),
        "reports.checks_of": ("{option}: the governing case of each check", "{option}: kasus penentu tiap pemeriksaan"),
        "reports.families": ("The share of capacity used, at its highest", "Pemakaian kapasitas tertinggi"),
        "reports.families_note": (
            "Checks of strength and of the soil pass at 100% or less; the capacities already include their factors of "
            "safety. A dash means that there is no such check. A rule of layout or detailing shows only where it is "
            "not met.",
            "Pemeriksaan kekuatan dan tanah memenuhi syarat pada 100% atau kurang; kapasitas sudah memuat faktor aman. "
            "Tanda pisah berarti tidak ada pemeriksaannya. Aturan tata letak atau pendetailan hanya tampil jika tidak "
            "sesuai.",
        ),
        "reports.family.bearing": ("Bearing", "Daya dukung"),
        "reports.family.pile": ("Piles", "Tiang"),
        "reports.family.settlement": ("Settlement", "Penurunan"),
        "reports.family.stability": ("Stability", "Stabilitas"),
        "reports.family.punching": ("Punching", "Geser pons"),
        "reports.family.shear": ("Shear", "Geser"),
        "reports.family.flexure": ("Bending", "Lentur"),
        "reports.family.wall": ("Walls", "Dinding"),
        "reports.some_rows": (
            "These are {shown} of {rows} rows; the calculation book has them all. {note}",
            "Ditampilkan {shown} dari {rows} baris; selengkapnya ada dalam buku perhitungan. {note}",
        ),
        "reports.cost": ("Cost", "Biaya"),
        "reports.bill.title": ("Bill of quantities: {option}", "Rencana anggaran biaya: {option}"),
        "reports.part.bill": ("Bill of quantities", "Rencana anggaran biaya"),
        "reports.bill.number": ("No.", "No."),
        "reports.bill.work": ("Work", "Uraian pekerjaan"),
        "reports.bill.quantity": ("Quantity", "Volume"),
        "reports.bill.unit_price": ("Unit price", "Harga satuan"),
        "reports.bill.amount": ("Amount", "Jumlah"),
        "reports.bill.subtotal": ("Subtotal {numeral}", "Subtotal {numeral}"),
        "reports.bill.direct": ("Direct cost", "Biaya langsung"),
        "reports.bill.overhead": ("Overhead and profit, {percent}%", "Overhead dan keuntungan {percent}%"),
        "reports.bill.tax": ("Tax (PPN), {percent}%", "PPN {percent}%"),
        "reports.bill.indicative": (
            "* An indicative price. Confirm it with a supplier.",
            "* Harga indikatif. Mintakan konfirmasi kepada pemasok.",
        ),
        "reports.bill.division": ("Division", "Divisi"),
        "reports.bill.side_by_side": ("Where the money goes", "Rekapitulasi biaya tiap opsi"),
        "reports.bill.sources": ("Where the prices come from", "Sumber harga"),
        "reports.bill.lines": ("Lines", "Butir"),
        "reports.bill.origin": ("Price of", "Harga dari"),
        "reports.part.measured": ("How the quantities were measured", "Perhitungan volume"),
        "reports.origin.option": ("this option", "opsi ini"),
        "reports.origin.project": ("the project", "proyek"),
        "reports.origin.book": ("the price book", "buku harga"),
        "reports.basis_of_report": ("Warnings, assumptions and limits", "Peringatan, asumsi, dan batasan"),
        "reports.warnings": ("Warnings", "Peringatan"),
        "reports.assumptions": ("Assumptions", "Asumsi"),
        "reports.notes": ("Notes on the project", "Catatan proyek"),
        "reports.contents": ("Contents", "Daftar isi"),
        "reports.summary": ("Summary", "Ringkasan"),
        "reports.inputs": ("Inputs", "Data masukan"),
        "reports.outputs": ("Results", "Hasil"),
        "reports.item": ("Item", "Uraian"),
        "reports.value": ("Value", "Nilai"),
        "reports.inputs.general": ("The building and its site", "Gedung dan lahannya"),
        "reports.inputs.water:none": ("none met", "tidak dijumpai"),
        "reports.inputs.water:unknown": ("unknown", "tidak diketahui"),
        "reports.inputs.layers": ("{name}: layers, as given", "{name}: lapisan, sesuai masukan"),
        "reports.inputs.spt": ("{name}: SPT readings", "{name}: data SPT"),
        "reports.inputs.cpt": ("{name}: sondir readings", "{name}: data sondir"),
        "reports.inputs.thinned": (
            "One reading in {stride} is printed. All {count} were used.",
            "Satu dari setiap {stride} bacaan dicetak. Seluruh {count} bacaan dipakai.",
        ),
        "reports.inputs.column": ("Column", "Kolom"),
        "reports.inputs.size": ("Size", "Ukuran"),
        "reports.inputs.loads": ("Columns and their loads, as given", "Kolom dan bebannya, sesuai masukan"),
        "reports.inputs.signs": (
            "Loads act on the foundation: P down, V along the axes, and M right-handed with z up.",
            "Beban bekerja pada fondasi: P ke bawah, V searah sumbu, M menurut kaidah tangan kanan (z ke atas).",
        ),
        "reports.inputs.options": ("The options, as given", "Opsi, sesuai masukan"),
        "reports.inputs.chosen": (
            "Several values are candidates. What is not listed was sized by Pondasi, takes its default, or was given "
            "as a drawn design and is in the option's schedules.",
            "Beberapa nilai berarti kandidat. Yang tidak tercantum dirancang oleh Pondasi, memakai nilai bawaan, atau "
            "diberikan sebagai gambar desain dan dimuat dalam tabel opsi itu.",
        ),
        "reports.methods": ("Methods and limits", "Metode dan batasan"),
        "reports.how_to_read": (
            "Each line of working gives a symbol, its formula, the formula with its values put in, and the result. "
            "Angles are in degrees. Values are printed to four figures or more but carried in full, so a line redone "
            "by hand may differ in its last figure. ⌈x⌉ rounds up and ⌊x⌋ down. A check passes when its demand is at "
            "most its capacity. Where a rule sets a least value, that value is the demand, and what is provided is the "
            "capacity.",
            "Tiap baris perhitungan memuat simbol, rumusnya, rumus dengan nilainya, dan hasilnya. Sudut dalam derajat. "
            "Nilai dicetak minimal empat angka penting tetapi dihitung tanpa pembulatan, sehingga hitungan tangan "
            "dapat berbeda pada angka terakhir. ⌈x⌉ dibulatkan ke atas dan ⌊x⌋ ke bawah. Pemeriksaan memenuhi syarat "
            "jika nilai kerja tidak melebihi kapasitas. Pada syarat minimum, nilai kerja adalah syarat itu, dan "
            "kapasitas adalah yang disediakan.",
        ),
        "reports.sources_used": ("Sources that the working cites", "Acuan yang dipakai dalam perhitungan"),
        "reports.source": ("Source", "Sumber"),
        "reports.used_for": ("Used for", "Dipakai untuk"),
        "reports.ground_model": ("Ground model", "Model tanah"),
        "reports.loads": ("Loads", "Pembebanan"),
        "reports.part.figures": ("Drawings, charts and tables", "Gambar, grafik, dan tabel"),
        "reports.part.worked": ("Governing cases, worked in full", "Perhitungan lengkap kasus penentu"),
        "reports.worked_at": ("At: {place}.", "Tinjauan: {place}."),
        "reports.worked_under": ("Combination: {combination}.", "Kombinasi: {combination}."),
        "reports.worked_among": ("It governs among {count} cases.", "Paling menentukan dari {count} kasus."),
        "reports.worked_too": ("The case above draws on this one.", "Kasus di atas merujuk pada kasus ini."),
        "reports.part.cases": ("All cases", "Semua kasus"),
        "reports.few_cases": ("Checks with few distinct cases", "Pemeriksaan dengan sedikit kasus berbeda"),
        "reports.table_above": ("See “{title}” in {part}.", "Lihat “{title}” pada {part}."),
        "reports.combinations": ("Combinations in the tables below", "Kombinasi pada tabel-tabel berikut"),
        "reports.combination_short": ("Comb.", "Komb."),
        "reports.capacity_short": ("Cap.", "Kap."),
        "reports.used_short": ("Used", "Rasio"),
        "reports.place": ("At", "Letak"),
        "reports.alternative": ("Design", "Desain"),
        "reports.alternatives": ("Other designs that were priced", "Desain lain yang dihitung biayanya"),
        "reports.remark": ("Remark", "Keterangan"),
        "reports.working": ("Working", "Perhitungan"),
        "reports.unconfirmed": (
            "Its constants have not been confirmed against the original source.",
            "Konstantanya belum dicocokkan dengan sumber aslinya.",
        ),
        "reports.dxf.units": (
            "Units are metres. The first plan is in site coordinates; the others are moved, and details are enlarged.",
            "Satuan meter. Denah pertama memakai koordinat lokasi; denah lain digeser, dan detail diperbesar.",
        ),
        "reports.dxf.enlarged": ("{title} (enlarged {times}×)", "{title} (diperbesar {times}×)"),
        "reports.dxf.failing": (
            "{option}: FAILS ITS CHECKS, NOT TO BE BUILT",
            "{option}: TIDAK MEMENUHI SYARAT, JANGAN DIBANGUN",
        ),
        "reports.dxf.recommended": ("{option} (recommended)", "{option} (direkomendasikan)"),
        "reports.caption.table": ("Table", "Tabel"),
        "reports.caption.figure": ("Figure", "Gambar"),
        "reports.decided": ("Recommended by the engineer's decision", "Rekomendasi atas keputusan perencana"),
        "reports.cheapest": ("The cheapest that passes", "Termurah yang memenuhi"),
        "reports.cheapest_costs": (
            "Rp{total:.0f}, which is Rp{gap:.0f} less",
            "Rp{total:.0f}, lebih murah Rp{gap:.0f}",
        ),
        "reports.overleaf": (
            "This list is cut short here. The next page has it in full.",
            "Daftar ini diringkas di sini. Selengkapnya ada di halaman berikut.",
        ),
        "reports.last_lines": (
            "These are the closing lines; the calculation book has them all.",
            "Berikut baris-baris terakhirnya; selengkapnya ada dalam buku perhitungan.",
        ),
        "reports.cheapest_costs:alike": ("Rp{total:.0f}", "Rp{total:.0f}"),
        "reports.cheapest_costs:waived": ("{costs}. It passes by a waiver.", "{costs}. Memenuhi dengan pengecualian."),
    }
)
