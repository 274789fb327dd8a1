"""The words that the browser's own code prints. It fills in the values, so none has a format."""

from functools import cache

from geotech.records import define
from geotech.records.messages import CATALOGUE

define({
    "browser.expert": ("Expert settings", "Pengaturan lanjutan"),
    "browser.required": ("required", "wajib"),
    "browser.saved": ("✓ Saved", "✓ Tersimpan"),
    "browser.saving": ("Saving…", "Menyimpan…"),
    "browser.unsaved": ("Not saved yet", "Belum disimpan"),
    "browser.to_mend": ("Not saved. To mend: {count}", "Belum disimpan. Perlu diperbaiki: {count}"),
    "browser.discard": ("Discard changes", "Batalkan perubahan"),
    "browser.discard_sure": (
        "Discard what you typed since the last save?",
        "Buang ketikan sejak penyimpanan terakhir?",
    ),
    "browser.restored": (
        "What you typed here earlier is back. It has not been saved yet.",
        "Ketikan Anda sebelumnya dipulihkan dan belum disimpan.",
    ),
    "browser.stayed": (
        "This could not be saved. Mend it, or click the link again to leave: your typing stays in this browser.",
        "Isian belum dapat disimpan. Perbaiki, atau klik tautan sekali lagi untuk pergi: ketikan "
        "tetap ada di peramban.",
    ),
    "browser.offline": (
        "The server did not answer. Your typing stays in this browser; try again.",
        "Server tidak menjawab. Ketikan Anda tetap ada di peramban ini; coba lagi.",
    ),
    "browser.expired": (
        "Your login has ended. Your typing stays in this browser, and is back once you log in.",
        "Sesi Anda berakhir. Ketikan Anda tetap ada di peramban ini dan muncul lagi setelah Anda masuk.",
    ),
    "browser.log_in": ("Log in again", "Masuk lagi"),
    "browser.units_wait": (
        "Mend the marked numbers before changing the units.",
        "Perbaiki angka yang ditandai sebelum mengganti satuan.",
    ),
    "browser.where": ("Where", "Bagian"),
    "browser.theirs": ("Saved now", "Yang tersimpan"),
    "browser.mine": ("Yours", "Milik Anda"),
    "browser.keep_mine": ("Save mine", "Simpan milik saya"),
    "browser.take_theirs": ("Take the saved one", "Pakai yang tersimpan"),
    "browser.save_chosen": ("Save as chosen", "Simpan sesuai pilihan"),
    "browser.save_anyway": ("Save as typed", "Simpan seperti diketik"),
    "browser.converted": (
        "The numbers that you typed or pasted ({count}) were converted from {was} to {now}.",
        "Angka yang Anda ketik atau tempel ({count}) dikonversi dari {was} ke {now}.",
    ),
    "browser.were_in": ("No, those were {now}", "Bukan, angka itu sudah dalam {now}"),
    "browser.more": ("and {count} more", "dan {count} lainnya"),
    "browser.row": ("row {row}", "baris {row}"),
    "browser.row_heading": ("Row", "Baris"),
    "browser.rows": ("Rows: {count}", "Jumlah baris: {count}"),
    "browser.undo": ("Undo", "Urungkan"),
    "browser.redo": ("Redo", "Ulangi"),
    "browser.fill_down": ("Fill down", "Isi ke bawah"),
    "browser.insert_row": ("Insert row", "Sisipkan baris"),
    "browser.delete_rows": ("Delete rows", "Hapus baris"),
    "browser.more_columns": ("More columns", "Kolom tabel lainnya"),
    "browser.grid_help": (
        "Type, or paste from a spreadsheet. Shift selects, Ctrl+D fills down, Ctrl+Z undoes; Esc then Tab leaves.",
        "Ketik, atau tempel dari Excel. Shift memilih, Ctrl+D mengisi ke bawah, Ctrl+Z "
        "mengurungkan; Esc lalu Tab keluar.",
    ),
    "browser.pasted": ("Rows pasted: {count}.", "Baris ditempel: {count}."),
    "browser.pasted_heading": ("The heading was left out.", "Baris judul dilewati."),
    "browser.pasted_units": (
        "Its units ({units}) stay with the numbers.",
        "Satuannya ({units}) tetap menyertai angka.",
    ),
    "browser.pasted_wide": (
        "Columns that did not fit, and were left out: {count}. Undo, show more columns, and paste again.",
        "Kolom yang tidak muat dan dilewati: {count}. Urungkan, tampilkan kolom tabel lainnya, lalu tempel lagi.",
    ),
    "browser.which": ("Does {text} mean", "Apakah {text} berarti"),
    "browser.which_all": (
        "The answer holds for every such number here.",
        "Jawaban berlaku bagi semua angka serupa di sini.",
    ),
    "browser.water_unknown": ("Unknown (worst case)", "Tak diketahui (terburuk)"),
    "browser.water_none": ("None was met", "Tidak dijumpai"),
    "browser.water_depth": ("At a depth of", "Di kedalaman"),
    "browser.not_given": ("(left out)", "(kosong)"),
    "browser.choose": ("Choose…", "Pilih…"),
    "browser.pinned": ("Keep as pinned: {name} ({count})", "Tetap dikunci: {name} ({count})"),
    "browser.pinned_help": (
        "They are checked as drawn, whatever the sizes here say. To change one, click it on the plan under Results. "
        "Untick and save to have them sized again.",
        "Diperiksa sesuai gambar, apa pun ukuran di sini. Untuk mengubah salah satunya, klik pada denah di tab Hasil. "
        "Hapus centang lalu simpan agar dirancang ulang.",
    ),
    "browser.add": ("Add another", "Tambah lagi"),
    "browser.remove": ("Remove", "Hapus"),
})  # fmt: skip


@cache
def browser_words(language: str) -> dict[str, str]:
    pairs = {code: pair for code, pair in CATALOGUE.items() if code.startswith("browser.")}
    return {code.removeprefix("browser."): pair[language == "id"] for code, pair in pairs.items()}
