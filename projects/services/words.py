"""Phrases for stored projects, firms, jobs and the firm's record."""

from geotech.records.messages import define

define(
    {
        "store.clash": (
            "{by} saved this project meanwhile, and this part has changed. Compare the two, then save again.",
            "{by} menyimpan proyek ini saat Anda menyunting, dan bagian ini berubah. Bandingkan, lalu simpan lagi.",
        ),
        "store.someone": ("Someone", "Seseorang"),
        "store.archived": (
            "This project is archived. Restore it first.",
            "Proyek ini diarsipkan. Pulihkan terlebih dahulu.",
        ),
        "store.no_such_part": (
            "The project has no such part; it may have been removed. Load the project again.",
            "Bagian ini tidak ada dalam proyek; mungkin sudah dihapus. Muat ulang proyek.",
        ),
        "store.copy_of": ("{name} (copy)", "{name} (salinan)"),
        "store.copy_of:numbered": ("{name} (copy {number:d})", "{name} (salinan {number:d})"),
        "store.conflicts": (
            "{by} changed some of the same cells meanwhile ({count}). Choose which to keep in each. All other changes "
            "are kept, yours and theirs.",
            "{by} juga mengubah sel yang sama ({count}). Pilih mana yang dipakai pada tiap sel. Semua perubahan lain "
            "tetap dipertahankan, baik milik Anda maupun miliknya.",
        ),
        "store.too_large": (
            "This would make a file of {size:.1f} MB with {values:.0f} values, and one of more than {most:.0f} MB or "
            "{most_values:.0f} values could not be imported again. Thin out the longest tables, or split the work in "
            "two.",
            "Ini akan menjadi berkas {size:.1f} MB dengan {values:.0f} nilai, padahal berkas di atas {most:.0f} MB "
            "atau {most_values:.0f} nilai tidak dapat diimpor lagi. Jarangkan tabel yang terpanjang, atau bagi "
            "pekerjaan menjadi dua.",
        ),
        "store.issued": (
            "Revision {number} is issued and cannot change. Compare again for a new revision.",
            "Revisi {number} sudah diterbitkan dan tidak dapat diubah. Bandingkan lagi untuk revisi baru.",
        ),
        "store.not_issued": (
            "Revision {number} is still a draft. Issue it before sharing it.",
            "Revisi {number} masih draf. Terbitkan sebelum dibagikan.",
        ),
        "issue.none_passes": (
            "No option passes its checks, so this revision recommends nothing.",
            "Tidak ada opsi yang memenuhi pemeriksaan, sehingga revisi ini tidak merekomendasikan apa pun.",
        ),
        "issue.unsigned": (
            "Nobody is named as having prepared, checked or approved this revision.",
            "Tidak ada nama pembuat, pemeriksa, maupun penyetuju revisi ini.",
        ),
        "issue.study_pending": (
            "A study that is still running when a revision is issued is left out of its documents: {studies}.",
            "Kajian yang masih berjalan saat revisi diterbitkan tidak dimuat dalam dokumennya: {studies}.",
        ),
        "issue.stale": (
            "The project or its price book has changed since this revision was made. Its documents show the earlier "
            "inputs.",
            "Proyek atau buku harganya sudah berubah sejak revisi ini dibuat. Dokumennya memuat masukan yang lama.",
        ),
        "issue.read_first": (
            "It has not been issued. Read the warning below, and issue it again if you mean to.",
            "Revisi belum diterbitkan. Baca peringatan di bawah, lalu terbitkan lagi jika memang dikehendaki.",
        ),
        "issue.signed_meanwhile": (
            "Someone has meanwhile set “{what}” to {name}. Check the names, and send them again.",
            "Seseorang baru saja mengisi “{what}” dengan {name}. Periksa namanya, lalu kirim lagi.",
        ),
        "issue.left_out": (
            "This study had not finished when the revision was issued, so its findings are not in this document.",
            "Kajian ini belum selesai saat revisi diterbitkan, sehingga hasilnya tidak dimuat dalam dokumen ini.",
        ),
        "store.other_engine": (
            "Revision {number} was made by Pondasi {version}. Compare again, and study the new revision.",
            "Revisi {number} dibuat dengan Pondasi {version}. Bandingkan lagi, lalu kaji revisi yang baru.",
        ),
        "store.import:previewed": ("This import has not been accepted yet.", "Impor ini belum diterima."),
        "store.import:accepted": ("This import has already been accepted.", "Impor ini sudah diterima."),
        "store.import:undone": (
            "This import has been undone. Drop its files again to bring them back.",
            "Impor ini sudah dibatalkan. Unggah lagi berkasnya untuk mengembalikannya.",
        ),
        "store.edited_since_import": (
            "Undoing would lose later changes to this part. Undo later imports first, or edit it by hand.",
            "Perubahan sesudah impor akan ikut hilang. Batalkan dulu impor yang lebih baru, atau sunting langsung.",
        ),
        "store.undo_would_lose": (
            "Undoing would lose later changes to: {places}. Undo later imports first, or undo this one all the same.",
            "Perubahan sesudah impor akan ikut hilang pada: {places}. Urungkan dulu impor yang lebih baru, atau tetap "
            "urungkan impor ini.",
        ),
        "store.book_in_use": (
            "These projects use this price book: {names}. Choose another for them first.",
            "Buku harga ini dipakai oleh proyek: {names}. Pilihkan buku lain terlebih dahulu.",
        ),
        "store.book_clash": (
            "Someone saved this price book while you were editing. Compare the two, then save again.",
            "Seseorang menyimpan buku harga ini saat Anda menyunting. Bandingkan, lalu simpan lagi.",
        ),
        "firm.already_member": ("{email} is already a member.", "{email} sudah menjadi anggota."),
        "firm.already_invited": (
            "{email} already has an invitation, and its link still works. For a new link or another role, withdraw "
            "that one first.",
            "{email} sudah diundang, dan tautannya masih berlaku. Untuk tautan baru atau peran lain, tarik dulu "
            "undangan itu.",
        ),
        "store.in_hand": (
            "The same request is still being carried out. Wait a minute, and look at what it did before you send it "
            "again.",
            "Permintaan yang sama masih dikerjakan. Tunggu satu menit, dan periksa hasilnya sebelum mengirim lagi.",
        ),
        "firm.email_taken": (
            "{email} already has an account. Log in with it, or join with another address.",
            "{email} sudah memiliki akun. Masuk dengan akun itu, atau bergabung dengan alamat lain.",
        ),
        "firm.bad_email": ("Give an address such as name@example.com.", "Isikan alamat seperti nama@example.com."),
        "firm.last_owner": (
            "A firm needs an owner. Make someone else an owner first.",
            "Perusahaan harus memiliki pemilik. Jadikan anggota lain pemilik terlebih dahulu.",
        ),
        "role.owner": ("Owner", "Pemilik"),
        "role.engineer": ("Engineer", "Insinyur"),
        "role.viewer": ("Viewer", "Pembaca"),
        "scope.read": ("Read only", "Hanya membaca"),
        "scope.write": ("Read and change projects", "Membaca dan mengubah proyek"),
        "scope.admin": ("Projects, and the firm's members", "Proyek dan anggota perusahaan"),
        "job.kind.comparison": ("Comparison", "Perbandingan"),
        "job.kind.uncertainty": ("Uncertainty study", "Kajian ketidakpastian"),
        "job.kind.strictness": ("Cost of a stricter limit", "Biaya batas yang lebih ketat"),
        "job.kind.reading": ("Reading the scanned pages", "Membaca halaman pindaian"),
        "job.kind.document": ("Document", "Dokumen"),
        "job.state.queued": ("Waiting its turn", "Menunggu giliran"),
        "job.state.running": ("Running", "Sedang berjalan"),
        "job.state.done": ("Done", "Selesai"),
        "job.state.failed": ("Failed", "Gagal"),
        "job.state.cancelled": ("Cancelled", "Dibatalkan"),
        "job.no_worker": (
            "No worker is running, so this waits. Start one with `pondasi worker`.",
            "Tidak ada pemroses yang berjalan, sehingga pekerjaan ini menunggu. Jalankan `pondasi worker`.",
        ),
        "job.busy": (
            "Your firm has {most} jobs waiting. Let some finish, or cancel them.",
            "Perusahaan Anda memiliki {most} pekerjaan dalam antrean. Tunggu sebagian selesai, atau batalkan.",
        ),
        "job.key_reused": (
            "This key was used for a different request. Give each request its own key.",
            "Kunci ini sudah dipakai untuk permintaan lain. Beri tiap permintaan kuncinya sendiri.",
        ),
        "job.broke": (
            "A fault in Pondasi stopped this work. Your inputs are safe. The server's log has the details under {id}.",
            "Kesalahan pada Pondasi menghentikan pekerjaan ini. Masukan Anda aman. Rinciannya ada di log server: {id}.",
        ),
        "job.too_long": (
            "This work was stopped after {seconds} s. Try fewer options at once, or have PONDASI_JOB_LIMIT_S raised.",
            "Pekerjaan ini dihentikan setelah {seconds} detik. Kurangi jumlah opsi, atau naikkan PONDASI_JOB_LIMIT_S.",
        ),
        "job.gave_up": (
            "The worker stopped {count} {count:time|times} during this work; it may be short of memory. Try fewer "
            "options at once.",
            "Pemroses berhenti {count} kali saat mengerjakan ini; mungkin memorinya kurang. Kurangi jumlah opsi.",
        ),
        "audit.created": ("created the project", "membuat proyek"),
        "audit.edited": ("changed: {parts}", "mengubah: {parts}"),
        "audit.archived": ("archived the project", "mengarsipkan proyek"),
        "audit.restored": ("restored the project", "memulihkan proyek"),
        "audit.book_chosen": ("chose the price book {name}", "memilih buku harga {name}"),
        "audit.book_shipped": ("chose the shipped price book", "memilih buku harga bawaan"),
        "audit.book_created": ("added the price book {name}", "menambahkan buku harga {name}"),
        "audit.book_edited": ("changed the price book {name}", "mengubah buku harga {name}"),
        "audit.book_deleted": ("deleted the price book {name}", "menghapus buku harga {name}"),
        "audit.compared": ("made revision {number}", "membuat revisi {number}"),
        "audit.signed": (
            "set revision {number} as prepared by {prepared_by}, checked by {checked_by}, approved by {approved_by}",
            "menandai revisi {number}: dibuat {prepared_by}, diperiksa {checked_by}, disetujui {approved_by}",
        ),
        "audit.issued": (
            "issued revision {number}, prepared by {prepared_by}, checked by {checked_by}, approved by {approved_by}",
            "menerbitkan revisi {number}: dibuat {prepared_by}, diperiksa {checked_by}, disetujui {approved_by}",
        ),
        "audit.issued_soil": (
            "issued revision {number} of the soil report",
            "menerbitkan revisi {number} laporan tanah",
        ),
        "audit.issued_driving": (
            "issued revision {number} of the driving report",
            "menerbitkan revisi {number} laporan kalendering",
        ),
        "audit.issued_load_tests": (
            "issued revision {number} of the load tests' report",
            "menerbitkan revisi {number} laporan uji beban",
        ),
        "site_report.changed": (
            "The project has changed since this page was shown, so nothing was issued. Read the report again, then "
            "issue it.",
            "Proyek berubah sejak halaman ini ditampilkan, sehingga tidak ada yang diterbitkan. Baca lagi laporannya, "
            "lalu terbitkan.",
        ),
        "audit.link_made": ("made a client's link to revision {number}", "membuat tautan klien ke revisi {number}"),
        "audit.link_revoked": ("revoked a link to revision {number}", "mencabut tautan ke revisi {number}"),
        "audit.import_accepted": ("imported {files}", "mengimpor {files}"),
        "audit.import_undone": ("undid the import of {files}", "membatalkan impor {files}"),
        "audit.firm_renamed": ("named the firm {name}", "menamai perusahaan {name}"),
        "audit.logo_changed": ("changed the logo", "mengubah logo"),
        "audit.template_set": ("made {name} the Word template", "menjadikan {name} templat Word"),
        "audit.template_removed": ("removed the Word template", "menghapus templat Word"),
        "audit.invited": ("invited {email}", "mengundang {email}"),
        "audit.invitation_withdrawn": ("withdrew the invitation to {email}", "menarik undangan untuk {email}"),
        "audit.joined": ("joined the firm", "bergabung dengan perusahaan"),
        "audit.made_owner": ("made {email} an owner", "menjadikan {email} pemilik"),
        "audit.made_engineer": ("made {email} an engineer", "menjadikan {email} insinyur"),
        "audit.made_viewer": ("made {email} a viewer", "menjadikan {email} pembaca"),
        "audit.member_removed": ("removed {email} from the firm", "mengeluarkan {email} dari perusahaan"),
        "audit.token_made": ("made the API token {name}", "membuat token API {name}"),
        "audit.token_revoked": ("revoked the API token {name}", "mencabut token API {name}"),
        "issue.outdated": (
            "This revision was calculated by Pondasi {version}, and keeps its numbers. Later releases mended unsafe "
            "methods: for liquefaction, peat, expansive clay, fill and ground that was not investigated, among others. "
            "Compare again before anything is built on it.",
            "Revisi ini dihitung dengan Pondasi {version}, dan angkanya tidak diubah. Rilis berikutnya memperbaiki "
            "metode yang tidak aman, antara lain untuk likuefaksi, gambut, lempung ekspansif, urugan, dan tanah yang "
            "tidak diselidiki. Bandingkan lagi sebelum hasil ini dipakai untuk membangun.",
        ),
        "judgement.stale": (
            "The project, its prices or Pondasi have changed since revision {number}. Compare again, and then waive or "
            "decide on the new result.",
            "Proyek, harganya, atau Pondasi telah berubah sejak revisi {number}. Bandingkan lagi, lalu buat "
            "pengecualian atau keputusan pada hasil yang baru.",
        ),
        "judgement.no_such_waiver": (
            "The project has no waiver of that check for that option. It may have been withdrawn already.",
            "Proyek tidak memiliki pengecualian pemeriksaan itu untuk opsi itu. Mungkin sudah dicabut.",
        ),
        "judgement.no_decision": (
            "The project has no decision. It may have been withdrawn already.",
            "Proyek tidak memiliki keputusan. Mungkin sudah dicabut.",
        ),
        "judgement.decision_rests_on_it": (
            "The option that was decided on passes only by this waiver. Withdraw the decision first.",
            "Opsi yang diputuskan hanya memenuhi berkat pengecualian ini. Cabut keputusannya terlebih dahulu.",
        ),
    }
)
