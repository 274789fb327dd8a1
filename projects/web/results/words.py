"""Phrases of a revision's pages and of the client's page."""

from geotech.records import define

define(
    {
        "pages.comparison": ("Comparison", "Perbandingan"),
        "pages.site": ("Ground and loads", "Tanah dan beban"),
        "pages.studies": ("How sure", "Seberapa pasti"),
        "pages.share": ("Issue and share", "Terbitkan dan bagikan"),
        "pages.revision_pages": ("Pages of this revision", "Halaman revisi ini"),
        "pages.revision": ("Revision", "Revisi"),
        "pages.all_revisions": ("All revisions", "Semua revisi"),
        "pages.draft": ("Draft", "Draf"),
        "pages.made": ("Made", "Dibuat"),
        "pages.history": ("History of the project", "Riwayat proyek"),
        "pages.none_passes": ("None passes", "Tidak ada yang memenuhi"),
        "pages.superseded": (
            "This is an earlier result. The latest is revision {number}.",
            "Ini hasil terdahulu. Yang terbaru adalah revisi {number}.",
        ),
        "pages.open_latest": ("Open the latest", "Buka yang terbaru"),
        "pages.stale": (
            "This result is older than its inputs: the project or its price book has changed since.",
            "Hasil ini lebih lama daripada datanya: proyek atau buku harganya sudah berubah.",
        ),
        "pages.compare": ("Compare foundations", "Bandingkan fondasi"),
        "pages.none_yet": ("Nothing has been compared yet", "Belum ada perbandingan"),
        "pages.none_yet:help": (
            "Given the ground and the column loads, Pondasi sizes, checks and prices every option.",
            "Dari data tanah dan beban kolom, Pondasi merancang, memeriksa, dan menghitung biaya tiap opsi.",
        ),
        "pages.unbuildable": ("Cannot be built here", "Tidak dapat dibangun di sini"),
        "pages.download_report": ("Download the report (PDF)", "Unduh laporan (PDF)"),
        "pages.download_pdf": ("Download PDF", "Unduh PDF"),
        "pages.see_design": ("See the design", "Lihat desainnya"),
        "pages.caveat_count": ("Points to bear in mind: {count}", "{count} hal perlu diperhatikan"),
        "pages.by_family": ("Capacity used, by kind of check", "Pemakaian kapasitas menurut jenis pemeriksaan"),
        "pages.by_division": ("Cost, by division of the bill", "Biaya menurut divisi pekerjaan"),
        "pages.topic.prices": ("Prices and scope", "Harga dan lingkup"),
        "pages.topic.ground": ("The ground", "Tanah"),
        "pages.topic.loads": ("The loads", "Beban"),
        "pages.topic.building": ("Design and construction", "Desain dan pelaksanaan"),
        "pages.more_like_it": ("{count} more like this", "{count} lagi yang serupa"),
        "pages.other_warnings": ("Warnings on the other options", "Peringatan untuk opsi lainnya"),
        "pages.designs": ("The designs", "Denah tiap opsi"),
        "pages.plan_help": (
            "Click a column or cap for its checks. On the keyboard: the arrow keys, then Enter.",
            "Klik kolom atau poer untuk melihat pemeriksaannya. Dengan papan ketik: tombol panah, lalu Enter.",
        ),
        "pages.working_in_si": (
            "Formulas stay in kN, kPa and MPa. 1 t is 9.807 kN, and 1 kg/cm² is 98.07 kPa.",
            "Rumus tetap dalam kN, kPa, dan MPa. 1 t = 9,807 kN, dan 1 kg/cm² = 98,07 kPa.",
        ),
        "pages.close": ("Close", "Tutup"),
        "pages.show": ("Show", "Tampilkan"),
        "pages.load_failed": ("This did not load. Open it as a page.", "Gagal dimuat. Buka sebagai halaman."),
        "pages.bill": ("Bill", "RAB"),
        "pages.bill.source": ("Source of the price:", "Sumber harga:"),
        "pages.would_help": (
            "None passes every check. What would help:",
            "Tidak ada yang memenuhi semua pemeriksaan. Jalan keluarnya:",
        ),
        "pages.enlarge": ("Enlarge", "Perbesar"),
        "pages.read_on": ("read on", "selengkapnya"),
        "pages.own_prices": (
            "It is costed at prices of its own. At the prices common to all options it would cost {cost}.",
            "Opsi ini memakai harga khusus. Dengan harga yang sama untuk semua opsi, biayanya {cost}.",
        ),
        "pages.drawings": ("Drawings", "Gambar"),
        "pages.charts": ("Charts, tables", "Grafik, tabel"),
        "pages.no_figures": ("This design has none of these.", "Tidak ada untuk desain ini."),
        "pages.checks_at": ("Checks at", "Pemeriksaan di"),
        "pages.all_cases": ("All {count} cases of this check", "Semua {count} kasus pemeriksaan ini"),
        "pages.more_cases": (
            "{count} more {count:case, using less, is|cases, each using less, are} in the calculation book.",
            "{count} kasus lain yang lebih ringan dimuat dalam buku perhitungan.",
        ),
        "pages.no_checks_here": (
            "No check belongs to this place alone. It is covered by those of the whole foundation.",
            "Tidak ada pemeriksaan khusus di titik ini. Titik ini tercakup dalam pemeriksaan seluruh fondasi.",
        ),
        "pages.whole_foundation": ("Checks of the whole foundation", "Pemeriksaan seluruh fondasi"),
        "pages.this_design": ("This design", "Desain ini"),
        "pages.what_it_is": ("What it is", "Uraian"),
        "pages.indicative": ("indicative", "indikatif"),
        "pages.bill.help": (
            "Open a line for its arithmetic and the source of its price.",
            "Buka suatu butir untuk melihat perhitungan volume dan sumber harganya.",
        ),
        "pages.bill.spreadsheet": ("Download the spreadsheet", "Unduh RAB (Excel)"),
        "pages.pin.title": ("Try other dimensions", "Coba ukuran lain"),
        "pages.pin.title_at": ("Resize {place}", "Ubah ukuran {place}"),
        "pages.pin.help": (
            "A pinned dimension is kept, and the rest are sized around it. Several values, parted by semicolons, are "
            "candidates.",
            "Ukuran yang dikunci dipertahankan, dan sisanya dirancang ulang. Beberapa nilai yang dipisah titik koma "
            "menjadi kandidat.",
        ),
        "pages.pin.is_drawn": (
            "This design is kept as drawn. Click a cap or pad on the plan to resize it, or release the design to have "
            "it sized again.",
            "Desain ini dikunci sesuai gambar. Klik poer atau telapak pada denah untuk mengubah ukurannya, atau lepas "
            "kuncinya agar dirancang ulang.",
        ),
        "pages.pin.mesh_alone": (
            "A pinned mesh is checked alone: no extra bars are added to it.",
            "Jaring tulangan yang dikunci diperiksa apa adanya, tanpa tulangan tambahan.",
        ),
        "pages.pin.held": ("Pin", "Kunci"),
        "pages.pin.chosen": ("In this design: {value}", "Pada desain ini: {value}"),
        "pages.pin.more": ("Bars and other dimensions", "Tulangan dan ukuran lainnya"),
        "pages.pin.apply": ("Compare with these", "Bandingkan dengan ukuran ini"),
        "pages.pin.hold": ("Pin the whole design", "Kunci seluruh desain"),
        "pages.pin.release": ("Release all", "Lepas semua kunci"),
        "pages.pin.whole": ("Back to the whole design", "Kembali ke seluruh desain"),
        "pages.pin.held_all": ("the whole design pinned", "seluruh desain dikunci"),
        "pages.pin.freed": ("all released", "semua kunci dilepas"),
        "pages.pin.value": ("{what} {value}", "{what} {value}"),
        "pages.pin.inside": ("{outer}: {inner}", "{outer}: {inner}"),
        "pages.pin.back": ("Go back to how it was in revision {number}", "Kembalikan seperti pada revisi {number}"),
        "pages.pin.went_back": ("as it was in revision {number}", "seperti pada revisi {number}"),
        "pages.pin.hold_sure": (
            "This option has been changed since revision {number}. Replace those changes?",
            "Opsi ini sudah diubah sejak revisi {number}. Timpa perubahan itu?",
        ),
        "pages.pin.meanwhile": (
            "{by} has meanwhile changed {place} to {theirs}, and nothing was saved. Send this again to make it {mine}.",
            "{by} lebih dulu mengubah {place} menjadi {theirs}, sehingga belum ada yang disimpan. Kirim lagi untuk "
            "menjadikannya {mine}.",
        ),
        "pages.pin.released": ("{what} released", "{what} dilepas"),
        "pages.pin.unchanged": (
            "Nothing was changed. Type another value, or pin or release one.",
            "Belum ada yang diubah. Ketik nilai lain, atau kunci atau lepas salah satu ukuran.",
        ),
        "pages.pin.gone": (
            "The project no longer has this option by this name. Compare again, and pin it there.",
            "Opsi dengan nama ini sudah tidak ada dalam proyek. Bandingkan lagi, lalu kunci ukurannya di sana.",
        ),
        "pages.pin.followed": ("Since revision {number}:", "Sejak revisi {number}:"),
        "pages.part.holder": (
            "Its bars are chosen afresh, unless you change one of them. The other caps or pads are kept as drawn until "
            "you release the design.",
            "Tulangannya dipilih ulang, kecuali jika salah satunya Anda ubah. Poer atau telapak lain dipertahankan "
            "sesuai gambar sampai kuncinya dilepas.",
        ),
        "pages.part.thickening": (
            "Leave both blank for no thickening. The rest of the raft and its bars are kept as drawn until you release "
            "the design.",
            "Kosongkan keduanya jika tanpa penebalan. Bagian lain rakit dan tulangannya dipertahankan sesuai gambar "
            "sampai kuncinya dilepas.",
        ),
        "pages.part.bars": (
            "Clear a set of extra bars to remove it. The raft is then kept as drawn, and the zones can be edited under "
            "Options.",
            "Kosongkan tulangan tambahan untuk menghapusnya. Rakit lalu dipertahankan sesuai gambar, dan zonanya dapat "
            "diubah di tab Opsi.",
        ),
        "pages.part.title_bars": ("Change the meshes and extra bars", "Ubah jaring dan tulangan tambahan"),
        "pages.part.extra": (
            "Extra bars, {face}, along {along} (zones: {zones})",
            "Tulangan tambahan {face}, arah {along} ({zones} zona)",
        ),
        "pages.part.pads:0": ("along x", "arah x"),
        "pages.part.pads:1": ("along y", "arah y"),
        "pages.part.groups:0": ("along the first side", "searah sisi pertama"),
        "pages.part.groups:1": ("across the first side", "melintang sisi pertama"),
        "pages.part.unchanged": (
            "Nothing was changed. Type another value first.",
            "Belum ada yang diubah. Ketik nilai lain terlebih dahulu.",
        ),
        "pages.part.way": ("{what}, {way}", "{what}, {way}"),
        "pages.part.changed_since": (
            "This part has been changed since revision {number}, and resizing it here would undo that. Open the "
            "latest revision, or compare again, and resize it there.",
            "Bagian ini sudah diubah sejak revisi {number}, dan mengubahnya di sini akan membatalkan perubahan itu. "
            "Buka revisi terbaru, atau bandingkan lagi, lalu ubah ukurannya di sana.",
        ),
        "pages.part.not_in_catalogue": (
            "No precast pile of this shape is {size} m. The catalogue has {sizes} m; add your supplier's under Pile "
            "records.",
            "Tidak ada tiang pracetak berbentuk ini yang berukuran {size} m. Katalog memuat {sizes} m; tambahkan "
            "tiang pemasok Anda di Data tiang.",
        ),
        "pages.documents": ("Documents", "Dokumen"),
        "pages.document.language": ("Language of the documents", "Bahasa dokumen"),
        "pages.download_all": ("Download the whole set (ZIP)", "Unduh semua dokumen (ZIP)"),
        "pages.document.ready": ("Ready. If the download does not start:", "Siap. Jika unduhan tidak dimulai:"),
        "pages.document.not_made": (
            "That document has not been made yet. Choose it under Documents.",
            "Dokumen itu belum dibuat. Pilih di bagian Dokumen.",
        ),
        "pages.marked_draft": (
            "They are marked as drafts until the revision is issued.",
            "Dokumen bertanda draf sampai revisinya diterbitkan.",
        ),
        "pages.letterhead": (
            "Set the firm's name, logo and Word template",
            "Atur nama, logo, dan templat Word perusahaan",
        ),
        "pages.study.uncertainty": (
            "Varies the soil, loads and prices over stated ranges. It tells how often each option comes out cheapest, "
            "which inputs matter most, where the answer turns, and which further test would settle a close call.",
            "Memvariasikan tanah, beban, dan harga dalam rentang tertentu. Hasilnya: seberapa sering tiap opsi menjadi "
            "yang termurah, data yang paling berpengaruh, titik baliknya, dan uji tambahan yang dapat memastikan.",
        ),
        "pages.study.strictness": (
            "Sizes every option again for other settlement limits, and charts what each limit costs.",
            "Merancang ulang tiap opsi untuk batas penurunan lain, lalu menggambarkan biaya tiap batas.",
        ),
        "pages.study.run": ("Run the study", "Jalankan kajian"),
        "pages.study.late": (
            "It ended after the revision was issued, so it is not in the documents.",
            "Kajian ini selesai setelah revisi diterbitkan, sehingga tidak dimuat dalam dokumen.",
        ),
        "pages.study.not_run": ("It has not been run for this revision.", "Belum dijalankan untuk revisi ini."),
        "pages.study.in_report": ("Its result goes into the report.", "Hasilnya dimuat dalam laporan."),
        "pages.study.after_issue": (
            "The revision is issued, so its documents will not change.",
            "Revisi sudah diterbitkan, sehingga dokumennya tidak akan berubah.",
        ),
        "pages.issue.title": ("Sign and issue", "Tanda tangani dan terbitkan"),
        "pages.issue.help": (
            "These names are printed in the documents. Issuing takes the draft mark off them and fixes them for good.",
            "Nama ini dicetak dalam dokumen. Setelah diterbitkan, tanda draf hilang dan dokumen tidak dapat diubah.",
        ),
        "pages.issue.save": ("Save the names", "Simpan nama"),
        "pages.issue.issue": ("Issue revision {number}", "Terbitkan revisi {number}"),
        "pages.issue.anyway": ("Issue revision {number} all the same", "Tetap terbitkan revisi {number}"),
        "pages.issue.sure": (
            "Issue revision {number}? Its documents can never be changed afterwards.",
            "Terbitkan revisi {number}? Sesudahnya dokumen tidak dapat diubah lagi.",
        ),
        "pages.issue.signed": ("The names are saved.", "Nama tersimpan."),
        "pages.issue.done": ("Revision {number} is issued.", "Revisi {number} sudah diterbitkan."),
        "pages.issue.by": ("Issued on {date} by {name}.", "Diterbitkan pada {date} oleh {name}."),
        "pages.link.title": ("The client's link", "Tautan untuk klien"),
        "pages.link.help": (
            "Anyone who has the link sees this revision's summary and report without logging in, and nothing else.",
            "Pemegang tautan hanya dapat melihat ringkasan dan laporan revisi ini, tanpa perlu masuk.",
        ),
        "pages.link.only_here": (
            "At this address a link opens only on this computer. Send your client the PDF, or run Pondasi on a server.",
            "Dengan alamat ini, tautan hanya terbuka di komputer ini. Kirimkan PDF kepada klien, atau jalankan Pondasi "
            "di server.",
        ),
        "pages.link.language": ("Language", "Bahasa"),
        "pages.link.valid": ("Valid for", "Masa berlaku"),
        "pages.link.never": ("Until revoked", "Sampai dicabut"),
        "pages.link.create": ("Make a link", "Buat tautan"),
        "pages.link.live": ("Live", "Aktif"),
        "pages.link.superseded": (
            "Revision {number} has been issued since. These links still show this one, and tell the client so.",
            "Revisi {number} sudah diterbitkan sesudahnya. Tautan ini tetap menampilkan revisi ini, dan memberi tahu "
            "klien hal itu.",
        ),
        "pages.link.revoked": ("Revoked", "Dicabut"),
        "pages.link.expired": ("Expired", "Kedaluwarsa"),
        "pages.link.made": ("made {date}", "dibuat {date}"),
        "pages.link.until": ("until {date}", "berlaku sampai {date}"),
        "pages.link.copy": ("Copy", "Salin"),
        "pages.link.copied": ("Copied", "Tersalin"),
        "pages.link.open": ("Open", "Buka"),
        "pages.link.revoke": ("Revoke", "Cabut"),
        "pages.link.sure": (
            "Revoke this link? It will stop working at once.",
            "Cabut tautan ini? Tautan langsung tidak berlaku.",
        ),
        "pages.link.was_revoked": ("The link no longer works.", "Tautan sudah tidak berlaku."),
        "pages.client.gone": (
            "This link has expired, has been withdrawn or is incomplete. Ask your consultant for a new one.",
            "Tautan ini sudah kedaluwarsa, dicabut, atau tidak lengkap. Mintakan tautan baru kepada konsultan Anda.",
        ),
        "pages.client.gone:title": ("This link no longer works", "Tautan ini sudah tidak berlaku"),
        "pages.client.not_ready:title": ("Not ready yet", "Belum siap"),
        "pages.client.superseded": (
            "This is not the latest revision: revision {number} was issued on {date}. Ask your consultant for it "
            "before you build from this one.",
            "Ini bukan revisi terbaru: revisi {number} diterbitkan pada {date}. Mintakan kepada konsultan Anda "
            "sebelum membangun berdasarkan revisi ini.",
        ),
        "pages.client.not_ready": (
            "The report is not ready yet. Try again in a minute, or ask your consultant for it.",
            "Laporan belum siap. Coba lagi sebentar, atau mintakan kepada konsultan Anda.",
        ),
        "pages.changes.title": ("What changed", "Apa yang berubah"),
        "pages.changes.from": ("From revision", "Dari revisi"),
        "pages.changes.to": ("to", "ke"),
        "pages.changes.outcome": ("In the outcome", "Pada hasil"),
        "pages.changes.inputs": ("In the inputs", "Pada data masukan"),
        "pages.changes.book": ("In the price book", "Pada buku harga"),
        "pages.changes.compared": ("Options compared", "Opsi yang dibandingkan"),
        "pages.changes.every_kind": ("every kind", "semua jenis"),
        "pages.changes.before": ("Before", "Sebelum"),
        "pages.changes.after": ("After", "Sesudah"),
        "pages.changes.added": ("added", "ditambahkan"),
        "pages.changes.removed": ("removed", "dihapus"),
        "pages.changes.same": ("unchanged", "tetap"),
        "pages.changes.as_drawn": ("kept as drawn", "dikunci sesuai gambar"),
        "pages.changes.sized": ("sized by Pondasi", "dirancang Pondasi"),
        "pages.changes.piles": ("{before} piles → {after}", "{before} tiang → {after}"),
        "pages.changes.piles:one": ("{before} pile → {after}", "{before} tiang → {after}"),
        "pages.changes.piles_moved": ("its piles are moved", "letak tiang digeser"),
        "pages.changes.none": ("Nothing changed.", "Tidak ada perubahan."),
        "pages.changes.rows": ("{count} {count:row|rows}", "{count} baris"),
        "pages.changes.cut": (
            "Only the first {most} changes of a list are shown.",
            "Hanya {most} perubahan pertama tiap daftar yang ditampilkan.",
        ),
        "pages.changes.engine": (
            "They were made by different versions of Pondasi, {before} and {after}. That alone may move a result.",
            "Keduanya dihitung dengan versi Pondasi yang berbeda, {before} dan {after}. Hal itu dapat mengubah hasil.",
        ),
        "pages.piling.enter": ("Enter the data", "Masukkan data"),
        "pages.cheapest": ("Cheapest", "Termurah"),
        "pages.judge.title": ("Waivers and the decision", "Pengecualian dan keputusan"),
        "pages.judge.decide": ("Recommend another option", "Rekomendasikan opsi lain"),
        "pages.judge.waive": ("Waive a check of the site", "Kecualikan pemeriksaan lokasi"),
        "pages.judge.help": (
            "Each choice makes a new revision at once, with the same designs. Your reason is printed on page one of "
            "the report. A check of strength cannot be waived.",
            "Tiap pilihan langsung membuat revisi baru, dengan desain yang sama. Alasan Anda dicetak di halaman "
            "pertama laporan. Pemeriksaan kekuatan tidak dapat dikecualikan.",
        ),
        "pages.judge.option": ("Another option that passes", "Opsi lain yang memenuhi"),
        "pages.judge.why_decide": ("Why you recommend it", "Alasan merekomendasikannya"),
        "pages.judge.recommend": ("Recommend", "Rekomendasikan"),
        "pages.judge.check": ("A failed check of the site", "Pemeriksaan lokasi yang tidak memenuhi"),
        "pages.judge.why_waive": ("Your evidence for waiving it", "Bukti untuk mengecualikannya"),
        "pages.judge.waive_it": ("Waive", "Kecualikan"),
        "pages.judge.waiver": ("{option}: {check}", "{option}: {check}"),
        "pages.judge.every_option": ("Every option", "Semua opsi"),
        "pages.judge.would_pass": ("{waiver} (it then passes)", "{waiver} (lalu memenuhi)"),
        "pages.judge.would_still_fail": ("{waiver} (other checks fail too)", "{waiver} (yang lain pun tidak memenuhi)"),
        "pages.judge.decided": ("Decision for {option}", "Keputusan untuk {option}"),
        "pages.judge.waived": ("Waiver for {waiver}", "Pengecualian untuk {waiver}"),
        "pages.judge.withdraw": ("Withdraw", "Cabut"),
        "pages.judge.withdrawn": (
            "It is withdrawn. The project has changed in other ways too, so compare again.",
            "Sudah dicabut. Proyek juga berubah dalam hal lain, jadi bandingkan lagi.",
        ),
        "pages.judge.sized_earlier": (
            "These designs were sized in revision {number}, under other waivers. A new search may find better ones.",
            "Desain ini dirancang pada revisi {number}, dengan pengecualian yang lain. Perancangan ulang mungkin "
            "menemukan yang lebih baik.",
        ),
        "pages.judge.size_again": ("Size again", "Rancang ulang"),
        "pages.document.units": ("In your units: {units}.", "Dalam satuan Anda: {units}."),
        "pages.site_report.soil": ("Soil report", "Laporan tanah"),
        "pages.site_report.driving": ("Driving records", "Kalendering"),
        "pages.site_report.load_tests": ("Static load tests", "Uji beban statis"),
        "pages.site_report.draft": ("The project as it stands", "Proyek sebagaimana saat ini"),
        "pages.site_report.issue": ("Sign and issue", "Tanda tangani dan terbitkan"),
        "pages.site_report.issue_it": ("Issue", "Terbitkan"),
        "pages.site_report.sure": (
            "Issue this report? It can then never be changed.",
            "Terbitkan laporan ini? Setelah itu tidak dapat diubah.",
        ),
        "pages.site_report.issued": (
            "Revision {number} of the report is issued.",
            "Revisi {number} laporan ini telah diterbitkan.",
        ),
    }
)
