"""Phrases for the account pages, the page's frame and the error pages."""

from geotech.records.messages import define

define(
    {
        "frame.skip": ("Skip to the content", "Langsung ke isi"),
        "frame.menu": ("Main menu", "Menu utama"),
        "frame.projects": ("Projects", "Proyek"),
        "frame.account": ("Account", "Akun"),
        "frame.log_out": ("Log out", "Keluar"),
        "account.pages": ("Account pages", "Halaman akun"),
        "account.log_in": ("Log in", "Masuk"),
        "account.email": ("Email", "Email"),
        "account.password": ("Password", "Kata sandi"),
        "account.password_help": (
            "At least 10 characters, and not a common one.",
            "Minimal 10 karakter, dan bukan kata sandi yang umum.",
        ),
        "account.old_password": ("Present password", "Kata sandi sekarang"),
        "account.new_password": ("New password", "Kata sandi baru"),
        "account.new_password_again": ("New password, again", "Ulangi kata sandi baru"),
        "account.change_password": ("Change password", "Ganti kata sandi"),
        "account.password_changed": ("Your password is changed.", "Kata sandi Anda sudah diganti."),
        "account.wrong_login": (
            "That email and password do not match an account. Check both.",
            "Email dan kata sandi tidak cocok dengan akun mana pun. Periksa keduanya.",
        ),
        "account.first_run": (
            "Nobody has an account yet. Open the link that Pondasi printed in the terminal when it started.",
            "Belum ada akun. Buka tautan yang dicetak Pondasi di terminal saat dijalankan.",
        ),
        "account.no_account": (
            "No account? Ask an owner of your firm for an invitation.",
            "Belum punya akun? Mintalah undangan kepada pemilik akun perusahaan Anda.",
        ),
        "account.forgot": ("Forgot your password?", "Lupa kata sandi?"),
        "account.forgot_help": (
            "Give your email, and we will send a link for choosing a new one.",
            "Isikan email Anda; kami kirimkan tautan untuk membuat kata sandi baru.",
        ),
        "account.send_link": ("Send the link", "Kirim tautan"),
        "account.reset_sent": (
            "If that address has an account, a link is on its way.",
            "Jika alamat itu memiliki akun, tautan sedang dikirim.",
        ),
        "account.reset_logged": (
            "This server sends no mail. If that address has an account, its link is printed in the window or log "
            "where Pondasi runs. Ask whoever runs it.",
            "Server ini tidak mengirim email. Jika alamat itu memiliki akun, tautannya tercetak di jendela atau log "
            "tempat Pondasi berjalan. Mintalah kepada pengelolanya.",
        ),
        "account.reset_failed": (
            "The mail could not be sent. Try again later, or ask whoever runs Pondasi to set a new password for you.",
            "Email tidak dapat dikirim. Coba lagi nanti, atau minta pengelola Pondasi membuatkan kata sandi baru.",
        ),
        "account.reset_subject": ("A new password for Pondasi", "Kata sandi baru untuk Pondasi"),
        "account.reset_mail": (
            "Open this link within a day to choose a new password. If you did not ask for one, ignore this mail.",
            "Buka tautan ini dalam sehari untuk membuat kata sandi baru. Jika Anda tidak memintanya, abaikan saja.",
        ),
        "account.reset_gone": (
            "This link has been used or has expired. Ask for a new one.",
            "Tautan ini sudah dipakai atau kedaluwarsa. Mintalah tautan baru.",
        ),
        "account.set_up": ("Set up your firm", "Siapkan perusahaan Anda"),
        "account.set_up_help": (
            "You will be its owner. Its name goes on your reports, and you can change it later.",
            "Anda akan menjadi pemiliknya. Namanya tercetak pada laporan dan dapat diubah nanti.",
        ),
        "account.join": ("Join {firm} on Pondasi", "Bergabung dengan {firm} di Pondasi"),
        "account.join_help": ("You will log in as {email}.", "Anda akan masuk sebagai {email}."),
        "account.create": ("Create the account", "Buat akun"),
        "account.invitation_gone": (
            "This link has been used, has been withdrawn or has expired. Log in, or ask for a new invitation.",
            "Tautan ini sudah dipakai, ditarik, atau kedaluwarsa. Silakan masuk, atau minta undangan baru.",
        ),
        "account.invitation_mail": (
            "You are invited to join {firm} on Pondasi. Open this link within {days} {days:day|days}:\n\n{link}\n",
            "Anda diundang bergabung dengan {firm} di Pondasi. Buka tautan ini dalam {days} hari:\n\n{link}\n",
        ),
        "account.your_account": ("Your account", "Akun Anda"),
        "account.your_name": ("Your name", "Nama Anda"),
        "account.name": ("Name", "Nama"),
        "account.actions": ("Actions", "Tindakan"),
        "account.firm": ("Letterhead", "Kop surat"),
        "account.firm_help": (
            "They head every draft. An issued document keeps those that it was issued under.",
            "Keduanya menjadi kop setiap draf. Dokumen yang sudah terbit tetap memakai kop saat diterbitkan.",
        ),
        "account.firm_name": ("Firm's name", "Nama perusahaan"),
        "account.logo": ("Logo", "Logo"),
        "account.logo_help": ("PNG, JPEG, WebP or GIF.", "PNG, JPEG, WebP, atau GIF."),
        "account.template": ("Word template", "Templat Word"),
        "account.template_help": (
            "Optional: a .docx or .dotx. Word documents take its page, styles, headers and footers. Its own text is "
            "dropped, unless a line of it says {{{{content}}}}: the document then goes in that line's place.",
            "Opsional: .docx atau .dotx. Dokumen Word memakai halaman, gaya, kop, dan kakinya. Isinya dibuang, kecuali "
            "jika ada baris bertuliskan {{{{content}}}}: dokumen akan menggantikan baris itu.",
        ),
        "account.template_in_use": ("Word documents are made on:", "Dokumen Word dibuat dengan templat:"),
        "account.remove_template": ("Remove the Word template", "Hapus templat Word"),
        "account.remove_logo": ("Remove the logo", "Hapus logo"),
        "account.members": ("Members", "Anggota"),
        "account.role": ("Role", "Peran"),
        "account.role_of": ("Role of {name}", "Peran {name}"),
        "account.role_help": (
            "A viewer reads. An engineer also edits and issues. An owner also manages the firm.",
            "Pembaca hanya melihat. Insinyur juga menyunting dan menerbitkan. Pemilik juga mengelola perusahaan.",
        ),
        "account.remove": ("Remove", "Keluarkan"),
        "account.remove_sure": (
            "Remove {name}? Their login, their tokens and the invitations that they sent end at once. Their work "
            "stays.",
            "Keluarkan {name}? Akses masuk, token, dan undangan yang dikirimnya langsung berakhir. Pekerjaannya tetap "
            "ada.",
        ),
        "account.invite": ("Invite someone", "Undang anggota"),
        "account.invite_button": ("Invite", "Undang"),
        "account.invited:mailed": (
            "An invitation was mailed to {email}. You can also pass on its link, which is shown only now.",
            "Undangan telah dikirim ke {email}. Anda juga dapat meneruskan tautannya, yang hanya ditampilkan sekarang.",
        ),
        "account.invited": (
            "No mail was sent. Pass this link on to {email}; it is shown only now.",
            "Email tidak dikirim. Teruskan tautan ini kepada {email}; tautan hanya ditampilkan sekarang.",
        ),
        "account.invited_until": ("Invited by {name}, until {date}", "Diundang oleh {name}, hingga {date}"),
        "account.withdraw": ("Withdraw", "Tarik undangan"),
        "account.withdrawn": (
            "The invitation is withdrawn, and its link no longer works.",
            "Undangan sudah ditarik, dan tautannya tidak berlaku lagi.",
        ),
        "account.removed": ("They are no longer a member.", "Yang bersangkutan sudah bukan anggota."),
        "account.tokens": ("API tokens", "Token API"),
        "account.tokens_help": (
            "A token lets a program work in your name.",
            "Token memungkinkan sebuah program bekerja atas nama Anda.",
        ),
        "account.api_reference": ("The API's reference", "Rujukan API"),
        "account.token": ("Token", "Token"),
        "account.token_name": ("What it is for", "Kegunaan"),
        "account.token_scope": ("What it may do", "Hak akses"),
        "account.token_used": ("Last used", "Terakhir dipakai"),
        "account.token_new": ("Make a token", "Buat token"),
        "account.token_secret": (
            "Copy this token now. It will not be shown again.",
            "Salin token ini sekarang. Token tidak akan ditampilkan lagi.",
        ),
        "account.token_revoked": ("The token is revoked.", "Token sudah dicabut."),
        "account.revoke": ("Revoke", "Cabut"),
        "account.revoke_sure": (
            "Revoke {name}? Programs that use it stop working.",
            "Cabut {name}? Program yang memakainya akan berhenti bekerja.",
        ),
        "account.record": ("Record of changes", "Riwayat perubahan"),
        "account.when": ("When", "Waktu"),
        "account.who": ("Who", "Siapa"),
        "account.what": ("What", "Kegiatan"),
        "account.project": ("Project", "Proyek"),
        "error.home": ("Back to the projects", "Kembali ke daftar proyek"),
        "error.back": ("Back to the page", "Kembali ke halaman"),
        "error.title.gone": ("It is no longer there", "Sudah tidak ada"),
        "error.gone": (
            "It was removed after this page was opened, by you or by a colleague. Nothing more was changed.",
            "Yang dimaksud sudah dihapus setelah halaman ini dibuka, oleh Anda atau rekan Anda. Tidak ada perubahan "
            "lain.",
        ),
        "error.disk_full": (
            "The server's disk is full, so this could not be done. What you had saved is safe and can be read. Ask "
            "whoever runs Pondasi to free some space.",
            "Disk server penuh, sehingga ini tidak dapat dikerjakan. Data yang sudah tersimpan aman dan dapat dibaca. "
            "Minta pengelola Pondasi mengosongkan sebagian ruang.",
        ),
        "error.title.400": ("That could not be read", "Permintaan tidak dapat dibaca"),
        "error.title.403": ("Not allowed", "Tidak diizinkan"),
        "error.title.404": ("Not found", "Tidak ditemukan"),
        "error.title.413": ("Too large", "Terlalu besar"),
        "error.title.429": ("Too many tries", "Terlalu banyak percobaan"),
        "error.title.500": ("Something went wrong", "Terjadi kesalahan"),
        "error.title.503": ("Not available just now", "Sedang tidak tersedia"),
        "error.bad_request": (
            "The request could not be read. Check it and send it again.",
            "Permintaan tidak dapat dibaca. Periksa, lalu kirim lagi.",
        ),
        "error.host": (
            "This server does not answer to that address. Whoever runs it must set PONDASI_URL to it.",
            "Server ini tidak melayani alamat tersebut. Pengelolanya perlu mengisi PONDASI_URL dengan alamat itu.",
        ),
        "error.forbidden": (
            "Your role does not allow this. Ask an owner of your firm.",
            "Peran Anda tidak mengizinkan ini. Hubungi pemilik akun perusahaan Anda.",
        ),
        "error.not_found": (
            "There is nothing at this address, or it is no longer shared. Check the link.",
            "Tidak ada apa pun di alamat ini, atau isinya tidak lagi dibagikan. Periksa tautannya.",
        ),
        "error.server": (
            "The fault is ours, and it is in the server's log. What you had saved is safe. Try again.",
            "Kesalahan ada pada kami dan tercatat di log server. Data yang sudah tersimpan aman. Coba lagi.",
        ),
        "error.database_away": (
            "The database cannot be reached. What you had saved is safe. Try again in a moment.",
            "Basis data tidak dapat dihubungi. Data yang sudah tersimpan aman. Coba lagi sebentar lagi.",
        ),
        "error.stale_form": (
            "The form is older than your login. Go back, reload the page and send it again.",
            "Formulir ini dibuka sebelum Anda masuk. Kembali, muat ulang halaman, lalu kirim lagi.",
        ),
        "error.too_large": (
            "A request may hold {most} MB at most. Send less at once.",
            "Satu permintaan paling besar {most} MB. Kirim lebih sedikit sekaligus.",
        ),
        "error.too_large:parts": (
            "A request may hold {files} files and {fields} fields at most. Send fewer at once.",
            "Satu permintaan memuat paling banyak {files} berkas dan {fields} isian. Kirim lebih sedikit sekaligus.",
        ),
        "error.too_many": (
            "There have been too many requests. Wait a minute.",
            "Terlalu banyak permintaan. Tunggu satu menit.",
        ),
        "error.locked_out": (
            "Too many logins have failed. Wait {minutes} {minutes:minute|minutes}, or ask for a new password.",
            "Terlalu sering gagal masuk. Tunggu {minutes} menit, atau minta kata sandi baru.",
        ),
    }
)
