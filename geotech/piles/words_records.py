"""Phrases for driving records and static load tests."""

from geotech.records import define

define(
    {
        "method.driving.hiley": ("Driving formula: Hiley", "Rumus pancang: Hiley"),
        "method.driving.hiley:scope": (
            "A hammered pile with its set and rebound measured. No driving formula holds in soft clay.",
            "Tiang yang dipukul, dengan set dan pantulan terukur. Rumus pancang tidak berlaku pada lempung lunak.",
        ),
        "method.driving.gates": ("Driving formula: Gates", "Rumus pancang: Gates"),
        "method.driving.gates:scope": (
            "An empirical formula that needs only the hammer's energy and the set for one blow.",
            "Rumus empiris yang hanya memerlukan energi palu dan set per pukulan.",
        ),
        "method.driving.navy_mckay": ("Driving formula: Navy-McKay", "Rumus pancang: Navy-McKay"),
        "method.driving.navy_mckay:scope": (
            "It ignores elastic losses, so it runs very high at small sets.",
            "Rumus ini mengabaikan kehilangan elastis, sehingga hasilnya terlalu tinggi pada set kecil.",
        ),
        "method.driving.janbu": ("Driving formula: Janbu", "Rumus pancang: Janbu"),
        "method.driving.janbu:scope": (
            "It allows for the pile's shortening with no measured rebound. Safety factors of 3 to 6 are in use.",
            "Memperhitungkan pemendekan tiang tanpa data pantulan. Faktor aman yang lazim 3 sampai 6.",
        ),
        "method.driving.enr": ("Driving formula: ENR", "Rumus pancang: ENR"),
        "method.driving.enr:scope": (
            "Made for light timber piles. It ignores the pile's weight, so it overstates heavy concrete ones.",
            "Dibuat untuk tiang kayu ringan. Berat tiang diabaikan, sehingga terlalu tinggi untuk tiang beton berat.",
        ),
        "method.driving.enr_modified": ("Driving formula: modified ENR", "Rumus pancang: ENR modifikasi"),
        "method.driving.enr_modified:scope": (
            "ENR with the hammer's efficiency and the loss on impact.",
            "ENR dengan efisiensi palu dan kehilangan energi saat tumbukan.",
        ),
        "piles.capped": (
            "The formula gives {found:.0f kN}, but the section crushes at {section:.0f kN}, which is used instead.",
            "Rumus memberi {found:.0f kN}, padahal penampang hancur pada {section:.0f kN}. Nilai terakhir ini dipakai.",
        ),
        "piles.capped:log": (
            "{formula} gives more than the section can carry, and is cut to that, for these piles ({count}): {piles}.",
            "Hasil {formula} melebihi kekuatan penampang, sehingga dibatasi, pada {count} tiang: {piles}.",
        ),
        "piles.tiny_set": (
            "A set of {set} mm is refusal, where a formula can give many times the pile's own strength. Give the "
            "strength of the section to cap it.",
            "Set {set} mm berarti tiang sudah tidak turun, dan rumus dapat memberi berkali lipat kekuatan tiang itu "
            "sendiri. Isikan kekuatan penampang untuk membatasinya.",
        ),
        "piles.outlier": (
            "Pile {pile} is an outlier. {what}: {value} mm, where {typical} mm is typical. Check the record, and "
            "whether the pile is damaged.",
            "Tiang {pile} menyimpang. {what}: {value} mm, padahal umumnya {typical} mm. Periksa catatannya, dan apakah "
            "tiang rusak.",
        ),
        "piles.ten_blows": (
            "The typical set is {set} mm, which looks like the set for ten blows. The formulas take it for one.",
            "Set umumnya {set} mm, yang tampaknya untuk sepuluh pukulan. Rumus memakai set per pukulan.",
        ),
        "piles.repeated": (
            "Pile {pile} stands {count} times in the log, with sets of {sets} mm. It is counted once, by its last "
            "record, as a pile that was driven again. If these are different piles, give each its own name.",
            "Tiang {pile} tercatat {count} kali, dengan set {sets} mm. Tiang ini dihitung sekali menurut catatan "
            "terakhirnya, sebagai tiang yang dipancang ulang. Jika tiangnya berbeda, beri tiap tiang namanya sendiri.",
        ),
        "piles.no_hammer": (
            "The hammer is not given. Enter its ram weight and its drop.",
            "Data palu belum ada. Isikan berat ram dan tinggi jatuhnya.",
        ),
        "piles.no_weight": (
            "Pile {pile} has no weight. Give it, or choose the pile type from the catalogue.",
            "Berat tiang {pile} belum ada. Isikan, atau pilih tipe tiang dari katalog.",
        ),
        "piles.no_pile_type": (
            "No pile type is chosen, so each section is assumed from its weight, in concrete of {fc} MPa. This affects "
            "Janbu and the cap by the section.",
            "Tipe tiang belum dipilih, sehingga penampang diasumsikan dari beratnya, dengan beton {fc} MPa. Ini "
            "memengaruhi rumus Janbu dan batas penampang.",
        ),
        "piles.no_rebound": (
            "Hiley needs the rebound, which these piles lack ({count}): {piles}.",
            "Rumus Hiley memerlukan pantulan, yang tidak tercatat pada {count} tiang: {piles}.",
        ),
        "piles.below_design": (
            "Piles below the design load of {load:.0f kN} ({count}): {piles}. Restrike them, drive them deeper or test "
            "them.",
            "{count} tiang berada di bawah beban rencana {load:.0f kN}: {piles}. Pukul ulang, pancang lebih dalam, "
            "atau uji tiang tersebut.",
        ),
        "piles.light_ram": (
            "A ram of {ram:.0f kN} is light for this pile. The usual choice is at least {least:.0f kN}.",
            "Ram {ram:.0f kN} terlalu ringan untuk tiang ini. Lazimnya minimal {least:.0f kN}.",
        ),
        "piles.unproven": (
            "By {formula}, the hammer cannot prove {load:.0f kN} on {name} before refusal. Use a heavier hammer, or "
            "prove the load by a dynamic or static test.",
            "Menurut {formula}, palu tidak dapat membuktikan {load:.0f kN} pada {name} sebelum tiang berhenti turun. "
            "Pakai palu yang lebih berat, atau buktikan dengan uji dinamik (PDA) atau statis.",
        ),
        "piles.unproven:section": (
            "To prove {load:.0f kN} by {formula} would crush {name}. Prove the load by a dynamic or static test.",
            "Membuktikan {load:.0f kN} dengan {formula} akan menghancurkan {name}. Buktikan dengan uji dinamik (PDA) "
            "atau statis.",
        ),
        "piles.over_catalogue": (
            "The design load of {load:.0f kN} exceeds the {allowable:.0f kN} allowed on {name}. Use a larger pile.",
            "Beban rencana {load:.0f kN} melebihi beban izin {name}, {allowable:.0f kN}. Pakai tiang yang lebih besar.",
        ),
        "piles.log_range": (
            "By {formula}, the allowable load runs from {least:.0f ~kN} to {most:.0f kN}, with a mean of "
            "{mean:.0f kN}.",
            "Menurut {formula}, daya dukung izin berkisar {least:.0f ~kN} sampai {most:.0f kN}, rerata {mean:.0f kN}.",
        ),
        "piles.log_verdict": (
            "{passing} of {count} {count:pile|piles} {passing:is|are} shown to carry the design load of "
            " {load:.0f kN}.",
            "{passing} dari {count} tiang terbukti mampu memikul beban rencana {load:.0f kN}.",
        ),
        "piles.stop_at": (
            "With a ram of {ram:.0f kN} falling {drop} m, drive until the set is at most {set:.1f} mm a blow, or "
            "{ten:.0f} mm in ten blows.",
            "Dengan ram {ram:.0f kN} dan tinggi jatuh {drop} m, pancang sampai set paling besar {set:.1f} mm per "
            "pukulan, atau {ten:.0f} mm per sepuluh pukulan.",
        ),
        "piles.no_plan": (
            "For the final set to stop at, give the pile type, its length and the design load.",
            "Untuk mendapatkan set akhir, isikan tipe tiang, panjangnya dan beban rencana.",
        ),
        "piles.log_note": (
            "The safety factors for {formulas} are {factors}.",
            "Faktor aman untuk {formulas} berturut-turut {factors}.",
        ),
        "piles.marked_note": (
            "Marked rows are outliers, or below the design load.",
            "Baris bertanda: tiang yang menyimpang, atau di bawah beban rencana.",
        ),
        "piles.worked_pile": ("The weakest pile, {pile}, by {formula}", "Tiang terlemah, {pile}, menurut {formula}"),
        "piles.groups_table": ("Mean allowable load by group", "Rerata daya dukung izin per kelompok"),
        "piles.log_table": ("Allowable load of each pile", "Daya dukung izin tiap tiang"),
        "piles.set_plot": ("Mean allowable load against set", "Rerata daya dukung izin terhadap set"),
        "piles.each_plot": ("Each pile by {formula}", "Tiap tiang menurut {formula}"),
        "piles.set": ("Set per blow", "Set per pukulan"),
        "piles.rebound": ("Rebound", "Pantulan"),
        "piles.group": ("Group", "Kelompok"),
        "piles.count": ("Piles", "Jumlah tiang"),
        "piles.carries": ("Enough", "Memenuhi"),
        "piles.outliers": ("Outlier", "Menyimpang"),
        "piles.design_load": ("Design load", "Beban rencana"),
        "piles.energy": ("Energy of a blow", "Energi pukulan"),
        "piles.impact": ("Share left after impact", "Efisiensi tumbukan"),
        "piles.section_cap": ("Capped by the section", "Dibatasi kekuatan penampang"),
        "piles.janbu_weights": ("Coefficient of the weights", "Koefisien berat"),
        "piles.janbu_elastic": ("Elastic term", "Suku elastis"),
        "piles.janbu_factor": ("Driving coefficient", "Koefisien pemancangan"),
        "piles.enr_loss": ("Loss for this kind of hammer", "Kehilangan untuk jenis palu ini"),
        "piles.least_ram": ("Usual ram: half the pile and 500 kg", "Ram lazim: setengah berat tiang ditambah 500 kg"),
        "piles.ram": ("Ram weight", "Berat ram"),
        "piles.expected_rebound": (
            "Expected rebound: the pile's shortening, and 5 mm assumed for cushion and ground",
            "Perkiraan pantulan: pemendekan tiang, ditambah asumsi 5 mm untuk bantalan dan tanah",
        ),
        "piles.logged_weight": ("Median weight in the log", "Median berat tiang dalam data kalendering"),
        "piles.logged_rebound": ("Median rebound in the log", "Median pantulan dalam data kalendering"),
        "piles.final_set": ("Final set for one blow, by trial", "Set akhir per pukulan, hasil coba-coba"),
        "piles.calibrated": (
            "Load tests ({tests}) calibrate the site: the capacity of {installation} piles is multiplied by "
            "{factor:.2f}.",
            "Uji beban ({tests}) mengalibrasi lokasi ini: daya dukung tiang yang {installation} dikalikan "
            "{factor:.2f}.",
        ),
        "piles.test_unpredicted": (
            "Load test {name} has no prediction, so it calibrates nothing: no borehole has data down to its tip.",
            "Uji beban {name} tidak memiliki prediksi, sehingga tidak dipakai untuk kalibrasi: tidak ada titik uji "
            "dengan data sampai ujung tiangnya.",
        ),
        "piles.test_not_failed": (
            "Load test {name} stopped at {load:.0f kN}, before Davisson's limit. It proves that load; anything higher "
            "is extrapolated.",
            "Uji beban {name} berhenti pada {load:.0f kN}, sebelum batas Davisson. Hanya beban itu yang terbukti; "
            "nilai di atasnya adalah ekstrapolasi.",
        ),
        "piles.tests_note": (
            "All loads are ultimate. Chin and Mazurkiewicz extrapolate, and never raise a design's capacity. A dash "
            "means that the curve does not show that load.",
            "Semua beban adalah ultimit. Chin dan Mazurkiewicz berupa ekstrapolasi, dan tidak dipakai untuk menaikkan "
            "daya dukung desain. Tanda pisah berarti kurva tidak menunjukkan beban itu.",
        ),
        "piles.tests_table": ("Static load tests beside the prediction", "Uji beban statis dan prediksinya"),
        "piles.test_plot": ("Load test {name}", "Uji beban {name}"),
        "piles.test_ratio": ("Measured over predicted", "Hasil uji dibagi prediksi"),
        "piles.test_ratio_of": ("Measured over predicted, {name}", "Hasil uji dibagi prediksi, {name}"),
        "piles.least_ratio": ("The least of them", "Rasio terkecil"),
        "piles.borehole": ("Borehole", "Titik uji"),
        "piles.largest_load": ("Largest test load", "Beban uji terbesar"),
        "piles.calibrates": ("Calibrates", "Kalibrasi"),
        "piles.measured": ("Measured", "Hasil uji"),
        "piles.first_loading": ("First loading", "Pembebanan pertama"),
        "piles.offset": ("Offset of the elastic line", "Pergeseran garis elastis"),
        "piles.elastic_slope": ("Shortening under 1 kN", "Pemendekan akibat 1 kN"),
        "piles.davisson": ("Load where the curve meets s = x + c·Q", "Beban saat kurva memotong s = x + c·Q"),
        "piles.davisson_line": ("Davisson's line", "Garis Davisson"),
        "piles.chin_slope": ("Slope of s/Q against s, later readings", "Kemiringan s/Q terhadap s, bacaan akhir"),
        "piles.chin": ("Chin's limit", "Beban batas Chin"),
        "piles.mazurkiewicz": ("Limit at equal steps of settlement", "Beban batas pada selang penurunan yang sama"),
    }
)
