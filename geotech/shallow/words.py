"""Phrases of the methods for shallow foundations."""

from geotech.records import define

define(
    {
        "choice.strip": ("strip", "menerus"),
        "choice.rectangle": ("rectangle", "persegi panjang"),
        "choice.centre": ("centre", "tengah"),
        "choice.corner": ("corner", "sudut"),
        "check.bearing.hansen": ("Bearing capacity", "Daya dukung tanah"),
        "method.bearing.hansen": ("Bearing capacity by Hansen", "Daya dukung menurut Hansen"),
        "method.bearing.hansen:scope": (
            "A level base on one soil, with an eccentric or inclined load. With φ = 0 it is undrained. On 105 footing "
            "tests on sand it gave a median of 0.67 times the measured load, with a COV of 0.40.",
            "Dasar mendatar pada satu jenis tanah, dengan beban eksentris atau miring. Jika φ = 0, kondisinya tak "
            "terdrainase. Pada 105 uji telapak di pasir, median hasilnya 0,67 kali beban terukur, dengan COV 0,40,",
        ),
        "method.bearing.vesic": ("Bearing capacity by Vesić", "Daya dukung menurut Vesić"),
        "method.bearing.vesic:scope": (
            "A level base on one soil, with a vertical load. On 105 footing tests on sand it gave a median of 0.88 "
            "times the measured load, with a COV of 0.40.",
            "Dasar mendatar pada satu jenis tanah, dengan beban vertikal. Pada 105 uji telapak di pasir, median "
            "hasilnya 0,88 kali beban terukur, dengan COV 0,40,",
        ),
        "method.bearing.meyerhof": ("Bearing capacity by Meyerhof", "Daya dukung menurut Meyerhof"),
        "method.bearing.meyerhof:scope": (
            "A level base on one soil, with a vertical load, no deeper than it is wide. On 105 footing tests on sand "
            "it gave a median of 1.36 times the measured load, with a COV of 0.56.",
            "Dasar mendatar pada satu jenis tanah, beban vertikal, kedalaman tidak melebihi lebar. Pada 105 uji "
            "telapak di pasir, median hasilnya 1,36 kali beban terukur, dengan COV 0,56.",
        ),
        "method.bearing.terzaghi": ("Bearing capacity by Terzaghi", "Daya dukung menurut Terzaghi"),
        "method.bearing.terzaghi:scope": (
            "A central, vertical load on one soil. The factors are read linearly between steps of 5°.",
            "Beban vertikal sentris pada satu jenis tanah. Faktornya diinterpolasi linear tiap 5°.",
        ),
        "method.bearing.spt": ("Allowable pressure from the SPT", "Daya dukung izin dari SPT"),
        "method.bearing.spt:scope": ("Rafts and wide footings on sand.", "Rakit dan telapak lebar di atas pasir."),
        "method.stability.overturning": ("Overturning", "Stabilitas guling"),
        "method.stability.overturning:scope": (
            "A rigid base, about one edge. Try both axes.",
            "Dasar kaku, terhadap satu tepi. Periksa kedua sumbu.",
        ),
        "method.stability.sliding": ("Sliding", "Stabilitas geser"),
        "method.stability.sliding:scope": (
            "Adhesion and friction on the base, without passive pressure.",
            "Adhesi dan gesekan pada dasar, tanpa tekanan pasif.",
        ),
        "method.stability.buoyancy": ("Buoyancy", "Gaya apung"),
        "method.stability.buoyancy:scope": (
            "The least dead weight at the highest water, without anchors.",
            "Berat mati terkecil pada muka air tertinggi, tanpa angkur.",
        ),
        "method.raft.contact_pressure": ("Contact pressure under a rigid base", "Tekanan kontak di bawah dasar kaku"),
        "method.raft.contact_pressure:scope": (
            "A rigid rectangle on soil that takes no tension.",
            "Persegi panjang kaku di atas tanah yang tidak menahan tarik.",
        ),
        "method.raft.strip_on_supports": ("Moments in a strip of raft", "Momen pada lajur rakit"),
        "method.raft.strip_on_supports:scope": (
            "The rigid method: the columns are supports that do not move, so differential settlement is left out.",
            "Metode kaku: kolom dianggap tumpuan yang tidak bergerak, sehingga beda penurunan diabaikan.",
        ),
        "method.settlement.steinbrenner": (
            "Immediate settlement by Steinbrenner and Fox",
            "Penurunan segera menurut Steinbrenner dan Fox",
        ),
        "method.settlement.steinbrenner:scope": (
            "A flexible rectangle on an elastic layer over a rigid one.",
            "Persegi panjang fleksibel pada lapisan elastis di atas lapisan kaku.",
        ),
        "method.settlement.janbu": ("Immediate settlement by Janbu", "Penurunan segera menurut Janbu"),
        "method.settlement.janbu:scope": (
            "The mean settlement on saturated clay, with ν = 0.5.",
            "Penurunan rata-rata pada lempung jenuh, dengan ν = 0,5.",
        ),
        "method.settlement.meyerhof_1965": (
            "Settlement on sand by Meyerhof (1965)",
            "Penurunan pasir menurut Meyerhof (1965)",
        ),
        "method.settlement.meyerhof_1965:scope": (
            "Sand, from the SPT. It tends to be cautious.",
            "Pasir, dari SPT. Cenderung konservatif.",
        ),
        "method.settlement.bowles": ("Settlement on sand by Bowles", "Penurunan pasir menurut Bowles"),
        "method.settlement.bowles:scope": ("Sand, from the SPT.", "Pasir, dari SPT."),
        "method.settlement.meyerhof_modified": (
            "Settlement on sand by modified Meyerhof",
            "Penurunan pasir menurut Meyerhof modifikasi",
        ),
        "method.settlement.meyerhof_modified:scope": (
            "Sand, from N60, with a depth factor.",
            "Pasir, dari N60, dengan faktor kedalaman.",
        ),
        "method.settlement.meyerhof_1974": (
            "Settlement on sand by Meyerhof (1974)",
            "Penurunan pasir menurut Meyerhof (1974)",
        ),
        "method.settlement.meyerhof_1974:scope": (
            "Clean sand and gravel, from the SPT.",
            "Pasir bersih dan kerikil, dari SPT.",
        ),
        "method.settlement.burland_burbidge": (
            "Settlement on sand by Burland and Burbidge",
            "Penurunan pasir menurut Burland dan Burbidge",
        ),
        "method.settlement.burland_burbidge:scope": (
            "Normally consolidated sand and gravel, from the SPT, without creep.",
            "Pasir dan kerikil terkonsolidasi normal, dari SPT, tanpa rangkak.",
        ),
        "method.settlement.schmertmann": ("Settlement on sand by Schmertmann", "Penurunan pasir menurut Schmertmann"),
        "method.settlement.schmertmann:scope": (
            "Normally consolidated sand, from a sondir.",
            "Pasir terkonsolidasi normal, dari data sondir.",
        ),
        "method.settlement.time": ("Settlement against time", "Penurunan terhadap waktu"),
        "method.settlement.time:scope": (
            "Primary consolidation of one layer that drains vertically, loaded at once.",
            "Konsolidasi primer satu lapisan dengan drainase vertikal, dibebani sekaligus.",
        ),
        "shallow.needs_vertical": (
            "A horizontal load needs the vertical load that goes with it. Give that too.",
            "Beban horizontal memerlukan beban vertikal pasangannya. Isikan juga.",
        ),
        "shallow.needs_length": ("A rectangle needs its length.", "Persegi panjang memerlukan panjangnya."),
        "shallow.needs_pressure": ("Give a net pressure above zero.", "Isikan tekanan neto yang lebih dari nol."),
        "shallow.lighter_than_water": (
            "Below the water table the soil must weigh more than water. Give its saturated weight.",
            "Di bawah muka air, tanah harus lebih berat dari air. Isikan berat isi jenuhnya.",
        ),
        "shallow.no_effective_width": (
            "An eccentricity of {eccentricity:.2f} m on a side of {side:.2f} m leaves no effective width: the "
            "base overturns. Widen it or centre the load.",
            "Eksentrisitas {eccentricity:.2f} m pada sisi {side:.2f} m tidak menyisakan lebar efektif: fondasi "
            "terguling. Perlebar fondasi atau pusatkan beban.",
        ),
        "shallow.lifts": (
            "The load lifts the base off the ground. It needs more weight, or piles.",
            "Beban mengangkat dasar fondasi dari tanah. Perlu tambahan berat atau tiang.",
        ),
        "shallow.strip_supports": (
            "The strip must end after it starts, and its columns must lie on it, each in its own place.",
            "Ujung lajur harus setelah awalnya, dan tiap kolom harus berada pada lajur di posisi yang berbeda.",
        ),
        "shallow.layers_end": (
            "The layers end {depth:.1f} m below the base, but the load reaches {reach:.1f} m. Deeper ground is "
            "taken as rigid.",
            "Lapisan berakhir {depth:.1f} m di bawah dasar, padahal pengaruh beban mencapai {reach:.1f} m. Tanah "
            "di bawahnya dianggap kaku.",
        ),
        "shallow.effective_width": ("Effective width", "Lebar efektif"),
        "shallow.effective_length": ("Effective length", "Panjang efektif"),
        "shallow.effective_area": ("Effective area", "Luas efektif"),
        "shallow.effective_load": (
            "Vertical load, less the water's uplift",
            "Beban vertikal dikurangi gaya angkat air",
        ),
        "shallow.effective_pressure": ("Pressure on the effective area", "Tekanan pada luas efektif"),
        "shallow.horizontal": ("Horizontal load", "Beban horizontal"),
        "shallow.k": ("Relative depth", "Kedalaman relatif"),
        "shallow.blend": (
            "Below this angle the result passes into that for φ = 0",
            "Di bawah sudut ini hasilnya beralih ke hasil untuk φ = 0",
        ),
        "shallow.factor": ("Bearing capacity factor", "Faktor daya dukung"),
        "shallow.tabulated": ("Bearing capacity factor, from the table", "Faktor daya dukung, dari tabel"),
        "shallow.shape": ("Shape factor", "Faktor bentuk"),
        "shallow.depth": ("Depth factor", "Faktor kedalaman"),
        "shallow.slope": ("Inclination of the load", "Kemiringan beban"),
        "shallow.inclination": ("Inclination factor", "Faktor kemiringan"),
        "shallow.wide": ("Wide-footing factor", "Faktor fondasi lebar"),
        "shallow.passive": ("Passive coefficient", "Koefisien pasif"),
        "shallow.local": ("Reduced for local shear", "Direduksi untuk geser lokal"),
        "shallow.buoyant": ("Buoyant unit weight", "Berat isi terendam"),
        "shallow.wedge": ("Effective unit weight over one width below", "Berat isi efektif sedalam satu lebar"),
        "shallow.overburden": ("Overburden", "Tekanan overburden"),
        "shallow.effective_overburden": ("Effective overburden", "Tekanan overburden efektif"),
        "shallow.slides": ("The horizontal load alone shears the soil", "Beban horizontal saja sudah menggeser tanah"),
        "shallow.ultimate": ("Ultimate bearing capacity", "Daya dukung ultimit"),
        "shallow.allowable": (
            "Allowable pressure; f is the increase in an earthquake",
            "Daya dukung izin; f adalah kenaikan saat gempa",
        ),
        "shallow.net_allowable": ("Net allowable pressure", "Daya dukung izin neto"),
        "shallow.band_mean": (
            "Mean from {top:.2f} to {bottom:.2f} m",
            "Rata-rata dari {top:.2f} sampai {bottom:.2f} m",
        ),
        "shallow.spread": (
            "The load spreads at 2 to 1 down to this layer, z = {below:.2f} m under the base. From here on, b, B0, L0, "
            "A0 and V0 are the values at the base.",
            "Beban disebar 2 banding 1 sampai lapisan ini, z = {below:.2f} m di bawah dasar. Mulai di sini, b, B0, L0, "
            "A0, dan V0 adalah nilai di dasar fondasi.",
        ),
        "shallow.spread_width": ("Width on the layer", "Lebar pada lapisan"),
        "shallow.spread_effective_width": ("Effective width on the layer", "Lebar efektif pada lapisan"),
        "shallow.spread_effective_length": ("Effective length on the layer", "Panjang efektif pada lapisan"),
        "shallow.spread_area": ("Effective area on the layer", "Luas efektif pada lapisan"),
        "shallow.spread_load": (
            "Vertical load on the layer, with the soil between",
            "Beban vertikal pada lapisan, termasuk tanah di antaranya",
        ),
        "shallow.heavier_fill": (
            "Weight of the fill, over that of the soil replaced",
            "Kelebihan berat sirtu terhadap tanah yang diganti",
        ),
        "shallow.too_thin_to_shear": (
            "The larger counts: a wedge of general shear does not fit in so thin a layer",
            "Yang lebih besar berlaku: baji geser umum tidak muat dalam lapisan setipis ini",
        ),
        "shallow.band_strength": ("Shear strength of the layer", "Kuat geser lapisan"),
        "shallow.squeezing_factor": ("Squeezing factor of a layer t thick", "Faktor peremasan lapisan setebal t"),
        "shallow.squeezing": (
            "Pressure that squeezes the layer out sideways",
            "Tekanan yang meremas lapisan ke samping",
        ),
        "shallow.at_base": ("Ultimate pressure at the base", "Tekanan ultimit di dasar fondasi"),
        "shallow.bands": ("The weakest layers", "Lapisan-lapisan terlemah"),
        "shallow.bands:note": (
            "Each row is a band of ground that is tried as one soil, with its mean strength. Bands may overlap.",
            "Tiap baris adalah rentang tanah yang ditinjau sebagai satu lapisan dengan kuat geser reratanya. "
            "Rentangnya dapat bertumpang tindih.",
        ),
        "shallow.from": ("From", "Dari"),
        "shallow.to": ("To", "Sampai"),
        "shallow.state": ("State", "Kondisi"),
        "shallow.undrained": ("undrained", "tak terdrainase"),
        "shallow.drained": ("drained", "terdrainase"),
        "shallow.under_fill": ("{state}, under the replaced soil", "{state}, di bawah tanah pengganti"),
        "shallow.squeezes": ("squeezing", "peremasan"),
        "shallow.shears": ("shear", "keruntuhan geser"),
        "shallow.weakest": (
            "The ground from {top:.1f} to {bottom:.1f} m governs: {how}, {state}.",
            "Tanah pada {top:.1f} sampai {bottom:.1f} m menentukan: {how}, {state}.",
        ),
        "shallow.resisting_moment": ("Resisting moment", "Momen penahan"),
        "shallow.overturning_moment": ("Overturning moment", "Momen guling"),
        "shallow.safety": ("Factor of safety", "Faktor aman"),
        "shallow.sliding_resistance": ("Ultimate resistance to sliding", "Tahanan geser ultimit"),
        "shallow.uplift": ("Uplift of the water", "Gaya angkat air"),
        "shallow.dry": ("The highest water is below the underside", "Muka air tertinggi berada di bawah dasar"),
        "shallow.allowed": ("Allowable", "Nilai izin"),
        "shallow.along": ("Along {axis}.", "Arah {axis}."),
        "shallow.along_state": ("Along {axis}, {state}.", "Arah {axis}, {state}."),
        "shallow.mean_pressure": ("Mean pressure", "Tekanan rata-rata"),
        "shallow.kern": ("Above 1, a corner lifts", "Jika lebih dari 1, sudut terangkat"),
        "shallow.largest_pressure": ("Largest pressure", "Tekanan terbesar"),
        "shallow.least_pressure": ("Least pressure", "Tekanan terkecil"),
        "shallow.contact_share": ("Share of the base in contact", "Bagian dasar yang menapak"),
        "shallow.under_resultant": (
            "Pressure under the resultant, from equilibrium without tension",
            "Tekanan di bawah resultan, dari keseimbangan tanpa tarik",
        ),
        "shallow.pressure_slope": ("Slope of the pressure", "Gradien tekanan"),
        "shallow.overhang": ("Moment of the overhang", "Momen kantilever"),
        "shallow.position": ("Position", "Posisi"),
        "shallow.moment": ("Moment", "Momen"),
        "shallow.three_moments": (
            "Moments at the columns, by the equation of three moments",
            "Momen di kolom, dari persamaan tiga momen",
        ),
        "shallow.strip": (
            "Moments along the strip; positive is tension at the bottom",
            "Momen sepanjang lajur; positif berarti tarik di sisi bawah",
        ),
        "shallow.rigid": ("Rigid method", "Metode kaku"),
        "shallow.support_moment": ("Largest moment under a column", "Momen terbesar di bawah kolom"),
        "shallow.span_moment": ("Largest moment between columns", "Momen terbesar di antara kolom"),
        "shallow.strip_shear": ("Largest shear", "Geser terbesar"),
        "shallow.quarter": (
            "Width of the rectangle at whose corner the point lies",
            "Lebar persegi panjang yang sudutnya ditinjau",
        ),
        "shallow.ratio": ("Ratio", "Rasio"),
        "shallow.influence": ("Influence factor", "Faktor pengaruh"),
        "shallow.fox": ("Depth factor, by Fox's closed form", "Faktor kedalaman, dari rumus Fox"),
        "shallow.charted": ("Factor, from the chart", "Faktor, dari grafik"),
        "shallow.settlement": ("Settlement", "Penurunan"),
        "shallow.converted": ("In the formula's own unit", "Dalam satuan rumus aslinya"),
        "shallow.influence_depth": ("Depth of influence", "Kedalaman pengaruh"),
        "shallow.thickness_factor": ("Thickness factor", "Faktor ketebalan"),
        "shallow.compressibility": ("Compressibility index", "Indeks kompresibilitas"),
        "shallow.peak_depth": ("Depth of the largest strain", "Kedalaman regangan terbesar"),
        "shallow.cone_modulus": ("Modulus over cone resistance", "Modulus dibagi perlawanan konus"),
        "shallow.creep": ("Creep factor", "Faktor rangkak"),
        "shallow.sublayers": ("Sublayers below the base", "Sublapisan di bawah dasar"),
        "shallow.strain_sum": ("Sum of Iz Δz / E", "Jumlah Iz Δz / E"),
        "shallow.time_factor": ("Time factor", "Faktor waktu"),
        "shallow.degree": ("Degree of consolidation, from the series", "Derajat konsolidasi, dari deret"),
        "shallow.years": ("Years", "Tahun"),
        "shallow.years_to_90": ("Years to reach 90%", "Waktu mencapai 90%, tahun"),
        "shallow.liquefies": ("liquefied", "terlikuefaksi"),
        "shallow.liquefied": (
            "{weakest} It liquefies in the earthquake, and keeps next to no strength.",
            "{weakest} Lapisan ini terlikuefaksi saat gempa dan hampir kehilangan seluruh kekuatannya.",
        ),
        "check.bearing.flood": ("Bearing at the highest water", "Daya dukung saat muka air tertinggi"),
    }
)
