"""Phrases for files that cannot be opened, and for numbers that cannot be read."""

from geotech.records import define

define(
    {
        "read.empty": ("The file is empty. Export it again.", "Berkas kosong. Ekspor ulang berkasnya."),
        "read.not_text": (
            "This is neither text nor a spreadsheet, or it is damaged. Save it as .xlsx or CSV.",
            "Ini bukan teks atau lembar kerja, atau berkasnya rusak. Simpan sebagai .xlsx atau CSV.",
        ),
        "read.not_text:picture": (
            "This is a PDF or a picture, and text is needed here. A soil report is read under Files.",
            "Ini PDF atau gambar, padahal yang diperlukan di sini teks. Laporan tanah dibaca di tab Berkas.",
        ),
        "read.code_page": (
            "Line {line:d} is in an encoding that is not known. Save the file as UTF-8.",
            "Baris {line:d} memakai pengodean yang tidak dikenal. Simpan berkas sebagai UTF-8.",
        ),
        "read.workbook": (
            "The workbook cannot be opened: it is damaged, locked with a password, or not a spreadsheet. "
            "Open it in your spreadsheet program and save it as .xlsx or CSV.",
            "Buku kerja tidak dapat dibuka: rusak, terkunci kata sandi, atau bukan lembar kerja. "
            "Buka dengan program lembar kerja Anda lalu simpan sebagai .xlsx atau CSV.",
        ),
        "read.workbook:markup": (
            "This is a web page or XML, whatever its name says. Open it in your spreadsheet program and save it as "
            ".xlsx or CSV.",
            "Ini halaman web atau XML, apa pun namanya. Buka dengan program lembar kerja Anda lalu simpan sebagai "
            ".xlsx atau CSV.",
        ),
        "read.limit:bytes": (
            "The file is too large: {size:.1f} MB, and the limit is {most} MB. Split it, or export fewer tables.",
            "Berkas terlalu besar: {size:.1f} MB, batasnya {most} MB. Pecah berkasnya, atau kurangi tabelnya.",
        ),
        "read.limit:unpacked": (
            "The workbook is too large: it unpacks to more than the limit of {most} MB. Keep only the sheets needed.",
            "Buku kerja terlalu besar: isinya melebihi batas {most} MB. Sisakan lembar yang diperlukan saja.",
        ),
        "read.limit:rows": (
            "The file is too large. The limit is {rows} rows and {cells} cells. Delete stray cells far from the "
            "table, or split the file.",
            "Berkas terlalu besar. Batasnya {rows} baris dan {cells} sel. Hapus sel tercecer yang jauh dari tabel, "
            "atau pecah berkasnya.",
        ),
        "read.limit:width": (
            "Line {line:d} passes the limit of {most} columns. Keep only the table.",
            "Baris {line:d} melebihi batas {most} kolom. Sisakan tabelnya saja.",
        ),
        "read.limit:tables": (
            "There are more tables than the limit of {most}. Split the file.",
            "Jumlah tabel melebihi batas {most}. Pecah berkasnya.",
        ),
        "read.limit:files": (
            "Give from 1 to {most} files at a time, of {size} MB at most in all.",
            "Berikan 1 sampai {most} berkas sekaligus, seluruhnya paling besar {size} MB.",
        ),
        "read.limit:values": (
            "The file is too large: the limit is {most} values. Split the project.",
            "Berkas terlalu besar: batasnya {most} nilai. Pecah proyeknya.",
        ),
        "read.limit:nesting": (
            "Brackets are nested deeper than the limit of {most}. This is not a project file.",
            "Kurung bersarang lebih dalam dari batas {most}. Ini bukan berkas proyek.",
        ),
        "read.json": (
            "The JSON is broken at line {line:d}, column {column:d}, near: {near}. Look for a missing or extra comma, "
            "quote or bracket. JSON has no comments, and its decimal mark is a point.",
            "JSON rusak pada baris {line:d}, kolom {column:d}, di dekat: {near}. Periksa koma, tanda kutip atau kurung "
            "yang kurang atau berlebih. JSON tidak mengenal komentar, dan tanda desimalnya titik.",
        ),
        "read.json:repeated": (
            "The key '{key}' is given twice. Keep one.",
            "Kunci '{key}' ditulis dua kali. Sisakan satu.",
        ),
        "read.quote": (
            "Line {line:d} opens a quotation mark that is never closed, or holds too long a cell. Mend that line.",
            "Baris {line:d} membuka tanda kutip yang tidak ditutup, atau selnya terlalu panjang. Perbaiki baris itu.",
        ),
        "read.not_number": (
            "'{value}' is not a number. Type the number alone, without a unit.",
            "'{value}' bukan angka. Ketik angkanya saja, tanpa satuan.",
        ),
        "read.ambiguous_number": (
            "{value} could be thousands or a decimal. Type {whole} for thousands, or {fraction} for the decimal.",
            "{value} bisa berarti ribuan atau desimal. Ketik {whole} untuk ribuan, atau {fraction} untuk desimal.",
        ),
    }
)
