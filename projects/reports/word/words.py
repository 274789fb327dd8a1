"""Why a firm's Word template cannot be used."""

from geotech.records import define

define(
    {
        "reports.template.unreadable": (
            "The template could not be read as a Word file. Open it in Word, remove any password, save it as a Word "
            "Document (.docx) or Word Template (.dotx), and send it again.",
            "Templat tidak dapat dibaca sebagai berkas Word. Buka di Word, hapus kata sandinya jika ada, simpan "
            "sebagai Dokumen Word (.docx) atau Templat Word (.dotx), lalu kirim lagi.",
        ),
        "reports.template.too_large": (
            "The template is too large: it may have {most} MB. Delete its pages of text, compress its pictures, and "
            "send it again.",
            "Templat terlalu besar: paling besar {most} MB. Hapus halaman isinya, kompres gambarnya, lalu kirim lagi.",
        ),
        "reports.template.macros": (
            "The template can hold macros, and a template may run nothing. Save it as a Word Document (.docx), which "
            "drops them, and send it again.",
            "Templat dapat memuat makro, padahal templat tidak boleh menjalankan apa pun. Simpan sebagai Dokumen Word "
            "(.docx) agar makronya terbuang, lalu kirim lagi.",
        ),
        "reports.template.linked": (
            "The template links to something outside itself ({target}), and a template may fetch nothing. Break that "
            "link, or insert the picture itself, and send it again.",
            "Templat menaut ke sesuatu di luarnya ({target}), padahal templat tidak boleh mengambil apa pun. Putuskan "
            "tautan itu, atau sisipkan gambarnya langsung, lalu kirim lagi.",
        ),
        "reports.template.object": (
            "The template holds an object of another program, such as a drawing, a chart or a file. Paste it as a "
            "picture in its place, and send the template again.",
            "Templat memuat objek program lain, misalnya gambar vektor, grafik, atau berkas. Tempelkan sebagai gambar "
            "biasa, lalu kirim templatnya lagi.",
        ),
        "reports.template.field": (
            "The template has the field {name}, which could run or fetch something. Press Alt+F9 in Word to see the "
            "fields, replace that one by plain text, and send the template again.",
            "Templat memuat bidang (field) {name}, yang dapat menjalankan atau mengambil sesuatu. Tekan Alt+F9 di Word "
            "untuk melihatnya, ganti dengan teks biasa, lalu kirim templatnya lagi.",
        ),
        "reports.template.no_room": (
            "The template's page leaves less than {least} mm for the text. Give it a larger page or narrower margins, "
            "and send it again.",
            "Halaman templat menyisakan kurang dari {least} mm untuk teks. Perbesar halaman atau persempit marginnya, "
            "lalu kirim lagi.",
        ),
    }
)
