"""Phrases for what a reader refuses, leaves out or warns of."""

from geotech.records import define

define(
    {
        "read.in_file": ("{file}: {what}", "{file}: {what}"),
        "read.on_line": ("line {line:d}: {what}", "baris {line:d}: {what}"),
        "read.question": (
            "{file}: the file does not say. {what}? Answer with --set {argument}, from: {choices}.",
            "{file}: berkas tidak menyebutkannya. {what}? Jawab dengan --set {argument}, pilihan: {choices}.",
        ),
        "read.question:free": (
            "{file}: the file does not say. {what}? Answer with --set {argument}.",
            "{file}: berkas tidak menyebutkannya. {what}? Jawab dengan --set {argument}.",
        ),
        "read.bad_setting": (
            "The setting {key} cannot be '{value}'. Give: {allowed}.",
            "Pengaturan {key} tidak boleh '{value}'. Isikan: {allowed}.",
        ),
        "read.bad_setting:form": (
            "'{value}' is not a setting. Write --set KEY=VALUE, such as --set qc_unit=MPa.",
            "'{value}' bukan pengaturan. Tulis --set KUNCI=NILAI, misalnya --set qc_unit=MPa.",
        ),
        "read.between": ("a number from {low} to {high}", "angka dari {low} sampai {high}"),
        "read.setting_unused": (
            "The setting {key} was not needed for these files, and changed nothing. They take: {nearest}.",
            "Pengaturan {key} tidak diperlukan berkas ini dan tidak mengubah apa pun. Yang berlaku: {nearest}.",
        ),
        "read.unrecognised": (
            "No table was recognised. The file starts: {top}. Head its columns as a template does, or say what it "
            "holds (--as): {kinds}.",
            "Tidak ada tabel yang dikenali. Awal berkas: {top}. Beri judul kolom seperti pada templat, atau sebutkan "
            "jenis isinya (--as): {kinds}.",
        ),
        "read.nothing": (
            "The table has no row that can be used. Check that the data were exported with the header.",
            "Tabel tidak memiliki baris yang dapat dipakai. Pastikan datanya ikut terekspor bersama judul kolom.",
        ),
        "read.not_project": (
            "This JSON is a list, not a project file. A list of methods and inputs is for the calc command.",
            "JSON ini berupa daftar, bukan berkas proyek. Daftar metode dan masukan dibaca dengan perintah calc.",
        ),
        "read.not_project:book": (
            "This is a price book, not a project file. Import it on the page of price books, or give it to compare "
            "with --book.",
            "Ini buku harga, bukan berkas proyek. Impor pada halaman buku harga, atau berikan ke compare dengan "
            "--book.",
        ),
        "read.project_alone": (
            "A project file replaces the whole project. Read it by itself, and the other files after it.",
            "Berkas proyek menggantikan seluruh proyek. Baca berkas itu tersendiri, lalu berkas lain sesudahnya.",
        ),
        "read.limit:cases": (
            "The limit is {columns} columns and {cases} load cases. Export only the supports and the basic cases.",
            "Batasnya {columns} kolom dan {cases} kasus beban. Ekspor titik tumpuan dan kasus dasar saja.",
        ),
        "read.column_missing": (
            "No column was found for: {names}. Add it, or say which column holds it.",
            "Kolom berikut tidak ditemukan: {names}. Tambahkan, atau tunjukkan kolom mana yang memuatnya.",
        ),
        "read.ragged": (
            "It has {count} {count:cell|cells} under {expected} {expected:header|headers}. Look for an empty cell, or "
            "for a decimal comma where commas part the cells; saving with semicolons or as .xlsx cures both.",
            "Ada {count} sel di bawah {expected} judul kolom. Periksa sel kosong, atau koma desimal pada berkas yang "
            "dipisah koma; simpan dengan titik koma atau sebagai .xlsx.",
        ),
        "read.qc_large": (
            "{name}: qc is {qc} MPa at {depth} m, which no cone can measure. Mend that reading, or if the figures "
            "are in kg/cm² or kPa, correct the unit (qc_unit).",
            "{name}: qc {qc} MPa pada {depth} m, mustahil terukur oleh konus. Perbaiki bacaan itu, atau jika angkanya "
            "dalam kg/cm² atau kPa, koreksi satuannya (qc_unit).",
        ),
        "read.depth_steps": (
            "The readings are {step} m apart, and a sondir is read every 0.2 m. Write every depth in full, or if they "
            "are in cm, correct the unit (depth_unit).",
            "Jarak bacaan {step} m, padahal sondir dibaca tiap 0,2 m. Tulis tiap kedalaman secara lengkap, atau jika "
            "dalam cm, koreksi satuannya (depth_unit).",
        ),
        "read.depths_again": (
            "The depths go back to {depth} m. Mend that depth, or if another hole starts here, name each hole in a "
            "column headed Borehole.",
            "Kedalaman kembali ke {depth} m. Perbaiki angkanya, atau jika titik lain dimulai di sini, tulis nama tiap "
            "titik pada kolom berjudul Titik.",
        ),
        "read.strata_overlap": (
            "This stratum starts at {top} m, within another that ends at {bottom} m. Make them meet, or if another "
            "hole starts here, name each hole in a column headed Borehole.",
            "Lapisan ini mulai pada {top} m, di dalam lapisan lain yang berakhir pada {bottom} m. Pertemukan "
            "keduanya, atau jika titik lain dimulai di sini, tulis nama tiap titik pada kolom berjudul Titik.",
        ),
        "read.check_units": (
            "Check the units of qc and fs (qc_unit, fs_unit), and that fs is not the running total JHL.",
            "Periksa satuan qc dan fs (qc_unit, fs_unit), dan pastikan fs bukan jumlah hambatan lekat JHL.",
        ),
        "read.gef": (
            "This is not a whole GEF cone sounding: it needs columns of depth and cone resistance, and the line #EOH.",
            "Ini bukan sondir GEF yang utuh: harus ada kolom kedalaman dan perlawanan konus, serta baris #EOH.",
        ),
        "read.gef:bore": (
            "This GEF file is a bore log, not a CPT. Only soundings are read from GEF: type its strata into the "
            "bore log template.",
            "Berkas GEF ini log bor, bukan sondir (CPT). Dari GEF hanya sondir yang dibaca: ketik lapisannya ke dalam "
            "templat log bor.",
        ),
        "read.ags:repeated": (
            "A group appears again with other headings or units. Split the file, or export it again.",
            "Suatu grup muncul lagi dengan judul atau satuan berbeda. Pecah berkasnya, atau ekspor ulang.",
        ),
        "read.staad:unit": (
            "The units {units} are not known. Print the reactions in KN and METER.",
            "Satuan {units} tidak dikenal. Cetak reaksi dalam KN dan METER.",
        ),
        "read.staad:row": (
            "This row of reactions does not have six numbers. Print them again, in a larger unit if they overflow.",
            "Baris reaksi ini tidak berisi enam angka. Cetak ulang, dengan satuan lebih besar jika angkanya meluap.",
        ),
        "read.staad:summary": (
            "This is the summary of reactions, which lists only the extremes. Copy the table of all supports.",
            "Ini ringkasan reaksi, yang hanya memuat nilai ekstrem. Salin tabel yang memuat semua tumpuan.",
        ),
        "read.case_twice": (
            "The case '{name}' is also in another table, with other values. Give only one of the two.",
            "Kasus '{name}' juga ada di tabel lain dengan nilai berbeda. Berikan salah satunya saja.",
        ),
        "read.row_left_out": ("Left out, on line {line:d}: {what}", "Tidak dipakai, pada baris {line:d}: {what}"),
        "read.row_left_out:more": (
            "{count} more {count:row is|rows are} left out.",
            "{count} baris lain juga tidak dipakai.",
        ),
        "read.left.total": ("A total, not data.", "Baris jumlah, bukan data."),
        "read.left.numbering": ("It numbers the columns.", "Baris penomoran kolom."),
        "read.left.units": (
            "Units that differ from the header's, which are used.",
            "Satuan yang berbeda dari judul kolom; yang dipakai satuan di judul.",
        ),
        "read.left.note": ("A note, with no figures.", "Catatan, tanpa angka."),
        "read.left.stray": (
            "It is under another header, which is not known.",
            "Berada di bawah judul lain yang tidak dikenal.",
        ),
        "read.left.blank": ("'{column}' is empty. Fill it in.", "'{column}' kosong. Isikan nilainya."),
        "read.left.not_number": (
            "'{value}' under '{column}' is not a number. Mend the cell.",
            "'{value}' pada '{column}' bukan angka. Perbaiki sel itu.",
        ),
        "read.left.not_number:formula": (
            "The formula under '{column}' was never calculated. Open the workbook, recalculate it and save it.",
            "Rumus pada '{column}' belum pernah dihitung. Buka buku kerjanya, hitung ulang, lalu simpan.",
        ),
        "read.left.cell": (
            "One value only; the rest of the row is used. {what}",
            "Satu nilai saja; sisa baris dipakai. {what}",
        ),
        "read.left.surface": ("The zero reading at the surface.", "Bacaan nol di permukaan."),
        "read.left.past_end": ("It is below the last reading.", "Berada di bawah bacaan terakhir."),
        "read.left.depth": (
            "The depth, {depth} m, is not from 0 to {most} m.",
            "Kedalaman {depth} m di luar 0 sampai {most} m.",
        ),
        "read.left.repeated_depth": (
            "The depth {depth} m is given twice; the first is used.",
            "Kedalaman {depth} m tertulis dua kali; yang pertama dipakai.",
        ),
        "read.left.out_of_turn": (
            "The depth {depth} m stands between {above} and {below} m. Mend it.",
            "Kedalaman {depth} m tertulis di antara {above} dan {below} m. Perbaiki angkanya.",
        ),
        "read.left.negative": ("The cone resistance is negative.", "Perlawanan konus bernilai negatif."),
        "read.left.void": ("It has no cone reading.", "Tidak ada bacaan konus."),
        "read.left.broken": (
            "It is cut short, or holds something that is not a number.",
            "Terpotong, atau memuat isian bukan angka.",
        ),
        "read.left.predrilled": (
            "It is within the {depth} m that were pre-drilled.",
            "Berada dalam {depth} m yang dibor lebih dahulu.",
        ),
        "read.left.no_soil": (
            "It names no soil, and is left as a gap.",
            "Tidak menyebut jenis tanah, dan dibiarkan sebagai celah.",
        ),
        "read.left.no_bottom": (
            "The last stratum has no bottom. Add the final depth.",
            "Lapisan terakhir tanpa batas bawah. Tambahkan kedalaman akhir.",
        ),
        "read.left.stratum": (
            "The stratum has no top, no bottom or no thickness.",
            "Lapisan tanpa batas atas, batas bawah atau tebal.",
        ),
        "read.left.no_stratum": ("The test is not within any stratum.", "Uji ini tidak berada dalam lapisan mana pun."),
        "read.left.test_type": (
            "{heading} is from a test of type '{type}'. c and φ are read from consolidated tests (CU, CD), and cu "
            "from quick ones (UU).",
            "{heading} berasal dari uji jenis '{type}'. c dan φ dibaca dari uji terkonsolidasi (CU, CD), dan cu dari "
            "uji cepat (UU).",
        ),
        "read.left.no_n": (
            "The SPT has no N, and its blows do not show one.",
            "SPT tanpa nilai N, dan pukulannya tidak menunjukkan N.",
        ),
        "read.left.blows": (
            "'{value}' is not a blow count. Write it as 12, 4/5/7, >50 or 50/10.",
            "'{value}' bukan jumlah pukulan. Tulis seperti 12, 4/5/7, >50 atau 50/10.",
        ),
        "read.left.modal": (
            "A mode of vibration or a program's own case, not a load.",
            "Ragam getar atau kasus internal program, bukan beban.",
        ),
        "read.left.case": (
            "The case or combination '{name}' is not used.",
            "Kasus atau kombinasi '{name}' tidak dipakai.",
        ),
        "read.left.step": (
            "Another step of '{name}' stands for this one.",
            "Sudah diwakili langkah lain dari '{name}'.",
        ),
        "read.left.repeated_load": (
            "{joint} already has '{case}' on line {line:d}. Keep one of the two rows.",
            "{joint} sudah memiliki '{case}' pada baris {line:d}. Sisakan salah satu baris.",
        ),
        "read.left.not_joint": ("A point of the mesh, not a joint.", "Titik jaring elemen, bukan titik struktur."),
        "read.left.no_price": ("It has no price.", "Tidak ada harganya."),
        "read.left.repeated_price": (
            "This work is priced above; the first price is used.",
            "Pekerjaan ini sudah berharga di atas; harga pertama dipakai.",
        ),
        "read.sheet_left_out": (
            "{file}: the sheet '{sheet}' holds no table that is known, and is left out.",
            "{file}: lembar '{sheet}' tidak memuat tabel yang dikenal, dan tidak dipakai.",
        ),
        "read.sheet_left_out:hidden": (
            "{file}: the sheet '{sheet}' is hidden, and is left out.",
            "{file}: lembar '{sheet}' tersembunyi, dan tidak dipakai.",
        ),
        "read.design_reactions": (
            "{file}: the design reactions are left out, since the joint reactions are there too.",
            "{file}: reaksi desain tidak dipakai, karena reaksi titik juga tersedia.",
        ),
        "read.columns_unused": (
            "These columns hold figures and are not used: {columns}.",
            "Kolom berikut berisi angka tetapi tidak dipakai: {columns}.",
        ),
        "read.unit_assumed": (
            "'{column}' states no unit. By the size of its figures it is read in {unit} ({key}).",
            "'{column}' tanpa satuan. Dari besar angkanya, dibaca dalam {unit} ({key}).",
        ),
        "read.unit_changed": (
            "'{column}' is marked {stated}, and is read in {unit} as you set.",
            "'{column}' bertanda {stated}, dan dibaca dalam {unit} sesuai pengaturan Anda.",
        ),
        "read.below_zero": (
            "Readings below zero: {count}, at {depths} m. A slight drift is read as zero; a larger fs is left empty.",
            "Bacaan di bawah nol: {count}, pada {depths} m. Simpangan kecil "
            "dibaca nol; fs yang lebih besar dikosongkan.",
        ),
        "read.past_end": (
            "{count} {count:row|rows} from {depth} m down {count:has|have} a qc of zero, and {count:is|are} left out "
            "as the unused end of the form.",
            "{count} baris mulai {depth} m ke bawah ber-qc nol, dan tidak dipakai karena dianggap sisa formulir.",
        ),
        "read.off_scale": (
            "Readings beyond the gauge ({values}) are read as the figure itself.",
            "Bacaan melampaui manometer ({values}) dibaca sebesar angkanya.",
        ),
        "read.gap": ("{name} has no data at {spans}.", "{name} tidak memiliki data pada {spans}."),
        "read.no_friction": (
            "The sheet gives no sleeve friction: only qc is read.",
            "Tidak ada hambatan lekat: hanya qc yang dibaca.",
        ),
        "read.total_disagrees": (
            "The sheet's JHL is {ratio:.2f} times the sum of its fs. fs is used; check that column and its unit.",
            "JHL pada lembar {ratio:.2f} kali jumlah fs-nya. Yang dipakai fs; periksa kolom itu dan satuannya.",
        ),
        "read.divisor": (
            "The sheet's JHL shows a friction divisor of {shown}.",
            "JHL pada lembar menunjukkan pembagi gesekan {shown}.",
        ),
        "read.divisor:disagrees": (
            "The friction divisor is {divisor} as you set, but the sheet's JHL shows {shown}.",
            "Pembagi gesekan {divisor} sesuai pengaturan Anda, tetapi JHL pada lembar menunjukkan {shown}.",
        ),
        "read.hl": ("The HL column is read as {meaning}.", "Kolom HL dibaca sebagai {meaning}."),
        "read.qc_doubted": (
            "qc reaches {qc} MPa, and a sondir stops near 25. If the figures "
            "are in kg/cm², correct the unit (qc_unit).",
            "qc mencapai {qc} MPa, padahal sondir berhenti sekitar 25. Jika "
            "angkanya kg/cm², koreksi satuannya (qc_unit).",
        ),
        "read.strata:from_top": (
            "The log gives one depth a row. Each description is read from its depth down to the next row's.",
            "Log memberi satu kedalaman per baris. Tiap deskripsi dibaca dari kedalamannya sampai baris berikutnya.",
        ),
        "read.strata:to_bottom": (
            "The log gives one depth a row. Each description is read from the row above down to its own depth.",
            "Log memberi satu kedalaman per baris. Tiap deskripsi dibaca dari baris di atasnya sampai kedalamannya.",
        ),
        "read.spt_midway": (
            "An SPT without its own depth is placed at the middle of its row's range.",
            "SPT tanpa kedalaman sendiri ditempatkan di tengah rentang barisnya.",
        ),
        "read.increments": (
            "'{column}' and the two columns after it are read as the blows for three increments of 15 cm.",
            "'{column}' dan dua kolom sesudahnya dibaca sebagai pukulan untuk tiga selang 15 cm.",
        ),
        "read.increments:rows": (
            "The blow counts are 15 cm apart, so they are increments and not N. Give each test one row, as 4/5/7.",
            "Jumlah pukulan berjarak 15 cm, jadi itu rincian pukulan dan bukan N. Tulis tiap uji dalam satu baris, "
            "seperti 4/5/7.",
        ),
        "read.blows_disagree": (
            "On line {line:d} N is {n}, but its increments give {summed}. N is used.",
            "Pada baris {line:d} N bernilai {n}, tetapi rincian pukulannya memberi {summed}. Yang dipakai N.",
        ),
        "read.refusals": (
            "{count} SPT have no N because they were stopped short. They are read as refusals, with N at least 50.",
            "{count} SPT tanpa nilai N karena terhenti. Uji itu dibaca tak tembus, dengan N minimal 50.",
        ),
        "read.stratum_cut": (
            "{name}: a stratum ends at {bottom} m, past the next stratum or the end of the hole. It is cut at {end} m.",
            "{name}: suatu lapisan berakhir di {bottom} m, melewati lapisan "
            "berikut atau dasar lubang. Dipotong di {end} m.",
        ),
        "read.gef_count": (
            "The header promises {declared} {declared:row|rows} and the file has {count}. Check that it is whole.",
            "Kepala berkas menyebut {declared} baris, sedangkan isinya {count}. Pastikan berkasnya utuh.",
        ),
        "read.many_holes": (
            "There are {count} holes, and a project holds {most}. Name those that you need (holes).",
            "Ada {count} titik, sedangkan proyek menampung {most}. Sebutkan yang diperlukan (holes).",
        ),
        "read.empty_holes": (
            "These holes have no strata, SPT or cone readings, and are not added to a project: {names}.",
            "Titik berikut tanpa lapisan, SPT atau sondir, dan tidak ditambahkan ke proyek: {names}.",
        ),
        "read.no_strata": (
            "These holes have SPT but no strata: {names}. Add their soils.",
            "Titik berikut memiliki SPT tanpa lapisan: {names}. Tambahkan jenis tanahnya.",
        ),
        "read.renamed": (
            "The name {name} is already used, so this one is {new}.",
            "Nama {name} sudah dipakai, sehingga titik ini menjadi {new}.",
        ),
        "read.national_grid": (
            "The boreholes' positions are on a survey grid. Put them on the columns' axes, or clear them.",
            "Posisi titik uji memakai koordinat survei. Sesuaikan dengan sumbu kolom, atau kosongkan.",
        ),
        "read.modal": (
            "{count} modal {count:row is not a load, and is|rows are not loads, and are} left out.",
            "{count} baris ragam (modal) bukan beban, dan tidak dipakai.",
        ),
        "read.cases_left_out": (
            "Left out: {names}. Combinations are formed afresh from the basic cases, so that none is counted twice.",
            "Tidak dipakai: {names}. Kombinasi dibentuk ulang dari kasus dasar, "
            "agar tidak ada yang terhitung dua kali.",
        ),
        "read.steps": (
            "'{name}' has {count} {count:step|steps}, which are never added together. One stands for all: {steps}.",
            "'{name}' memiliki {count} langkah, yang tidak pernah dijumlahkan. Satu mewakili semuanya: {steps}.",
        ),
        "read.steps:apart": (
            "'{name}' has {count} {count:step|steps}. Those that differ are kept as alternatives, never added "
            "together: {steps}.",
            "'{name}' memiliki {count} langkah. Yang berbeda dipakai sebagai alternatif, tidak dijumlahkan: {steps}.",
        ),
        "read.envelope": (
            "'{name}' is a response spectrum or an envelope, and has no signs. The project remembers that, and the "
            "design takes the worst signs that could act together. A static case may give a smaller foundation.",
            "'{name}' berupa respons spektrum atau selubung, sehingga tidak bertanda. Proyek mencatatnya, dan desain "
            "memakai tanda terburuk yang mungkin bekerja serentak. Kasus statik bisa menghasilkan fondasi lebih kecil.",
        ),
        "read.case_lacking": ("'{name}' has no row for: {joints}.", "'{name}' tidak memiliki baris untuk: {joints}."),
        "read.components_lacking": (
            "The table has no {names}, which are read as zero.",
            "Tabel tidak memuat {names}, sehingga dibaca nol.",
        ),
        "read.y_up": (
            "Y is vertical in this model. The plan's x is its X, and the plan's y is its −Z.",
            "Sumbu Y model ini vertikal. Sumbu x denah adalah X, dan sumbu y denah adalah −Z.",
        ),
        "read.weight_missing": (
            "The combination '{name}' weighs {p:.0f} kN, too much for cases that add up to {cases:.0f} kN. A case is "
            "missing: export every dead and live case.",
            "Kombinasi '{name}' berbobot {p:.0f} kN, terlalu besar untuk kasus yang berjumlah {cases:.0f} kN. Ada "
            "kasus yang kurang: ekspor semua kasus beban mati dan hidup.",
        ),
        "read.weight_doubted": (
            "The columns carry {p:.2f} kN each on average, which is unlike a building. Check the unit (force_unit).",
            "Tiap kolom rata-rata memikul {p:.2f} kN, tidak wajar untuk sebuah gedung. Periksa satuannya (force_unit).",
        ),
        "read.no_live": (
            "No case is live load, so the foundation will carry none. Export it too.",
            "Tidak ada kasus beban hidup, sehingga fondasi tidak memikulnya. Ekspor juga kasus itu.",
        ),
        "read.no_dead": ("No case is dead load. Export it too.", "Tidak ada kasus beban mati. Ekspor juga kasus itu."),
        "read.no_coordinates": (
            "{count} {count:column has|columns have} no coordinates: {names}. Give the table of "
            "joint coordinates together with this file.",
            "{count} kolom tanpa koordinat: {names}. Berikan tabel koordinat titik bersama berkas ini.",
        ),
        "read.no_loads": (
            "{count} {count:column has|columns have} no loads here: {names}.",
            "{count} kolom belum berbeban di sini: {names}.",
        ),
        "read.no_sizes": (
            "Column sizes are not given. They are {size} mm until you enter them, and punching depends on them.",
            "Ukuran kolom tidak disebut. Dipakai {size} mm sampai Anda mengisinya; geser pons bergantung padanya.",
        ),
        "read.lowest_joints": (
            "There are no reactions, so the {count} {count:joint|joints} at the lowest level "
            "{count:is taken as the column|are taken as the columns}.",
            "Tidak ada reaksi, sehingga {count} titik pada elevasi terendah dianggap sebagai kolom.",
        ),
        "read.levels": (
            "The supports lie at levels from {low} to {high} m. All are put on one foundation level.",
            "Tumpuan berada pada elevasi {low} sampai {high} m. Semuanya ditempatkan pada satu elevasi fondasi.",
        ),
        "read.no_price": (
            "These works have no price here, and keep the one that they have: {names}.",
            "Pekerjaan berikut tanpa harga di sini, dan harganya tidak berubah: {names}.",
        ),
        "read.unknown_works": (
            "{count} {count:item is not a work|items are not works} of a bill, so {count:its price|their prices} will "
            "not be used: {names}. The template has the codes.",
            "{count} butir bukan pekerjaan dalam RAB, sehingga harganya tidak "
            "akan dipakai: {names}. Kodenya ada di templat.",
        ),
    }
)
