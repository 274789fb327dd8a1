"""Phrases for the API's refusals."""

from geotech.records.messages import define

define(
    {
        "api.no_token": (
            "Send a live token as `Authorization: Bearer TOKEN`. Make one on the page /account/tokens/.",
            "Kirim token yang berlaku sebagai `Authorization: Bearer TOKEN`. Buat di halaman /account/tokens/.",
        ),
        "api.scope": (
            "This needs a token with the scope '{scope}', made by someone whose role allows that.",
            "Ini memerlukan token dengan hak akses '{scope}', yang dibuat oleh anggota dengan peran yang sesuai.",
        ),
        "api.method": (
            "This address does not take that method. Use one of those in the Allow header.",
            "Alamat ini tidak menerima metode tersebut. Pakai salah satu yang tercantum pada header Allow.",
        ),
        "api.no_file": (
            "No file came. Send it as multipart/form-data, in the field '{field}'.",
            "Tidak ada berkas. Kirim sebagai multipart/form-data, pada isian '{field}'.",
        ),
        "api.bad_setting": ("Write each setting as KEY=VALUE.", "Tulis tiap pengaturan sebagai KUNCI=NILAI."),
        "api.bad_key": (
            "Give at most {most} printable characters, such as a UUID.",
            "Isikan paling banyak {most} karakter biasa, misalnya UUID.",
        ),
        "api.secret_shown": (
            "A request with this key has been carried out, and its secret was shown only then. If that was lost, "
            "revoke what it made and ask again with a new key.",
            "Permintaan dengan kunci ini sudah dijalankan, dan rahasianya hanya ditampilkan saat itu. Jika hilang, "
            "cabut yang sudah dibuat lalu ajukan lagi dengan kunci baru.",
        ),
        "api.cancelled": ("This work was cancelled. Ask for it again.", "Pekerjaan ini dibatalkan. Ajukan lagi."),
    }
)
