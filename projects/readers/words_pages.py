"""Phrases for PDFs, scans and pictures."""

from geotech.records import define

define({
    "read.pdf:broken": (
        "The PDF cannot be opened: it is damaged, or was cut short on its way. Ask for it again, or print it to a "
        "new PDF.",
        "PDF tidak dapat dibuka: rusak, atau terpotong saat dikirim. Mintalah berkasnya lagi, atau cetak ulang "
        "menjadi PDF baru.",
    ),
    "read.pdf:locked": (
        "The PDF is locked with a password. Open it with its password, and print it to a new PDF.",
        "PDF terkunci dengan kata sandi. Buka dengan kata sandinya, lalu cetak menjadi PDF baru.",
    ),
    "read.picture:broken": (
        "The picture cannot be opened: it is damaged, or of a kind that is not known. Save it as PNG or JPEG.",
        "Gambar tidak dapat dibuka: rusak, atau jenisnya tidak dikenal. Simpan sebagai PNG atau JPEG.",
    ),
    "read.limit:pages": (
        "The file is too long: the limit is {pages} pages. Print only the pages with tables to a new PDF.",
        "Berkas terlalu panjang: batasnya {pages} halaman. Cetak halaman yang memuat tabel saja menjadi PDF baru.",
    ),
    "read.limit:scans": (
        "There are {count} scanned pages, and the limit is {most} at a time. Print only the pages with tables to a "
        "new PDF.",
        "Ada {count} halaman pindaian, padahal batasnya {most} sekaligus. Cetak halaman yang memuat tabel saja "
        "menjadi PDF baru.",
    ),
    "read.limit:scans_at_once": (
        "There are {count} scanned pages, and the limit here is {most}. Import them into a project, where a job "
        "reads them.",
        "Ada {count} halaman pindaian, padahal batasnya di sini {most}. Impor ke dalam proyek, agar dibaca oleh "
        "proses latar.",
    ),
    "read.limit:pixels": (
        "The picture is too large: the limit is {pixels} million pixels. Scan it at 200 or 300 dpi.",
        "Gambar terlalu besar: batasnya {pixels} juta piksel. Pindai pada 200 atau 300 dpi.",
    ),
    "read.limit:memory": (
        "The file is too large: opening it passes the limit of {most} MB of memory. Print only the pages with tables "
        "to a new PDF.",
        "Berkas terlalu besar: membukanya melebihi batas memori {most} MB. Cetak halaman yang memuat tabel saja "
        "menjadi PDF baru.",
    ),
    "read.limit:seconds": (
        "The file is too slow to open: the limit is {most} seconds. Print only the pages with tables to a new PDF.",
        "Berkas terlalu lama dibuka: batasnya {most} detik. Cetak halaman yang memuat tabel saja menjadi PDF baru.",
    ),
    "read.no_table": (
        "No sondir table or bore log was found. Only those are read from a PDF or a picture, and a chart is not. Ask "
        "for the spreadsheet behind it, or type its figures into a template.",
        "Tidak ditemukan tabel sondir atau log bor. Hanya itu yang dibaca dari PDF atau gambar; grafik tidak dibaca. "
        "Mintalah lembar kerja aslinya, atau ketik angkanya ke dalam templat.",
    ),
    "read.pages:scan": (
        "These pages are scans, and reading scans is not installed: {pages}. Run scripts/run again, or install the "
        "extra from Pondasi's folder: pip install \".[scans]\"",
        "Halaman berikut berupa pindaian, sedangkan pembaca pindaian belum terpasang: {pages}. Jalankan scripts/run "
        "lagi, atau pasang tambahannya dari folder Pondasi: pip install \".[scans]\"",
    ),
    "read.pages:too_large": (
        "These pages cannot be read within the limits on pixels, memory and time: {pages}. Scan them at 200 "
        "or 300 dpi.",
        "Halaman berikut tidak terbaca dalam batas piksel, memori dan waktu: {pages}. Pindai pada 200 atau 300 dpi.",
    ),
    "read.pages:broken": (
        "These pages are damaged, and cannot be read: {pages}.",
        "Halaman berikut rusak dan tidak dapat dibaca: {pages}.",
    ),
    "read.pages:illegible": (
        "Nothing can be read on these pages: {pages}. If they hold a table, scan them again at 200 dpi or more.",
        "Tidak ada yang terbaca pada halaman berikut: {pages}. Jika memuat tabel, pindai ulang pada 200 dpi "
        "atau lebih.",
    ),
    "read.pages:figures": (
        "These pages hold figures that were not read: {pages}. Look whether one has a sondir table or a bore log.",
        "Halaman berikut memuat angka yang tidak dibaca: {pages}. Periksa apakah ada tabel sondir atau log bor.",
    ),
    "read.pages:other": (
        "No table was found on these pages: {pages}.",
        "Tidak ditemukan tabel pada halaman berikut: {pages}.",
    ),
    "read.pages:layer": (
        "These scans are read from the words that the scanner recognised, since reading scans is not "
        "installed: {pages}.",
        "Pindaian berikut dibaca dari teks hasil pemindainya, karena pembaca pindaian belum terpasang: {pages}.",
    ),
    "read.waiting": (
"{count} scanned {count:page has|pages have} not been read yet.",
 "{count} halaman pindaian belum dibaca.",
),
    "read.to_scale": (
        "Depths that the log does not write were measured on its scale, to about 0.1 m.",
        "Kedalaman yang tidak tertulis pada log diukur dari skalanya, dengan ketelitian sekitar 0,1 m.",
    ),
    "read.ask.cell": (
        "Page {page:d}, line {line:d}, '{column}' was read as {text}, but {why}. The figure on the page",
        "Halaman {page:d}, baris {line:d}, '{column}' terbaca {text}, tetapi {why}. Angka pada halaman",
    ),
    "read.question:page": (
        "{file}: {what}? Answer with --set {argument}.",
        "{file}: {what}? Jawab dengan --set {argument}.",
    ),
    "read.doubt.unsure": ("it was hard to read", "sulit dibaca"),
    "read.doubt.unmarked": (
        "the log does not mark this depth clearly",
        "log tidak menandai kedalaman ini dengan jelas",
    ),
    "read.doubt.decimals": ("its column has other decimals", "jumlah desimalnya berbeda dari kolomnya"),
    "read.doubt.sums": ("it does not fit the table's own arithmetic", "tidak sesuai dengan hitungan tabel itu sendiri"),
    "read.doubt.step": (
        "the depths go by steps of {step}, so it is wrong or rows are missing above it",
        "kedalaman bertambah tiap {step}, jadi angkanya salah atau ada baris yang hilang di atasnya",
    ),
    "read.doubt.no_figure": ("a figure should stand there", "seharusnya ada angka di situ"),
    "read.doubt.leap": ("it leaps from its neighbours", "melonjak dari baris di sekitarnya"),
    "read.doubt.gauges": (
        "the second gauge reads less than the first",
        "manometer kedua lebih kecil dari yang pertama",
    ),
    "read.doubt.increments": ("N is not the sum of its increments", "N tidak sama dengan jumlah rincian pukulannya"),
    "read.doubt.meeting": ("the strata do not meet there", "batas lapisan tidak bertemu di situ"),
    "read.doubt.order": ("the depths go back there", "kedalaman mundur di situ"),
    "read.sums_disagree": (
        "The table's own arithmetic does not hold on lines {lines}. Check them against the field sheet.",
        "Hitungan tabel itu sendiri tidak cocok pada baris {lines}. Cocokkan dengan catatan lapangan.",
    ),
    "read.rows_missing": (
        "Rows are missing between {top} and {bottom}.",
        "Ada baris yang hilang antara {top} dan {bottom}.",
    ),
    "read.unchecked": (
        "The table has no sums by which to check what was recognised under: {columns}. Hold those figures against "
        "the page.",
        "Tabel tidak memiliki hitungan untuk memeriksa hasil pengenalan pada: {columns}. Cocokkan angkanya dengan "
        "halaman aslinya.",
    ),
    "read.unchecked:log": (
        "A log has few sums by which to check what was recognised. Hold its depths, soils and blows against the page.",
        "Log bor hanya memiliki sedikit hitungan untuk memeriksa hasil pengenalan. Cocokkan kedalaman, jenis tanah "
        "dan pukulannya dengan halaman aslinya.",
    ),
    "read.ask.water_table_m": ("Water table, in m", "Muka air tanah, dalam m"),
    "read.ask.level_m": ("Ground level, in m", "Elevasi muka tanah, dalam m"),
    "read.ask.hammer_energy_percent": ("Hammer energy, in %", "Energi palu, dalam %"),
    "read.ask.fact": (
        "{what}: it was read as {value}, but was hard to read. The figure on the page",
        "{what}: terbaca {value}, tetapi sulit dibaca. Angka pada halaman",
    ),
    "read.ask.last_depth": (
        "{name} ends at {depth} m, and page {page:d} shows nothing deeper",
        "{name} berakhir pada {depth} m, dan halaman {page:d} tidak memuat yang lebih dalam",
    ),
    "read.last_depth": (
        "{name} was read down to a last depth of {depth} m, on page {page:d}. Check that the report goes no deeper.",
        "{name} terbaca sampai kedalaman terakhir {depth} m, pada halaman {page:d}. Pastikan laporan tidak "
        "lebih dalam.",
    ),
    "read.last_depth:stated": (
        "{name} was read down to {depth} m, but its title says {stated} m. Rows or a page may be missing.",
        "{name} terbaca sampai {depth} m, padahal judulnya menyebut {stated} m. Mungkin ada baris atau halaman yang "
        "hilang.",
    ),
    "read.last_depth:differs": (
        "{name} was read down to {depth} m, and you say that it ends at {said} m. Scan its last page again, or "
        "confirm {depth} m and add the rest by hand.",
        "{name} terbaca sampai {depth} m, sedangkan menurut Anda berakhir pada {said} m. Pindai ulang halaman "
        "terakhirnya, atau konfirmasi {depth} m lalu tambahkan sisanya sendiri.",
    ),
    "read.joined": (
        "{name} goes on in another file, from {depth} m. The two are joined.",
        "{name} berlanjut pada berkas lain mulai {depth} m. Keduanya digabung.",
    ),
})  # fmt: skip
