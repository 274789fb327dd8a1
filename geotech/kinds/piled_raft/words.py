"""Phrases for piled rafts."""

from geotech.records import define

define(
    {
        "piled_raft.no_springs": (
            "Piles interact with the soil only in the half-space. Leave out the modulus of subgrade reaction.",
            "Interaksi tiang dan tanah hanya dihitung pada ruang setengah. Kosongkan modulus reaksi tanah.",
        ),
        "piled_raft.no_room": (
            "No pile fits under the raft clear of its edges. Give a larger raft or a smaller diameter.",
            "Tidak ada tiang yang muat di bawah rakit dengan jarak tepi cukup. Perbesar rakit atau perkecil diameter.",
        ),
        "piled_raft.too_shallow": (
            "The investigation ends too near the raft's underside for any pile. Bore deeper.",
            "Penyelidikan tanah berakhir terlalu dekat dengan dasar rakit untuk dipasangi tiang. Bor lebih dalam.",
        ),
        "ground.liquefaction:piled_raft": (
            "Ground under the piled raft may liquefy. In an earthquake it gives no bearing or friction, and piles "
            "that reach it take all the shear. The settlement that follows, which would hang the raft on its piles, is "
            "not counted: prefer pile groups.",
            "Tanah di bawah rakit-tiang dapat mengalami likuefaksi. Saat gempa tanah itu tidak memberi daya dukung "
            "atau gesekan, dan tiang yang mencapainya memikul seluruh gaya geser. Penurunan sesudahnya, yang membuat "
            "rakit bertumpu pada tiang saja, tidak dihitung: utamakan kelompok tiang.",
        ),
        "check.flexure.raft_on_piles": ("Least depth of a raft on piles", "Tinggi efektif minimum rakit di atas tiang"),
        "check.pile.raft_edge": ("Piles' distance from the raft's edge", "Jarak tiang ke tepi rakit"),
        "check.pile.raft_spacing": ("Spacing of piles under the raft", "Jarak antartiang di bawah rakit"),
        "check.pile.raft_investigated": ("Pile tips within the investigation", "Ujung tiang dalam kedalaman uji tanah"),
        "check.pile.raft_reach": ("Pile tips within the rig's reach", "Ujung tiang dalam jangkauan alat bor"),
        "check.pile.raft_sway": ("Sway of the piles under the raft", "Simpangan tiang di bawah rakit"),
        "check.pile.raft_lateral": ("Lateral resistance of the piles", "Tahanan lateral tiang"),
        "check.punching.raft_stiff_pile": (
            "Punching over a pile that is stiffer than predicted",
            "Geser pons di atas tiang yang lebih kaku dari perkiraan",
        ),
        "piled_raft.least_distance": ("Least distance allowed", "Jarak minimum"),
        "piled_raft.distance": ("Least distance, from a pile's centre", "Jarak terkecil, dari pusat tiang"),
        "piled_raft.tip": ("Depth of the tips", "Kedalaman ujung tiang"),
        "piled_raft.allowable": ("Allowable load of one pile", "Daya dukung izin satu tiang"),
        "piled_raft.efficiency": ("Mean group efficiency", "Efisiensi kelompok rata-rata"),
        "piled_raft.block": ("Ultimate load of all the piles as a block", "Daya dukung ultimit blok tiang"),
        "piled_raft.section_limit": ("Most service load on the section", "Beban layan terbesar pada penampang"),
        "piled_raft.counted": (
            "Load counted on from each pile, less its drag and weight",
            "Beban yang diandalkan dari tiap tiang, dikurangi gesekan negatif dan beratnya",
        ),
        "piled_raft.net_load": ("Load, less the soil dug out", "Beban, dikurangi berat tanah galian"),
        "piled_raft.by_block": (
            "Largest share α for which the block, of plan Ab, also carries the raft above it: "
            "(α + (1 − α) Ab / A) Pn ≤ Qblock / FS",
            "Bagian terbesar α agar blok seluas Ab juga memikul rakit di atasnya: (α + (1 − α) Ab / A) Pn ≤ Qblok / FS",
        ),
        "piled_raft.from_fill": (
            "Settlement of the ground under {height:g} m of new fill of {weight:g kN/m³}, reaching {beyond:g} m beyond "
            "the outer columns. The raft goes down with it; to stay up, it needs pile groups",
            "Penurunan tanah akibat timbunan baru {height:g} m seberat {weight:g kN/m³}, sampai {beyond:g} m di luar "
            "kolom tepi. Rakit ikut turun; agar tidak, pakai kelompok tiang",
        ),
        "piled_raft.most_loaded": (
            "Most loaded pile, were the piles to carry everything",
            "Beban tiang terbesar, seandainya semua beban dipikul tiang",
        ),
        "piled_raft.relief": (
            "Share given to the piles: Qp / Rmax, raised in an earthquake, and at most 0.9; less where piles in one "
            "row would leave the raft to tip. The raft takes the rest",
            "Bagian untuk tiang: Qp / Rmax, dinaikkan saat gempa, paling besar 0,9; lebih kecil jika tiang satu baris "
            "membuat rakit terguling. Sisanya dipikul rakit",
        ),
        "piled_raft.shear": ("Shear on one pile", "Gaya geser pada satu tiang"),
        "piled_raft.at_sway": (
            "Shear that sways a fixed head by {limit} mm, from p-y springs",
            "Gaya geser yang menyimpangkan kepala terjepit {limit} mm, dari pegas p-y",
        ),
        "piled_raft.at_failure": (
            "Shear at which the soil fails, from p-y springs",
            "Gaya geser saat tanah runtuh, dari pegas p-y",
        ),
        "piled_raft.ultimate": (
            "Ultimate load of one pile at {borehole}, less its drag and weight",
            "Daya dukung ultimit satu tiang di {borehole}, dikurangi gesekan negatif dan beratnya",
        ),
        "piled_raft.mobilised": ("The most that a pile carries for good", "Beban tetap terbesar yang dipikul tiang"),
        "piled_raft.stiffness": (
            "Secant stiffness of one pile at that load",
            "Kekakuan sekan satu tiang pada beban itu",
        ),
        "piled_raft.on_piles": (
            "Load on the {count} {count:pile|piles}, from the analysis",
            "Beban pada {count} tiang, dari analisis",
        ),
        "piled_raft.share": ("The piles' share of the lasting load", "Bagian beban tetap yang dipikul tiang"),
        "piled_raft.by_hand": (
            "For comparison: a flexible raft, with the piles' likely share on an equivalent raft. This sum also gives "
            "the analysis its soil.",
            "Sebagai pembanding: rakit fleksibel, dengan perkiraan bagian tiang pada rakit ekuivalen. Perhitungan ini "
            "juga memberikan sifat tanah untuk analisis.",
        ),
        "piled_raft.by_plate": (
            "Largest settlement of plate, piles and soil together, with elements of {mesh:.2f} m",
            "Penurunan terbesar dari analisis pelat, tiang dan tanah bersama, dengan elemen {mesh:.2f} m",
        ),
        "piled_raft.summary": (
            "A raft of {area:.0f} m², {thickness} m thick, on bored piles: {count} of {diameter} m, {length} m long.",
            "Rakit seluas {area:.0f} m² setebal {thickness} m, di atas {count} tiang bor berdiameter {diameter} m "
            "sepanjang {length} m.",
        ),
        "piled_raft.piles": (
            "The piles reach {tip} m below ground, and each has a cage of {cage}.",
            "Tiang mencapai kedalaman {tip} m, masing-masing bertulangan {cage}.",
        ),
        "piled_raft.shares": (
            "The piles carry {piles:.0f}% of the lasting load, and the soil under the raft {raft:.0f}%.",
            "Tiang memikul {piles:.0f}% beban tetap, dan tanah di bawah rakit {raft:.0f}%.",
        ),
        "piled_raft.summary:needless": (
            "No piles are needed: the ground carries this raft alone. {summary} They are a token, and a plain raft "
            "does the same job.",
            "Tiang tidak diperlukan: tanah sanggup memikul rakit ini sendiri. {summary} Tiang ini hanya pelengkap; "
            "rakit biasa sudah memadai.",
        ),
        "piled_raft.summary:for_the_slab": (
            "{summary} The ground would carry this raft without piles, but they take {share:.0f}% of the load and may "
            "save concrete or steel. Compare it with a plain raft.",
            "{summary} Tanah sanggup memikul rakit ini tanpa tiang, tetapi tiang memikul {share:.0f}% beban dan dapat "
            "menghemat beton atau tulangan. Bandingkan dengan rakit biasa.",
        ),
        "piled_raft.assumed": (
            "The piles are there to cut settlement, and may work at up to {share:.0f}% of their ultimate load. Safety "
            "is checked for raft and piles together. The soil must stay in touch with the raft, so this does not suit "
            "ground that is still sinking. The piles' head moments are not put on the raft.",
            "Tiang berfungsi mengurangi penurunan, dan boleh bekerja hingga {share:.0f}% daya dukung ultimitnya. "
            "Keamanan diperiksa untuk rakit dan tiang bersama. Tanah harus tetap menempel pada rakit, sehingga cara "
            "ini tidak cocok untuk tanah yang masih turun. Momen kepala tiang tidak dibebankan pada rakit.",
        ),
        "piled_raft.sharing": ("What carries the building", "Pembagian beban gedung"),
        "piled_raft.sharing:note": (
            "Under lasting load, with the raft's own weight, and after the water's uplift.",
            "Pada beban tetap, termasuk berat rakit, dan setelah dikurangi gaya angkat air.",
        ),
        "piled_raft.by_piles": ("Piles", "Tiang"),
        "piled_raft.by_raft": ("Soil under the raft", "Tanah di bawah rakit"),
        "piled_raft.load": ("Lasting load", "Beban tetap"),
        "piled_raft.part": ("Share", "Bagian"),
        "piled_raft.block_area": ("Plan area of the block", "Luas denah blok"),
        "piled_raft.pile_schedule": ("Bar schedule of the piles", "Daftar tulangan tiang"),
        "piled_raft.pile": ("Pile", "Tiang"),
        "piled_raft.pile_list": ("Positions and loads of the piles", "Letak dan beban tiang"),
        "check.pile.raft_alone": ("Piles alone under the raft", "Tiang di bawah rakit, tanpa bantuan tanah"),
        "check.stability.piles_alone": ("Overturning on the piles alone", "Guling di atas tiang, tanpa bantuan tanah"),
        "piled.cure.pile.raft_alone": ("Use more, longer or larger piles.", "Tambah, perpanjang atau perbesar tiang."),
        "piled.cure.stability.piles_alone": (
            "Spread the piles over the whole raft.",
            "Sebarkan tiang ke seluruh rakit.",
        ),
        "piled_raft.in_a_row": (
            "Once the soil sinks away, a raft on one pile or one row tips over. Spread the piles over the whole raft.",
            "Setelah tanah turun, rakit di atas satu tiang atau satu baris tiang akan terguling. Sebarkan tiang ke "
            "seluruh rakit.",
        ),
        "piled_raft.alone": (
            "The piles alone carry the building, since the soil may sink away from under the raft: {reasons}.",
            "Gedung dipikul tiang sepenuhnya, karena tanah di bawah rakit dapat turun dan terlepas: {reasons}.",
        ),
        "piled_raft.tipping": (
            "Moment that tips the building, with its weight {percent:g}% of the raft's width off centre",
            "Momen guling, dengan berat gedung bergeser {percent:g}% lebar rakit",
        ),
        "piled_raft.righting": (
            "Moment of the weight and the piles' allowable pull, about the outermost piles",
            "Momen dari berat dan tarik izin tiang, terhadap tiang terluar",
        ),
        "piled_raft.allowed_moment": ("Allowable moment", "Momen izin"),
        "piled_raft.most_loaded:alone": (
            "Most loaded pile, with the raft's full weight and no soil under it",
            "Beban tiang terbesar, dengan berat penuh rakit dan tanpa tanah di bawahnya",
        ),
        "piled_raft.counted:net": (
            "Load counted on from each pile, less its net weight",
            "Beban yang diandalkan dari tiap tiang, dikurangi berat netonya",
        ),
        "piled_raft.ultimate:net": (
            "Ultimate load of one pile at {borehole}, less its net weight",
            "Daya dukung ultimit satu tiang di {borehole}, dikurangi berat netonya",
        ),
        "piled_raft.stiffness:working": (
            "Secant stiffness of one pile at its working load",
            "Kekakuan sekan satu tiang pada beban kerjanya",
        ),
        "piled_raft.by_plate:alone": (
            "Largest settlement of the plate on its piles alone, with elements of {mesh:.2f} m",
            "Penurunan terbesar pelat di atas tiang saja, dengan elemen {mesh:.2f} m",
        ),
        "ground.liquefaction:piles_alone": (
            "Ground under the piled raft may liquefy. In the earthquake it gives the piles no friction or side "
            "support, and afterwards the ground above it drags on them. They are checked for both. Lateral spreading "
            "is not calculated.",
            "Tanah di bawah rakit-tiang dapat mengalami likuefaksi. Saat gempa tanah itu tidak memberi gesekan maupun "
            "tahanan samping, dan sesudahnya tanah di atasnya menyeret tiang. Keduanya telah diperiksa. Sebaran "
            "lateral tidak dihitung.",
        ),
        "piled_raft.assumed:alone": (
            "The slab is designed both resting on the soil and hanging on its piles. Settlement and the piles' loads "
            "are those with no soil under it. The piles' head moments are not put on the raft.",
            "Pelat dirancang untuk dua keadaan: bertumpu pada tanah, dan menggantung pada tiang. Penurunan dan beban "
            "tiang dihitung tanpa tanah di bawahnya. Momen kepala tiang tidak dibebankan pada rakit.",
        ),
        "piled_raft.most_loaded_fact": (
            "The hardest-working pile carries {load:.0f kN} of lasting load, at a factor of safety of {factor:.2f}.",
            "Tiang yang bekerja paling berat memikul beban tetap {load:.0f kN}, dengan faktor aman {factor:.2f}.",
        ),
        "piled_raft.overall_safety": (
            "The overall factor of safety on the lasting load is {together:.1f}: {by_piles:.2f} from the piles and "
            "{by_raft:.2f} from the soil under the raft.",
            "Faktor aman keseluruhan terhadap beban tetap adalah {together:.1f}: {by_piles:.2f} dari tiang dan "
            "{by_raft:.2f} dari tanah di bawah rakit.",
        ),
        "piled_raft.together": ("Together", "Gabungan"),
        "piled_raft.safety:note": (
            "Each factor is an ultimate load over the lasting load of {load:.0f kN}, which includes the foundation's "
            "weight. The piles' is that of the group, and the raft's is for a central, vertical load.",
            "Tiap faktor adalah daya dukung ultimit dibagi beban tetap {load:.0f kN}, termasuk berat fondasi. Nilai "
            "tiang adalah untuk kelompok, dan nilai rakit untuk beban vertikal sentris.",
        ),
        "piled_raft.pile_safety": ("Factor of safety", "Faktor aman"),
        "check.pile.raft_cantilever": ("Columns within the piles' outline", "Kolom di dalam keliling tiang"),
        "piled_raft.outside_piles": (
            "Distance of {name} outside the outermost piles",
            "Jarak {name} di luar tiang terluar",
        ),
        "piled_raft.longest_cantilever": (
            "Longest cantilever allowed, assumed",
            "Kantilever terpanjang yang diizinkan, asumsi",
        ),
    }
)
