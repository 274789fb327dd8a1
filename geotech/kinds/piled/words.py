"""Phrases for piled designs: faults, warnings, descriptions and schedules."""

from geotech.records import define

define(
    {
        "choice.hammer": ("hammer", "dipukul"),
        "choice.jack": ("jack", "tekan hidrolik"),
        "piled.bad_outline": (
            "The outline must enclose a cap without crossing itself. List its corners in order round the cap, in m.",
            "Denah harus melingkupi poer tanpa saling memotong. Urutkan titik sudutnya mengelilingi poer, dalam m.",
        ),
        "piled.same_place": (
            "Two piles stand in one place. Remove or move one.",
            "Dua tiang berada di titik yang sama. Hapus atau geser salah satunya.",
        ),
        "piled.column_twice": (
            "Column {name} is listed twice. Put each column in one group.",
            "Kolom {name} tercantum dua kali. Masukkan tiap kolom ke satu kelompok saja.",
        ),
        "piled.unknown_column": (
            "There is no column '{name}'. Did you mean '{nearest}'?",
            "Tidak ada kolom '{name}'. Apakah maksud Anda '{nearest}'?",
        ),
        "piled.not_in_catalogue": (
            "No precast pile has the size ({sizes} m), shape and type asked for. Choose among {known}, or add your "
            "supplier's pile to the catalogue.",
            "Tidak ada tiang pracetak dengan ukuran ({sizes} m), bentuk dan tipe yang diminta. Pilih di antara "
            "{known}, atau tambahkan tiang dari pemasok Anda ke katalog.",
        ),
        "piled.too_shallow": (
            "{borehole} ends at {investigated} m, which leaves no room for a pile under a cap {depth} m deep, since "
            "no tip may pass the investigation. Investigate deeper, or use footings or a raft.",
            "{borehole} berakhir pada {investigated} m, sehingga tidak ada ruang untuk tiang di bawah poer sedalam "
            "{depth} m, sebab ujung tiang tidak boleh melewati penyelidikan. Perdalam penyelidikan, atau pakai "
            "fondasi telapak atau rakit.",
        ),
        "piled.out_of_reach": (
            "A pile of this kind and size reaches {reach} m, and cannot get to {depth} m. Use a larger or a bored "
            "pile.",
            "Tiang jenis dan ukuran ini hanya mencapai {reach} m, tidak sampai {depth} m. Pakai tiang yang lebih "
            "besar atau tiang bor.",
        ),
        "piled.short_of_ground": (
            "Within the {reach} m that this kind of pile reaches, the ground is too weak. Use a kind that goes deeper.",
            "Dalam jangkauan {reach} m tiang jenis ini, tanahnya terlalu lemah. Pakai jenis yang lebih dalam.",
        ),
        "piled.short_of_investigation": (
            "The piles already go nearly as deep as the investigation, {depth} m. Investigate deeper to allow longer "
            "ones.",
            "Tiang sudah hampir sedalam penyelidikan, {depth} m. Perdalam penyelidikan agar tiang bisa lebih panjang.",
        ),
        "piled.below_investigation": (
            "A tip at {tip} m is below the end of {borehole}, at {depth} m. Shorten the piles or investigate deeper.",
            "Ujung tiang pada {tip} m berada di bawah akhir {borehole}, pada {depth} m. Perpendek tiang atau perdalam "
            "penyelidikan.",
        ),
        "piled.off_cap": (
            "These columns do not stand wholly on a cap: {names}. Put each in a group whose outline holds it.",
            "Kolom berikut tidak berdiri penuh di atas poer: {names}. Masukkan ke kelompok yang denahnya "
            "melingkupinya.",
        ),
        "piled.caps_overlap": (
            "These caps overlap: {names}. Make each pair one combined cap.",
            "Poer berikut bertumpang tindih: {names}. Jadikan tiap pasangan satu poer gabungan.",
        ),
        "piled.beyond_line": (
            "These caps cross the property line: {names}. Use smaller or longer piles, or set the columns back.",
            "Poer berikut melewati batas lahan: {names}. Pakai tiang yang lebih kecil atau lebih panjang, atau "
            "mundurkan kolomnya.",
        ),
        "piled.too_close": (
            "Piles of {names} are too close. Move them apart.",
            "Tiang {names} terlalu rapat. Renggangkan.",
        ),
        "piled.near_edge": (
            "A pile of {name} is too near the cap's edge, or outside it. Widen the cap.",
            "Ada tiang {name} yang terlalu dekat ke tepi poer, atau di luarnya. Perlebar poer.",
        ),
        "piled.gives_way": (
            "The ground gives way under {shear:.0f kN} sideways on a pile: it holds {most:.0f kN}. Use more or larger "
            "piles.",
            "Tanah runtuh oleh gaya lateral {shear:.0f kN} per tiang: tahanannya {most:.0f kN}. Tambah atau perbesar "
            "tiang.",
        ),
        "piled.cure.pile.compression": ("Use more, longer or larger piles.", "Tambah, perpanjang atau perbesar tiang."),
        "piled.cure.pile.group": (
            "Use more or longer piles, or space them wider.",
            "Tambah atau perpanjang tiang, atau perlebar jaraknya.",
        ),
        "piled.cure.own_weight": (
            "Most of what these piles are allowed goes on their own weight and the cap's, so more of them add little. "
            "Use longer or slimmer piles, or shallower caps.",
            "Sebagian besar beban izin tiang ini habis untuk berat tiang dan poer, sehingga menambah tiang hampir "
            "tidak berguna. Pakai tiang yang lebih panjang atau lebih kecil, atau poer yang lebih dangkal.",
        ),
        "piled.cure.pile.block": ("Space the piles wider, or lengthen them.", "Perlebar jarak tiang, atau perpanjang."),
        "piled.cure.pile.uplift": ("Use more or longer piles.", "Tambah atau perpanjang tiang."),
        "piled.cure.pile.block_uplift": (
            "Space the piles wider, or lengthen them.",
            "Perlebar jarak tiang, atau perpanjang.",
        ),
        "piled.cure.pile.lateral": ("Use more or larger piles.", "Tambah atau perbesar tiang."),
        "piled.cure.pile.sway": ("Use more or larger piles.", "Tambah atau perbesar tiang."),
        "piled.cure.pile.restraint": (
            "No tie beam lies the right way to take this moment. Use three or more piles that are not in a row.",
            "Tidak ada sloof yang searah untuk memikul momen ini. Pakai tiga tiang atau lebih yang tidak segaris.",
        ),
        "piled.cure_settlement": (
            "Take the piles down to stiffer ground, or widen the group.",
            "Perpanjang tiang sampai tanah yang lebih kaku, atau perlebar kelompok.",
        ),
        "piled.needs_rig": (
            "These Strauss piles cannot be augered by hand, since {why}. They need a rig, and are priced as {plant}.",
            "Tiang Strauss ini tidak dapat dibor manual, sebab {why}. Diperlukan mesin bor, dan harganya dihitung "
            "{plant}.",
        ),
        "piled.beyond_hand.size": ("they are over {size} m across", "diameternya lebih dari {size} m"),
        "piled.beyond_hand.depth": ("they go deeper than {depth} m", "lebih dalam dari {depth} m"),
        "piled.beyond_hand.hard": ("they pass through hard ground", "menembus tanah keras"),
        "piled.open_hole": (
            "An open hole will cave in the sand or peat below the water table. Temporary casing is priced down to "
            "{depth:.1f} m; place the concrete by tremie.",
            "Lubang terbuka akan runtuh pada pasir atau gambut di bawah muka air tanah. Casing sementara dihitung "
            "sampai {depth:.1f} m; cor dengan pipa tremi.",
        ),
        "piled.preboring": (
            "Hard ground would stop the piles short. Pre-boring is priced down to {depth:.1f} m, and no friction is "
            "counted over that length.",
            "Tanah keras akan menghentikan tiang sebelum kedalaman rencana. Pengeboran awal dihitung sampai "
            "{depth:.1f} m, dan gesekan sepanjang itu tidak diperhitungkan.",
        ),
        "piled.vibration": (
            "Hammering {distance} m from a neighbour can crack it. Jack the piles in, or survey the neighbour and "
            "measure the vibration.",
            "Pemancangan dengan palu pada jarak {distance} m dapat meretakkan bangunan tetangga. Pakai tekan "
            "hidrolik, atau survei bangunan itu dan ukur getarannya.",
        ),
        "piled.vibration:unknown": (
            "Hammering shakes buildings within about {distance} m. Give the distance to the nearest neighbour, or "
            "have the piles jacked in.",
            "Pemancangan dengan palu menggetarkan bangunan dalam jarak sekitar {distance} m. Isikan jarak bangunan "
            "terdekat, atau pakai tekan hidrolik.",
        ),
        "piled.thin_cover": (
            "A pile of {size} m has room for only 50 mm of cover, less than is asked against soil.",
            "Tiang {size} m hanya memuat selimut beton 50 mm, kurang dari yang diminta untuk beton di tanah.",
        ),
        "piled.liquefaction": (
            "Liquefying ground gives the piles no friction, base resistance or side support in the earthquake: a "
            "pile's ultimate load goes from {whole:.0f ~kN} to {left:.0f kN}, and it is checked for that. Lateral "
            "spreading, and drag as the ground settles afterwards, are not calculated.",
            "Tanah yang terlikuefaksi tidak memberi gesekan, tahanan ujung maupun tumpuan lateral saat gempa: daya "
            "dukung ultimit tiang dari {whole:.0f ~kN} menjadi {left:.0f kN}, dan tiang diperiksa untuk itu. Sebaran "
            "lateral, dan gesekan negatif saat tanah turun sesudahnya, tidak dihitung.",
        ),
        "piled.liquefaction:clear": (
            "The ground that may liquefy takes nothing from the piles' axial capacity. Lateral spreading, and "
            "settlement after the earthquake, are not calculated.",
            "Tanah yang dapat terlikuefaksi tidak mengurangi daya dukung aksial tiang. Sebaran lateral, dan penurunan "
            "sesudah gempa, tidak dihitung.",
        ),
        "piled.cap_above_ground": (
            "The caps under {names} are thicker than they are deep, so they stand above the ground.",
            "Poer di bawah {names} lebih tebal daripada kedalamannya, sehingga menonjol di atas tanah.",
        ),
        "piled.plant.hand": ("augered by hand", "dibor manual"),
        "piled.plant.crane": ("bored by a mini-crane rig", "dibor dengan mesin mini crane"),
        "piled.plant.rig": ("bored by a hydraulic rig", "dibor dengan mesin bor hidrolik"),
        "piled.plant.hammer": ("driven by hammer", "dipancang dengan palu"),
        "piled.plant.jack": ("jacked in", "dipancang dengan tekan hidrolik"),
        "piled.across.circle": ("across", "diameter"),
        "piled.across.square": ("across", "ukuran"),
        "piled.named.strauss": ("Strauss piles", "tiang Strauss"),
        "piled.named.bored_pile": ("bored piles", "tiang bor"),
        "piled.named.circle": ("spun piles", "tiang pancang spun"),
        "piled.named.square": ("square precast piles", "tiang pancang persegi"),
        "piled.from_to": ("{low} to {high}", "{low} sampai {high}"),
        "piled.summary": (
            "{count} {piles}, {size} m {across} and {length} m long, {plant}, under {caps} caps.",
            "{count} {piles} {across} {size} m, panjang {length} m, {plant}, di bawah {caps} poer.",
        ),
        "piled.summary:one_cap": (
            "One cap on {piles}: {count}, {size} m {across} and {length} m long, {plant}.",
            "{count} {piles} {across} {size} m, panjang {length} m, {plant}, di bawah satu poer.",
        ),
        "piled.pile_fact": (
            "{count} {count:pile|piles} of {size} m × {length} m, with {count:its tip|tips} at {tip} m. "
            "Allowable load {allowable:.0f kN} each on "
            "{borehole} ({method}).",
            "{count} tiang {size} m × {length} m, ujung pada {tip} m. Daya dukung izin {allowable:.0f kN} per tiang "
            "pada {borehole} ({method}).",
        ),
        "piled.by_its_section": (
            "That is the limit of the pile's own section. The ground would allow {ground:.0f kN}.",
            "Nilai itu dibatasi penampang tiang. Tanahnya mengizinkan {ground:.0f kN}.",
        ),
        "piled.segments": (
            "{name}, in segments of {segments}, of which at least {head} m is cut back into the cap.",
            "{name}, dengan segmen {segments}; minimal {head} m dibobok untuk stek ke poer.",
        ),
        "piled.jack": ("Jack each pile to {force:.0f kN}.", "Tekan tiap tiang sampai {force:.0f kN}."),
        "piled.hammer": (
            "Drive with a ram of {ram:.0f kN} dropping {drop} m, to a final set of {set:.1f} mm a blow.",
            "Pancang dengan ram {ram:.0f kN}, tinggi jatuh {drop} m, sampai set akhir {set:.1f} mm per pukulan.",
        ),
        "piled.cages": ("Pile cages, full length: {cages}.", "Tulangan tiang, sepanjang tiang: {cages}."),
        "piled.caps": (
            "{count} {count:cap|caps}, {thickness} m thick, with {count:its underside|their undersides} {depth} m "
            "deep.",
            "{count} poer, tebal {thickness} m, dasar pada kedalaman {depth} m.",
        ),
        "piled.combined": (
            "{count} of the caps {count:combines|combine} several columns.",
            "{count} poer di antaranya menggabungkan beberapa kolom.",
        ),
        "piled.materials": ("Concrete {fc: f'c}; steel fy {fy} MPa.", "Beton {fc: f'c}; baja fy {fy} MPa."),
        "piled.assume.rigid": (
            "Caps are rigid, and the soil under them carries nothing. Tie beams take the moment of a cap on one pile "
            "or one row.",
            "Poer dianggap kaku, dan tanah di bawahnya tidak memikul beban. Sloof memikul momen dari poer bertiang "
            "tunggal atau sebaris.",
        ),
        "piled.assume.settlement": (
            "Each group settles as an equivalent raft, loaded by its neighbours too, plus the shortening of its piles.",
            "Tiap kelompok turun sebagai rakit ekuivalen, termasuk pengaruh kelompok tetangga, ditambah pemendekan "
            "tiang.",
        ),
        "piled.assume.sideways": (
            "The piles take all the shear. Soil against caps, tie beams and walls is not counted.",
            "Seluruh gaya lateral dipikul tiang. Tekanan pasif pada poer, sloof dan dinding tidak diperhitungkan.",
        ),
        "piled.assume.dug": (
            "The piles' capacity takes the effective stress from the basement's floor down, without the soil dug out.",
            "Daya dukung tiang memakai tegangan efektif mulai dari lantai basemen, tanpa tanah yang digali.",
        ),
        "piled.assume.tested": (
            "One static load test is priced for every {every} {every:pile|piles}.",
            "Satu uji beban statis dihitung untuk setiap {every} tiang.",
        ),
        "piled.assume.untested": (
            "No static load test is priced, since the building weighs under {load: kN}.",
            "Uji beban statis tidak dihitung, karena berat gedung di bawah {load: kN}.",
        ),
        "piled.assume.groups_win": (
            "The groups were checked as drawn. The option's own pile size, length and depth were not used.",
            "Kelompok tiang diperiksa sesuai gambar. Ukuran, panjang dan kedalaman pada opsi tidak dipakai.",
        ),
        "piled.of_length": ("{length} m long", "panjang {length} m"),
        "piled.empty_bore": ("empty bore above the pile heads", "bor kosong di atas kepala tiang"),
        "piled.overbreak": (
            "{percent:.0f}% more, and {high} m cast above the cut-off",
            "tambahan {percent:.0f}%, dan {high} m di atas level potong",
        ),
        "piled.in_segments": ("{name}, segments of {segments}", "{name}, segmen {segments}"),
        "piled.times": ("{count} × {length} m", "{count} × {length} m"),
        "piled.minimum_order": ("short of the least order of {least} m", "kekurangan dari pesanan minimum {least} m"),
        "piled.tested": ("static, one in {every} piles", "statis, satu per {every} tiang"),
        "piled.cage_mark": ("pile {size} m ({cage})", "tiang {size} m ({cage})"),
        "piled.bottom_of": ("{cap}, bottom, {bars}", "{cap}, bawah, {bars}"),
        "piled.top_of": ("{cap}, top, {bars}", "{cap}, atas, {bars}"),
        "piled.label.bar_bottom": ("bottom {bars}", "bawah {bars}"),
        "piled.label.bar_top": ("top {bars}", "atas {bars}"),
        "piled.label.piles": ("piles {made}", "tiang {made}"),
        "piled.plan": ("Plan of piles, caps and tie beams", "Denah tiang, poer dan sloof"),
        "piled.in_ground": ("The group under {name}, on {borehole}", "Kelompok tiang {name}, pada {borehole}"),
        "piled.cap_section": ("Cap {mark} ({name}): section and plan", "Poer {mark} ({name}): potongan dan denah"),
        "piled.cap_schedule": ("Cap schedule", "Daftar poer"),
        "piled.cap_schedule:note": (
            "Bars are given along, then across. They are hooked at both ends.",
            "Tulangan ditulis arah memanjang, lalu melintang. Kedua ujungnya diberi kait.",
        ),
        "piled.group_schedule": ("Pile groups", "Daftar kelompok tiang"),
        "piled.group_schedule:note": (
            "Each row is the combination that governs. The allowable load may be higher where that has wind or an "
            "earthquake.",
            "Tiap baris adalah kombinasi yang menentukan. Beban izin dapat lebih besar jika kombinasi itu memuat "
            "angin atau gempa.",
        ),
        "piled.pile_schedule": ("Pile coordinates", "Koordinat tiang"),
        "piled.by_cap": ("By type of cap", "Per tipe poer"),
        "piled.cap": ("Cap", "Poer"),
        "piled.pile": ("Pile", "Tiang"),
        "piled.piles": ("Piles", "Tiang"),
        "piled.columns": ("Columns", "Kolom"),
        "piled.how_many": ("Number", "Jumlah"),
        "piled.in_all": ("In all", "Total"),
        "piled.along": ("Along", "Memanjang"),
        "piled.across": ("Across", "Melintang"),
        "piled.thickness": ("Thickness", "Tebal"),
        "piled.bottom_bars": ("Bottom bars", "Tulangan bawah"),
        "piled.top_bars": ("Top bars", "Tulangan atas"),
        "piled.cut_off": ("Cut-off depth", "Level potong"),
        "piled.made_of": ("Cage or type", "Tulangan atau tipe"),
        "piled.tip": ("Depth of the tip", "Kedalaman ujung"),
    }
)
