"""The titles of piled designs' checks, and the labels of their steps."""

from geotech.records import define

define(
    {
        "check.pile.compression": ("Pile in compression", "Daya dukung tekan tiang"),
        "check.pile.group": ("Pile group, with its efficiency", "Daya dukung kelompok, dengan efisiensi"),
        "check.pile.block": ("Block failure", "Keruntuhan blok"),
        "check.pile.uplift": ("Pile in uplift", "Daya dukung tarik tiang"),
        "check.pile.block_uplift": ("Block in uplift", "Tarik blok tiang"),
        "check.pile.restraint": ("Moment that no tie beam takes", "Momen yang tidak dipikul sloof"),
        "check.pile.lateral": ("Lateral load on a pile", "Daya dukung lateral tiang"),
        "check.pile.sway": ("Sway of the pile heads", "Simpangan kepala tiang"),
        "check.pile.section_tension": ("Pile section: tension", "Penampang tiang: tarik"),
        "check.pile.section_moment": ("Pile section: bending", "Penampang tiang: lentur"),
        "check.pile.spacing": ("Pile spacing", "Jarak antartiang"),
        "check.pile.edge": ("Distance from pile to cap edge", "Jarak tiang ke tepi poer"),
        "check.pile.cap_overlap": ("Caps clear of one another", "Poer tidak bertumpang tindih"),
        "check.pile.columns_on_caps": ("Every column on a cap", "Setiap kolom di atas poer"),
        "check.pile.investigation": ("Tips within the investigation", "Ujung tiang dalam kedalaman penyelidikan"),
        "check.pile.reach": ("Tips within the plant's reach", "Ujung tiang dalam jangkauan alat"),
        "check.punching.cap_column": ("Punching at the column", "Geser pons di kolom"),
        "check.punching.cap_pile": ("Punching at a pile", "Geser pons di tiang"),
        "check.shear.cap": ("Cap: one-way shear", "Poer: geser satu arah"),
        "check.shear.cap_depth": ("Cap: least depth", "Poer: tinggi efektif minimum"),
        "check.flexure.cap_bottom": ("Cap: bottom bars", "Poer: tulangan bawah"),
        "check.flexure.cap_top": ("Cap: top bars", "Poer: tulangan atas"),
        "check.flexure.cap_least": ("Cap: least steel", "Poer: tulangan minimum"),
        "check.flexure.cap_spacing": ("Cap: bar spacing", "Poer: jarak tulangan"),
        "piled.allowed": ("Allowable load", "Beban izin"),
        "piled.raised": (
            "Allowable load, with the combination's increase k",
            "Beban izin, dengan faktor kenaikan k menurut kombinasi",
        ),
        "piled.as_worked": (
            "Allowable load of one pile, as worked for {group}",
            "Daya dukung izin tiang, seperti pada {group}",
        ),
        "piled.on_borehole": ("One pile, on {borehole}:", "Satu tiang, pada {borehole}:"),
        "piled.moments_at_cap": (
            "Moments are about the piles' centroid, in the cap's axes. They include the shear times its height, and "
            "the moments at the piles' heads.",
            "Momen dihitung terhadap titik berat tiang, pada sumbu poer. Termasuk geser kali tingginya, dan momen "
            "jepit kepala tiang.",
        ),
        "piled.cap_weight": ("Weight of the cap and the soil on it", "Berat poer dan tanah di atasnya"),
        "piled.pile_weight": ("Weight of one pile", "Berat satu tiang"),
        "piled.strap": ("Shear of the tie beams: their moment over their span", "Geser sloof: momen dibagi bentangnya"),
        "piled.on_a_pile": ("Load on a pile", "Beban pada tiang"),
        "piled.on_the_group": ("Load on the group", "Beban pada kelompok"),
        "piled.group_allowed": ("Allowable load of the group", "Beban izin kelompok"),
        "piled.equivalent_grid": (
            "The piles count as a grid of {rows:.2f} by {per_row:.2f}, with the same number and proportions.",
            "Susunan tiang disetarakan dengan kisi {rows:.2f} kali {per_row:.2f}, dengan jumlah dan proporsi yang "
            "sama.",
        ),
        "piled.least_reaction": ("Least reaction, from the columns alone", "Reaksi terkecil, dari kolom saja"),
        "piled.holding_weight": ("Buoyant weight of cap, soil and piles", "Berat efektif poer, tanah dan tiang"),
        "piled.pull": ("Pull on a pile", "Gaya tarik pada tiang"),
        "piled.group_pull": ("Pull on the group", "Gaya tarik pada kelompok"),
        "piled.untied_moment": (
            "Moment across the row, with no tie that way",
            "Momen melintang baris, tanpa sloof searah",
        ),
        "piled.own_moment": ("Moment left to the piles' own sections", "Momen yang boleh dipikul penampang tiang"),
        "piled.pushed_over": (
            "Load at which the ground gives way or the head moves D/10, on p-y springs, head {head}. The shaft is "
            "taken as elastic: its yielding is checked with its section, under factored loads",
            "Beban saat tanah runtuh atau kepala bergeser D/10, pada pegas p-y, kepala {head}. Tiang dianggap "
            "elastis: lelehnya diperiksa pada penampang, dengan beban terfaktor",
        ),
        "piled.broms": (
            "For comparison only, one pile by Broms. It ends where the shaft yields, in pure bending:",
            "Sebagai pembanding saja, satu tiang menurut Broms. Batasnya adalah saat tiang leleh, pada lentur murni:",
        ),
        "piled.between_points": (
            "Between two points of the pile's load-deflection curve on p-y springs: head {head}, multiplier "
            "{multiplier}.",
            "Di antara dua titik kurva beban-simpangan tiang pada pegas p-y: kepala {head}, pengali {multiplier}.",
        ),
        "piled.from_catalogue": ("From the catalogue: {name} ({source})", "Dari katalog: {name} ({source})"),
        "piled.assumed_tension": ("Allowable tension, at an assumed stress", "Tarik izin, dengan tegangan asumsi"),
        "piled.section_load": (
            "Load on the section, with weights and drag",
            "Beban penampang, termasuk berat dan gesekan negatif",
        ),
        "piled.pile_moment": (
            "Largest moment in the pile, on p-y springs",
            "Momen terbesar pada tiang, dengan pegas p-y",
        ),
        "piled.pile_shear": ("Factored shear on one pile", "Gaya geser terfaktor pada satu tiang"),
        "piled.effective_depth": ("Effective depth", "Tinggi efektif"),
        "piled.column_load": ("Factored load of the column", "Beban terfaktor kolom"),
        "piled.reactions_inside": ("Pile reactions inside the perimeter", "Reaksi tiang di dalam keliling kritis"),
        "piled.column_perimeter": (
            "Perimeter at d/2: the sides with piles beyond them, within the cap",
            "Keliling pada d/2: sisi yang di luarnya ada tiang, di dalam poer",
        ),
        "piled.pile_perimeter": ("Perimeter at d/2 round a pile in a corner", "Keliling pada d/2 di tiang sudut"),
        "piled.perimeter_moment.1": (
            "Moment about the perimeter's centroid, along the cap",
            "Momen terhadap titik berat keliling kritis, arah memanjang",
        ),
        "piled.perimeter_moment.2": (
            "Moment about the perimeter's centroid, across the cap",
            "Momen terhadap titik berat keliling kritis, arah melintang",
        ),
        "piled.punching_load": ("Load that punches", "Gaya pons"),
        "piled.largest_reaction": ("Largest factored reaction of a pile", "Reaksi tiang terfaktor terbesar"),
        "piled.section_along": (
            "Section, from the piles' centroid along the cap",
            "Potongan, dari pusat tiang arah memanjang",
        ),
        "piled.section_across": (
            "Section, from the piles' centroid across the cap",
            "Potongan, dari pusat tiang arah melintang",
        ),
        "piled.piles_beyond": (
            "Rows of piles beyond it, each times its share",
            "Baris tiang di luarnya, dikali porsinya",
        ),
        "piled.piles_moment": (
            "Rows of piles beyond it, each times its arm",
            "Baris tiang di luarnya, dikali lengannya",
        ),
        "piled.columns_beyond": ("Column loads beyond it", "Beban kolom di luarnya"),
        "piled.columns_moment": ("Moment of the columns beyond it", "Momen dari kolom di luarnya"),
        "piled.section_shear": ("Factored shear", "Gaya geser terfaktor"),
        "piled.moment_a_metre": ("Factored moment on a metre of width", "Momen terfaktor per meter lebar"),
        "piled.stratum_top": ("Top of the ground that carries the piles", "Puncak lapisan pendukung tiang"),
        "piled.raft_depth": ("Depth of the equivalent raft", "Kedalaman rakit ekuivalen"),
        "piled.net_load": (
            "Lasting load, the concrete's weight less the soil it replaces, and any drag",
            "Beban tetap, berat beton dikurangi tanah yang digantikannya, dan gesekan negatif jika ada",
        ),
        "piled.with_neighbours": (
            "Δσ includes the stress from every other group.",
            "Δσ mencakup tegangan dari semua kelompok tiang lain.",
        ),
        "piled.fill_pressure": (
            "New fill, to {beyond:g} m beyond the outer columns. It is part of Δσ",
            "Timbunan baru, sampai {beyond:g} m di luar kolom tepi. Termasuk dalam Δσ",
        ),
        "piled.raft_pressure": ("Pressure on the equivalent raft", "Tekanan pada rakit ekuivalen"),
        "piled.shortening": ("Shortening of the piles", "Pemendekan tiang"),
        "piled.group_settlement": ("Settlement of the group", "Penurunan kelompok"),
        "piled.column_settlement": ("Settlement of {name}", "Penurunan {name}"),
        "piled.columns_apart": ("Distance between them", "Jarak keduanya"),
        "piled.least_spacing": ("Least spacing", "Jarak minimum"),
        "piled.closest_piles": ("Between the closest piles, of {names}", "Jarak tiang terdekat, pada {names}"),
        "piled.least_edge": ("Least edge distance", "Jarak tepi minimum"),
        "piled.nearest_edge": ("Shortest edge distance, at {name}", "Jarak tepi terpendek, pada {name}"),
        "piled.off_cap:count": ("Columns that are not on a cap", "Kolom yang tidak di atas poer"),
        "piled.caps_overlap:count": ("Pairs of caps that overlap", "Pasangan poer yang bertumpang tindih"),
        "piled.beyond_line:count": ("Caps that cross the line", "Poer yang melewati batas"),
        "piled.bored_volume": ("Volume bored", "Volume pengeboran"),
        "choice.by_soil": ("By soil and installation", "Menurut tanah dan cara pemasangan"),
        "choice.converse_labarre": ("Converse-Labarre", "Converse-Labarre"),
        "piled.net_cap": (
            "Weight of the cap, less the soil that it replaces",
            "Berat poer, dikurangi tanah yang digantikannya",
        ),
        "piled.net_pile": (
            "Weight of one pile, less the soil that it replaces",
            "Berat satu tiang, dikurangi tanah yang digantikannya",
        ),
        "piled.converse_labarre": ("Efficiency by Converse-Labarre", "Efisiensi menurut Converse-Labarre"),
        "piled.share_that_loses": (
            "Share of the resistance that neighbours weaken: all but a driven pile's in sand, and a base's on hard "
            "ground",
            "Bagian tahanan yang berkurang oleh tiang tetangga: semua, kecuali tiang pancang di pasir dan ujung di "
            "tanah keras",
        ),
        "piled.carrying_length": (
            "Length that sheds the load, with ground under half as strong as at the tips counted in proportion",
            "Panjang yang menyalurkan beban; tanah dengan kekuatan di bawah separuh tanah ujung dihitung sebanding",
        ),
        "piled.raft_level": (
            "Depth of the equivalent raft: a third of that above the tips, or less where the ground there is weaker",
            "Kedalaman rakit ekuivalen: sepertiga panjang itu di atas ujung, atau kurang jika tanah di situ lebih "
            "lemah",
        ),
        "piled.lasting_load": (
            "Lasting load, net weight of cap and piles, and any drag beyond the live load",
            "Beban tetap, berat neto poer dan tiang, dan gesekan negatif yang melebihi beban hidup",
        ),
    }
)
