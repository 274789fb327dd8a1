"""The words of the home page, the project's screen and its editors."""

from geotech.records import define

define({
    "workspace.calculators": ("Calculators", "Kalkulator"),
    "workspace.books": ("Price books", "Buku harga"),
    "workspace.untitled": ("Untitled project", "Proyek tanpa nama"),
    "workspace.name_it": ("Give it a name", "Beri nama"),
    "workspace.tabs": ("Parts of the project", "Bagian proyek"),
    "workspace.subtabs": ("Pages of this part", "Halaman bagian ini"),
    "workspace.tab.overview": ("Overview", "Ringkasan"),
    "workspace.tab.ground": ("Ground", "Tanah"),
    "workspace.tab.loads": ("Loads", "Beban"),
    "workspace.tab.options": ("Options", "Opsi"),
    "workspace.tab.prices": ("Prices", "Harga"),
    "workspace.tab.results": ("Results", "Hasil"),
    "workspace.tab.piling": ("Pile records", "Data tiang"),
    "workspace.tab.files": ("Files", "Berkas"),
    "workspace.tab.details": ("Settings", "Pengaturan"),
    "workspace.save": ("Save", "Simpan"),
    "workspace.saved": ("Saved.", "Tersimpan."),
    "workspace.cancel": ("Cancel", "Batalkan"),
    "workspace.cancelled": ("Cancelled. No result was stored.", "Dibatalkan. Tidak ada hasil yang disimpan."),
    "workspace.cancelled:pin": (
        "Cancelled. The option is as it was before.",
        "Dibatalkan. Opsi kembali seperti semula.",
    ),
    "workspace.cancelled:pin_stays": (
        "The comparison is cancelled, but the option stays as you changed it, since it has been edited again "
        "meanwhile. See it under Options.",
        "Perbandingan dibatalkan, tetapi opsi tetap seperti yang Anda ubah, karena sudah disunting lagi. Lihat di tab "
        "Opsi.",
    ),
    "workspace.cancelled:late": (
        "It had already ended, and could not be cancelled.",
        "Pekerjaan ini sudah selesai, sehingga tidak dapat dibatalkan.",
    ),
    "workspace.duplicate": ("Duplicate", "Gandakan"),
    "workspace.duplicated": ("This is the copy. It has the same inputs.", "Ini salinannya, dengan masukan yang sama."),
    "workspace.archive": ("Archive", "Arsipkan"),
    "workspace.archived": (
        "Archived. You can restore it from the archive.",
        "Diarsipkan. Proyek dapat dipulihkan dari arsip.",
    ),
    "workspace.restore": ("Restore", "Pulihkan"),
    "workspace.restored": ("Restored.", "Dipulihkan."),
    "workspace.is_archived": (
        "This project is archived. It can be read, but not changed.",
        "Proyek ini diarsipkan: dapat dibaca, tetapi tidak dapat diubah.",
    ),
    "workspace.export": ("Export", "Ekspor"),
    # The home page
    "workspace.new_project": ("Start a project", "Mulai proyek"),
    "workspace.from_grid": ("From a grid", "Dari denah"),
    "workspace.from_grid_help": (
        "No structural model yet? Give the bays and storeys, and the column loads are worked out.",
        "Belum ada model struktur? Isi bentang dan jumlah lantai; beban kolom akan dihitung.",
    ),
    "workspace.start_grid": ("Start from a grid", "Mulai dari denah"),
    "workspace.start_empty": ("Start empty", "Mulai kosong"),
    "workspace.from_example": ("From an example", "Dari contoh"),
    "workspace.from_example_help": (
        "A whole job, ready to compare. You get a copy of your own.",
        "Proyek lengkap, siap dibandingkan. Anda mendapat salinan sendiri.",
    ),
    "workspace.example.gkb": ("Twelve storeys (GKB)", "Dua belas lantai (GKB)"),
    "workspace.example.shophouse": ("Shophouse", "Ruko"),
    "workspace.the_archive": ("Archived projects", "Arsip proyek"),
    "workspace.current": ("Current projects", "Proyek aktif"),
    "workspace.search": ("Search", "Cari"),
    "workspace.search_hint": ("Name, client or place", "Nama, klien, atau lokasi"),
    "workspace.edited": ("Edited {date}", "Diubah {date}"),
    "workspace.no_projects": ("No project here yet.", "Belum ada proyek di sini."),
    "workspace.no_match": ("No project matches “{words}”.", "Tidak ada proyek yang cocok dengan “{words}”."),
    "workspace.newer": ("Newer", "Lebih baru"),
    "workspace.older": ("Older", "Lebih lama"),
    "workspace.page": ("Page {number} of {count}", "Halaman {number} dari {count}"),
    # The project's screen
    "workspace.compare": ("Compare", "Bandingkan"),
    "workspace.compare_again": ("Compare again", "Bandingkan lagi"),
    "workspace.next.both": ("Next: add the ground and the loads", "Berikutnya: isi data tanah dan beban"),
    "workspace.next.ground": ("Next: add the ground", "Berikutnya: isi data tanah"),
    "workspace.next.loads": ("Next: add the columns and their loads", "Berikutnya: isi kolom dan bebannya"),
    "workspace.next.help": (
        "Drop the files that you were sent, or type the figures in.",
        "Letakkan berkas yang Anda terima, atau ketik angkanya.",
    ),
    "workspace.type_ground": ("Type a borehole", "Ketik data tanah"),
    "workspace.type_columns": ("Type the columns", "Ketik data kolom"),
    "workspace.next.compare": ("Ready to compare", "Siap dibandingkan"),
    "workspace.next.compare_help": (
        "Each option is sized, checked and priced. The cheapest one that passes is recommended.",
        "Tiap opsi dirancang, diperiksa, dan dihitung biayanya. Opsi termurah yang memenuhi akan direkomendasikan.",
    ),
    "workspace.recommended": ("Recommended: {name}", "Rekomendasi: {name}"),
    "workspace.none_passes": ("No option passes", "Tidak ada opsi yang memenuhi"),
    "workspace.revision": ("Revision {number}, {date}", "Revisi {number}, {date}"),
    "workspace.stale": (
        "This result is older than the inputs. Compare again to bring it up to date.",
        "Hasil ini lebih lama daripada masukannya. Bandingkan lagi untuk memperbaruinya.",
    ),
    "workspace.open_result": ("Open the result", "Buka hasil"),
    "workspace.failed": ("The comparison could not be made", "Perbandingan tidak dapat dibuat"),
    "workspace.mend": ("Mend it", "Perbaiki"),
    "workspace.unsaved_typing": (
        "Typing in this browser is not saved yet, and a comparison would not use it:",
        "Ada ketikan di peramban ini yang belum disimpan dan tidak akan ikut dibandingkan:",
    ),
    "workspace.inputs": ("Inputs", "Masukan"),
    "workspace.state.given": ("✓ Given", "✓ Terisi"),
    "workspace.state.assumed": ("Partly assumed", "Ada asumsi"),
    "workspace.state.missing": ("! Missing", "! Belum ada"),
    "workspace.state.unchecked": ("Not checked", "Tidak ditinjau"),
    "workspace.state.default": ("Default", "Bawaan"),
    "workspace.part.boreholes": ("Ground", "Tanah"),
    "workspace.part.columns": ("Columns and loads", "Kolom dan beban"),
    "workspace.part.seismic": ("Earthquake and wind", "Gempa dan angin"),
    "workspace.part.options": ("Foundation options", "Opsi fondasi"),
    "workspace.part.prices": ("Prices", "Harga"),
    "workspace.part.name": ("Name, codes and limits", "Nama, peraturan, dan batas"),
    "workspace.ground_missing": ("One sondir or bore log is enough.", "Satu sondir atau log bor sudah cukup."),
    "workspace.borehole": ("{name}: {has} to {depth} m; {water}.", "{name}: {has} sampai {depth} m; {water}."),
    "workspace.has.layers": ("layers", "lapisan"),
    "workspace.has.spt": ("SPT", "SPT"),
    "workspace.has.cpt": ("sondir", "sondir"),
    "workspace.water_at": ("water at {depth} m", "muka air {depth} m"),
    "workspace.water_none": ("no water met", "air tanah tidak dijumpai"),
    "workspace.water_unknown": (
        "water unknown, so a cautious level is assumed",
        "muka air belum diisi, diambil yang aman",
    ),
    "workspace.columns_missing": (
        "From ETABS, SAP2000 or STAAD, from a grid, or typed.",
        "Dari ETABS, SAP2000, atau STAAD, dari denah, atau diketik.",
    ),
    "workspace.loads_missing": ("No column has a downward load yet.", "Belum ada kolom yang memikul beban ke bawah."),
    "workspace.columns": (
        "Columns: {count}, over {x} × {y} m. Load cases: {cases}.",
        "{count} kolom pada denah {x} × {y} m; {cases} kasus beban.",
    ),
    "workspace.unsized": (
        "Columns with no size, taken as {size} mm: {count}.",
        "{count} kolom belum diberi ukuran dan dianggap {size} mm.",
    ),
    "workspace.removed:judged": (
        "{name} was removed, with the waivers and the decision for it. Earlier revisions keep their reasons.",
        "{name} sudah dihapus, beserta pengecualian dan keputusan untuknya. Alasannya tetap ada di revisi terdahulu.",
    ),
    "workspace.no_hazard": (
        "The column loads hold an earthquake, but the site's hazard is not given, so liquefaction cannot be screened. "
        "Only Ss and S1 are needed, from the hazard map. The loads stay as they are.",
        "Beban kolom memuat gempa, tetapi bahaya gempa lokasi belum diisi, sehingga likuefaksi tidak dapat diperiksa. "
        "Cukup isi Ss dan S1 dari peta gempa. Beban kolom tidak berubah.",
    ),
    "workspace.no_hazard:ready": (
        "The ready combinations may hold an earthquake, but the site's hazard is not given, so liquefaction cannot be "
        "screened. Only Ss and S1 are needed, from the hazard map. The loads stay as they are.",
        "Kombinasi jadi mungkin memuat gempa, tetapi bahaya gempa lokasi belum diisi, sehingga likuefaksi tidak dapat "
        "diperiksa. Cukup isi Ss dan S1 dari peta gempa. Beban kolom tidak berubah.",
    ),
    "workspace.give_hazard": ("Give Ss and S1", "Isi Ss dan S1"),
    "workspace.unscreened": ("Liquefaction is not screened.", "Likuefaksi tidak diperiksa."),
    "workspace.sideways": ("Earthquake: {quake}. Wind: {wind}.", "Gempa: {quake}. Angin: {wind}."),
    "workspace.source.columns": ("in the column loads", "sudah ada pada beban kolom"),
    "workspace.source.building": ("on the whole building", "pada seluruh gedung"),
    "workspace.source.none": ("not given", "belum diisi"),
    "workspace.every_kind": ("Every kind is tried: {kinds}.", "Semua jenis dicoba: {kinds}."),
    "workspace.listed": ("{names}", "{names}"),
    "workspace.book": ("Price book: {name}.", "Buku harga: {name}."),
    "workspace.book_shipped_in_use": (
        "Pondasi's own price book, which is indicative.",
        "Buku harga bawaan, bersifat indikatif.",
    ),
    "workspace.costs": (
        "Prices of your own: {own}. Overhead {overhead}%, tax {tax}%.",
        "Harga sendiri: {own}. Overhead {overhead}%, PPN {tax}%.",
    ),
    "workspace.name_missing": (
        "The report's cover has no project name yet.",
        "Sampul laporan belum memuat nama proyek.",
    ),
    # The editors
    "workspace.add_borehole": ("+ Add a borehole", "+ Tambah titik uji"),
    "workspace.add_test": ("+ Add a load test", "+ Tambah uji beban"),
    "workspace.test_prefix": ("TP", "TU"),
    "workspace.ground_lead": (
        "Fill in any one of the three tables. What you leave blank is estimated, and marked so in the report.",
        "Cukup isi salah satu dari tiga tabel. Nilai yang kosong akan diperkirakan dan ditandai dalam laporan.",
    ),
    "workspace.remove": ("Remove", "Hapus"),
    "workspace.remove_sure": ("Remove {name} and all its data?", "Hapus {name} beserta seluruh datanya?"),
    "workspace.removed": ("{name} is removed.", "{name} sudah dihapus."),
    "workspace.item_gone": (
        "That one has been removed meanwhile. Nothing was changed.",
        "Yang dimaksud sudah dihapus. Tidak ada yang diubah.",
    ),
    "workspace.item_removed": (
        "{name} has been removed from the project. This is how it last stood; change it and save to bring it back.",
        "{name} sudah dihapus dari proyek. Ini keadaannya yang terakhir; ubah lalu simpan untuk mengembalikannya.",
    ),
    "workspace.changed_meanwhile": (
        "{name} was not removed: {by} changed it after you opened it. Look at it, and remove it again if you mean to.",
        "{name} tidak dihapus: {by} mengubahnya setelah Anda membukanya. Periksa, lalu hapus lagi jika memang "
        "dikehendaki.",
    ),
    "workspace.in_use": (
        "{name} was not removed, since these refer to it: {users}. Change those first.",
        "{name} tidak dihapus, karena masih dirujuk oleh: {users}. Ubah dulu bagian itu.",
    ),
    "workspace.name_taken": (
        "The name {name} has been taken since this page was opened. Give this one another.",
        "Nama {name} sudah dipakai sejak halaman ini dibuka. Beri nama lain.",
    ),
    "workspace.no_profile": (
        "The soil profile is drawn here as you type.",
        "Profil tanah digambar di sini saat Anda mengetik.",
    ),
    "workspace.no_plan": (
        "The column plan is drawn here as you type.",
        "Denah kolom digambar di sini saat Anda mengetik.",
    ),
    "workspace.model": ("Values used, with estimates marked", "Nilai yang dipakai, perkiraan ditandai"),
    "workspace.building": ("Building, earthquake and wind", "Gedung, gempa, dan angin"),
    "workspace.building_lead": (
        "Tick the earthquake or the wind to share it among the columns. One that is already in "
        "their loads is not added twice.",
        "Centang gempa atau angin untuk membaginya ke kolom. Yang sudah ada pada beban kolom tidak "
        "ditambahkan dua kali.",
    ),
    "workspace.columns_lead": (
        "Unfactored loads at the foot of each column. For a case with a name of your own, add it under Load cases.",
        "Beban tak terfaktor di kaki tiap kolom. Untuk kasus bernama khusus, tambahkan pada Kasus beban.",
    ),
    "workspace.grid_lead": (
        "Write five bays of 6 m as 5 × 6, and unequal bays as 6; 4.5; 6.",
        "Tulis lima bentang 6 m sebagai 5 × 6, dan bentang tak sama sebagai 6; 4,5; 6.",
    ),
    "workspace.grid_replaces": (
        "Making the columns replaces those that the project has now ({count}).",
        "Membuat kolom akan menggantikan {count} kolom yang ada sekarang.",
    ),
    "workspace.make_columns": ("Make the columns", "Buat kolom"),
    "workspace.columns_made": (
        "{count} {count:column was|columns were} made. You can edit {count:it|them} like any others.",
        "{count} kolom telah dibuat dan dapat diubah seperti biasa.",
    ),
    "workspace.columns_kept": (
        "The grid is saved, and the columns stay as your colleague left them.",
        "Denah tersimpan, dan kolom tetap seperti yang disimpan rekan Anda.",
    ),
    "workspace.building_kept": (
        "These stay as they were typed, and differ from what the grid gives: {what}. They are under Building, "
        "earthquake and wind.",
        "Nilai ini tetap seperti yang diketik, dan berbeda dari hasil denah: {what}. Letaknya di Gedung, gempa, dan "
        "angin.",
    ),
    "workspace.working": ("How the grid gave these loads", "Cara beban ini dihitung dari denah"),
    "workspace.edited_since": (
        "The loads have been changed since. This is what the grid gave.",
        "Beban sudah diubah sesudahnya. Berikut hasil asli dari denah.",
    ),
    "workspace.totals": ("Totals over the columns ({count})", "Jumlah beban {count} kolom"),
    "workspace.case": ("Load case", "Kasus beban"),
    "workspace.first_sizes": ("Sizes used", "Ukuran yang dipakai"),
    "workspace.member": ("Member", "Komponen"),
    "workspace.size": ("Size", "Ukuran"),
    "workspace.slab": ("Slab", "Pelat"),
    "workspace.beams": ("Beams", "Balok"),
    "workspace.column_size": ("Columns", "Kolom"),
    "workspace.all_options": ("All options", "Semua opsi"),
    "workspace.options_none": ("Every kind is tried", "Semua jenis fondasi dicoba"),
    "workspace.options_none_help": (
        "Pondasi sizes each kind below, so nothing is needed here. Once you add an option, only "
        "those that you list are compared.",
        "Pondasi merancang tiap jenis di bawah, jadi bagian ini boleh kosong. Setelah Anda menambah "
        "opsi, hanya opsi dalam daftar yang dibandingkan.",
    ),
    "workspace.list_every_kind": ("List every kind", "Masukkan semua jenis"),
    "workspace.list_other_kinds": ("Add the other kinds ({count})", "Tambahkan jenis lainnya ({count})"),
    "workspace.options_listed": ("Options to compare", "Opsi yang dibandingkan"),
    "workspace.add_option": ("Add an option", "Tambah opsi"),
    "workspace.all_ours": ("Pondasi chooses every size.", "Semua ukuran dipilih Pondasi."),
    "workspace.pinned": ("Pinned", "Dikunci"),
    "workspace.option_lead": (
        "{kind}. Leave a size blank and Pondasi chooses it; give one number to fix it, or several "
        "(0.3; 0.4) to choose among.",
        "{kind}. Kosongkan ukuran agar dipilih Pondasi; isi satu angka untuk menetapkannya, atau "
        "beberapa (0,3; 0,4) sebagai pilihan.",
    ),
    "workspace.about.footings": ("Pads under the columns, tied by beams.", "Telapak di bawah kolom, diikat sloof."),
    "workspace.about.raft": ("One slab under the whole building.", "Satu pelat di bawah seluruh gedung."),
    "workspace.about.strauss": ("Short augered piles under caps.", "Tiang bor dangkal di bawah poer."),
    "workspace.about.bored_pile": ("Deeper piles, bored by a rig.", "Tiang dalam, dibor dengan mesin."),
    "workspace.about.driven_pile": ("Precast piles, hammered or jacked.", "Tiang pracetak, dipukul atau ditekan."),
    "workspace.about.piled_raft": ("A raft whose piles cut its settlement.", "Rakit dengan tiang pengurang penurunan."),
    "workspace.price_book": ("Price book", "Buku harga"),
    "workspace.book_shipped": ("Pondasi's own (indicative)", "Bawaan Pondasi (indikatif)"),
    "workspace.prices_lead": (
        "The book prices every work. A price below overrides it, and an option's own price overrides both.",
        "Buku harga memuat semua pekerjaan. Harga di bawah menggantikannya, dan harga khusus opsi "
        "menggantikan keduanya.",
    ),
    "workspace.driving": ("Driving records", "Kalendering"),
    "workspace.driving_lead": (
        "Tick and describe the hammer, and give the final set of each pile.",
        "Centang dan isi data palu, lalu isi penetrasi akhir tiap tiang.",
    ),
    "workspace.load_tests": ("Load tests", "Uji beban"),
    "workspace.load_tests_lead": (
        "A static load test, held against the prediction.",
        "Uji beban statis, untuk dibandingkan dengan prediksi.",
    ),
    "workspace.see_results": ("See the results", "Lihat hasilnya"),
    "workspace.load_curve": ("Load and settlement", "Beban dan penurunan"),
    "workspace.catalogue": ("Pile catalogue", "Katalog tiang"),
    "workspace.catalogue_lead": (
        "Add your supplier's precast piles to those that come with Pondasi.",
        "Tambahkan tiang pracetak dari pemasok Anda pada katalog bawaan.",
    ),
    "workspace.shipped_piles": ("Piles that come with Pondasi", "Katalog bawaan"),
    # Any form
    "form.preview": ("Preview", "Pratinjau"),
    "form.behind": (
        "This shows the last entries that were complete and valid.",
        "Yang tampil adalah isian terakhir yang lengkap dan sah.",
    ),
    "form.needs_script": (
        "This form needs JavaScript. Turn it on in your browser.",
        "Formulir ini memerlukan JavaScript. Aktifkan di peramban.",
    ),
    "form.unit.force": ("Forces", "Gaya"),
    "form.unit.pressure": ("Pressures", "Tekanan"),
    "form.unit.grade": ("Concrete", "Mutu beton"),
    "form.typed_as": ("Typed as {text}", "Diketik {text}"),
    "form.unit_here": ("This field is in {unit}.", "Isian ini dalam {unit}."),
    "form.as_stored": ("{what} (These figures are in {unit}.)", "{what} (Angka ini dalam {unit}.)"),
    "form.wrong_unit": (
        "The unit of '{value}' does not fit here. Give it in one of these: {units}.",
        "Satuan pada '{value}' tidak sesuai. Gunakan salah satu dari: {units}.",
    ),
    "form.unknown_case": (
        "There is no load case '{name}'. Name it under Load cases, or empty its cells.",
        "Kasus beban '{name}' tidak ada. Tambahkan pada Kasus beban, atau kosongkan selnya.",
    ),
    "form.water_depth": ("Give the depth at which water was met.", "Isi kedalaman air tanah yang dijumpai."),
    "form.ours": ("Pondasi chooses", "Dipilih Pondasi"),
    "form.question": ("{file}: {what}? Answer this first.", "{file}: {what}? Jawab dulu pertanyaan ini."),
    "form.blank": ("(blank)", "(kosong)"),
    "form.removed": ("(removed)", "(dihapus)"),
    "form.kept": ("(kept)", "(dipertahankan)"),
    "form.merged": (
        "Saved, together with what {by} saved meanwhile.",
        "Tersimpan, bersama perubahan yang lebih dulu disimpan {by}.",
    ),
    "form.misfit": (
        "This was not saved: your changes do not fit with those that were saved meanwhile. The form now holds both. "
        "Mend what is marked, and save again.",
        "Belum tersimpan: perubahan Anda tidak cocok dengan yang lebih dulu disimpan. Formulir kini memuat keduanya. "
        "Perbaiki yang ditandai, lalu simpan lagi.",
    ),
    "form.paste.unknown_case": (
        "Nothing was pasted. The heading “{heading}” names a load case that this table does not have. Add it under "
        "Load cases and paste again, or paste the figures without their heading.",
        "Tidak ada yang ditempel. Judul “{heading}” menyebut kasus beban yang tidak ada dalam tabel ini. Tambahkan "
        "pada Kasus beban lalu tempel lagi, atau tempel angkanya saja tanpa judul.",
    ),
    "form.paste.twice": (
        "Nothing was pasted. The headings “{first}” and “{second}” both mean {column}. Paste one of them.",
        "Tidak ada yang ditempel. Judul “{first}” dan “{second}” sama-sama berarti {column}. Tempel salah satunya "
        "saja.",
    ),
    "form.paste.moved": (
        "“{heading}” went to {column}, as its heading says.",
        "“{heading}” masuk ke {column}, sesuai judulnya.",
    ),
    "form.paste.left_out": (
        "“{heading}” has no column here, and was left out.",
        "“{heading}” tidak memiliki kolom di sini, sehingga dilewati.",
    ),
    "form.paste.unsure": (
        "“{heading}” was put under {column}. Undo if that is not its place.",
        "“{heading}” ditaruh di bawah {column}. Urungkan jika bukan tempatnya.",
    ),
    "form.range": ("From {low} to {high}.", "Dari {low} sampai {high}."),
    "form.several": ("One or more, parted by semicolons.", "Satu atau lebih, dipisah titik koma."),
    "form.one_of": ("One of: {choices}.", "Salah satu dari: {choices}."),
    "form.expert_columns": ("Expert values", "Nilai lanjutan"),
    "form.all_forces": ("Shears and moments", "Geser dan momen"),
})  # fmt: skip
