"""Phrases of the price books."""

from geotech.records import define

define(
    {
        "pages.delete": ("Delete", "Hapus"),
        "pages.books.help": (
            "A price book holds basic prices, the AHSP analyses built from them, and the rate of each work. Copy the "
            "shipped book, enter your region's prices, and choose it on a project's Prices tab.",
            "Buku harga memuat harga dasar, analisa harga satuan (AHSP), dan harga tiap pekerjaan. Salin buku bawaan, "
            "isikan harga wilayah Anda, lalu pilih pada tab Harga di proyek.",
        ),
        "pages.books.name": ("Name", "Nama"),
        "pages.books.region": ("Region", "Wilayah"),
        "pages.books.year": ("Year", "Tahun"),
        "pages.books.code": ("Code", "Kode"),
        "pages.books.shipped": ("Shipped", "Bawaan"),
        "pages.books.is_shipped": (
            "The shipped book cannot be changed. Copy it to enter your own prices.",
            "Buku bawaan tidak dapat diubah. Salin untuk mengisikan harga Anda sendiri.",
        ),
        "pages.books.used_by": ("projects using it: {count}", "dipakai {count} proyek"),
        "pages.books.copy": ("Copy", "Salin"),
        "pages.books.copied": (
            "This copy is your firm's to change. Name it under Details.",
            "Salinan ini dapat Anda ubah. Beri nama di bagian Keterangan.",
        ),
        "pages.books.export": ("Export", "Ekspor"),
        "pages.books.import": ("Import a price book", "Impor buku harga"),
        "pages.books.file": ("Price-book file", "Berkas buku harga"),
        "pages.books.file_help": (
            "A JSON file that Pondasi exported. Prices in a spreadsheet can be pasted into a book's grid.",
            "Berkas JSON hasil ekspor Pondasi. Harga dari Excel dapat ditempel langsung ke tabel buku harga.",
        ),
        "pages.books.no_file": ("Choose a file first.", "Pilih berkasnya terlebih dahulu."),
        "pages.books.sure": ("Delete {name}? This cannot be undone.", "Hapus {name}? Ini tidak dapat dibatalkan."),
        "pages.books.resources": ("Basic prices", "Harga dasar"),
        "pages.books.analyses": ("Analyses", "Analisa harga satuan"),
        "pages.books.rates": ("Rates", "Harga pekerjaan"),
        "pages.books.details": ("Details", "Keterangan"),
        "pages.books.new_analysis": ("Add an analysis", "Tambah analisa"),
        "pages.books.delete_analysis": ("Delete this analysis", "Hapus analisa ini"),
        "pages.books.analysis_in_use": (
            "This analysis is used by: {names}. Price those another way first.",
            "Analisa ini dipakai oleh: {names}. Ganti harganya terlebih dahulu.",
        ),
        "pages.books.moved": ("What this edit changes", "Akibat perubahan ini"),
        "pages.books.was": ("was {price}", "semula {price}"),
        "pages.books.unit_prices": ("Resulting unit prices", "Harga satuan yang dihasilkan"),
        "pages.books.unit_prices_help": ("Before overhead and tax.", "Sebelum overhead dan pajak."),
    }
)
